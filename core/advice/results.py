"""Advice as data."""

from dataclasses import dataclass
from typing import Generic, Literal, NamedTuple

from typing_extensions import TypeVar

from core.game.events import Event
from core.text.message import Message

Risk = Literal["conservative", "balanced", "aggressive"]
# Inside the program, words are messages. The JSON and `core.api` have them as strings, from `in_words`.
Words = TypeVar("Words", Message, str, default=Message)
DecisionKind = Literal["action", "respond", "prove", "lose", "keep", "wait", "over"]


@dataclass(frozen=True)
class Reason(Generic[Words]):
    text: Words
    effect: float  # How far the fact moved the probability.
    remembered: bool = False  # It is from earlier games.

    @property
    def sentence(self) -> Message:
        """The fact on its own, and not as an item in a list."""
        return Message("evidence-sentence", fact=self.text)


@dataclass(frozen=True)
class Outcomes:
    """The chances to win behind a threshold."""

    let_go: float
    caught: float
    wrong: float


@dataclass(frozen=True)
class Claim(Generic[Words]):
    claimant: str
    role: str
    p_truth: float
    threshold: float
    close: bool
    outcomes: Outcomes | None = None
    band: tuple[float, float] | None = None  # Where p_truth lies for the styles that the claimant may have.
    reasons: tuple[Reason[Words], ...] = ()
    denies: bool = False  # The claim is to hold none of the role.
    break_even: float = 0.0  # The threshold before the risk mode and a duel's draw have moved it.
    toss_up: bool = False  # In a duel, whether to challenge was drawn.

    @property
    def recommendation(self) -> Literal["challenge", "pass"]:
        return "challenge" if self.p_truth < self.threshold else "pass"


@dataclass(frozen=True)
class Reply(Generic[Words]):
    """What may follow a move, and what to do then."""

    kind: Literal["challenged", "blocked"]
    chance: float
    then: Words
    win: float | None = None  # The chance to win once it has happened.


class LineStep(NamedTuple):
    event: Event
    coins: int | None = None  # Of an action: its player's, once the turn is over.


class Forecast(NamedTuple):
    """The chances of what follows a move."""

    challenged: float
    blocked: float
    attacked: float  # Before the player's next turn.


@dataclass(frozen=True)
class Option(Generic[Words]):
    move: Event
    win: float | None  # None under the paper's model, which has only `score`.
    share: float
    bluff: bool | None  # None while the hand is unknown.
    score: float | None = None  # The paper's expected value, in coins.
    replies: tuple[Reply[Words], ...] = ()
    forecast: Forecast | None = None
    # The most that a review may charge for it: with the cards unknown, or if it is right against best play.
    least_cost: float | None = None


@dataclass(frozen=True)
class Advice(Generic[Words]):
    decision: DecisionKind
    situation: Words
    move: Event | None = None  # Drawn from the shares.
    headline: Event | None = None  # What a person is told.
    why: tuple[Words, ...] = ()
    options: tuple[Option[Words], ...] = ()  # Best first.
    claim: Claim[Words] | None = None
    rules: tuple[Words, ...] = ()  # Certain.
    warnings: tuple[Words, ...] = ()  # Not certain.
    close: bool = False
    missing: Literal["hand", "draw", "offer"] | None = None  # What the player has not entered.
    missing_worth: float | None = None  # The chance to win that entering it would add, on average.
    note: Words | None = None  # On what the advice rests on.
    steps: tuple[LineStep, ...] = ()  # Of the line.
    natural: Event | None = None  # The move that most players would make.
    against: Words | None = None  # Whom the chances to win are against.

    @property
    def advised(self) -> Option[Words]:
        """The headline's. It is the most played, so another may be rated a little higher."""
        return next(option for option in self.options if option.move == self.headline)

    @property
    def line(self) -> tuple[Event, ...]:
        """What would follow, from the headline on. For a forced win it runs to the end of the game."""
        return tuple(step.event for step in self.steps)


NOISE = 0.03  # Chances to win that differ by less than this are too near to tell apart.
