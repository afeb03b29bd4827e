"""Sums what each kind of step did to the chance that a player holds a role."""

import numpy as np

from core.game.moves import Kind, kind_of, move_of
from core.machinery.jit import inlined, kernel
from core.machinery.structs import Array

# What a step was, where the move alone does not say.
PLAIN, UNBLOCKED, CAUGHT, EXAMINED = range(4)
SEAT, MOVE, CONTEXT, IS_STALE, CHANGE = range(5)


@kernel
def attribute_steps(steps: Array, traces: Array, speaker: int, role: int) -> tuple[Array, int]:
    """A row of summed effects for each kind of step, and the move that last changed the speaker's hand.

    Steps from before that move were about a hand that is gone.
    """
    renewed = 0
    for index in range(len(steps)):
        move = steps[index, 1]
        if steps[index, 0] == speaker and (
            kind_of(move) == Kind.KEEP or kind_of(move) == Kind.SHOW_HAND or move == move_of(Kind.SHOW, role)
        ):
            renewed = index
    groups, count = np.zeros((len(steps), CHANGE + 1)), 0
    for index in range(len(steps)):
        trace = traces[index]
        if abs(trace.effect[speaker, role]) < 1e-9:
            continue
        context = CAUGHT if trace.answered_challenge else EXAMINED if trace.judged == speaker else PLAIN
        new = groups[count]
        new[SEAT], new[MOVE], new[IS_STALE] = steps[index, 0], steps[index, 1], index < renewed
        new[CONTEXT] = UNBLOCKED if trace.unblocked[speaker, role] else context
        place = 0
        while not _is_same_kind(groups[place], new):
            place += 1
        groups[place, CHANGE] += trace.effect[speaker, role]
        count += place == count
    return groups[:count], steps[renewed, 1]


@inlined
def _is_same_kind(group: Array, other: Array) -> bool:
    is_same_step = group[SEAT] == other[SEAT] and group[MOVE] == other[MOVE]
    return is_same_step and group[CONTEXT] == other[CONTEXT] and group[IS_STALE] == other[IS_STALE]
