"""Whether what a move is said to bring is what the advice says next: python -m benchmarks.agreement [GAMES]

At each decision of simulated games, it adds each move and each reply to the record, and asks again.
"""

from collections import defaultdict
from collections.abc import Iterator
from typing import Annotated

import numpy as np
import typer
from typer import Argument

from core.advice.loading import load_bayes_advisor
from core.advice.results import Option, Outcomes
from core.game.events import Event, make_event
from core.game.game import Game
from core.game.legal import proof as proof_of
from core.game.rules import N_ROLES, NO_CARDS
from core.game.table import claimant
from core.game.view import View
from core.machinery.errors import CoupError
from core.review.decisions import choices_in
from tests.helpers import RULE_SETS, simulated

SEATS = (2, 3, 4, 6, 10)
KINDS = ("wrong", "caught", "let go", "card", "challenged", "blocked", "unanswerable")


def chance_after(game: Game, seat: int, *events: Event) -> float | None:
    """None if the events cannot happen, as far as the seat knows."""
    try:
        after = Game.replay(game.record().model_copy(update={"events": [*game.events, *events]}))
    except CoupError:
        return None
    return load_bayes_advisor().chance(after.view(seat))


def gaps_at(game: Game, view: View) -> Iterator[tuple[str, float]]:
    """How far each stated value lies outside the range of what is said afterwards."""
    advice = load_bayes_advisor().advise(view)
    for kind, said, sequels in _promises(view, advice.claim.outcomes if advice.claim else None, advice.options):
        later = [each for events in sequels if (each := chance_after(game, view.seat, *events)) is not None]
        if later and said is not None:
            yield kind, max(0.0, min(later) - said, said - max(later))


def _promises(
    view: View, outcomes: Outcomes | None, options: tuple[Option, ...]
) -> Iterator[tuple[str, float | None, list[list[Event]]]]:
    me, roles = view.players[view.seat], view.rules.roles[:N_ROLES]
    others = [name for name in view.players if name != me]
    if outcomes:
        challenge, speaker = make_event("challenge", me), view.players[claimant(view.table)]
        proof = view._replace(seat=claimant(view.table)).event(int(proof_of(view.table, NO_CARDS)))
        yield "wrong", outcomes.wrong, [[challenge, proof]]
        yield "caught", outcomes.caught, [[challenge, make_event("lose", speaker, role=role)] for role in roles]
    for option in options:
        move = option.move
        if move.type in ("lose", "hand"):
            yield "card", option.win, [[move]]
        elif move.type == "pass":
            yield "let go", option.win, [[move]]
        elif move.action in ("income", "coup", "convert"):
            yield "unanswerable", option.win, [[move]]
        for reply in option.replies:
            answers = [make_event("challenge", name) for name in others]
            if reply.kind == "blocked":
                answers = [make_event("block", name, role=role) for name in others for role in roles]
            yield reply.kind, reply.win, [[move, answer] for answer in answers]


def measure(seats: int, rules: str, games: int, gaps: dict[str, list[float]]) -> None:
    for played in simulated((["advisor", "varied"] * 5)[:seats], games, 2030, rules):
        record = played.record().view("P1")
        for choice in choices_in(record):
            before = Game.replay(record.model_copy(update={"events": record.events[: choice.events]}))
            if choice.view.seat == 0 and choice.view.knows_hand:
                for kind, gap in gaps_at(before, choice.view):
                    gaps[kind].append(100 * gap)


def main(games: Annotated[int, Argument()] = 10, seats: list[int] | None = None) -> None:
    print("| Seats: mean, share within 2 points |", " | ".join(KINDS), "|")
    for count in seats or SEATS:
        gaps: dict[str, list[float]] = defaultdict(list)
        for rules in RULE_SETS:
            measure(count, rules, max(1, 4 * games // count), gaps)
        cells = (
            f"{np.mean(each):.1f}, {np.mean(each <= 2):.0%}" for each in (np.array(gaps[kind] or [0]) for kind in KINDS)
        )
        print(f"| {count} |", " | ".join(cells), "|", flush=True)


if __name__ == "__main__":
    typer.run(main)
