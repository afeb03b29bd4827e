"""A game in brief: the table as each turn began, and how likely each claim was."""

from typing import Any

import numpy as np

from core.belief.models import Beliefs
from core.game.game import Game
from core.game.moves import kind_of
from core.game.rules import ACTION_RULES, MAX_SEATS, N_ACTIONS, NO_ROLE, ROLES
from core.game.step import step
from core.game.table import Table
from core.machinery.jit import kernel
from core.machinery.structs import Array, clone

_CLAIMED = {rule.name: ROLES[rule.claims] for rule in ACTION_RULES if rule.claims != NO_ROLE}


def summarise(game: Game, seat: int, beliefs: Beliefs) -> dict[str, Any]:
    view, seats = game.view(seat), len(game.players)
    actions = [number for number, event in enumerate(game.events) if event.type == "action"]
    tables = np.zeros((len(actions), 2, MAX_SEATS), np.int64)
    _note_turns(clone(game.opening), view.steps, tables)
    turns = [
        {"event": number, "coins": coins, "influence": influence}
        for number, (coins, influence) in zip(actions, tables[:, :, :seats].tolist(), strict=True)
    ]
    claims = [
        (number, game.seat_of(event.actor), role)
        for number, event in enumerate(game.events)
        if (role := event.role if event.type == "block" else _CLAIMED.get(event.action or ""))
    ]
    faced = [
        {"event": number, "claimant": game.players[claimant], "role": role, "p_truth": truth}
        for (number, claimant, role), truth in zip(claims, beliefs.claims(view).tolist(), strict=True)
        if claimant != seat
    ]
    return {"id": game.header.id, "winner": game.winner, "turns": turns, "claims": faced}


@kernel
def _note_turns(table: Table, steps: Array, tables: Array) -> None:
    turn = 0
    for index in range(len(steps)):
        if kind_of(steps[index, 1]) < N_ACTIONS:
            for seat in range(table.seats):
                tables[turn, 0, seat], tables[turn, 1, seat] = table.coins[seat], table.influence[seat]
            turn += 1
        step(table, steps[index, 0], steps[index, 1])
