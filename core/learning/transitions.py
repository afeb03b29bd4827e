"""The paper's transition data set: one row for each turn's action, with both of its rewards (appendix B)."""

import csv
from collections.abc import Iterable
from pathlib import Path

import numpy as np

from core.agents.imitators import N_FEATURES, legal_actions, public_features
from core.belief.fit.examples import Played
from core.game.checks import require
from core.game.moves import split
from core.game.rules import BASE_ACTIONS, N_BASE_ACTIONS
from core.game.step import step
from core.game.table import Phase, is_base_game
from core.machinery.errors import CoupError
from core.machinery.structs import Array, Struct, clone, ints, weights

REWARDS = ("shaped", "win")
MOST_ROWS = 2_000_000


class Transition(Struct):
    game: int
    actor: int
    action: int
    shaped: float  # The actor's change in coins over the turn, plus the players put out.
    by_winner: bool
    done: bool
    legal: Array = ints(N_BASE_ACTIONS)
    state: Array = weights(N_FEATURES)
    next_state: Array = weights(N_FEATURES)


def transitions(games: Iterable[Played]) -> Array:
    """Stops reading at MOST_ROWS, which is far more than these models can use."""
    parts, count = [], 0
    for number, game in enumerate(games):
        require(is_base_game(game.opening), "operator-learners-need-base-game")
        rows = _rows(game)
        rows["game"] = number
        parts.append(rows.tobytes())
        if (count := count + len(rows)) >= MOST_ROWS:
            break
    if not count:
        raise CoupError("Those games have no actions to learn from.")
    return np.frombuffer(b"".join(parts), Transition.dtype)


def _rows(game: Played) -> Array:
    table, steps = clone(game.opening), game.steps.tolist()
    rows = Transition.many(sum(split(move)[0] < N_BASE_ACTIONS for _, move in steps))
    coins: list[Array] = []
    alive: list[int] = []
    for seat, move in steps:
        if (action := split(move)[0]) < N_BASE_ACTIONS:
            row = rows[len(coins)]
            row.actor, row.action = seat, action
            row.legal, row.state = legal_actions(table, seat), public_features(table, seat)
            coins.append(table.coins.copy())
            alive.append(table.alive)
        step(table, seat, move)
    if len(rows):
        gains = np.diff([*coins, table.coins], axis=0)[np.arange(len(rows)), rows["actor"]]
        rows["shaped"] = gains - np.diff([*alive, table.alive])
        rows["by_winner"] = (rows["actor"] == table.actor) & (table.phase == Phase.OVER)
        rows["next_state"][:-1], rows["done"][-1] = rows["state"][1:], True
    return rows


def reward_of(rows: Array, chosen: Array | int, reward: str) -> Array:
    """Shaped pays for copying anyone's logged action; win pays only for copying the winner's."""
    matches = rows["action"] == chosen
    result: Array = rows["shaped"] + matches if reward == "shaped" else 1.0 * (matches & rows["by_winner"])
    return result


def episodes_of(rows: Array) -> list[Array]:
    return np.split(rows, np.flatnonzero(rows["done"])[:-1] + 1)


def write_transitions(rows: Array, path: Path) -> None:
    features = [f"{when}_{index}" for when in ("state", "next") for index in range(N_FEATURES)]
    with path.open("w", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(["game", "actor", "action", "shaped_reward", "actor_is_winner", "done", *features])
        for row in rows:
            values = [f"{value:.4g}" for value in (*row.state, *row.next_state)]
            outcome = row.shaped, int(row.by_winner), int(row.done)
            writer.writerow([row.game, row.actor, BASE_ACTIONS[row.action], *outcome, *values])
