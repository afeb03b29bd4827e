"""A posterior that follows one seat's view as it grows, and remembers what each step did to it."""

import numpy as np

from core.belief.filter.bayes import Bayes
from core.belief.filter.posterior import Posterior, marginalise
from core.belief.filter.update import StepLikelihoods, observe, run_filter
from core.belief.opponent.model import OpponentModel
from core.game.moves import Kind, kind_of
from core.game.rules import BLOCKS, MAX_SEATS, N_ROLES, NOBODY
from core.game.table import Phase, claim_is_open, may_block
from core.game.view import View
from core.machinery.jit import long_kernel
from core.machinery.structs import Array, Struct, floats, ints

TRACED = 200  # Steps that a reason may look back over: a whole game of four, or a few rounds of ten.


class Trace(Struct):
    """What one step changed."""

    answered_challenge: bool
    judged: int  # The seat whose examined card was handed back or swapped, or NOBODY.
    unblocked: Array = ints(MAX_SEATS, N_ROLES)  # The step was a pass while the seat could have blocked with the role.
    effect: Array = floats(MAX_SEATS, N_ROLES)  # On the chance that the seat holds the role.


class BeliefHistory:
    """Tracing is most of its cost, and only a claim's reasons need it, so that begins with the first open claim."""

    traces: Array  # One for each step, and room for more. Only the last TRACED are sure to be filled in.
    without_memory: Posterior | None  # What it would be without the earlier games, if there are any and it traces.
    _steps: Array

    def __init__(self, model: Bayes, view: View) -> None:
        self.model, self._likelihoods = model, StepLikelihoods.new()
        self._restart(view)
        self.catch_up(view)

    def catch_up(self, view: View) -> None:
        has_grown = view.steps[: len(self._steps)].tobytes() == self._steps.tobytes()
        if not has_grown or (claim_is_open(view.table) and not self._is_tracing):
            self._restart(view)
        done, count = len(self._steps), len(view.steps)
        recent = max(done, count - TRACED) if self._is_tracing else count
        self._run(self.posterior, view.steps[done:recent])
        if recent < count:
            self._make_room(count)
            steps, traces = view.steps[recent:], self.traces[recent:count]
            _trace(self.posterior, self.model.opponent_model, self._likelihoods, steps, traces)
        if self.without_memory is not None:
            self._run(self.without_memory, view.steps[done:])
        self._steps = view.steps

    def _restart(self, view: View) -> None:
        self.posterior, self._is_tracing = self.model.start_of(view), claim_is_open(view.table)
        is_compared = self._is_tracing and any(view.impressions)
        self.without_memory = self.model.start_of(view._replace(impressions=())) if is_compared else None
        self.traces = Trace.many(0)
        self._steps = view.steps[:0]

    def _run(self, posterior: Posterior, steps: Array) -> None:
        if len(steps):
            run_filter(posterior, self.model.opponent_model, steps, self._likelihoods, np.empty((0, 3)))

    def _make_room(self, count: int) -> None:
        if count > len(self.traces):
            earlier, self.traces = self.traces, Trace.many(2 * count)
            self.traces[: len(earlier)] = earlier


@long_kernel
def _trace(
    posterior: Posterior, model: OpponentModel, likelihoods: StepLikelihoods, steps: Array, traces: Array
) -> None:
    table = posterior.table
    for index in range(len(steps)):
        trace, move = traces[index], steps[index, 1]
        trace.answered_challenge = table.phase == Phase.PROVING
        trace.judged = table.target if table.phase == Phase.JUDGING else NOBODY
        marginalise(posterior)
        for seat in range(table.seats):
            for role in range(N_ROLES):
                has_let_it_go = kind_of(move) == Kind.PASS and may_block(table, seat)
                trace.unblocked[seat, role] = has_let_it_go and BLOCKS[table.action, role]
                trace.effect[seat, role] = -posterior.role_chances[seat, role]
        observe(posterior, model, steps[index, 0], move, likelihoods)
        marginalise(posterior)
        for seat in range(table.seats):
            for role in range(N_ROLES):
                trace.effect[seat, role] += posterior.role_chances[seat, role]
