"""Advice by the posterior and the network."""

import threading
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from core.advice.advisor import EXPLAINED, Advisor, Histories, Question, against_whom, claim_of, known_bluff
from core.advice.evaluate.blind import Blind, value_moves_blind
from core.advice.evaluate.certainties import WON
from core.advice.evaluate.evaluation import Evaluation
from core.advice.evaluate.lookahead import Lookahead, look_ahead
from core.advice.evaluate.mix import choose_mix, draw_move
from core.advice.evaluate.paper_rules import RISK_SHIFT
from core.advice.evaluate.solver import new_transposition_table
from core.advice.evaluate.values import Models, set_decision, truth_of_claim, waiting_value
from core.advice.explain.band import band
from core.advice.explain.evidence import bayes_reasons
from core.advice.explain.line import forced_steps, likeliest_reply, likely_steps, line_of
from core.advice.explain.natural import by_appeal
from core.advice.explain.reasons import AS_GOOD, Reasons
from core.advice.explain.replies import bayes_replies
from core.advice.results import Advice, Claim, Forecast, LineStep, Option, Outcomes, Risk
from core.belief.filter.bayes import Bayes
from core.belief.filter.history import BeliefHistory
from core.belief.filter.posterior import Posterior, holds
from core.belief.filter.update import StepLikelihoods, observe, run_filter
from core.game.departures import is_refused
from core.game.events import Event
from core.game.moves import PASS, join
from core.game.rules import NO_CARDS, NOBODY
from core.game.table import KEEPING, OVER, Table, has_a_say, is_awaited, is_base_game, next_to_move
from core.game.view import View
from core.machinery.model_files import checksum
from core.machinery.structs import clone
from core.network.action_space import CHALLENGED, IS_BLOCKED, STANDS
from core.network.network import Network
from core.network.network_v1 import NetworkV1
from core.text.message import Message


class LoadedNetwork(NamedTuple):
    network: Network | NetworkV1
    version: int  # Of its file.


class _Scratch(threading.local):
    """Working space for each thread. It is over a megabyte, too much to clear for each position."""

    def __init__(self) -> None:
        self.lookahead = Lookahead.new()


_scratch = _Scratch()


