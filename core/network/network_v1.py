"""A network in version 1 of the file format, which knows only the base game and reads no posterior.

It is frozen: the order of its inputs and outputs is a stored format.
"""

from typing import Any

import numpy as np

from core.game.moves import Kind, split
from core.game.rules import HELD, N_ROLES, NO_ROLE, NOBODY, Action
from core.game.table import Phase, Table, claimant, claimed_role, others_saying, roles_said, unseen
from core.game.view import Decision
from core.machinery.structs import Array, Struct, weights
from core.network.action_space import place_of

_TURN_INPUTS, _PLAYER_INPUTS, _INPUTS, _WIDTH = 43, 48, 448, 256
_FIRST_OUTPUT = {Kind.PASS: 19, Kind.CHALLENGE: 20, Kind.SHOW: 21, Kind.BLOCK: 22, Kind.LOSE: 27, Kind.KEEP: 32}
_MOVES = 53  # The outputs are each move's logit, each move's value, a wrong challenge's value and the table's.


class NetworkV1(Struct):
    first: Array = weights(_INPUTS, _WIDTH)
    first_bias: Array = weights(_WIDTH)
    second: Array = weights(_WIDTH, _WIDTH)
    second_bias: Array = weights(_WIDTH)
    third: Array = weights(_WIDTH, _WIDTH)
    third_bias: Array = weights(_WIDTH)
    heads: Array = weights(2 * _MOVES + 31, _WIDTH)  # The last served only its training.
    heads_bias: Array = weights(2 * _MOVES + 31)


def forecast_v1(network: NetworkV1, table: Table, decision: Decision, moves: list[int]) -> tuple[Array, Array, float]:
    """Each move's logit and chance to win, which for a challenge is of a catch; and the chance after a wrong one."""
    inputs = np.array(_inputs(table, decision.seat, decision.hand, decision.draw), np.float32)
    first = np.maximum(inputs @ network.first + network.first_bias, 0)
    second = np.maximum(first @ network.second + network.second_bias, 0)
    outputs = network.heads @ (np.maximum(second @ network.third + network.third_bias, 0) + first) + network.heads_bias
    wins = 1 / (1 + np.exp(-np.clip(outputs[_MOVES:] + outputs[2 * _MOVES + 1], -12, 12).astype(float)))
    places = [_output_of(table, decision.seat, *split(move)) for move in moves]
    return outputs[places], wins[places], wins[_MOVES]


def _output_of(table: Table, seat: int, kind: int, detail: int) -> int:
    if kind in _FIRST_OUTPUT:
        return _FIRST_OUTPUT[kind] + (detail if kind in (Kind.BLOCK, Kind.LOSE, Kind.KEEP) else 0)
    return kind if kind < Action.COUP else Action.COUP + 5 * (kind - Action.COUP) + place_of(table, seat, detail)


def _inputs(table: Table, seat: int, hand: int, draw: int) -> list[float]:
    row = _one_of(table.phase, 8) + _one_of(table.alive - 2, 5)
    for role in range(N_ROLES):
        row += _one_of(HELD[hand, role] - 1, 2) + _amounts((HELD[hand, role], 1), (HELD[draw, role], 2))
        row += _one_of(unseen(table, hand, role), 3) + _one_of(table.face_up[role] - 1, 3)
        row += _amounts((others_saying(table, seat, role), 2))
    is_mid_turn = table.phase not in (Phase.ACTING, Phase.KEEPING)
    row += _amounts((table.turn, 60)) + _padded(_turn(table, seat, hand) if is_mid_turn else [], _TURN_INPUTS)
    living = [each % table.seats for each in range(seat, seat + table.seats) if table.influence[each % table.seats]]
    row += _padded([each for player in living for each in _player(table, player)], 6 * _PLAYER_INPUTS)
    rival = claimant(table) if claimant(table) != seat else table.challenger
    return _padded(row + (_player(table, rival) if is_mid_turn and rival != NOBODY else []), _INPUTS)


def _turn(table: Table, seat: int, hand: int) -> list[float]:
    speaker, role = claimant(table), claimed_role(table)
    row = _one_of(table.action, 7) + _one_of(table.then if table.phase == Phase.LOSING else -1, 3)
    if table.phase == Phase.LOSING or role == NO_ROLE:
        return row
    row += _one_of(role, 5) + _one_of(unseen(table, hand, role), 4) + _one_of(min(table.said[speaker, role], 4) - 1, 4)
    others = others_saying(table, speaker, role) - int(table.said[seat, role] > 0)
    row += _amounts((table.forwent[speaker, role], 4), (table.denied[speaker, role], 1), (table.lost[speaker, role], 1))
    return row + _amounts((table.ever_caught[speaker, role], 1), (others, 2), (HELD[hand, role], 1))


def _player(table: Table, player: int) -> list[float]:
    cards, coins = table.influence[player], table.coins[player]
    row = _one_of(cards - 1, 2) + _one_of(min(coins, 10), 11) + _amounts((coins, 12))
    for role, said in enumerate(table.said[player]):
        row += _amounts((said + 2 if said else 0, 6), (table.forwent[player, role], 4))
        row += _amounts((table.denied[player, role], 1), (table.lost[player, role], 1))
    row += _amounts((table.ever_caught[player].sum(), 1), (table.ever_said[player].sum(), 12))
    row += _amounts((table.proved[player], 3), (table.challenged[player], 3), (table.let_go[player], 12))
    row += _amounts((table.exchanges[player], 2), (table.fresh[player], 1), (roles_said(table, player) - cards, 2))
    parts = table.last_attacker[table.actor], table.actor, table.target, table.blocker, table.challenger
    return _padded(row + [float(player == each) for each in parts], _PLAYER_INPUTS)


def _one_of(value: int, size: int) -> list[float]:
    return [float(place == value) for place in range(size)]


def _amounts(*pairs: tuple[Any, int]) -> list[float]:
    """Each is a value and the most that it counts for, and becomes a number of twelfths."""
    return [max(0, min(int(value), most)) * 12 // most / 12 for value, most in pairs]


def _padded(row: list[float], size: int) -> list[float]:
    return row + [0.0] * (size - len(row))
