"""The inputs of a network in version 1 of the file format, which knows only the base game and reads no posterior."""

from core.game.rules import BASE_COPIES, BASE_SEATS, FORCED_COUP, HELD, N_BASE_ACTIONS, N_ROLES, NO_ROLE, NOBODY
from core.game.table import (
    ACTING,
    KEEPING,
    LOSING,
    OVER,
    Table,
    claimant,
    claimed_role,
    next_alive,
    others_saying,
    roles_said,
    unseen,
)
from core.machinery.jit import inlined, kernel
from core.machinery.structs import Array, Struct, each, small

TWELFTHS = 12  # Inputs are bytes in twelfths, which keeps a training batch small.


class _Role(Struct):
    held: Array = small(2)
    holds: int = small()
    drawn: int = small()
    unseen: Array = small(BASE_COPIES)
    face_up: Array = small(BASE_COPIES)
    others_say: int = small()


class _Turn(Struct):
    """The action, and the claim in question."""

    action: Array = small(N_BASE_ACTIONS)
    then: Array = small(3)
    role: Array = small(N_ROLES)
    unseen: Array = small(BASE_COPIES + 1)
    times_said: Array = small(4)
    forwent: int = small()
    denied: int = small()
    lost: int = small()
    ever_caught: int = small()
    others_say: int = small()
    holds: int = small()


class _Notes(Struct):
    """One player and one role."""

    said: int = small()
    forwent: int = small()
    denied: int = small()
    lost: int = small()


class _Player(Struct):
    cards: Array = small(2)
    coins: Array = small(FORCED_COUP + 1)
    wealth: int = small()
    roles: Array = each(_Notes, N_ROLES)
    caught: int = small()
    claims: int = small()
    proved: int = small()
    challenges: int = small()
    let_go: int = small()
    exchanges: int = small()
    fresh: int = small()
    overclaims: int = small()
    attacked_actor: int = small()
    is_actor: int = small()
    is_target: int = small()
    is_blocker: int = small()
    is_challenger: int = small()
    unused: int = small()


class InputsV1(Struct):
    """The order of the fields is a stored format."""

    phase: Array = small(OVER + 1)
    alive: Array = small(BASE_SEATS - 1)
    roles: Array = each(_Role, N_ROLES)
    turns: int = small()
    turn: _Turn
    unused: Array = small(14)
    players: Array = each(_Player, BASE_SEATS)  # The living, clockwise from the seat itself.
    rival: _Player  # The other party to the claim again, so that what is learned serves every seat.


_INPUTS = InputsV1.dtype
N_INPUTS_V1 = _INPUTS.itemsize


@kernel
def encode_v1(table: Table, seat: int, hand: int, draw: int, row: Array) -> None:
    """Who has passed so far is left out, because a tracked game rarely says."""
    row[:] = 0
    inputs = row.view(_INPUTS)[0]
    _one_of(inputs.phase, table.phase)
    _one_of(inputs.alive, table.alive - 2)
    inputs.turns = _amount(table.turn, 60)
    for role in range(N_ROLES):
        known = inputs.roles[role]
        _one_of(known.held, HELD[hand, role] - 1)
        _one_of(known.unseen, unseen(table, hand, role))
        _one_of(known.face_up, table.face_up[role] - 1)
        known.holds, known.drawn = _amount(HELD[hand, role], 1), _amount(HELD[draw, role], 2)
        known.others_say = _amount(others_saying(table, seat, role), 2)
    if table.phase != ACTING and table.phase != KEEPING:
        _encode_turn(table, seat, hand, inputs.turn)
        rival = claimant(table) if claimant(table) != seat else table.challenger
        if rival != NOBODY:
            _encode_player(table, rival, inputs.rival)
    player = seat
    for place in range(table.alive):
        _encode_player(table, player, inputs.players[place])
        player = next_alive(table, player)


@kernel
def _encode_turn(table: Table, seat: int, hand: int, inputs: _Turn) -> None:
    _one_of(inputs.action, table.action)
    speaker, role = claimant(table), claimed_role(table)
    if table.phase == LOSING:
        _one_of(inputs.then, table.then)
    elif role != NO_ROLE:
        _one_of(inputs.role, role)
        _one_of(inputs.unseen, unseen(table, hand, role))
        _one_of(inputs.times_said, min(table.said[speaker, role], 4) - 1)
        inputs.forwent, inputs.denied = (
            _amount(table.forwent[speaker, role], 4),
            _amount(table.denied[speaker, role], 1),
        )
        inputs.lost, inputs.holds = _amount(table.lost[speaker, role], 1), _amount(HELD[hand, role], 1)
        inputs.ever_caught = _amount(table.ever_caught[speaker, role], 1)
        inputs.others_say = _amount(others_saying(table, speaker, role) - (table.said[seat, role] > 0), 2)


@kernel
def _encode_player(table: Table, player: int, inputs: _Player) -> None:
    _one_of(inputs.cards, table.influence[player] - 1)
    _one_of(inputs.coins, min(table.coins[player], FORCED_COUP))
    inputs.wealth = _amount(table.coins[player], 12)
    caught = claims = 0
    for role in range(N_ROLES):
        said, notes = table.said[player, role], inputs.roles[role]
        notes.said, notes.forwent = _amount(said + 2 if said else 0, 6), _amount(table.forwent[player, role], 4)
        notes.denied, notes.lost = _amount(table.denied[player, role], 1), _amount(table.lost[player, role], 1)
        caught += table.ever_caught[player, role]
        claims += table.ever_said[player, role]
    inputs.caught, inputs.claims, inputs.proved = (
        _amount(caught, 1),
        _amount(claims, 12),
        _amount(table.proved[player], 3),
    )
    inputs.challenges, inputs.let_go = _amount(table.challenged[player], 3), _amount(table.let_go[player], 12)
    inputs.exchanges, inputs.fresh = _amount(table.exchanges[player], 2), _amount(table.fresh[player], 1)
    inputs.overclaims = _amount(roles_said(table, player) - table.influence[player], 2)
    inputs.attacked_actor = _flag(table.last_attacker[table.actor] == player)
    inputs.is_actor, inputs.is_target = _flag(player == table.actor), _flag(player == table.target)
    inputs.is_blocker, inputs.is_challenger = _flag(player == table.blocker), _flag(player == table.challenger)


@inlined
def _one_of(field: Array, value: int) -> None:
    if 0 <= value < len(field):
        field[value] = TWELFTHS


@inlined
def _amount(value: int, most: int) -> int:
    return max(0, min(int(value), most)) * TWELFTHS // most


@inlined
def _flag(holds: bool) -> int:
    return TWELFTHS if holds else 0
