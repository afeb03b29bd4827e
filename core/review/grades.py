"""Grades one decision by the chance to win that it gave up, as far as its player could know."""

from dataclasses import dataclass
from typing import Literal

from core.advice.results import NOISE, Advice, Option
from core.game.events import Event, fold
from core.game.table import Phase, in_window
from core.review.decisions import Choice

Grade = Literal["good", "inaccuracy", "mistake", "blunder"]
MISTAKE, BLUNDER = 0.06, 0.15  # In chance to win lost.


@dataclass(frozen=True)
class Graded:
    place: int  # Among all the choices in the record.
    event: int
    turn: int
    seat: str
    kind: str
    made: Option
    advice: Advice
    win_lost: float | None
    grade: Grade
    true: bool | None

    @property
    def move(self) -> Event:
        return self.made.move

    @property
    def win(self) -> float | None:
        return self.made.win

    @property
    def best(self) -> Option:
        return self.advice.advised

    @property
    def blind(self) -> bool:
        """The record does not tell the hand, so `win_lost` is the least that it is likely to have been."""
        return self.advice.missing is not None

    @property
    def unsure(self) -> bool:
        """The advised move was rated higher, but by too little to tell them apart."""
        return self.grade == "good" and (self.win or 0) < (self.best.win or 0)

    @property
    def forced(self) -> Literal["missed win", "into loss"] | None:
        if self.win == self.best.win:
            return None
        return "missed win" if self.best.win == 1 else "into loss" if self.win == 0 else None

    @property
    def is_slip(self) -> bool:
        return self.grade != "good" or self.forced is not None

    @property
    def luck(self) -> Literal["lucky", "unlucky"] | None:
        """Set where answering a claim came out against both the quality of the answer and the odds."""
        if self.true is None or self.kind not in ("challenge", "pass"):
            return None
        worked = (self.kind == "challenge") != self.true
        truth = self.advice.claim.p_truth if self.advice.claim else 0.5
        was_likely = (truth if self.true else 1 - truth) > 0.5
        return None if worked == (self.grade == "good") or was_likely else "lucky" if worked else "unlucky"

    @property
    def margin(self) -> float:
        """How far the move was ahead of the one that most players would make."""
        natural = next((each for each in self.advice.options if each.move == self.advice.natural), self.made)
        return (self.win or 0) - (natural.win or 0)


def grade_of(lost: float) -> Grade:
    if lost < MISTAKE:
        return "good" if lost < NOISE else "inaccuracy"
    return "mistake" if lost < BLUNDER else "blunder"


def cost_of(option: Option, advice: Advice) -> float | None:
    """Against the advised move, so that nothing as good as that is ever marked down."""
    best = advice.advised
    if best.win is None or option.win is None:
        return None
    return min(max(0.0, best.win - option.win), 1.0 if option.least_cost is None else option.least_cost)


def grade_for(option: Option, advice: Advice) -> Grade:
    if (lost := cost_of(option, advice)) is not None:
        return "good" if option.share else grade_of(lost)  # The advice itself might have told them to play it.
    return "good" if option.share else "inaccuracy"  # The paper's model has no chances to win, only a first choice.


def alternative_to(option: Option, advice: Advice) -> Option:
    """What a good move is to be compared with: the natural move if that is worse, or else the best that is."""
    others = [each for each in advice.options if each is not option]
    worse = [each for each in others if (each.win or 0) < (option.win or 0) and not each.share]
    return next((each for each in worse if each.move == advice.natural), (worse or others)[0])


def option_for(move: Event, advice: Advice) -> Option | None:
    wanted = _essence(move)
    return next((option for option in advice.options if _essence(option.move) == wanted), None)


def graded(place: int, choice: Choice, advice: Advice) -> Graded | None:
    view = choice.view
    # Without the hand there is no telling what else could have been shown, lost or kept.
    if len(advice.options) < 2 or (advice.missing and not (view.table.phase == Phase.ACTING or in_window(view.table))):
        return None
    if not (made := option_for(choice.move, advice)):
        return None
    lost = cost_of(made, advice)
    kind, true = (choice.move.type, choice.true) if advice.claim else (advice.decision, None)
    seat, turn = view.players[view.seat], int(view.table.turn)
    return Graded(place, choice.number, turn, seat, kind, made, advice, lost, grade_for(made, advice), true)


def _essence(event: Event) -> tuple[object, ...]:
    return event.type, event.action, fold(event.target or ""), event.role, sorted(event.roles or ())
