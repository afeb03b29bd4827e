"""Pieces of advice for somebody to read as a strong player would: python -m benchmarks.pieces FILE ... [--seed N]

Each is from another game, with three or more players in. An onlooker's passes are the commonest decisions and the
easiest, so three in four of them are left out.
"""

import random
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

import typer

from benchmarks.figures import Models, games_in, models_in
from bot.render.advice import brief_advice
from core.advice.bayes_advisor import BayesAdvisor
from core.advice.loading import load_bayes_advisor
from core.game.encoding import event_of
from core.game.game import Game
from core.game.moves import Kind, join
from core.game.narration import narrate
from core.game.rules import HANDS, N_ROLES, NO_ROLE, SIDES
from core.game.table import in_window, side_of
from core.game.view import View
from core.machinery.model_files import SHIPPED
from core.review.decisions import choices_in
from core.text.locale import ENGLISH

NAMES = ("Ann", "Bob", "Cy", "Di", "Ed", "Flo", "Gus", "Hal", "Ivy", "Jo")
MOST_GAMES = 600  # Of each file.
UNTOLD = join(Kind.PASS), join(Kind.KEEP), join(Kind.OFFER, NO_ROLE)


def position(view: View) -> Iterator[str]:
    table, rules = view.table, view.rules
    variants = [name for name in ("inquisitor", "reformation") if getattr(rules, name)] or ["base game"]
    yield (
        f"Rules: {', '.join(variants)}; {table.copies} of each role" + f"; reserve {table.reserve}" * rules.reformation
    )
    steps = [(seat, move) for seat, move in view.steps.tolist() if move not in UNTOLD]
    told = [event_of(view.players, rules, *step) for step in steps]
    yield "So far: " + "; ".join(ENGLISH.text(narrate(each, rules)) for each in told)
    for seat in (seat for seat, cards in enumerate(table.influence) if cards):
        side = f", {SIDES[side_of(table, seat)]}" * rules.reformation
        yield f"- {view.players[seat]}: {table.coins[seat]} coins, {table.influence[seat]} cards{side}"
    yield "Face up: " + ", ".join(rules.roles[role] for role in range(N_ROLES) for _ in range(table.face_up[role]))
    yield f"You are {view.players[view.seat]}, holding {' and '.join(rules.roles[each] for each in HANDS[view.hand])}."


def piece_from(game: Game, advisor: BayesAdvisor, dice: random.Random) -> str | None:
    views = [each.view for each in choices_in(game.record()) if each.view.table.alive > 2 and each.view.knows_hand]
    for view in dice.sample(views, len(views)):
        if in_window(view.table) and view.seat not in (view.table.actor, view.table.target) and dice.random() > 0.25:
            continue
        view = view._replace(players=NAMES[: len(view.players)])
        if len((advice := advisor.advise(view)).options) > 1 and not advice.missing:
            return "\n".join(
                [*position(view), ENGLISH.text(advice.situation), f"ADVICE: {brief_advice(ENGLISH, advice)}"]
            )
    return None


def main(files: list[Path], count: int = 200, seed: int = 1, models: Models = SHIPPED) -> None:
    advisor, dice, games = load_bayes_advisor(*models_in(models)), random.Random(seed), games_in(files, MOST_GAMES)
    pieces = filter(None, (piece_from(game, advisor, dice) for game in dice.sample(games, len(games))))
    for number, piece in enumerate(islice(pieces, count), 1):
        print(f"\n## {number}\n{piece}")


if __name__ == "__main__":
    typer.run(main)
