"""Joins independent evidence on each hand through the one deck that they all come from.

A dynamic programme deals the hands one after another. Its state is how many copies of each role are gone.
"""

import numpy as np

from core.game.rules import COPIES, FIRST_OF_SIZE, HELD, MAX_SEATS, N_HANDS, N_ROLES
from core.machinery.jit import kernel
from core.machinery.structs import Array, Struct, floats, ints

# Each seat's hand, then each seat's first card if it was lost unnamed, which is out of the deck all the same.
N_HOLDERS = 2 * MAX_SEATS
PLACE_VALUE = (COPIES + 1) ** np.arange(N_ROLES)
N_STATES = (COPIES + 1) ** N_ROLES
GONE = np.arange(N_STATES)[:, None] // PLACE_VALUE % (COPIES + 1)
BY_TOTAL = np.argsort(GONE.sum(axis=1), kind="stable")
FIRST_OF_TOTAL = np.searchsorted(GONE.sum(axis=1)[BY_TOTAL], np.arange(N_ROLES * COPIES + 4))
OFFSET = HELD[:, :N_ROLES] @ PLACE_VALUE
_LEFT, _TAKEN = COPIES - GONE[:, None, :], HELD[None, :, :N_ROLES]
WAYS = np.where(_TAKEN == 2, _LEFT * (_LEFT - 1) // 2, np.where(_TAKEN == 1, _LEFT, 1)).prod(axis=2).astype(np.uint8)


class Joint(Struct):
    gone: int  # The state before any hidden hand is dealt.
    sizes: Array = ints(N_HOLDERS)
    evidence: Array = floats(N_HOLDERS, N_HANDS)
    prior: Array = floats(N_HOLDERS, N_HANDS)  # Each hand's weight given the evidence on all the others.
    before: Array = floats(N_STATES)
    after: Array = floats(N_STATES)


@kernel
def deal_all_but(joint: Joint, skipped: int) -> int:
    """Weigh, in `before`, each state that dealing every other holder reaches. Returns the number of cards gone."""
    total = 0
    for role in range(N_ROLES):
        total += GONE[joint.gone, role]
    joint.before[:] = 0
    joint.before[joint.gone] = 1
    for holder in range(N_HOLDERS):
        size = joint.sizes[holder]
        if holder == skipped or size == 0:
            continue
        for place in range(FIRST_OF_TOTAL[total], FIRST_OF_TOTAL[total + 1]):
            state = BY_TOTAL[place]
            weight = joint.before[state]
            if weight > 0:
                for hand in range(FIRST_OF_SIZE[size], FIRST_OF_SIZE[size + 1]):
                    if WAYS[state, hand] > 0:
                        joint.before[state + OFFSET[hand]] += weight * WAYS[state, hand] * joint.evidence[holder, hand]
        total += size
    return total


@kernel
def solve(joint: Joint) -> bool:
    """Fill `prior`. False if no deal fits the evidence."""
    total = deal_all_but(joint, -1)
    joint.after[:] = 0
    joint.prior[:] = 0
    for place in range(FIRST_OF_TOTAL[total], FIRST_OF_TOTAL[total + 1]):
        joint.after[BY_TOTAL[place]] = 1
    for holder in range(N_HOLDERS - 1, -1, -1):
        size = joint.sizes[holder]
        if size == 0:
            continue
        total -= size
        for place in range(FIRST_OF_TOTAL[total], FIRST_OF_TOTAL[total + 1]):
            state = BY_TOTAL[place]
            if joint.before[state] > 0:
                for hand in range(FIRST_OF_SIZE[size], FIRST_OF_SIZE[size + 1]):
                    if WAYS[state, hand] > 0:
                        onward = WAYS[state, hand] * joint.after[state + OFFSET[hand]]
                        joint.after[state] += onward * joint.evidence[holder, hand]
                        joint.prior[holder, hand] += onward * joint.before[state]
    return bool(joint.after[joint.gone] > 0)
