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
from core.machinery.structs import Array, Struct, each, small

ON = 12  # Inputs are bytes in twelfths, which keeps a training batch small.


class RoleInputs(Struct):
    held: Array = small(2)
    holds: int = small()
    drawn: int = small()
    unseen: Array = small(COPIES)
    face_up: Array = small(COPIES)
    others_say: int = small()


class TurnInputs(Struct):
    """The action, and the claim in question."""

    action: Array = small(N_ACTIONS)
    then: Array = small(3)
    role: Array = small(N_ROLES)
    unseen: Array = small(COPIES + 1)
    times_said: Array = small(4)
    forwent: int = small()
    denied: int = small()
    lost: int = small()
    ever_caught: int = small()
    others_say: int = small()
    holds: int = small()


class NoteInputs(Struct):
    """One player and one role."""

    said: int = small()
    forwent: int = small()
    denied: int = small()
    lost: int = small()


class PlayerInputs(Struct):
    cards: Array = small(2)
    coins: Array = small(FORCED_COUP + 1)
    wealth: int = small()
    roles: Array = each(NoteInputs, N_ROLES)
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


class Inputs(Struct):
    """The order of the fields is a stored format."""

    phase: Array = small(N_PHASES)
    alive: Array = small(MAX_SEATS - 1)
    roles: Array = each(RoleInputs, N_ROLES)
    turns: int = small()
    turn: TurnInputs
    unused: Array = small(14)
    players: Array = each(PlayerInputs, MAX_SEATS)  # The living, clockwise from the seat itself.
    rival: PlayerInputs  # The other party to the claim again, so that what is learned serves every seat.


INPUTS = Inputs.dtype
N_INPUTS = INPUTS.itemsize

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
def encode(table: Table, seat: int, hand: int, draw: int, row: Array) -> None:
    """Who has passed so far is left out, because a tracked game rarely says."""
    row[:] = 0
    inputs = row.view(INPUTS)[0]
    one_of(inputs.phase, table.phase)
    one_of(inputs.alive, table.alive - 2)
    inputs.turns = amount(table.turn, 60)
    for role in range(N_ROLES):
        known = inputs.roles[role]
        one_of(known.held, HELD[hand, role] - 1)
        one_of(known.unseen, unseen(table, hand, role))
        one_of(known.face_up, table.face_up[role] - 1)
        known.holds, known.drawn = amount(HELD[hand, role], 1), amount(HELD[draw, role], 2)
        known.others_say = amount(others_saying(table, seat, role), 2)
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
def _encode_turn(table: Table, seat: int, hand: int, inputs: TurnInputs) -> None:
    one_of(inputs.action, table.action)
    speaker, role = claimant(table), claimed_role(table)
    if table.phase == LOSING:
        one_of(inputs.then, table.then)
    elif role != NO_ROLE:
        one_of(inputs.role, role)
        one_of(inputs.unseen, unseen(table, hand, role))
        one_of(inputs.times_said, min(table.said[speaker, role], 4) - 1)
        inputs.forwent, inputs.denied = amount(table.forwent[speaker, role], 4), amount(table.denied[speaker, role], 1)
        inputs.lost, inputs.holds = amount(table.lost[speaker, role], 1), amount(HELD[hand, role], 1)
        inputs.ever_caught = amount(table.ever_caught[speaker, role], 1)
        inputs.others_say = amount(others_saying(table, speaker, role) - (table.said[seat, role] > 0), 2)


@kernel
def _encode_player(table: Table, player: int, inputs: PlayerInputs) -> None:
    one_of(inputs.cards, table.influence[player] - 1)
    one_of(inputs.coins, min(table.coins[player], FORCED_COUP))
    inputs.wealth = amount(table.coins[player], 12)
    caught = claims = 0
    for role in range(N_ROLES):
        said, notes = table.said[player, role], inputs.roles[role]
        notes.said, notes.forwent = amount(said + 2 if said else 0, 6), amount(table.forwent[player, role], 4)
        notes.denied, notes.lost = amount(table.denied[player, role], 1), amount(table.lost[player, role], 1)
        caught += table.ever_caught[player, role]
        claims += table.ever_said[player, role]
    inputs.caught, inputs.claims, inputs.proved = amount(caught, 1), amount(claims, 12), amount(table.proved[player], 3)
    inputs.challenges, inputs.let_go = amount(table.challenged[player], 3), amount(table.let_go[player], 12)
    inputs.exchanges, inputs.fresh = amount(table.exchanges[player], 2), amount(table.fresh[player], 1)
    inputs.overclaims = amount(roles_said(table, player) - table.influence[player], 2)
    inputs.attacked_actor = flag(table.last_attacker[table.actor] == player)
    inputs.is_actor, inputs.is_target = flag(player == table.actor), flag(player == table.target)
    inputs.is_blocker, inputs.is_challenger = flag(player == table.blocker), flag(player == table.challenger)


@inlined
def one_of(field: Array, value: int) -> None:
    if 0 <= value < len(field):
        field[value] = ON


@inlined
def amount(value: int, most: int) -> int:
    return max(0, min(int(value), most)) * ON // most


@inlined
def flag(holds: bool) -> int:
    return ON if holds else 0
