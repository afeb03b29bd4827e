"""Runs a network in version 1 of the file format, so that those which operators trained go on working."""

from core.game.moves import BLOCK, CHALLENGE, KEEP, LOSE, SHOW, detail_of, kind_of
from core.game.rules import BASE_SEATS, COUP, N_ACTIONS, N_BASE_ACTIONS, N_HANDS, N_ROLES
from core.game.table import Table
from core.game.view import Decision
from core.machinery.jit import inlined, kernel
from core.machinery.structs import Array, Struct, weights
from core.machinery.vectors import dot
from core.network.action_space import place_of
from core.network.inputs_v1 import N_INPUTS_V1, TWELFTHS, encode_v1
from core.network.layers import layer
from core.network.network import Activations, forward_trunk

_WIDTH = 256
# One output for each move. Targets are counted among the living, clockwise from the player.
_PASS = COUP + (N_BASE_ACTIONS - COUP) * (BASE_SEATS - 1)
_CHALLENGE, _SHOW, _BLOCKS = _PASS + 1, _PASS + 2, _PASS + 3
_LOSSES, _KEEPS = _BLOCKS + N_ROLES, _BLOCKS + 2 * N_ROLES
_N_INDICES = _KEEPS + N_HANDS
# The outputs start with the policy. A move's value is added to the table's, and a challenge's is for a catch.
MOVE_VALUE_V1, WRONG_VALUE_V1, VALUE_V1 = _N_INDICES, 2 * _N_INDICES, 2 * _N_INDICES + 1
_OUTPUTS = VALUE_V1 + 30  # The rest served only its training.


class NetworkV1(Struct):
    first: Array = weights(N_INPUTS_V1, _WIDTH)
    first_bias: Array = weights(_WIDTH)
    second: Array = weights(_WIDTH, _WIDTH)
    second_bias: Array = weights(_WIDTH)
    third: Array = weights(_WIDTH, _WIDTH)
    third_bias: Array = weights(_WIDTH)
    heads: Array = weights(_OUTPUTS, _WIDTH)
    heads_bias: Array = weights(_OUTPUTS)


@kernel
def forward_v1(network: NetworkV1, table: Table, decision: Decision, inputs: Array, activations: Activations) -> None:
    """The forward pass. `inputs` is working space."""
    row = inputs[:N_INPUTS_V1]
    encode_v1(table, decision.seat, decision.hand, decision.draw, row)
    for index in range(N_INPUTS_V1):
        activations.inputs[index] = row[index] / TWELFTHS
    layer(activations.inputs[:N_INPUTS_V1], network.first, network.first_bias, activations.first, activations.active)
    forward_trunk(network.second, network.second_bias, network.third, network.third_bias, activations)


@inlined
def output_v1(network: NetworkV1, activations: Activations, index: int) -> float:
    return dot(network.heads[index], activations.third, network.heads_bias[index])


@kernel
def action_index_v1(table: Table, seat: int, move: int) -> int:
    kind, detail = kind_of(move), detail_of(move)
    if kind < COUP:
        return kind
    if kind < N_ACTIONS:
        return COUP + (kind - COUP) * (BASE_SEATS - 1) + place_of(table, seat, detail)
    if kind == BLOCK or kind == LOSE:
        return (_BLOCKS if kind == BLOCK else _LOSSES) + detail
    if kind == KEEP:
        return _KEEPS + detail
    if kind == SHOW:
        return _SHOW
    return _CHALLENGE if kind == CHALLENGE else _PASS
