"""Advice by the posterior and the network."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

import numpy as np

from core.advice.advisor import EXPLAINED, Advisor, Histories, Question, against_whom, claim_of, known_bluff
from core.advice.evaluate.certainties import WON
from core.advice.evaluate.forecast import truth_of_claim
from core.advice.evaluate.mix import NO_DRAW, Judged, Mix, choose_mix
from core.advice.evaluate.paper_rules import RISK_SHIFT
from core.advice.evaluate.valuation import Valuation
from core.advice.evaluate.values import Values, wins_by_move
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
from core.belief.filter.update import StepLikelihoods, observe
from core.game.events import Event
from core.game.moves import Kind, join
from core.game.rules import NOBODY
from core.game.table import Phase, next_to_move
from core.game.view import View
from core.machinery.structs import clone
from core.network.action_space import CHALLENGED, IS_BLOCKED, STANDS
from core.text.message import Message

MAY_BE_STRONG = 0.25  # Below this chance, a player has shown that they may well miss a forced win.


class BayesAdvisor(Advisor):
    beliefs: Bayes

    def __init__(self, valuation: Valuation, name: str) -> None:
        self.valuation, self.beliefs, self.name = valuation, valuation.beliefs, name
        self.opponent_model = self.beliefs.opponent_model

    def play(self, view: View, seed: int, risk: Risk = "balanced") -> Event:
        """The headline of its advice to an awaited seat, without the work of explaining it."""
        return view.event(self._headline(view, self.beliefs.posterior_of(view), RISK_SHIFT[risk], seed))

    def compare(self, view: View, better: Event, worse: Event, histories: Histories | None = None) -> Message:
        reasons = self.reasons(view, histories)
        events = [view.event(move) for move in reasons.moves]
        return reasons.for_pair(events.index(better), events.index(worse))

    def reasons(self, view: View, histories: Histories | None = None) -> Reasons:
        """For an awaited seat."""
        posterior = _history_of(self.beliefs, view, histories).posterior
        return Reasons(view, posterior, self._judge(view, posterior), self.valuation)

    def chance(self, view: View) -> float | None:
        table = view.table
        if view.seat == NOBODY or not table.influence[view.seat] or table.phase == Phase.OVER:
            return None if view.seat == NOBODY else float(table.influence[view.seat] > 0)
        return self.valuation.of_position(view, self.beliefs.posterior_of(view))

    def _marginals(self, view: View, histories: Histories | None) -> tuple[Callable[[int, int], float], float]:
        posterior = _history_of(self.beliefs, view, histories).posterior
        return partial(holds, posterior), truth_of_claim(posterior, self.opponent_model)

    def _decide(self, question: Question, advice: Advice) -> tuple[Advice, list[int]]:
        view, history = question.view, _history_of(self.beliefs, question.view, question.histories)
        # A spectator gets the threshold of whoever answers next.
        decider = view._replace(seat=int(next_to_move(view.table))) if view.seat == NOBODY else view
        judged = self._judge(decider, history.posterior, question.shift, question.seed if question.in_words else None)
        values, mix, blind = judged
        advice = replace(advice, claim=self._claim(question, history, judged) if values.challenge >= 0 else None)
        advice = replace(advice, against=against_whom(view))
        if view.seat == NOBODY:
            return advice, []
        options = self._options(question, history.posterior, judged)
        best, second, *_ = [each.win or 0 for each in options.values()] + [0.0]
        is_close = advice.claim.close if advice.claim else len(options) > 1 and best - second < AS_GOOD
        advice = replace(
            advice,
            move=options[mix.drawn].move,
            headline=options[mix.headline].move,
            natural=options[by_appeal(view, values)[0]].move,
            options=tuple(options.values()),
            close=is_close and 0 < second and best < 1,
            missing_worth=None if blind is None else blind.worth,
        )
        if question.in_words:
            why = Reasons(view, history.posterior, judged, self.valuation).for_headline()
            advice = replace(advice, why=why, steps=self._line(question, history.posterior, judged))
        return advice, values.moves[: values.count].tolist()

    def _options(self, question: Question, posterior: Posterior, judged: Judged) -> dict[int, Option]:
        """By their places among the values, the best first."""
        values, mix, blind = judged
        view, headline, ranks = question.view, int(mix.headline), values.ranks.tolist()
        moves, wins, shares = (column[: values.count].tolist() for column in (values.moves, values.wins, mix.shares))
        chances, attacked = values.reply_chances[: values.count].tolist(), values.attacked[: values.count].tolist()
        ranking = sorted(range(values.count), key=lambda at: (-wins[at], -ranks[at], -shares[at]))
        told = sorted(ranking, key=lambda at: (at != headline, -shares[at]))[:EXPLAINED] if question.replies else []
        after = partial(self._after_a_reply, question, posterior)
        return {
            at: Option(
                view.event(moves[at]),
                wins[at],
                shares[at],
                known_bluff(view, moves[at]),
                replies=bayes_replies(view, values, at, after) if at in told else (),
                forecast=Forecast(chances[at][CHALLENGED], chances[at][IS_BLOCKED], attacked[at]),
                least_cost=blind.least_costs[moves[at]] if blind else _cost_against_best_play(values, at),
            )
            for at in ranking
        }

    def _line(self, question: Question, posterior: Posterior, judged: Judged) -> tuple[LineStep, ...]:
        values, mix, _ = judged
        view, move = question.view, int(values.moves[mix.headline])
        if values.ranks[mix.headline] >= WON and view.knows_hand:
            return line_of(view, forced_steps(view, self.valuation.valuer().transpositions, values.decision, move))
        if not question.replies:
            return line_of(view, [(view.seat, move)])

        advised = partial(self._headline, shift=question.shift, seed=question.seed)
        return line_of(view, likely_steps(view, posterior, self.opponent_model, move, advised))

    def _claim(self, question: Question, history: BeliefHistory, judged: Judged) -> Claim:
        values, mix, _ = judged
        after, truth = values.reply_wins[values.challenge].tolist(), float(values.decision.p_truth)
        return claim_of(
            question.view,
            truth,
            mix.threshold,
            mix.break_even,
            toss_up=bool(mix.is_toss_up),
            outcomes=Outcomes(float(values.wins[mix.best_reply]), after[CHALLENGED], after[STANDS]),
            band=band(history.posterior, self.opponent_model, truth) if question.in_words else None,
            reasons=bayes_reasons(history, question.view),
        )

    def _judge(self, view: View, posterior: Posterior, shift: float = 0.0, seed: int | None = None) -> Judged:
        """For an awaited seat. With no seed, or no hand to hide, nothing is drawn."""
        values, blind = self.valuation.of_decision(view, posterior)
        choose_mix(view.table, values, shift, NO_DRAW if seed is None or blind else seed % 2**62, mix := Mix.new())
        if blind:
            mix.shares, mix.is_toss_up = np.arange(len(mix.shares)) == mix.headline, False
        return Judged(values, mix, blind)

    def _headline(self, view: View, posterior: Posterior, shift: float, seed: int) -> int:
        values, mix, _ = self._judge(view, posterior, shift, seed)
        return int(values.moves[mix.headline])

    def _after_a_reply(self, question: Question, posterior: Posterior, move: int, reply: int) -> Judged:
        """The advice once the move has been blocked or challenged, by whoever is likeliest to."""
        view, after, evidence = question.view, clone(posterior), StepLikelihoods.new()
        observe(after, self.opponent_model, view.seat, move, evidence)
        observe(after, self.opponent_model, *likeliest_reply(after, self.opponent_model, reply == IS_BLOCKED), evidence)
        return self._judge(view._replace(table=after.table), after, question.shift)


def _cost_against_best_play(values: Values, option: int) -> float | None:
    """Of a challenge that letting it go cannot beat, against a player who sees their forced win."""
    if not (values.must_doubt and option == values.challenge and values.decision.p_strong >= MAY_BE_STRONG):
        return None
    best = max(win for move, win in wins_by_move(values).items() if move != join(Kind.PASS))
    return best - float(values.wins[option])


def _history_of(model: Bayes, view: View, histories: Histories | None) -> BeliefHistory:
    if histories is None:
        return BeliefHistory(model, view)
    if view.seat in histories:
        histories[view.seat].catch_up(view)
    else:
        histories[view.seat] = BeliefHistory(model, view)
    return histories[view.seat]
