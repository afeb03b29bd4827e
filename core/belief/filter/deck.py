"""Joins independent evidence on each hand through the one deck that they all come from.

A dynamic programme deals the hands one after another. Its state is how many copies of each role are gone. The last
role's count follows from the total, which leaves a dense array that the CPU's vector units can shift and add.
"""

import math

import numpy as np

from core.game.rules import BASE_COPIES, FIRST_OF_SIZE, HELD, MAX_COPIES, MAX_SEATS, N_HANDS, N_ROLES
from core.machinery.jit import in_numpy, inlined, kernel
from core.machinery.structs import Array, Struct, floats, ints
from core.machinery.vectors import set_scaled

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
_IS_STATE = np.arange(MOST_STATES) < _RADIX**COUNTED
_HAS_LEFT = (HELD[None, :, None, :COUNTED] <= _LEFT[:, None]).all(axis=3)
FITS = (_HAS_LEFT & _IS_STATE[:, None])[BASE_COPIES:].astype(np.uint8)
# The ways to deal hands are the product of one over each factorial: of what each hand holds, and of what is left.
ONE_OVER_FACTORIAL = np.array([1 / math.factorial(count) for count in range(MAX_COPIES + 1)])
HAND_WAYS = ONE_OVER_FACTORIAL[HELD].prod(axis=1)
TOO_MANY = N_ROLES * MAX_COPIES + 1  # Cards gone. Only a slip in what was entered comes to so many.


def _leftover_ways(copies: int) -> Array:
    """For what is left of the deck, by the number of cards gone and the state."""
    last_left = copies - (np.arange(TOO_MANY + 1)[:, None] - _GONE[copies].sum(axis=1))
    is_possible = (0 <= last_left) & (last_left <= copies)
    counted = ONE_OVER_FACTORIAL[_LEFT[copies]].prod(axis=1)
    ways: Array = counted * ONE_OVER_FACTORIAL[last_left.clip(0, copies)] * is_possible
    return ways


LEFTOVER_WAYS = np.array([_leftover_ways(copies) for copies in range(BASE_COPIES, MAX_COPIES + 1)])


class Deck(Struct):
    copies: int
    gone: Array = ints(N_ROLES)  # Before any hidden hand is dealt.
    sizes: Array = ints(N_HOLDERS)
    evidence: Array = floats(N_HOLDERS, N_HANDS)
    prior: Array = floats(N_HOLDERS, N_HANDS)  # Each hand's weight given the evidence on all the others.
    before: Array = floats(N_HOLDERS + 1, MOST_STATES)  # The states' weights as each hand comes to be dealt.
    after: Array = floats(2, MOST_STATES)


@kernel
def solve(deck: Deck) -> bool:
    """Fill `prior`, for the hands that have any evidence. False if no deal fits it."""
    last = N_HOLDERS - 1
    while deck.sizes[last] == 0:
        last -= 1
    dealt, total = _deal_all_but(deck, last)
    dealt, is_possible = dealt + 1, False
    first, states = _span(deck)
    _count_leftovers(deck, total + deck.sizes[last], deck.after[dealt % 2])
    for holder in range(last, -1, -1):
        size = deck.sizes[holder]
        if size == 0:
            continue
        later, sooner = deck.after[dealt % 2], deck.after[1 - dealt % 2]
        dealt -= 1
        sooner[first:states] = 0
        for hand in range(FIRST_OF_SIZE[size], FIRST_OF_SIZE[size + 1]):
            deck.prior[holder, hand] = 0
            if deck.evidence[holder, hand] > 0:
                fits, onward = _fits(deck, first, hand), later[first + OFFSET[deck.copies, hand] :]
                if dealt > 0:
                    _add(sooner[first:], fits, onward, HAND_WAYS[hand] * deck.evidence[holder, hand])
                deck.prior[holder, hand] = HAND_WAYS[hand] * _dot(deck.before[dealt, first:], fits, onward)
                is_possible |= deck.prior[holder, hand] > 0
    return is_possible


