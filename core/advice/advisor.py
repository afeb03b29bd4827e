"""Advice for one seat at one moment, from either model."""

from dataclasses import replace
from functools import cache, cached_property, partial
from pathlib import Path

import numpy as np

from core.advice.blind import Blind, possible_moves, weigh_blind
from core.advice.facts import hard_facts, warnings
from core.advice.network import Network
from core.advice.paper_rules import RISK_SHIFT, paper_threshold, paper_values
from core.advice.reasons import band, bayes_reasons, paper_reasons
from core.advice.replies import bayes_replies, paper_replies
from core.advice.results import Advice, Claim, Decision, Option, Outcomes, Risk
from core.advice.values import NOISE, Weighing, draw_move, weigh
from core.belief.models import Bayes, Beliefs, Paper, load_bayes, load_beliefs
from core.belief.opponents import OpponentModel
from core.belief.paper import Tracker, hand_probability
from core.belief.posterior import Posterior, holds, p_truth, refresh
from core.belief.reading import Reading
from core.game.encoding import event_of
from core.game.legal import role_claimed_by
from core.game.moves import CHALLENGE, join
from core.game.narration import situation
from core.game.rules import HELD, N_ROLES, NO_CARDS, NO_ROLE, NOBODY, ROLES
from core.game.table import (
    ACTING,
    KEEPING,
    LOSING,
    OVER,
    PROVING,
    claim_is_open,
    claimant,
    claimed_role,
    is_awaited,
    next_to_move,
)
from core.game.view import View
from core.machinery.model_files import SHIPPED, checksum, load_model
from core.machinery.structs import Array

DECISIONS: dict[int, Decision] = {ACTING: "action", PROVING: "prove", LOSING: "lose", KEEPING: "keep"}
Memory = dict[int, Reading]
CLOSE_ODDS = 0.05  # A probability this near its threshold is a close call.
EXPLAINED = 3  # Options that get their likely replies.


class Advisor:
    """A belief model and a network. It keeps no state, so threads may share one."""

    def __init__(self, beliefs: Beliefs, network: Path | None = None) -> None:
        self.beliefs, self._network_path = beliefs, network

    @cached_property
    def network(self) -> Network:
        return load_network(self._network_path) if self._network_path else _shipped_network()

    @property
    def opponents(self) -> OpponentModel:
        return (self.beliefs if isinstance(self.beliefs, Bayes) else load_bayes()).opponents

    @cached_property
    def name(self) -> str:
        if isinstance(self.beliefs, Paper):
            return self.beliefs.name
        return f"{self.beliefs.name}, network {checksum(self.network)[:8]}"

    def advise(
        self, view: View, risk: Risk = "balanced", seed: int = 0, replies: bool = True, memory: Memory | None = None
    ) -> Advice:
        """Pass one `memory` for all the views of a game, in order, and the same numbers come sooner."""
        table = view.table
        if table.phase == OVER:
            return Advice("over", situation(view.players, table))
        deciding = view.seat != NOBODY and is_awaited(table, view.seat)
        advice = Advice(
            DECISIONS.get(int(table.phase), "respond") if deciding else "wait", situation(view.players, table)
        )
        if view.seat != NOBODY and not view.knows_hand:
            advice = replace(advice, missing="hand")
        elif advice.decision == "keep" and view.draw == NO_CARDS:
            advice = replace(advice, missing="draw")
        moves: list[int] = []
        if deciding or (view.seat == NOBODY and claim_is_open(table)):
            if isinstance(self.beliefs, Paper):
                advice, moves = _by_paper(self.beliefs.read(view), view, advice, RISK_SHIFT[risk])
            else:
                reading = _read(self.beliefs, view, memory)
                advice, moves = self._by_bayes(reading, view, advice, RISK_SHIFT[risk], seed, replies)
        return replace(advice, rules=hard_facts(view, moves), warnings=warnings(view))

    def holdings(self, view: View, memory: Memory | None = None) -> Array:
        """The chance that each player holds each role."""
        table, rows = view.table, np.zeros((len(view.players), N_ROLES))
        if isinstance(self.beliefs, Paper):
            tracker = self.beliefs.read(view)
            chance, truth = partial(hand_probability, tracker), tracker.p_truth
        else:
            posterior = _read(self.beliefs, view, memory).posterior
            chance, truth = partial(holds, posterior), self._truth(posterior)
        for seat in np.flatnonzero(table.influence).tolist():
            rows[seat] = [chance(seat, role) for role in range(N_ROLES)]
        if claim_is_open(table):
            rows[claimant(table), claimed_role(table)] = truth
        if view.knows_hand:
            rows[view.seat] = HELD[view.hand, :N_ROLES] > 0
        return rows

    def weigh(self, view: View, posterior: Posterior, shift: float) -> tuple[Weighing, Blind | None]:
        """The numbers behind advice to an awaited seat, and what it means if its cards are unknown."""
        out = Weighing.new()
        truth = self._truth(posterior)
        if view.knows_hand and (view.table.phase != KEEPING or view.draw != NO_CARDS):
            weigh(self.network, view.table, view.seat, view.hand, view.draw, truth, shift, out)
            return out, None
        refresh(posterior)
        return out, weigh_blind(self.network, view, posterior.chances[view.seat].sum(axis=1), truth, shift, out)

    def _truth(self, posterior: Posterior) -> float:
        return p_truth(posterior, self.opponents) if claim_is_open(posterior.table) else 0.0

    def _by_bayes(
        self, reading: Reading, view: View, advice: Advice, shift: float, seed: int, replies: bool
    ) -> tuple[Advice, list[int]]:
        posterior, model = reading.posterior, reading.model
        # A spectator gets the threshold of whoever answers next.
        decider = view._replace(seat=int(next_to_move(view.table))) if view.seat == NOBODY else view
        out, blind = self.weigh(decider, posterior, shift)
        if out.challenge >= 0:
            claim = replace(
                _claim(view, out.p_truth, out.threshold),
                outcomes=Outcomes(float(out.if_let_go), float(out.if_caught), float(out.if_wrong)),
                band=band(posterior, model.opponents, float(out.p_truth)),
                reasons=bayes_reasons(reading, view),
            )
            advice = replace(advice, claim=claim)
        if view.seat == NOBODY:
            return advice, []

        def would_challenge(after: Posterior) -> bool:
            later = self.weigh(view._replace(table=after.table), after, shift)[0]
            return bool(later.p_truth < later.threshold)

        moves, wins, shares = (column[: out.count].tolist() for column in (out.moves, out.wins, out.shares))
        drawn = draw_move(view.table, seed % 2**62, out)
        ranking = sorted(range(out.count), key=lambda at: (-wins[at], -shares[at]))
        told = sorted(ranking, key=lambda at: (at != drawn, -shares[at]))[:EXPLAINED] if replies else []
        options = tuple(
            replace(
                _option(view, moves[at], wins[at], shares[at]),
                plausible=blind is not None and moves[at] in blind.plausible,
                replies=bayes_replies(view, moves[at], posterior, model.opponents, would_challenge)
                if at in told
                else (),
            )
            for at in ranking
        )
        close = len(ranking) > 1 and wins[ranking[0]] < 1 and wins[ranking[0]] - wins[ranking[1]] < NOISE / 3
        close = advice.claim.close if advice.claim else close
        move = options[ranking.index(drawn)].move
        return replace(
            advice, move=move, options=options, close=close, missing_worth=blind.worth if blind else None
        ), moves


