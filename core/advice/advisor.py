"""What every advisor does, whichever model it thinks with."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import replace
from typing import Any, Literal, NamedTuple

import numpy as np

from core.advice.evaluate.paper_rules import RISK_SHIFT
from core.advice.explain.rule_facts import hard_facts, warnings
from core.advice.results import Advice, Claim, DecisionKind, Risk
from core.belief.filter.bayes import Bayes
from core.belief.filter.history import BeliefHistory
from core.belief.paper import Paper
from core.game.events import Event
from core.game.legal import is_bluff, role_claimed_by
from core.game.narration import situation
from core.game.rules import HELD, N_ROLES, NO_CARDS, NO_ROLE, NOBODY
from core.game.table import Phase, claim_is_open, claimant, claimed_role, is_awaited, is_denial
from core.game.view import View
from core.machinery.structs import Array
from core.text.message import Message

DECISIONS: dict[int, DecisionKind] = {
    Phase.ACTING: "action",
    Phase.PROVING: "prove",
    Phase.LOSING: "lose",
    Phase.KEEPING: "keep",
}
Beliefs = Paper | Bayes
Histories = dict[int, BeliefHistory]
CLOSE_ODDS = 0.05  # A probability this near its threshold is a close call.
EXPLAINED = 3  # Options that get their likely replies.


class Question(NamedTuple):
    view: View
    shift: float  # Added to the threshold, for the risk mode.
    seed: int
    replies: bool
    histories: Histories | None
    in_words: bool = True


class Advisor(ABC):
    """It keeps no state, so threads may share one."""

    name: str
    beliefs: Beliefs

    def advise(
        self,
        view: View,
        risk: Risk = "balanced",
        seed: int = 0,
        replies: bool = True,
        histories: Histories | None = None,
    ) -> Advice:
        """Pass one `histories` for all the views of a game, in order, and the same numbers come sooner."""
        table = view.table
        if table.phase == Phase.OVER:
            return Advice("over", _situation(view))
        deciding = view.seat != NOBODY and is_awaited(table, view.seat)
        decision = DECISIONS.get(int(table.phase), "respond") if deciding else "wait"
        advice = Advice(decision, _situation(view), missing=_missing(view))
        moves: list[int] = []
        if deciding or (view.seat == NOBODY and claim_is_open(table)):
            advice, moves = self._decide(Question(view, RISK_SHIFT[risk], seed, replies, histories), advice)
        return replace(advice, rules=hard_facts(view, moves), warnings=warnings(view))

    def judge(self, view: View, risk: Risk, histories: Histories) -> Advice:
        """For an awaited seat, the numbers of `advise` with fewer of its words, which take longer."""
        advice = Advice(DECISIONS.get(int(view.table.phase), "respond"), _situation(view), missing=_missing(view))
        return self._decide(Question(view, RISK_SHIFT[risk], 0, False, histories, False), advice)[0]

    def holdings(self, view: View, histories: Histories | None = None) -> Array:
        """The chance that each player holds each role."""
        table, rows = view.table, np.zeros((len(view.players), N_ROLES))
        chance, truth = self._marginals(view, histories)
        for seat in np.flatnonzero(table.influence).tolist():
            rows[seat] = [chance(seat, role) for role in range(N_ROLES)]
        if claim_is_open(table):
            rows[claimant(table), claimed_role(table)] = 1 - truth if is_denial(table) else truth
        if view.knows_hand:
            rows[view.seat] = HELD[view.hand, :N_ROLES] > 0
        return rows

    @abstractmethod
    def compare(self, view: View, better: Event, worse: Event, histories: Histories | None = None) -> Message:
        """Why one of an awaited seat's moves beats another. Both are as in its advice's options."""

    @abstractmethod
    def chance(self, view: View) -> float | None:
        """The seat's chance to win, whether or not it is to move. None if the model cannot say."""

    @abstractmethod
    def _decide(self, question: Question, advice: Advice) -> tuple[Advice, list[int]]:
        """The advice with its claim and options filled in, and the moves that it chose among."""

    @abstractmethod
    def _marginals(self, view: View, histories: Histories | None) -> tuple[Callable[[int, int], float], float]:
        """The chance that a seat holds a role, and the chance that the open claim is true."""


def _situation(view: View) -> Message:
    return situation(view.players, view.rules, view.table)


def _missing(view: View) -> Literal["hand", "draw", "offer"] | None:
    if view.seat != NOBODY and not view.knows_hand:
        return "hand"
    if view.seat != view.table.actor:
        return None
    if view.table.phase == Phase.KEEPING and view.draw == NO_CARDS:
        return "draw"
    return "offer" if view.table.phase == Phase.OFFERING else None


def claim_of(
    view: View, truth: float, threshold: float, break_even: float, toss_up: bool = False, **more: Any
) -> Claim:
    table, is_near = view.table, 0 < truth < 1 and 0 < threshold < 1 and abs(truth - threshold) < CLOSE_ODDS
    return Claim(
        view.players[claimant(table)],
        view.rules.roles[claimed_role(table)],
        float(truth),
        float(threshold),
        close=bool(toss_up or is_near),
        denies=bool(is_denial(table)),
        break_even=float(break_even),
        toss_up=toss_up,
        **more,
    )


def against_whom(view: View) -> Message:
    """Whom the view's chances to win are against."""
    others = [bot for seat, bot in enumerate(view.bots) if seat != view.seat]
    return Message("advice-against-these-bots" if others and all(others) else f"advice-against-{view.opponents}")


def known_bluff(view: View, move: int) -> bool | None:
    role = role_claimed_by(move)
    is_known = role == NO_ROLE or view.knows_hand or HELD[view.hand, role]
    return bool(is_bluff(view.hand, move)) if is_known else None
