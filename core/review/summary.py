"""A game in brief: the table and everyone's chances as each turn began, and how likely each claim was."""

from typing import Any

from core.advice.advisor import Beliefs
from core.game.game import Game
from core.game.rules import SIDES
from core.game.turns import turn_tables
from core.game.view import View
from core.network.chances import chances_at
from core.review.claims import role_claimed_in


def summarise(game: Game, seat: int, beliefs: Beliefs) -> dict[str, Any]:
    view = game.view(seat)
    turns, claims = _turns(game, view), _claims(game, view, beliefs)
    return {"id": game.header.id, "winner": game.winner, "turns": turns, "claims": claims}


def _turns(game: Game, view: View) -> list[dict[str, Any]]:
    actions = [number for number, event in enumerate(game.events) if event.type == "action"]
    tables, seats = turn_tables(game.opening, view.steps), len(game.players)
    columns = {"event": actions} | {name: tables[name][:, :seats].tolist() for name in ("coins", "influence")}
    columns["chances"] = chances_at(tables)[:, :seats].tolist()
    if game.rules.reformation:
        reformists = tables["reformists"].tolist()
        columns["sides"] = [[SIDES[bits >> seat & 1] for seat in range(seats)] for bits in reformists]
        columns["reserve"] = tables["reserve"].tolist()
    return [dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True)]


def _claims(game: Game, view: View, beliefs: Beliefs) -> list[dict[str, Any]]:
    claims: list[dict[str, Any]] = []
    for number, event in enumerate(game.events):
        if role := role_claimed_in(event, game.rules):
            claims.append({"event": number, "claimant": game.players[game.seat_of(event.actor)], "role": role})
            if event.action == "embezzle":
                claims[-1]["denies"] = True
    return [
        claim | {"p_truth": truth}
        for claim, truth in zip(claims, beliefs.claims(view).tolist(), strict=True)
        if game.seat_of(claim["claimant"]) != view.seat
    ]
