"""A game step by step, as one seat saw it."""

from collections.abc import Iterator
from typing import NamedTuple

from core.advice.advisor import Advisor, Histories
from core.advice.results import Advice, Risk
from core.game.events import Event, Record
from core.game.game import Game
from core.game.view import NO_BACKGROUND, Background, View
from core.machinery.structs import Array


class Moment(NamedTuple):
    number: int  # The event's index in the record; -1 for the opening.
    event: Event | None
    view: View
    holdings: Array
    advice: Advice


def moment_of(game: Game, seat: int, advisor: Advisor, risk: Risk, histories: Histories, seed: int = 0) -> Moment:
    view, event = game.view(seat), game.events[-1] if game.events else None
    advice = advisor.advise(view, risk, seed, histories=histories)
    return Moment(len(game.events) - 1, event, view, advisor.holdings(view, histories), advice)


def moments(
    record: Record, seat: str | None, advisor: Advisor, risk: Risk = "balanced", background: Background = NO_BACKGROUND
) -> Iterator[Moment]:
    """The opening, then the moment after each event that the seat could see."""
    game = Game(record, background)
    viewer = game.seat_of(seat)
    histories: Histories = {}
    yield moment_of(game, viewer, advisor, risk, histories)
    for _, event in game.walk():
        is_shown = event.type == "offer" and viewer == game.table.actor
        if not event.private or game.seat_of(event.actor) == viewer or is_shown:
            yield moment_of(game, viewer, advisor, risk, histories)
