"""Turns one seat's view into the network's inputs, and moves into its outputs, for training and advice alike."""

from core.game.moves import BLOCK, CHALLENGE, KEEP, LOSE, SHOW, detail_of, kind_of
from core.game.rules import COPIES, COUP, FORCED_COUP, HELD, MAX_SEATS, N_ACTIONS, N_HANDS, N_ROLES, NO_ROLE, NOBODY
from core.game.table import (
    ACTING,
    KEEPING,
    LOSING,
    N_PHASES,
    Table,
    claimant,
    claimed_role,
    next_alive,
    others_saying,
    roles_said,
    unseen,
)
from core.machinery.jit import inlined, kernel
from core.machinery.structs import Array

ON = 12  # Inputs are bytes in twelfths, which keeps a training batch small.
TABLE_INPUTS, PLAYER_INPUTS = 112, 48
N_INPUTS = TABLE_INPUTS + (MAX_SEATS + 1) * PLAYER_INPUTS

# One output slot for each move. Targets are counted among the living, clockwise from the player.
PASS_SLOT = COUP + (N_ACTIONS - COUP) * (MAX_SEATS - 1)
CHALLENGE_SLOT = PASS_SLOT + 1
SHOW_SLOT = CHALLENGE_SLOT + 1
BLOCK_SLOTS = SHOW_SLOT + 1
LOSE_SLOTS = BLOCK_SLOTS + N_ROLES
KEEP_SLOTS = LOSE_SLOTS + N_ROLES
N_SLOTS = KEEP_SLOTS + N_HANDS


@kernel
def slot_of(table: Table, seat: int, move: int) -> int:
    kind, detail = kind_of(move), detail_of(move)
    if kind < COUP:
        return kind
    if kind < N_ACTIONS:
        slot, other = COUP + (kind - COUP) * (MAX_SEATS - 1), next_alive(table, seat)
        while other != detail:
            slot, other = slot + 1, next_alive(table, other)
        return slot
    if kind == BLOCK:
        return BLOCK_SLOTS + detail
    if kind == LOSE:
        return LOSE_SLOTS + detail
    if kind == KEEP:
        return KEEP_SLOTS + detail
    if kind == SHOW:
        return SHOW_SLOT
    return CHALLENGE_SLOT if kind == CHALLENGE else PASS_SLOT


@kernel
def encode(table: Table, seat: int, hand: int, draw: int, inputs: Array) -> None:
    """Who has passed so far is left out, because a tracked game rarely says."""
    for index in range(N_INPUTS):
        inputs[index] = 0
    at = _one_of(inputs, 0, table.phase, N_PHASES)
    at = _one_of(inputs, at, table.alive - 2, MAX_SEATS - 1)
    for role in range(N_ROLES):
        at = _one_of(inputs, at, HELD[hand, role] - 1, 2)
        at = _amount(inputs, at, HELD[hand, role], 1)
        at = _amount(inputs, at, HELD[draw, role], 2)
        at = _one_of(inputs, at, unseen(table, hand, role), COPIES)
        at = _one_of(inputs, at, table.face_up[role] - 1, COPIES)
        at = _amount(inputs, at, others_saying(table, seat, role), 2)
    at = _amount(inputs, at, table.turn, 60)
    if table.phase != ACTING and table.phase != KEEPING:
        _encode_turn(table, seat, hand, inputs, at)
        # The other party to the claim gets a fixed place too, so that what is learned serves every seat.
        rival = claimant(table) if claimant(table) != seat else table.challenger
        if rival != NOBODY:
            _encode_player(table, rival, inputs, TABLE_INPUTS + MAX_SEATS * PLAYER_INPUTS)
    player = seat
    for place in range(table.alive):
        _encode_player(table, player, inputs, TABLE_INPUTS + place * PLAYER_INPUTS)
        player = next_alive(table, player)


@kernel
def _encode_turn(table: Table, seat: int, hand: int, inputs: Array, at: int) -> None:
    at = _one_of(inputs, at, table.action, N_ACTIONS)
    at = _one_of(inputs, at, table.then if table.phase == LOSING else -1, 3)
    speaker, role = claimant(table), claimed_role(table)
    if role != NO_ROLE and table.phase != LOSING:
        at = _one_of(inputs, at, role, N_ROLES)
        at = _one_of(inputs, at, unseen(table, hand, role), COPIES + 1)
        at = _one_of(inputs, at, min(table.said[speaker, role], 4) - 1, 4)
        at = _amount(inputs, at, table.forwent[speaker, role], 4)
        at = _amount(inputs, at, table.denied[speaker, role], 1)
        at = _amount(inputs, at, table.lost[speaker, role], 1)
        at = _amount(inputs, at, table.ever_caught[speaker, role], 1)
        at = _amount(inputs, at, others_saying(table, speaker, role) - (table.said[seat, role] > 0), 2)
        _amount(inputs, at, HELD[hand, role], 1)


@kernel
def _encode_player(table: Table, player: int, inputs: Array, at: int) -> None:
    at = _one_of(inputs, at, table.influence[player] - 1, 2)
    at = _one_of(inputs, at, min(table.coins[player], FORCED_COUP), FORCED_COUP + 1)
    at = _amount(inputs, at, table.coins[player], 12)
    caught = claims = 0
    for role in range(N_ROLES):
        said = table.said[player, role]
        at = _amount(inputs, at, said + 2 * (said > 0), 6)
        at = _amount(inputs, at, table.forwent[player, role], 4)
        at = _amount(inputs, at, table.denied[player, role], 1)
        at = _amount(inputs, at, table.lost[player, role], 1)
        caught += table.ever_caught[player, role]
        claims += table.ever_said[player, role]
    at = _amount(inputs, at, caught, 1)
    at = _amount(inputs, at, claims, 12)
    at = _amount(inputs, at, table.proved[player], 3)
    at = _amount(inputs, at, table.challenged[player], 3)
    at = _amount(inputs, at, table.let_go[player], 12)
    at = _amount(inputs, at, table.exchanges[player], 2)
    at = _amount(inputs, at, table.fresh[player], 1)
    at = _amount(inputs, at, roles_said(table, player) - table.influence[player], 2)
    at = _amount(inputs, at, table.last_attacker[table.actor] == player, 1)
    at = _amount(inputs, at, player == table.actor, 1)
    at = _amount(inputs, at, player == table.target, 1)
    at = _amount(inputs, at, player == table.blocker, 1)
    _amount(inputs, at, player == table.challenger, 1)


@inlined
def _one_of(inputs: Array, at: int, value: int, count: int) -> int:
    if 0 <= value < count:
        inputs[at + value] = ON
    return at + count


@inlined
def _amount(inputs: Array, at: int, value: int, most: int) -> int:
    inputs[at] = max(0, min(int(value), most)) * ON // most
    return at + 1
