"""The network's shape, and its forward pass without torch.

One small encoder reads each opponent. The trunk reads the table and their average, and a move aimed at an opponent is
scored from the trunk and that opponent's own code. So one network serves any number of seats.
"""

import numpy as np

from core.advice.inputs import N_INPUTS, N_PLAYER_INPUTS, N_TABLE_INPUTS, ON
from core.advice.layers import add_rows, head, layer
from core.advice.slots import N_AIMED, N_HEADS, N_OWN_SLOTS
from core.game.rules import MAX_SEATS
from core.machinery.jit import inlined, kernel, vector_kernel
from core.machinery.structs import Array, Struct, ints, weights

WIDTH, CODE = 256, 64
VALUE = N_OWN_SLOTS * N_HEADS  # The table's own chance to win comes after the heads of the moves.


class Network(Struct):
    encoder: Array = weights(N_PLAYER_INPUTS, CODE)
    encoder_bias: Array = weights(CODE)
    first: Array = weights(N_TABLE_INPUTS + CODE, WIDTH)
    first_bias: Array = weights(WIDTH)
    second: Array = weights(WIDTH, WIDTH)
    second_bias: Array = weights(WIDTH)
    third: Array = weights(WIDTH, WIDTH)
    third_bias: Array = weights(WIDTH)
    intent: Array = weights(WIDTH, CODE)
    intent_bias: Array = weights(CODE)
    aim: Array = weights(CODE, CODE)
    own_heads: Array = weights(VALUE + 1, WIDTH)
    own_heads_bias: Array = weights(VALUE + 1)
    aimed_heads: Array = weights(N_AIMED * N_HEADS, CODE)
    aimed_heads_bias: Array = weights(N_AIMED * N_HEADS)


class Thought(Struct):
    """The activations of one forward pass."""

    inputs: Array = weights(N_INPUTS)
    codes: Array = weights(MAX_SEATS - 1, CODE)
    first: Array = weights(WIDTH)
    second: Array = weights(WIDTH)
    third: Array = weights(WIDTH)
    intent: Array = weights(CODE)
    aims: Array = weights(MAX_SEATS - 1, CODE)
    active: Array = ints(N_INPUTS)


@vector_kernel
def think(network: Network, inputs: Array, others: int, aiming: bool, thought: Thought) -> None:
    """`others` is the number of opponents. Without `aiming`, the slots aimed at them are left unworked."""
    for index in range(N_TABLE_INPUTS + others * N_PLAYER_INPUTS):
        thought.inputs[index] = inputs[index] * np.float32(1 / ON)
    for place in range(others):
        player = thought.inputs[N_TABLE_INPUTS + place * N_PLAYER_INPUTS :][:N_PLAYER_INPUTS]
        layer(player, network.encoder, network.encoder_bias, thought.codes[place], thought.active)
    average = thought.inputs[N_TABLE_INPUTS : N_TABLE_INPUTS + CODE]
    average[:] = 0
    for place in range(others):
        for unit in range(CODE):
            average[unit] += thought.codes[place, unit] / np.float32(others)
    layer(thought.inputs[: N_TABLE_INPUTS + CODE], network.first, network.first_bias, thought.first, thought.active)
    think_on(network.second, network.second_bias, network.third, network.third_bias, thought)
    if aiming:
        for unit in range(CODE):
            thought.intent[unit] = network.intent_bias[unit]
        add_rows(thought.third, network.intent, thought.intent, thought.active)
        for place in range(others):
            layer(thought.codes[place], network.aim, thought.intent, thought.aims[place], thought.active)


@vector_kernel
def think_on(second: Array, second_bias: Array, third: Array, third_bias: Array, thought: Thought) -> None:
    layer(thought.first, second, second_bias, thought.second, thought.active)
    layer(thought.second, third, third_bias, thought.third, thought.active)
    for unit in range(WIDTH):
        thought.third[unit] += thought.first[unit]


@kernel
def output(network: Network, thought: Thought, slot: int, which: int) -> float:
    if slot < N_OWN_SLOTS:
        row = slot * N_HEADS + which
        return head(network.own_heads[row], network.own_heads_bias[row], thought.third)
    place, aimed = divmod(slot - N_OWN_SLOTS, N_AIMED)
    row = aimed * N_HEADS + which
    return head(network.aimed_heads[row], network.aimed_heads_bias[row], thought.aims[place])


@inlined
def table_value(network: Network, thought: Thought) -> float:
    return head(network.own_heads[VALUE], network.own_heads_bias[VALUE], thought.third)
