"""The agents that follow the game's history: the baselines, Thompson sampling, and the two advisors as players."""

from collections.abc import Sequence

import numpy as np

from core.advice.evaluate.mix import Mix, choose_mix, mask_policy
from core.advice.evaluate.paper_rules import RISK_SHIFT, expected_value_threshold, paper_threshold, paper_values
from core.advice.evaluate.values import Values, argmax
from core.agents.baselines import HONEST, PRESSURE, RULE_BASED, baseline_move
from core.agents.characters import AS_AGENTS, agent_behind
from core.agents.thompson import Sampler, forget, learn, thompson_move
from core.belief.paper import Tracker, start_tracker, track
from core.game.legal import legal_moves
from core.game.table import Table, claim_is_open
from core.machinery.dice import Dice, pick, reseed
from core.machinery.jit import inlined, kernel
from core.machinery.structs import Array, Struct

BELIEF_EV, PAPER, THOMPSON, NETWORK, ADVISOR, GREEDY = range(HONEST + 1, HONEST + 7)
IN_PYTHON = -1  # In place of a kind, for an agent that no kernel can play.
THINKERS = {
    "rule-based": RULE_BASED,
    "belief-ev": BELIEF_EV,
    "pressure": PRESSURE,
    "honest-baseline": HONEST,
    "paper": PAPER,
    "thompson": THOMPSON,
    "network": NETWORK,  # The network's policy, whatever the chances to win say.
    "advisor": ADVISOR,
    "greedy": GREEDY,  # Always the option with the highest chance to win.
}


class Thinker(Struct):
    kind: int
    seat: int
    seed: int
    shift: float  # Added to the advisor's threshold, for a character's risk mode.
    followed: int  # Steps of its view that the paper's tracker has taken in.
    dice: Dice
    tracker: Tracker
    sampler: Sampler


def thinkers_for(names: Sequence[str]) -> Array:
    """A thinker for each name. Those of other kinds of agent go unused."""
    thinkers = Thinker.many(len(names))
    thinkers["kind"] = [THINKERS.get(agent_behind(name), IN_PYTHON) for name in names]
    thinkers["shift"] = [RISK_SHIFT[AS_AGENTS[name].risk] if name in AS_AGENTS else 0.0 for name in names]
    return thinkers


@kernel
def start_thinker(thinker: Thinker, opening: Table, seat: int, seed: int) -> None:
    thinker.seat, thinker.seed, thinker.followed = seat, seed, 0
    reseed(thinker.dice, seed, seat)
    start_tracker(thinker.tracker, opening)
    forget(thinker.sampler)


@kernel
def advised_move(thinker: Thinker, table: Table, values: Values, mix: Mix) -> int:
    """For a thinker of the NETWORK kind or above."""
    if thinker.kind == NETWORK:
        mask_policy(1.0, values, mix)
        return values.moves[pick(thinker.dice, mix.policy, values.count)]
    if thinker.kind == GREEDY:
        return values.moves[_greediest(values)]
    choose_mix(table, values, thinker.shift, thinker.seed, mix)
    return values.moves[mix.headline]


@inlined
def _greediest(values: Values) -> int:
    best = 0
    for option in range(values.count):
        if values.wins[option] + values.ranks[option] > values.wins[best] + values.ranks[best]:
            best = option
    return best


@kernel
def papers_move(thinker: Thinker, table: Table, hand: int, draw: int, steps: Array, moves: Array) -> int:
    """For any other thinker. `steps` are its seat's view, and `moves` is working space."""
    seat, new = thinker.seat, steps[thinker.followed :]
    count = legal_moves(table, seat, hand, draw, moves)
    if count == 1:
        return moves[0]
    if thinker.kind <= HONEST:
        return baseline_move(thinker.kind, table, seat, hand, draw, moves)
    thinker.followed = len(steps)
    if thinker.kind == THOMPSON:
        learn(thinker.sampler, thinker.tracker, new, np.empty(0))
        return thompson_move(thinker.sampler, thinker.tracker, seat, hand, draw, thinker.dice, moves)
    track(thinker.tracker, new, np.empty(0))
    threshold, values = 0.0, np.empty(count)
    if claim_is_open(table):
        threshold = (
            paper_threshold(table, seat, 0.0) if thinker.kind == PAPER else expected_value_threshold(table, seat)
        )
    paper_values(thinker.tracker, seat, hand, moves, count, threshold, 2 if thinker.kind == PAPER else 1, values)
    return moves[argmax(values, count)]
