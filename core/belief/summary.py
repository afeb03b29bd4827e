"""A game in brief: the table as each turn began, and how likely each claim was."""

from typing import Any

from core.belief.filter.bayes import Bayes
from core.belief.paper import Paper
from core.game.game import Game
from core.game.moves import kind_of
from core.game.rules import ACTION_RULES, ACTIONS, N_ACTIONS, NO_ROLE, SIDES
from core.game.step import step
from core.game.table import Table
from core.game.view import View
from core.machinery.jit import kernel
from core.machinery.structs import Array, clone

Beliefs = Paper | Bayes


def summarise(game: Game, seat: int, beliefs: Beliefs) -> dict[str, Any]:
    view = game.view(seat)
    return {
        "id": game.header.id,
        "winner": game.winner,
        "turns": _turns(game, view),
        "claims": _claims(game, view, beliefs),
    }


def _turns(game: Game, view: View) -> list[dict[str, Any]]:
    actions = [number for number, event in enumerate(game.events) if event.type == "action"]
    tables, seats = Table.many(len(actions)), len(game.players)
    _note_turns(clone(game.opening), view.steps, tables)
    columns = {"event": actions} | {name: tables[name][:, :seats].tolist() for name in ("coins", "influence")}
    if game.rules.reformation:
        columns["sides"] = [
            [SIDES[bits >> seat & 1] for seat in range(seats)] for bits in tables["reformists"].tolist()
        ]
        columns["reserve"] = tables["reserve"].tolist()
    return [dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True)]


def _claims(game: Game, view: View, beliefs: Beliefs) -> list[dict[str, Any]]:
    claims: list[dict[str, Any]] = []
    for number, event in enumerate(game.events):
        rule = ACTION_RULES[ACTIONS.index(event.action)] if event.action else None
        if event.type == "block" or (rule and rule.claims != NO_ROLE):
            name = game.players[game.seat_of(event.actor)]
            claims.append(
                {"event": number, "claimant": name, "role": game.rules.roles[rule.claims] if rule else event.role}
            )
            if rule and rule.denies:
                claims[-1]["denies"] = True
    return [
        claim | {"p_truth": truth}
        for claim, truth in zip(claims, beliefs.claims(view).tolist(), strict=True)
        if game.seat_of(claim["claimant"]) != view.seat
    ]


@kernel
def _note_turns(table: Table, steps: Array, tables: Array) -> None:
    turn = 0
    for index in range(len(steps)):
        if kind_of(steps[index, 1]) < N_ACTIONS:
            tables[turn] = table
            turn += 1
        step(table, steps[index, 0], steps[index, 1])
