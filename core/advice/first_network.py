"""Runs a network in version 1 of the file format, so that those which operators trained go on working."""

from core.advice.first_inputs import N_FIRST_INPUTS, TWELFTHS, encode_first
from core.advice.layers import head, layer, sigmoid
from core.advice.network import Thought, think_on
from core.advice.slots import STANDS, place_of
from core.advice.weighing import Weighing, list_options
from core.game.moves import BLOCK, CHALLENGE, KEEP, LOSE, SHOW, detail_of, kind_of
from core.game.rules import BASE_SEATS, COUP, N_ACTIONS, N_BASE_ACTIONS, N_HANDS, N_ROLES
from core.game.table import Table
from core.machinery.jit import inlined, kernel
from core.machinery.structs import Array, Struct, weights

_WIDTH = 256
# One output slot for each move. Targets are counted among the living, clockwise from the player.
_PASS = COUP + (N_BASE_ACTIONS - COUP) * (BASE_SEATS - 1)
_CHALLENGE, _SHOW, _BLOCKS = _PASS + 1, _PASS + 2, _PASS + 3
_LOSSES, _KEEPS = _BLOCKS + N_ROLES, _BLOCKS + 2 * N_ROLES
_SLOTS = _KEEPS + N_HANDS
# The outputs start with the policy. A move's value is added to the table's, and a challenge's is for a catch.
_MOVE_VALUE, _WRONG_VALUE, _VALUE = _SLOTS, 2 * _SLOTS, 2 * _SLOTS + 1
_OUTPUTS = _VALUE + 30  # The rest served only its training.


class FirstNetwork(Struct):
    first: Array = weights(N_FIRST_INPUTS, _WIDTH)
    first_bias: Array = weights(_WIDTH)
    second: Array = weights(_WIDTH, _WIDTH)
    second_bias: Array = weights(_WIDTH)
    third: Array = weights(_WIDTH, _WIDTH)
    third_bias: Array = weights(_WIDTH)
    heads: Array = weights(_OUTPUTS, _WIDTH)
    heads_bias: Array = weights(_OUTPUTS)


@kernel
def appraise_first(network: FirstNetwork, table: Table, seat: int, hand: int, draw: int, out: Weighing) -> None:
    """As `appraise`, except that it cannot tell the replies to a move apart."""
    list_options(table, seat, hand, draw, out)
    thought, row = out.thought, out.inputs[:N_FIRST_INPUTS]
    encode_first(table, seat, hand, draw, row)
    for index in range(N_FIRST_INPUTS):
        thought.inputs[index] = row[index] / TWELFTHS
    layer(thought.inputs[:N_FIRST_INPUTS], network.first, network.first_bias, thought.first, thought.active)
    think_on(network.second, network.second_bias, network.third, network.third_bias, thought)
    value = _output(network, thought, _VALUE)
    out.value = sigmoid(value)
    for option in range(out.count):
        slot = _slot_of(table, seat, out.moves[option])
        out.logits[option] = _output(network, thought, slot)
        out.reply_chances[option, STANDS] = 1
        out.reply_wins[option] = sigmoid(value + _output(network, thought, _MOVE_VALUE + slot))
        if slot == _CHALLENGE:
            out.reply_wins[option, STANDS] = sigmoid(value + _output(network, thought, _WRONG_VALUE))


@inlined
def _output(network: FirstNetwork, thought: Thought, index: int) -> float:
    return head(network.heads[index], network.heads_bias[index], thought.third)


@kernel
def _slot_of(table: Table, seat: int, move: int) -> int:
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
