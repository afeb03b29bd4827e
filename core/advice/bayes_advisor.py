"""Advice by the posterior and the network."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from itertools import product

import numpy as np

from core.advice.advisor import EXPLAINED, Advisor, Histories, Question, claim_of, known_bluff
from core.advice.evaluate.blind import Blind, value_moves_blind
from core.advice.evaluate.evaluation import Evaluation
from core.advice.evaluate.mix import allowed_gap, choose_mix, draw_move
from core.advice.evaluate.solver import new_transposition_table
from core.advice.evaluate.values import Models, set_decision, truth_of_claim, value_moves
from core.advice.explain.band import band
from core.advice.explain.evidence import bayes_reasons
from core.advice.explain.headline import bayes_why
from core.advice.explain.replies import bayes_replies
from core.advice.results import NOISE, Advice, Claim, Forecast, Option, Outcomes
from core.belief.filter.bayes import Bayes
from core.belief.filter.history import BeliefHistory
from core.belief.filter.posterior import Posterior, holds
from core.belief.filter.update import StepLikelihoods, observe, run_filter
from core.game.departures import is_refused
from core.game.events import Event
from core.game.moves import BLOCK, join
from core.game.rules import ACTION_RULES, NO_CARDS, NOBODY
from core.game.table import KEEPING, Table, is_base_game, may_block, next_to_move
from core.game.view import View
from core.machinery.model_files import checksum
from core.machinery.structs import clone
from core.network.action_space import CHALLENGED, IS_BLOCKED, STANDS
from core.network.network import Network
from core.network.network_v1 import NetworkV1


class BayesAdvisor(Advisor):
    beliefs: Bayes

    def __init__(self, beliefs: Bayes, network: Network, network_v1: NetworkV1 | None = None) -> None:
        """A network of version 1 knows only the base game, so `network` stands by for the rest."""
        self.beliefs, self.opponents = beliefs, beliefs.opponents
        self._models = self._base_game_models = Models(network, beliefs.opponents, new_transposition_table())
        if network_v1 is not None:
            self._base_game_models = self._models._replace(network=network_v1)
        self.name = f"{beliefs.name}, network {checksum(self._base_game_models.network)[:8]}"

    def models_for(self, table: Table) -> Models:
        return self._base_game_models if is_base_game(table) else self._models

    def play(self, view: View, seed: int) -> Event:
        """The `move` of its advice to an awaited seat, without the work of explaining it."""
        posterior = self.beliefs.start(view.opening, view.seat, view.bots, view.impressions)
        run_filter(posterior, self.opponents, view.steps, StepLikelihoods.new(), np.empty((0, 3)))
        out = self._evaluate(view, posterior, 0.0)[0]
        return view.event(int(out.moves[draw_move(view.table, view.hand, seed % 2**62, out)]))

    def _marginals(self, view: View, histories: Histories | None) -> tuple[Callable[[int, int], float], float]:
        posterior = _history_of(self.beliefs, view, histories).posterior
        return partial(holds, posterior), truth_of_claim(posterior, self.opponents)

    def _decide(self, question: Question, advice: Advice) -> tuple[Advice, list[int]]:
        view, history = question.view, _history_of(self.beliefs, question.view, question.histories)
        posterior = history.posterior
        # A spectator gets the threshold of whoever answers next.
        decider = view._replace(seat=int(next_to_move(view.table))) if view.seat == NOBODY else view
        out, blind = self._evaluate(decider, posterior, question.shift)
        claim = self._claim(question, history, out) if out.challenge >= 0 else None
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

    def _claim(self, question: Question, history: BeliefHistory, out: Evaluation) -> Claim:
        after, truth = out.reply_wins[out.challenge].tolist(), float(out.decision.p_truth)
        return claim_of(
            question.view,
            truth,
            out.threshold,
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
            value_moves(models, posterior, out)
        else:
            value_moves_blind(models, posterior, out, blind := Blind.new())
        if view.site:
            _leave_out([is_refused(view, move) for move in out.moves[: out.count].tolist()], out, blind)
        choose_mix(allowed_gap(view.table), shift, out)
        if blind is not None:
            out.shares[: out.count] = np.arange(out.count) == out.headline
        return out, blind

    def _would_challenge(self, question: Question, posterior: Posterior, move: int) -> bool:
        """If the likeliest blocker blocks the move."""
        after, evidence = clone(posterior), StepLikelihoods.new()
        observe(after, self.opponents, question.view.seat, move, evidence)
        table = after.table
        blockers = [seat for seat in range(table.seats) if may_block(table, seat)]
        seat, role = max(
            product(blockers, ACTION_RULES[table.action].blocked_by), key=lambda block: holds(after, *block)
        )
        observe(after, self.opponents, seat, join(BLOCK, role), evidence)
        later = self._evaluate(question.view._replace(table=table), after, question.shift)[0]
        return bool(later.headline == later.challenge)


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
