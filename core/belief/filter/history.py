"""A posterior that follows one seat's view as it grows, and remembers what each step did to it."""

import numpy as np

from core.belief.filter.bayes import Bayes
from core.belief.filter.posterior import Posterior, marginalise
from core.belief.filter.update import StepLikelihoods, observe, run_filter
from core.belief.opponent.model import OpponentModel
from core.game.moves import PASS, kind_of
from core.game.rules import BLOCKS, MAX_SEATS, N_ROLES, NOBODY
from core.game.table import JUDGING, PROVING, may_block
from core.game.view import View
from core.machinery.jit import kernel
from core.machinery.structs import Array, Struct, floats, ints

TRACED = 200  # Steps that a reason may look back over: a whole game of four, or a few rounds of ten.


class Trace(Struct):
    """What one step changed."""

    answered_challenge: bool
    judged: int  # The seat whose examined card was handed back or swapped, or NOBODY.
    unblocked: Array = ints(MAX_SEATS, N_ROLES)  # The step was a pass while the seat could have blocked with the role.
    effect: Array = floats(MAX_SEATS, N_ROLES)  # On the chance that the seat holds the role.


class BeliefHistory:
    traces: Array  # One for each step, and room for more. Only the last TRACED are sure to be filled in.
    without_memory: Posterior | None  # What it would be without the earlier games, if there are any.
    _steps: Array

    def __init__(self, model: Bayes, view: View) -> None:
        self.model, self._likelihoods = model, StepLikelihoods.new()
        self._restart(view)
        self.catch_up(view)

    def catch_up(self, view: View) -> None:
        done, count = len(self._steps), len(view.steps)
        if view.steps[:done].tobytes() != self._steps.tobytes():
            self._restart(view)
            done = 0
        if count > len(self.traces):
            traces = Trace.many(2 * count)
            traces[:done] = self.traces[:done]
            self.traces = traces
        recent, likelihoods = max(done, count - TRACED), self._likelihoods
        if done < recent:
            run_filter(self.posterior, self.model.opponents, view.steps[done:recent], likelihoods, np.empty((0, 3)))
        _trace(self.posterior, self.model.opponents, likelihoods, view.steps[recent:], self.traces[recent:count])
        if self.without_memory is not None:
            run_filter(self.without_memory, self.model.opponents, view.steps[done:], likelihoods, np.empty((0, 3)))
        self._steps = view.steps

    def _restart(self, view: View) -> None:
        self.posterior = self.model.start_of(view)
        self.without_memory = self.model.start_of(view._replace(impressions=())) if any(view.impressions) else None
        self.traces = Trace.many(0)
        self._steps = view.steps[:0]


@kernel
def _trace(
    posterior: Posterior, model: OpponentModel, likelihoods: StepLikelihoods, steps: Array, traces: Array
) -> None:
    table = posterior.table
    for index in range(len(steps)):
        trace, move = traces[index], steps[index, 1]
        trace.answered_challenge = table.phase == PROVING
        trace.judged = table.target if table.phase == JUDGING else NOBODY
        marginalise(posterior)
        for seat in range(table.seats):
            for role in range(N_ROLES):
                trace.unblocked[seat, role] = (
                    kind_of(move) == PASS and may_block(table, seat) and BLOCKS[table.action, role]
                )
                trace.effect[seat, role] = -posterior.role_chances[seat, role]
        observe(posterior, model, steps[index, 0], move, likelihoods)
        marginalise(posterior)
        for seat in range(table.seats):
            for role in range(N_ROLES):
                trace.effect[seat, role] += posterior.role_chances[seat, role]
