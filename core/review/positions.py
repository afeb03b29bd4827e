"""One decision taken out of its game, to be looked at, posed as a puzzle or played on from."""

from collections.abc import Iterable, Iterator
from itertools import islice
from typing import NamedTuple

from core.advice.advisor import Advisor, Histories
from core.advice.results import Advice, Option, Risk
from core.game.events import Event, Record
from core.game.game import Game
from core.game.next_events import EVERYONE_PASSES
from core.game.table import in_window
from core.game.view import Background, View
from core.machinery.structs import Array
from core.review.decisions import Choice, choices_in
from core.review.grades import Graded, alternative_to, grade_for
from core.text.message import Message


class Position(NamedTuple):
    record: Record  # Its seat's view, which ends at the decision.
    view: View
    advisor: Advisor
    advice: Advice
    holdings: Array
    played: Event | None = None

    @classmethod
    def of(
        cls, record: Record, view: View, advisor: Advisor, risk: Risk = "balanced", played: Event | None = None
    ) -> "Position":
        histories: Histories = {}
        advice = advisor.advise(view, risk, 0, True, histories)
        return cls(record, view, advisor, advice, advisor.holdings(view, histories), played)

    def reason_for(self, option: Option) -> Message:
        return reason_for(option, self.advice, self.view, self.advisor)


def reason_for(
    option: Option, advice: Advice, view: View, advisor: Advisor, histories: Histories | None = None
) -> Message:
    """Why a good move is good, or else why the best beats it."""
    best = advice.advised
    is_good = grade_for(option, advice) == "good" and (option.win == best.win or (best.win != 1 and option.win != 0))
    better, worse = (option, alternative_to(option, advice)) if is_good else (best, option)
    return advisor.compare(view, better.move, worse.move, histories)


def position_in(
    record: Record, background: Background, place: int, advisor: Advisor, risk: Risk = "balanced"
) -> Position | None:
    """`place` is as in `Graded`."""
    for choice in islice(choices_in(record, background), place, None):
        return Position.of(_up_to(record, choice), choice.view, advisor, risk, choice.move)
    return None


def with_choices(
    record: Record, background: Background, decisions: Iterable[Graded]
) -> Iterator[tuple[Graded, Choice]]:
    """In the order of the game."""
    wanted = {each.place: each for each in decisions}
    for place, choice in islice(enumerate(choices_in(record, background)), max(wanted, default=-1) + 1):
        if place in wanted:
            yield wanted[place], choice


def _up_to(record: Record, choice: Choice) -> Record:
    name = choice.view.players[choice.view.seat]
    cut = record.model_copy(update={"events": record.events[: choice.events]}).view(name)
    if not in_window(choice.view.table) and in_window(Game.replay(cut).table):
        cut.events.append(EVERYONE_PASSES)
    return cut
