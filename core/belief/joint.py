"""Joins independent evidence on each hand through the one deck that they all come from.

A dynamic programme deals the hands one after another. Its state is how many copies of each role are gone. The last
role's count follows from the total, which leaves a dense array that the CPU's vector units can shift and add.
"""

import math

import numpy as np

from core.game.rules import BASE_COPIES, FIRST_OF_SIZE, HELD, MAX_COPIES, MAX_SEATS, N_HANDS, N_ROLES
from core.machinery.jit import inlined, kernel, vector_kernel
from core.machinery.structs import Array, Struct, floats, ints

# Each seat's hand, then each seat's first card if it was lost unnamed, which is out of the deck all the same.
N_HOLDERS = 2 * MAX_SEATS
COUNTED = N_ROLES - 1
STRIDE = 32  # Loops run to a multiple of this, since the odd states at the end would cost as much as all the rest.
MOST_STATES = (MAX_COPIES + 1) ** COUNTED + STRIDE
# Each of these has a row for each number of copies.
_RADIX = np.arange(1, MAX_COPIES + 2)[:, None]
PLACE_VALUE = _RADIX ** np.arange(COUNTED)
OFFSET = PLACE_VALUE @ HELD[:, :COUNTED].T
_GONE = np.arange(MOST_STATES)[:, None] // PLACE_VALUE[:, None, :] % _RADIX[:, None]
_LEFT = _RADIX[:, None] - 1 - _GONE
GONE_IN_ALL = _GONE.sum(axis=2).astype(np.uint8)
_IS_STATE = np.arange(MOST_STATES) < _RADIX**COUNTED
_HAS_LEFT = (HELD[None, :, None, :COUNTED] <= _LEFT[:, None]).all(axis=3)
FITS = (_HAS_LEFT & _IS_STATE[:, None])[BASE_COPIES:].astype(np.uint8)
# The ways to deal hands are the product of one over each factorial: of what each hand holds, and of what is left.
ONE_OVER_FACTORIAL = np.array([1 / math.factorial(count) for count in range(MAX_COPIES + 1)])
LEFT_WAYS = ONE_OVER_FACTORIAL[_LEFT].prod(axis=2)
HAND_WAYS = ONE_OVER_FACTORIAL[HELD].prod(axis=1)


class Joint(Struct):
    copies: int
    gone: Array = ints(N_ROLES)  # Before any hidden hand is dealt.
    sizes: Array = ints(N_HOLDERS)
    evidence: Array = floats(N_HOLDERS, N_HANDS)
    prior: Array = floats(N_HOLDERS, N_HANDS)  # Each hand's weight given the evidence on all the others.
    before: Array = floats(N_HOLDERS + 1, MOST_STATES)  # The states' weights as each hand comes to be dealt.
    after: Array = floats(2, MOST_STATES)


@kernel
def solve(joint: Joint) -> bool:
    """Fill `prior`, for the hands that have any evidence. False if no deal fits it."""
    last = N_HOLDERS - 1
    while joint.sizes[last] == 0:
        last -= 1
    dealt, total = _deal_all_but(joint, last)
    dealt, is_possible = dealt + 1, False
    first, states = _span(joint)
    _weigh_leftovers(joint, total + joint.sizes[last], joint.after[dealt % 2])
    for holder in range(last, -1, -1):
        size = joint.sizes[holder]
        if size == 0:
            continue
        later, sooner = joint.after[dealt % 2], joint.after[1 - dealt % 2]
        dealt -= 1
        sooner[first:states] = 0
        for hand in range(FIRST_OF_SIZE[size], FIRST_OF_SIZE[size + 1]):
            joint.prior[holder, hand] = 0
            if joint.evidence[holder, hand] > 0:
                fits, onward = _fits(joint, hand), later[first + OFFSET[joint.copies, hand] :]
                if dealt > 0:
                    _add(sooner[first:], fits, onward, HAND_WAYS[hand] * joint.evidence[holder, hand])
                joint.prior[holder, hand] = HAND_WAYS[hand] * _dot(joint.before[dealt, first:], fits, onward)
                is_possible |= joint.prior[holder, hand] > 0
    return is_possible


@kernel
def weigh_draws(joint: Joint, holder: int, least: int, most: int, draws: Array) -> None:
    """For each hand of the holder, weigh each draw of `least` to `most` cards from what is left in the deck."""
    dealt, total = _deal_all_but(joint, holder)
    first, states = _span(joint)
    size, leftovers, drawn = joint.sizes[holder], joint.after[0], joint.after[1]
    for count in range(least, most + 1):
        _weigh_leftovers(joint, total + size + count, leftovers)
        for draw in range(FIRST_OF_SIZE[count], FIRST_OF_SIZE[count + 1]):
            drawn[first:states] = 0
            _add(drawn[first:], _fits(joint, draw), leftovers[first + OFFSET[joint.copies, draw] :], HAND_WAYS[draw])
            for hand in range(FIRST_OF_SIZE[size], FIRST_OF_SIZE[size + 1]):
                onward = drawn[first + OFFSET[joint.copies, hand] :]
                is_possible = joint.evidence[holder, hand] > 0
                draws[hand, draw] = (
                    _dot(joint.before[dealt, first:], _fits(joint, hand), onward) if is_possible else 0.0
                )


@kernel
def _deal_all_but(joint: Joint, skipped: int) -> tuple[int, int]:
    """Fill `before`. Returns the number of hands dealt, and of cards gone by then."""
    first, states = _span(joint)
    dealt, total = 0, joint.gone.sum()
    joint.before[0, first:states] = 0
    joint.before[0, first] = 1
    for holder in range(N_HOLDERS):
        size = joint.sizes[holder]
        if holder == skipped or size == 0:
            continue
        sooner, later = joint.before[dealt], joint.before[dealt + 1]
        later[first:states] = 0
        for hand in range(FIRST_OF_SIZE[size], FIRST_OF_SIZE[size + 1]):
            weight = HAND_WAYS[hand] * joint.evidence[holder, hand]
            if weight > 0:
                _add(later[first + OFFSET[joint.copies, hand] :], _fits(joint, hand), sooner[first:], weight)
        dealt, total = dealt + 1, total + size
    return dealt, total


@kernel
def _weigh_leftovers(joint: Joint, total: int, ways: Array) -> None:
    first, states = _span(joint)
    for state in range(first, states):
        left = joint.copies - (total - GONE_IN_ALL[joint.copies, state])
        ways[state] = LEFT_WAYS[joint.copies, state] * ONE_OVER_FACTORIAL[left] if 0 <= left <= joint.copies else 0.0


@inlined
def _span(joint: Joint) -> tuple[int, int]:
    """The states that can be reached."""
    first = 0
    for role in range(COUNTED):
        first += joint.gone[role] * PLACE_VALUE[joint.copies, role]
    return first, (joint.copies + 1) * PLACE_VALUE[joint.copies, COUNTED - 1]


@inlined
def _fits(joint: Joint, hand: int) -> Array:
    """1 for each state, from the first, that has the hand's cards left."""
    first, states = _span(joint)
    length = max(0, states - first - OFFSET[joint.copies, hand] + STRIDE - 1) // STRIDE * STRIDE
    return FITS[joint.copies - BASE_COPIES, hand, first : first + length]


@vector_kernel
def _add(sums: Array, fits: Array, values: Array, weight: float) -> None:
    for state in range(len(fits)):
        sums[state] += weight * fits[state] * values[state]


@vector_kernel
def _dot(left: Array, fits: Array, right: Array) -> float:
    total = 0.0
    for state in range(len(fits)):
        total += left[state] * fits[state] * right[state]
    return total
