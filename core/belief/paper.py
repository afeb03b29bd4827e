"""The paper's belief tracker and per-hand probability (its appendix A.1 to A.4), faults included."""

import numpy as np

from core.game.checks import require
from core.game.legal import role_claimed_by
from core.game.moves import Kind, detail_of, kind_of
from core.game.rules import BASE_COPIES, BLOCKS, MAX_SEATS, N_ACTIONS, N_ROLES, NO_ROLE, Action
from core.game.step import step
from core.game.table import Phase, Table, claimed_role, is_base_game
from core.game.view import View
from core.machinery.jit import kernel
from core.machinery.structs import Array, Struct, floats

CLAIM_RATIO, STEAL_BLOCK_RATIO, PROVED_RATIO, CAUGHT_RATIO = 5.7, 4.5, 10.0, 0.05
DECK_PRESSURE = 0.7
DECK_WEIGHT = 0.7  # Of the count of cards, against the belief, in the per-hand probability.
DECK = N_ROLES * BASE_COPIES


class Tracker(Struct):
    table: Table
    strict: bool  # A player's last card is never the role that they already lost.
    most_evidence: float  # If set, no role is believed more than this many times another: the paper's proposed cap.
    p_truth: float  # Of the latest claim, judged before its own multiplier.
    scores: Array = floats(MAX_SEATS, N_ROLES)


@kernel
def start_tracker(tracker: Tracker, opening: Table) -> None:
    tracker.table = opening
    tracker.scores[:] = 1 / N_ROLES


@kernel
def track(tracker: Tracker, steps: Array, claims: Array) -> int:
    """Follow the steps. Each claim's probability goes into `claims`, as far as it has room; returns their number."""
    count = 0
    for index in range(len(steps)):
        seat, move = steps[index, 0], steps[index, 1]
        if role_claimed_by(move) != NO_ROLE:
            tracker.p_truth = hand_probability(tracker, seat, role_claimed_by(move))
            if count < len(claims):
                claims[count] = tracker.p_truth
            count += 1
        _observe(tracker, seat, move)
    return count


@kernel
def hand_probability(tracker: Tracker, seat: int, role: int) -> float:
    copies, cards = BASE_COPIES - tracker.table.face_up[role], max(1, tracker.table.influence[seat])
    if copies == 0:
        return 0.0
    none_dealt = 1.0
    for card in range(cards):
        none_dealt *= (DECK - copies - card) / (DECK - card)
    return DECK_WEIGHT * (1 - none_dealt) + (1 - DECK_WEIGHT) * (1 - (1 - tracker.scores[seat, role]) ** cards)


@kernel
def _observe(tracker: Tracker, seat: int, move: int) -> None:
    table, scores, kind = tracker.table, tracker.scores, kind_of(move)
    if kind == Kind.BLOCK and table.action == Action.STEAL:
        for role in range(N_ROLES):
            scores[seat, role] *= STEAL_BLOCK_RATIO if BLOCKS[Action.STEAL, role] else 1.0
    elif role_claimed_by(move) != NO_ROLE:
        scores[seat, role_claimed_by(move)] *= CLAIM_RATIO
    elif kind == Kind.SHOW:
        scores[seat, detail_of(move)] *= PROVED_RATIO
    elif kind == Kind.LOSE and table.phase == Phase.PROVING:
        scores[seat, claimed_role(table)] *= CAUGHT_RATIO
    step(table, seat, move)
    if kind < N_ACTIONS or Kind.CHALLENGE <= kind <= Kind.LOSE:
        for player in range(table.seats):
            _press_and_normalise(tracker, player)


@kernel
def _press_and_normalise(tracker: Tracker, seat: int) -> None:
    table, scores = tracker.table, tracker.scores
    total = most = 0.0
    for role in range(N_ROLES):
        if table.face_up[role] > 0:
            scores[seat, role] *= (1 - table.face_up[role] / BASE_COPIES) ** DECK_PRESSURE
        if tracker.strict and table.influence[seat] == 1 and table.lost[seat, role] > 0:
            scores[seat, role] = 0
        most = max(most, scores[seat, role])
    for role in range(N_ROLES):
        if tracker.most_evidence > 0 and scores[seat, role] > 0:
            scores[seat, role] = max(scores[seat, role], most / tracker.most_evidence)
        total += scores[seat, role]
    for role in range(N_ROLES):
        scores[seat, role] = scores[seat, role] / total if total > 0 else 1 / N_ROLES


class Paper:
    def __init__(self, strict: bool = False, most_evidence: float = 0.0) -> None:
        self.strict, self.most_evidence = strict, most_evidence
        self.name = "paper-strict" if strict else "paper"

    def check(self, table: Table) -> None:
        require(is_base_game(table), "variant-not-in-the-paper")

    def start(self, opening: Table) -> Tracker:
        self.check(opening)
        tracker = Tracker.new()
        tracker.strict, tracker.most_evidence = self.strict, self.most_evidence
        start_tracker(tracker, opening)
        return tracker

    def read(self, view: View) -> Tracker:
        tracker = self.start(view.opening)
        track(tracker, view.steps, np.zeros(0))
        return tracker

    def claims(self, view: View) -> Array:
        """The chance that each claim so far was true, just after it was made."""
        claims = np.zeros(len(view.steps))
        return claims[: track(self.start(view.opening), view.steps, claims)]