def _read(model: Bayes, view: View, memory: Memory | None) -> Reading:
    if memory is None:
        return Reading(model, view)
    if view.seat in memory:
        memory[view.seat].catch_up(view)
    else:
        memory[view.seat] = Reading(model, view)
    return memory[view.seat]


def _by_paper(tracker: Tracker, view: View, advice: Advice, shift: float) -> tuple[Advice, list[int]]:
    threshold = 0.0
    if claim_is_open(view.table):
        threshold = paper_threshold(view.table, view.seat, shift)
        claim = replace(_claim(view, tracker.p_truth, threshold), reasons=paper_reasons(view))
        advice = replace(advice, claim=claim, close=claim.close)
    if view.seat == NOBODY:
        return advice, []
    moves = possible_moves(view)
    values = np.zeros(len(moves))
    paper_values(tracker, view.seat, view.hand, np.array(moves, np.int16), len(moves), threshold, 2, values)
    options = tuple(
        replace(
            _option(view, moves[at], None, float(place == 0)),
            score=None if moves[at] == join(CHALLENGE) else float(values[at]),
            replies=paper_replies(view, moves[at], tracker, shift) if place < EXPLAINED else (),
        )
        for place, at in enumerate(np.argsort(-values, kind="stable"))
    )
    return replace(advice, move=options[0].move, options=options), moves


def _claim(view: View, truth: float, threshold: float) -> Claim:
    close = bool(0 < truth < 1 and threshold < 1 and abs(truth - threshold) < CLOSE_ODDS)
    return Claim(
        view.players[claimant(view.table)], ROLES[claimed_role(view.table)], float(truth), float(threshold), close
    )


def _option(view: View, move: int, win: float | None, share: float) -> Option:
    role = role_claimed_by(move)
    bluff = False if role == NO_ROLE or HELD[view.hand, role] else (view.knows_hand or None)
    return Option(event_of(view.players, view.seat, move), win, share, bluff)


def load_network(path: Path) -> Network:
    return load_model(Network, "advisor", path)


@cache
def _shipped_network() -> Network:
    return load_network(SHIPPED / "advisor.safetensors")


def load_advisor(model: str = "bayes", network: Path | None = None) -> Advisor:
    return Advisor(load_beliefs(model), network)