class BayesAdvisor(Advisor):
    beliefs: Bayes

    def __init__(self, beliefs: Bayes, loaded: LoadedNetwork, shipped: LoadedNetwork) -> None:
        """A network of version 1 knows only the base game, so the `shipped` one stands by for the rest."""
        self.beliefs, self.opponents, transpositions = beliefs, beliefs.opponents, new_transposition_table()
        self._base_game_models, self._models = (
            Models(each.network, beliefs.opponents, transpositions, values_waiting=each.version >= 3)
            for each in (loaded, shipped if loaded.version == 1 else loaded)
        )
        self.name = f"{beliefs.name}, network {checksum(loaded.network)[:8]}"

    def models_for(self, table: Table) -> Models:
        return self._base_game_models if is_base_game(table) else self._models

    def play(self, view: View, seed: int, risk: Risk = "balanced") -> Event:
        """The headline of its advice to an awaited seat, without the work of explaining it."""
        posterior = self.beliefs.start_of(view)
        run_filter(posterior, self.opponents, view.steps, StepLikelihoods.new(), np.empty((0, 3)))
        out = self._evaluate(view, posterior, RISK_SHIFT[risk])[0]
        draw_move(view.table, view.hand, seed % 2**62, out)
        return view.event(int(out.moves[out.headline]))

    def compare(self, view: View, better: Event, worse: Event, histories: Histories | None = None) -> Message:
        reasons = self.reasons(view, histories)
        events = [view.event(move) for move in reasons.moves]
        return reasons.for_pair(events.index(better), events.index(worse))

    def reasons(self, view: View, histories: Histories | None = None) -> Reasons:
        """For an awaited seat."""
        posterior = _history_of(self.beliefs, view, histories).posterior
        return Reasons(view, posterior, self._evaluation(view, posterior), self._evaluation)

    def chance(self, view: View) -> float | None:
        table = view.table
        if view.seat == NOBODY or not table.influence[view.seat] or table.phase == OVER:
            return None if view.seat == NOBODY else float(table.influence[view.seat] > 0)
        posterior = _history_of(self.beliefs, view, None).posterior
        if has_a_say(table, view.seat):
            out = self._evaluation(view, posterior)
            wins = dict(zip(out.moves[: out.count].tolist(), out.wins.tolist(), strict=False))
            return max(wins.values()) if is_awaited(table, view.seat) else wins[join(PASS)]
        if not view.knows_hand:
            return None
        out = Evaluation.new()
        set_decision(out.decision, posterior, self.opponents, view.hand, NO_CARDS)
        return float(waiting_value(self.models_for(table).network, posterior, out))

    def _marginals(self, view: View, histories: Histories | None) -> tuple[Callable[[int, int], float], float]:
        posterior = _history_of(self.beliefs, view, histories).posterior
        return partial(holds, posterior), truth_of_claim(posterior, self.opponents)

    def _decide(self, question: Question, advice: Advice) -> tuple[Advice, list[int]]:
        view, history = question.view, _history_of(self.beliefs, question.view, question.histories)
        # A spectator gets the threshold of whoever answers next.
        decider = view._replace(seat=int(next_to_move(view.table))) if view.seat == NOBODY else view
        out, blind = self._evaluate(decider, history.posterior, question.shift)
        is_drawn = question.in_words and blind is None
        drawn = draw_move(view.table, view.hand, question.seed % 2**62, out) if is_drawn else out.headline
        advice = replace(advice, claim=self._claim(question, history, out) if out.challenge >= 0 else None)
        advice = replace(advice, against=against_whom(view))
        if view.seat == NOBODY:
            return advice, []
        options = self._options(question, history.posterior, out, blind)
        best, second = (each.win or 0 for each in (*options.values(), *options.values())[:2])
        is_close = advice.claim.close if advice.claim else len(options) > 1 and best - second < AS_GOOD
        advice = replace(
            advice,
            move=options[drawn].move,
            headline=options[out.headline].move,
            natural=options[by_appeal(view, out)[0]].move,
            options=tuple(options.values()),
            close=is_close and 0 < second and best < 1,
            missing_worth=None if blind is None else float(blind.worth),
        )
        if question.in_words:
            why = Reasons(view, history.posterior, out, self._evaluation).for_headline()
            advice = replace(advice, why=why, steps=self._line(question, history.posterior, out))
        return advice, out.moves[: out.count].tolist()

    def _options(
        self, question: Question, posterior: Posterior, out: Evaluation, blind: Blind | None
    ) -> dict[int, Option]:
        """By their places in the evaluation, the best first."""
        view, headline, ranks = question.view, int(out.headline), out.ranks.tolist()
        moves, wins, shares = (column[: out.count].tolist() for column in (out.moves, out.wins, out.shares))
        chances, attacked = out.reply_chances[: out.count].tolist(), out.attacked[: out.count].tolist()
        ranking = sorted(range(out.count), key=lambda at: (-wins[at], -ranks[at], -shares[at]))
        told = sorted(ranking, key=lambda at: (at != headline, -shares[at]))[:EXPLAINED] if question.replies else []
        after = partial(self._after_a_reply, question, posterior)
        return {
            at: Option(
                view.event(moves[at]),
                wins[at],
                shares[at],
                known_bluff(view, moves[at]),
                replies=bayes_replies(view, out, at, after) if at in told else (),
                forecast=Forecast(chances[at][CHALLENGED], chances[at][IS_BLOCKED], attacked[at]),
                least_cost=None if blind is None else float(blind.least_costs[at]),
            )
            for at in ranking
        }

    def _line(self, question: Question, posterior: Posterior, out: Evaluation) -> tuple[LineStep, ...]:
        view, move = question.view, int(out.moves[out.headline])
        if out.ranks[out.headline] >= WON and view.knows_hand:
            return line_of(view, forced_steps(view, self.models_for(view.table), out.decision, move))
        if not question.replies:
            return line_of(view, [(view.seat, move)])

        def advised(later: View, after: Posterior) -> int:
            then = self._evaluate(later, after, question.shift)[0]
            draw_move(later.table, later.hand, question.seed % 2**62, then)
            return int(then.moves[then.headline])

        return line_of(view, likely_steps(view, posterior, self.opponents, move, advised))

    def _claim(self, question: Question, history: BeliefHistory, out: Evaluation) -> Claim:
        after, truth = out.reply_wins[out.challenge].tolist(), float(out.decision.p_truth)
        return claim_of(
            question.view,
            truth,
            out.threshold,
            out.break_even,
            toss_up=bool(out.is_toss_up),
            outcomes=Outcomes(float(out.wins[out.best_reply]), after[CHALLENGED], after[STANDS]),
            band=band(history.posterior, self.opponents, truth) if question.in_words else None,
            reasons=bayes_reasons(history, question.view),
        )

    def _evaluate(self, view: View, posterior: Posterior, shift: float) -> tuple[Evaluation, Blind | None]:
        """The numbers behind advice to an awaited seat, and what it means if its cards are unknown."""
        models, out, blind = self.models_for(view.table), Evaluation.new(), None
        set_decision(out.decision, posterior, self.opponents, view.hand, view.draw)
        out.decision.seat = view.seat  # For a spectator it is not the posterior's viewer.
        if view.knows_hand and (view.table.phase != KEEPING or view.draw != NO_CARDS):
            look_ahead(models, posterior, out, _scratch.lookahead)
        else:
            value_moves_blind(models, posterior, out, blind := Blind.new())
        if view.site:
            _leave_out([is_refused(view, move) for move in out.moves[: out.count].tolist()], out, blind)
        choose_mix(view.table, shift, out)
        if blind is not None:
            out.shares[: out.count], out.is_toss_up = np.arange(out.count) == out.headline, False
        return out, blind

    def _evaluation(self, view: View, posterior: Posterior) -> Evaluation:
        return self._evaluate(view, posterior, 0.0)[0]

    def _after_a_reply(self, question: Question, posterior: Posterior, move: int, reply: int) -> Evaluation:
        """The advice once the move has been blocked or challenged, by whoever is likeliest to."""
        view, after, evidence = question.view, clone(posterior), StepLikelihoods.new()
        observe(after, self.opponents, view.seat, move, evidence)
        observe(after, self.opponents, *likeliest_reply(after, self.opponents, reply == IS_BLOCKED), evidence)
        return self._evaluate(view._replace(table=after.table), after, question.shift)[0]


def _leave_out(refused: list[bool], out: Evaluation, blind: Blind | None) -> None:
    """No claim is open when a site refuses a move, so the challenge's place does not change."""
    kept = [option for option, is_out in enumerate(refused) if not is_out]
    for column in (out.moves, out.logits, out.reply_chances, out.reply_wins, out.attacked, out.ranks, out.wins):
        column[: len(kept)] = column[kept]
    if blind is not None:
        blind.least_costs[: len(kept)] = blind.least_costs[kept]
    out.count = len(kept)


def _history_of(model: Bayes, view: View, histories: Histories | None) -> BeliefHistory:
    if histories is None:
        return BeliefHistory(model, view)
    if view.seat in histories:
        histories[view.seat].catch_up(view)
    else:
        histories[view.seat] = BeliefHistory(model, view)
    return histories[view.seat]
