"""A posterior that follows one seat's view as it grows, and remembers what each step did to it."""

import numpy as np

from core.belief.filtering import observe
from core.belief.models import Bayes
from core.belief.opponents import OpponentModel
from core.belief.posterior import Posterior, holds
from core.game.moves import PASS, kind_of
from core.game.rules import BLOCKS, MAX_SEATS, N_ROLES
from core.game.table import PROVING, may_block
from core.game.view import View
from core.machinery.jit import kernel
from core.machinery.structs import Array, Struct, floats, ints


class Trace(Struct):
    """What one step changed."""

    answered_challenge: bool
    unblocked: Array = ints(MAX_SEATS, N_ROLES)  # The step was a pass while the seat could have blocked with the role.
    effect: Array = floats(MAX_SEATS, N_ROLES)  # On the chance that the seat holds the role.


class Reading:
    traces: Array  # One for each step, and room for more.
    _steps: Array

    def __init__(self, model: Bayes, view: View) -> None:
        self.model = model
        self._restart(view)
        self.catch_up(view)

    def catch_up(self, view: View) -> None:
        done, count = len(self._steps), len(view.steps)
        if not np.array_equal(view.steps[:done], self._steps):
            self._restart(view)
            done = 0
        if count > len(self.traces):
            traces = Trace.many(2 * count)
            traces[:done] = self.traces[:done]
            self.traces = traces
        _follow(self.posterior, self.model.opponents, view.steps[done:], self.traces[done:count])
        self._steps = view.steps

    def _restart(self, view: View) -> None:
        self.posterior = self.model.start(view.opening, view.seat)
        self.traces = Trace.many(0)
        self._steps = view.steps[:0]


@kernel
def _follow(posterior: Posterior, model: OpponentModel, steps: Array, traces: Array) -> None:
    table = posterior.table
    for index in range(len(steps)):
        trace, move = traces[index], steps[index, 1]
        trace.answered_challenge = table.phase == PROVING
        for seat in range(table.seats):
            for role in range(N_ROLES):
                trace.unblocked[seat, role] = (
                    kind_of(move) == PASS and may_block(table, seat) and BLOCKS[table.action, role]
                )
                trace.effect[seat, role] = -holds(posterior, seat, role)
        observe(posterior, model, steps[index, 0], move)
        for seat in range(table.seats):
            for role in range(N_ROLES):
                trace.effect[seat, role] += holds(posterior, seat, role)
