"""Advice by the posterior and the network."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from core.advice.advisor import EXPLAINED, Advisor, Memory, Question, claim_of, option_of
from core.advice.blind import Blind, weigh_blind
from core.advice.network import Network
from core.advice.reasons import band, bayes_reasons
from core.advice.replies import bayes_replies
from core.advice.results import Advice, Outcomes
from core.advice.values import NOISE, Weighing, draw_move, weigh
from core.belief.models import Bayes
from core.belief.posterior import Posterior, holds, p_truth, refresh
from core.belief.reading import Reading
from core.game.rules import NO_CARDS, NOBODY
from core.game.table import KEEPING, claim_is_open, next_to_move
from core.game.view import View
from core.machinery.model_files import checksum


class BayesAdvisor(Advisor):
    beliefs: Bayes

    def __init__(self, beliefs: Bayes, network: Network) -> None:
        self.beliefs, self.opponents, self.network = beliefs, beliefs.opponents, network
        self.name = f"{beliefs.name}, network {checksum(network)[:8]}"

    def _read_hands(self, view: View, memory: Memory | None) -> tuple[Callable[[int, int], float], float]:
        posterior = _read(self.beliefs, view, memory).posterior
        return partial(holds, posterior), self._truth(posterior)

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

    def _decide(self, question: Question, advice: Advice) -> tuple[Advice, list[int]]:
        view, shift, seed, replies, memory = question
        reading = _read(self.beliefs, view, memory)
        posterior, model = reading.posterior, reading.model
        # A spectator gets the threshold of whoever answers next.
        decider = view._replace(seat=int(next_to_move(view.table))) if view.seat == NOBODY else view
        out, blind = self.weigh(decider, posterior, shift)
        if out.challenge >= 0:
            claim = replace(
                claim_of(view, out.p_truth, out.threshold),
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
                option_of(view, moves[at], wins[at], shares[at]),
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