@kernel
def fill_draw_weights(deck: Deck, holder: int, least: int, most: int, draws: Array) -> None:
    """For each hand of the holder, fill in the unnormalised chance of each draw of `least` to `most` cards."""
    dealt, total = _deal_all_but(deck, holder)
    first, states = _span(deck)
    size, leftovers, drawn = deck.sizes[holder], deck.after[0], deck.after[1]
    for count in range(least, most + 1):
        _count_leftovers(deck, total + size + count, leftovers)
        for draw in range(FIRST_OF_SIZE[count], FIRST_OF_SIZE[count + 1]):
            drawn[first:states] = 0
            _add(
                drawn[first:], _fits(deck, first, draw), leftovers[first + OFFSET[deck.copies, draw] :], HAND_WAYS[draw]
            )
            for hand in range(FIRST_OF_SIZE[size], FIRST_OF_SIZE[size + 1]):
                onward = drawn[first + OFFSET[deck.copies, hand] :]
                is_possible = deck.evidence[holder, hand] > 0
                draws[hand, draw] = (
                    _dot(deck.before[dealt, first:], _fits(deck, first, hand), onward) if is_possible else 0.0
                )


@kernel
def _deal_all_but(deck: Deck, skipped: int) -> tuple[int, int]:
    """Fill `before`. Returns the number of hands dealt, and of cards gone by then."""
    first, states = _span(deck)
    dealt, total = 0, deck.gone.sum()
    deck.before[0, first:states] = 0
    deck.before[0, first] = 1
    for holder in range(N_HOLDERS):
        size = deck.sizes[holder]
        if holder == skipped or size == 0:
            continue
        sooner, later = deck.before[dealt], deck.before[dealt + 1]
        later[first:states] = 0
        for hand in range(FIRST_OF_SIZE[size], FIRST_OF_SIZE[size + 1]):
            weight = HAND_WAYS[hand] * deck.evidence[holder, hand]
            if weight > 0:
                _add(later[first + OFFSET[deck.copies, hand] :], _fits(deck, first, hand), sooner[first:], weight)
        dealt, total = dealt + 1, total + size
    return dealt, total


@kernel
def _count_leftovers(deck: Deck, total: int, ways: Array) -> None:
    first, states = _span(deck)
    set_scaled(ways[first:states], LEFTOVER_WAYS[deck.copies - BASE_COPIES, min(total, TOO_MANY), first:states], 1.0)


@inlined
def _span(deck: Deck) -> tuple[int, int]:
    """The states that can be reached."""
    first = 0
    for role in range(COUNTED):
        first += deck.gone[role] * PLACE_VALUE[deck.copies, role]
    return first, (deck.copies + 1) * PLACE_VALUE[deck.copies, COUNTED - 1]


@inlined
def _fits(deck: Deck, first: int, hand: int) -> Array:
    """1 for each state, from the first, that has the hand's cards left."""
    left = (deck.copies + 1) * PLACE_VALUE[deck.copies, COUNTED - 1] - first - OFFSET[deck.copies, hand]
    length = max(0, left + STRIDE - 1) // STRIDE * STRIDE
    return FITS[deck.copies - BASE_COPIES, hand, first : first + length]


@inlined
def _add(sums: Array, fits: Array, values: Array, weight: float) -> None:
    for state in range(len(fits)):
        sums[state] += weight * fits[state] * values[state]


@inlined
def _dot(left: Array, fits: Array, right: Array) -> float:
    total = 0.0
    for state in range(len(fits)):
        total += left[state] * fits[state] * right[state]
    return total


@in_numpy(_add)
def _add_in_numpy(sums: Array, fits: Array, values: Array, weight: float) -> None:
    sums[: len(fits)] += weight * fits * values[: len(fits)]


@in_numpy(_dot)
def _dot_in_numpy(left: Array, fits: Array, right: Array) -> float:
    return (left[: len(fits)] * fits).dot(right[: len(fits)])
