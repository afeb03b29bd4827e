"""One decision taken out of its game, to be looked at or posed as a puzzle."""

from itertools import islice
from typing import NamedTuple

from core.advice.advisor import Advisor, Histories
from core.advice.results import Advice, Risk
from core.game.events import Event, Record
from core.game.view import Background, View
from core.machinery.structs import Array
from core.review.decisions import choices_in


class Position(NamedTuple):
    view: View
    advice: Advice
    holdings: Array
    played: Event | None = None

    @classmethod
    def of(cls, view: View, advisor: Advisor, risk: Risk = "balanced", played: Event | None = None) -> "Position":
        histories: Histories = {}
        return cls(view, advisor.advise(view, risk, 0, False, histories), advisor.holdings(view, histories), played)


def position_in(
    record: Record, background: Background, place: int, advisor: Advisor, risk: Risk = "balanced"
) -> Position | None:
    """`place` is as in `Graded`."""
    for choice in islice(choices_in(record, background), place, None):
        return Position.of(choice.view, advisor, risk, choice.move)
    return None
