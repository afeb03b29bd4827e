"""The network's shape, and its forward pass without torch.

One small encoder reads each opponent. The trunk reads the table and their average, and a move aimed at an opponent is
scored from the trunk and that opponent's own code. So one network serves any number of seats.
"""

import numpy as np

from core.game.rules import MAX_SEATS
from core.machinery.jit import inlined, kernel
from core.machinery.structs import Array, Struct, ints, weights
from core.machinery.vectors import dot
from core.network.action_space import N_AIMED, N_HEADS, N_OWN_INDICES
from core.network.inputs import N_INPUTS, N_PLAYER_INPUTS, N_TABLE_INPUTS, ON
from core.network.layers import add_rows, layer

WIDTH, CODE = 256, 64
VALUE = N_OWN_INDICES * N_HEADS  # The table's own chance to win comes after the heads of the moves.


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


class Activations(Struct):
    """The activations of one forward pass."""

    inputs: Array = weights(N_INPUTS)
    codes: Array = weights(MAX_SEATS - 1, CODE)
    first: Array = weights(WIDTH)
    second: Array = weights(WIDTH)
    third: Array = weights(WIDTH)
    intent: Array = weights(CODE)
    aims: Array = weights(MAX_SEATS - 1, CODE)
    active: Array = ints(N_INPUTS)


@kernel
def forward(network: Network, inputs: Array, others: int, aiming: bool, activations: Activations) -> None:
    """`others` is the number of opponents. Without `aiming`, the moves aimed at them are not computed."""
    for index in range(N_TABLE_INPUTS + others * N_PLAYER_INPUTS):
        activations.inputs[index] = inputs[index] * np.float32(1 / ON)
    for place in range(others):
        player = activations.inputs[N_TABLE_INPUTS + place * N_PLAYER_INPUTS :][:N_PLAYER_INPUTS]
        layer(player, network.encoder, network.encoder_bias, activations.codes[place], activations.active)
    average = activations.inputs[N_TABLE_INPUTS : N_TABLE_INPUTS + CODE]
    average[:] = 0
    for place in range(others):
        for unit in range(CODE):
            average[unit] += activations.codes[place, unit] / np.float32(others)
    table_and_code = activations.inputs[: N_TABLE_INPUTS + CODE]
    layer(table_and_code, network.first, network.first_bias, activations.first, activations.active)
    layer(activations.first, network.second, network.second_bias, activations.second, activations.active)
    layer(activations.second, network.third, network.third_bias, activations.third, activations.active)
    for unit in range(WIDTH):
        activations.third[unit] += activations.first[unit]
    if aiming:
        for unit in range(CODE):
            activations.intent[unit] = network.intent_bias[unit]
        add_rows(activations.third, network.intent, activations.intent, activations.active)
        for place in range(others):
            code = activations.codes[place]
            layer(code, network.aim, activations.intent, activations.aims[place], activations.active)


@kernel
def output(network: Network, activations: Activations, index: int, which: int) -> float:
    if index < N_OWN_INDICES:
        row = index * N_HEADS + which
        return dot(network.own_heads[row], activations.third, network.own_heads_bias[row])
    place, aimed = divmod(index - N_OWN_INDICES, N_AIMED)
    row = aimed * N_HEADS + which
    return dot(network.aimed_heads[row], activations.aims[place], network.aimed_heads_bias[row])


@inlined
def table_value(network: Network, activations: Activations) -> float:
    return dot(network.own_heads[VALUE], activations.third, network.own_heads_bias[VALUE])
