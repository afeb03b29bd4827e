"""Advice as data."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from core.game.events import Event

Risk = Literal["conservative", "balanced", "aggressive"]
DecisionKind = Literal["action", "respond", "prove", "lose", "keep", "wait", "over"]


@dataclass(frozen=True)
class Reason:
    text: str
    effect: float  # How far the fact moved the probability.
    remembered: bool = False  # It is from earlier games.


@dataclass(frozen=True)
class Outcomes:
    """The chances to win behind a threshold."""

    let_go: float
    caught: float
    wrong: float


@dataclass(frozen=True)
class Claim:
    claimant: str
    role: str
    p_truth: float
    threshold: float
    close: bool
    outcomes: Outcomes | None = None
    band: tuple[float, float] | None = None  # Where p_truth lies for the styles that the claimant may have.
    reasons: tuple[Reason, ...] = ()
    denies: bool = False  # The claim is to hold none of the role.

    @property
    def recommendation(self) -> Literal["challenge", "pass"]:
        return "challenge" if self.p_truth < self.threshold else "pass"


@dataclass(frozen=True)
class Reply:
    """What may follow a move, and what to do then."""

    kind: Literal["challenged", "blocked"]
    chance: float
    then: str
    win: float | None = None  # The chance to win once it has happened.


class Forecast(NamedTuple):
    """The chances of what follows a move."""

    challenged: float
    blocked: float
    attacked: float  # Before the player's next turn.


@dataclass(frozen=True)
class Option:
    move: Event
    win: float | None  # None under the paper's model, which has only `score`.
    share: float
    bluff: bool | None  # None while the hand is unknown.
    score: float | None = None  # The paper's expected value, in coins.
    replies: tuple[Reply, ...] = ()
    forecast: Forecast | None = None
    least_cost: float | None = None  # With the cards unknown, what it gives up with the likely ones that suit it best.


@dataclass(frozen=True)
class Advice:
    decision: DecisionKind
    situation: str
    move: Event | None = None  # Drawn from the shares.
    headline: Event | None = None  # What a person is told.
    why: tuple[str, ...] = ()
    options: tuple[Option, ...] = ()  # Best first.
    claim: Claim | None = None
    rules: tuple[str, ...] = ()  # Certain.
    warnings: tuple[str, ...] = ()  # Not certain.
    close: bool = False
    missing: Literal["hand", "draw", "offer"] | None = None  # What the player has not entered.
    missing_worth: float | None = None  # The chance to win that entering it would add, on average.
    note: str | None = None  # On what the advice rests on.


NOISE = 0.03  # Chances to win that differ by less than this are too near to tell apart.
