"""The policy and value network's shape, and its forward pass without torch."""

import math

from core.advice.features import N_INPUTS, N_SLOTS, ON
from core.game.rules import MAX_SEATS, N_ROLES
from core.machinery.jit import inlined, vector_kernel
from core.machinery.structs import Array, Struct, ints, weights

WIDTH = 256
# The outputs, in order. Every chance to win is a logit.
POLICY = 0
MOVE_VALUE = POLICY + N_SLOTS  # Added to the self-play VALUE. The challenge's slot means "if we catch them".
WRONG_VALUE = MOVE_VALUE + N_SLOTS  # The challenge, if the claim is true.
VALUE = WRONG_VALUE + 1  # One for each kind of table below; advice uses the first.
SELF_PLAY, SCRIPTED, LEAGUE, EXPLOITED = range(4)
GUESS = VALUE + 4  # Who holds what: a training aid only.
N_GUESSES = (MAX_SEATS - 1) * N_ROLES + 1
N_OUTPUTS = GUESS + N_GUESSES


class Network(Struct):
    first: Array = weights(N_INPUTS, WIDTH)
    first_bias: Array = weights(WIDTH)
    second: Array = weights(WIDTH, WIDTH)
    second_bias: Array = weights(WIDTH)
    third: Array = weights(WIDTH, WIDTH)
    third_bias: Array = weights(WIDTH)
    heads: Array = weights(N_OUTPUTS, WIDTH)
    heads_bias: Array = weights(N_OUTPUTS)


class Thought(Struct):
    """The activations of one forward pass."""

    inputs: Array = weights(N_INPUTS)
    first: Array = weights(WIDTH)
    second: Array = weights(WIDTH)
    third: Array = weights(WIDTH)
    active: Array = ints(N_INPUTS)


@vector_kernel
def think(network: Network, inputs: Array, thought: Thought) -> None:
    for index in range(N_INPUTS):
        thought.inputs[index] = inputs[index] * (1 / ON)
    _layer(thought.inputs, network.first, network.first_bias, thought.first, thought.active)
    _layer(thought.first, network.second, network.second_bias, thought.second, thought.active)
    _layer(thought.second, network.third, network.third_bias, thought.third, thought.active)
    for unit in range(WIDTH):
        thought.third[unit] += thought.first[unit]


@vector_kernel
def _layer(below: Array, rows: Array, bias: Array, above: Array, active: Array) -> None:
    # Most units are off, so adding the rows of the rest, four at a time, beats a matrix product.
    count = 0
    for index in range(len(below)):
        active[count] = index
        count += below[index] > 0
    for unit in range(WIDTH):
        above[unit] = bias[unit]
    for place in range(0, count - 3, 4):
        a, b, c, d = active[place], active[place + 1], active[place + 2], active[place + 3]
        wa, wb, wc, wd = below[a], below[b], below[c], below[d]
        for unit in range(WIDTH):
            above[unit] += wa * rows[a, unit] + wb * rows[b, unit] + wc * rows[c, unit] + wd * rows[d, unit]
    for place in range(count - count % 4, count):
        a = active[place]
        wa = below[a]
        for unit in range(WIDTH):
            above[unit] += wa * rows[a, unit]
    for unit in range(WIDTH):
        above[unit] = max(above[unit], 0)


@vector_kernel
def output(network: Network, thought: Thought, index: int) -> float:
    total = network.heads_bias[index]
    for unit in range(WIDTH):
        total += network.heads[index, unit] * thought.third[unit]
    return total


@inlined
def sigmoid(logit: float) -> float:
    return 1 / (1 + math.exp(-max(logit, -50.0)))
