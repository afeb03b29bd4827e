"""Advice by the posterior and the network."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from itertools import product

import numpy as np

from core.advice.advisor import EXPLAINED, Advisor, Question, Readings, claim_of, known_bluff
from core.advice.band import band
from core.advice.blind import Blind, weigh_blind
from core.advice.endings import new_solved
from core.advice.mix import allowed_gap, conclude, draw_move
from core.advice.reasons import bayes_reasons
from core.advice.replies import bayes_replies
from core.advice.results import NOISE, Advice, Claim, Forecast, Option, Outcomes
from core.advice.slots import CHALLENGED, IS_BLOCKED, STANDS
from core.advice.values import Networks, truth_of_claim, value_moves
from core.advice.weighing import Weighing
from core.advice.why import bayes_why
from core.belief.filtering import Evidence, follow, observe
from core.belief.models import Bayes
from core.belief.posterior import Posterior, holds
from core.belief.reading import Reading
from core.game.departures import is_refused
from core.game.events import Event
from core.game.moves import BLOCK, join
from core.game.rules import ACTION_RULES, NO_CARDS, NOBODY
from core.game.table import KEEPING, may_block, next_to_move
from core.game.view import View
from core.machinery.model_files import checksum
from core.machinery.structs import clone


class BayesAdvisor(Advisor):
    beliefs: Bayes

    def __init__(self, beliefs: Bayes, networks: Networks) -> None:
        self.beliefs, self.opponents, self.networks, self.solved = beliefs, beliefs.opponents, networks, new_solved()
        self.name = (
            f"{beliefs.name}, network {checksum(networks.first if networks.prefers_first else networks.network)[:8]}"
        )

    def play(self, view: View, seed: int) -> Event:
        """The `move` of its advice to an awaited seat, without the work of explaining it."""
        posterior = self.beliefs.start(view.opening, view.seat, view.bots, view.impressions)
        follow(posterior, self.opponents, view.steps, Evidence.new(), np.empty((0, 3)))
        out = self._weigh(view, posterior, 0.0)[0]
        return view.event(int(out.moves[draw_move(view.table, view.hand, seed % 2**62, out)]))

    def _read_hands(self, view: View, readings: Readings | None) -> tuple[Callable[[int, int], float], float]:
        posterior = _read(self.beliefs, view, readings).posterior
        return partial(holds, posterior), truth_of_claim(posterior, self.opponents)

    def _decide(self, question: Question, advice: Advice) -> tuple[Advice, list[int]]:
        view, reading = question.view, _read(self.beliefs, question.view, question.readings)
        posterior = reading.posterior
        # A spectator gets the threshold of whoever answers next.
        decider = view._replace(seat=int(next_to_move(view.table))) if view.seat == NOBODY else view
        out, blind = self._weigh(decider, posterior, question.shift)
        claim = self._claim(question, reading, out) if out.challenge >= 0 else None
        if view.seat == NOBODY:
            return replace(advice, claim=claim), []
        moves, wins, shares = (column[: out.count].tolist() for column in (out.moves, out.wins, out.shares))
        chances, attacked = out.reply_chances[: out.count].tolist(), out.attacked[: out.count].tolist()
        headline, ranks = int(out.headline), out.ranks.tolist()
        drawn = draw_move(view.table, view.hand, question.seed % 2**62, out) if question.in_words else headline
        ranking = sorted(range(out.count), key=lambda at: (-wins[at], -ranks[at], -shares[at]))
        told = sorted(ranking, key=lambda at: (at != headline, -shares[at]))[:EXPLAINED] if question.replies else []
        would_challenge = partial(self._would_challenge, question, posterior)
        options = {
            at: Option(
                view.event(moves[at]),
                wins[at],
                shares[at],
                known_bluff(view, moves[at]),
                replies=bayes_replies(view, out, at, would_challenge) if at in told else (),
                forecast=Forecast(chances[at][CHALLENGED], chances[at][IS_BLOCKED], attacked[at]),
                least_cost=None if blind is None else float(blind.least_costs[at]),
            )
            for at in ranking
        }
        close = len(ranking) > 1 and 0 < wins[ranking[0]] < 1 and wins[ranking[0]] - wins[ranking[1]] < NOISE / 3
        return replace(
            advice,
            move=options[drawn].move,
            headline=options[headline].move,
            why=bayes_why(view, out, claim) if question.in_words else (),
            claim=claim,
            options=tuple(options.values()),
            close=claim.close if claim else close,
            missing_worth=None if blind is None else float(blind.worth),
        ), moves

    def _claim(self, question: Question, reading: Reading, out: Weighing) -> Claim:
        after, truth = out.reply_wins[out.challenge].tolist(), float(out.p_truth)
        return claim_of(
            question.view,
            truth,
            out.threshold,
            outcomes=Outcomes(float(out.wins[out.best_reply]), after[CHALLENGED], after[STANDS]),
            band=band(reading.posterior, self.opponents, truth) if question.in_words else None,
            reasons=bayes_reasons(reading, question.view),
        )

    def _weigh(self, view: View, posterior: Posterior, shift: float) -> tuple[Weighing, Blind | None]:
        """The numbers behind advice to an awaited seat, and what it means if its cards are unknown."""
        out, blind, truth = Weighing.new(), None, truth_of_claim(posterior, self.opponents)
        decision = self.networks, self.solved, posterior, int(view.seat), int(view.hand), int(view.draw), truth, out
        if view.knows_hand and (view.table.phase != KEEPING or view.draw != NO_CARDS):
            value_moves(*decision)
        else:
            weigh_blind(*decision, blind := Blind.new())
        if view.site:
            _leave_out([is_refused(view, move) for move in out.moves[: out.count].tolist()], out, blind)
        conclude(allowed_gap(view.table), shift, out)
        if blind is not None:
            out.shares[: out.count] = np.arange(out.count) == out.headline
        return out, blind

    def _would_challenge(self, question: Question, posterior: Posterior, move: int) -> bool:
        """If the likeliest blocker blocks the move."""
        after, evidence = clone(posterior), Evidence.new()
        observe(after, self.opponents, question.view.seat, move, evidence)
        table = after.table
        blockers = [seat for seat in range(table.seats) if may_block(table, seat)]
        seat, role = max(
            product(blockers, ACTION_RULES[table.action].blocked_by), key=lambda block: holds(after, *block)
        )
        observe(after, self.opponents, seat, join(BLOCK, role), evidence)
        later = self._weigh(question.view._replace(table=table), after, question.shift)[0]
        return bool(later.headline == later.challenge)


def _leave_out(refused: list[bool], out: Weighing, blind: Blind | None) -> None:
    """No claim is open when a site refuses a move, so the challenge's place does not change."""
    kept = [option for option, is_out in enumerate(refused) if not is_out]
    for column in (out.moves, out.logits, out.reply_chances, out.reply_wins, out.attacked, out.ranks, out.wins):
        column[: len(kept)] = column[kept]
    if blind is not None:
        blind.least_costs[: len(kept)] = blind.least_costs[kept]
    out.count = len(kept)


def _read(model: Bayes, view: View, readings: Readings | None) -> Reading:
    if readings is None:
        return Reading(model, view)
    if view.seat in readings:
        readings[view.seat].catch_up(view)
    else:
        readings[view.seat] = Reading(model, view)
    return readings[view.seat]
