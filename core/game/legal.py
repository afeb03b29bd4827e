"""The moves open to a seat whose cards are known."""

from core.game.moves import Kind, detail_of, kind_of, move_of
from core.game.rules import (
    BLOCKS,
    CARDS,
    CLAIMS,
    CONVERT_OTHER,
    COST,
    FIRST_OF_SIZE,
    FORCED_COUP,
    HELD,
    HOSTILE,
    N_ACTIONS,
    N_ROLES,
    NO_ROLE,
    SIZE,
    TARGETED,
    Action,
)
from core.game.table import (
    Phase,
    Table,
    claim_is_open,
    claimed_role,
    in_game,
    in_window,
    is_denial,
    is_true_of,
    may_block,
    rivals,
)
from core.machinery.jit import inlined, kernel
from core.machinery.structs import Array


@kernel
def legal_moves(table: Table, seat: int, hand: int, draw: int, moves: Array) -> int:
    """Write an awaited seat's moves into `moves`, and return how many there are."""
    count = 0
    if table.phase == Phase.ACTING:
        count = _list_actions(table, seat, moves)
    elif in_window(table):
        count = _add(moves, count, Kind.PASS, 0)
        if claim_is_open(table):
            count = _add(moves, count, Kind.CHALLENGE, 0)
        if may_block(table, seat):
            for role in range(N_ROLES):
                if BLOCKS[table.action, role]:
                    count = _add(moves, count, Kind.BLOCK, role)
    elif table.phase == Phase.KEEPING:
        for kept in range(FIRST_OF_SIZE[SIZE[hand]], FIRST_OF_SIZE[SIZE[hand] + 1]):
            if may_keep(hand, draw, kept):
                count = _add(moves, count, Kind.KEEP, kept)
    elif table.phase == Phase.JUDGING:
        count = _add(moves, count, Kind.RETURN, 0)
        count = _add(moves, count, Kind.FORCE, 0)
    else:
        if table.phase == Phase.PROVING and is_true_of(table, hand):
            moves[0], count = proof(table, hand), 1
        kind = Kind.OFFER if table.phase == Phase.OFFERING else Kind.LOSE
        count = _add(moves, count, kind, CARDS[hand, 0])
        if CARDS[hand, 1] != NO_ROLE and CARDS[hand, 1] != CARDS[hand, 0]:
            count = _add(moves, count, kind, CARDS[hand, 1])
    return count


@inlined
def _list_actions(table: Table, seat: int, moves: Array) -> int:
    count = 0
    for action in range(N_ACTIONS):
        if not may_take(table, seat, action):
            continue
        if not TARGETED[action]:
            count = _add(moves, count, action, 0)
            continue
        seats = targets(table, seat, action)
        for target in range(table.seats):
            if seats >> target & 1:
                count = _add(moves, count, action, target)
    return count


@inlined
def _add(moves: Array, count: int, kind: int, detail: int) -> int:
    moves[count] = move_of(kind, detail)
    return count + 1


@inlined
def may_take(table: Table, seat: int, action: int) -> bool:
    """A record may embezzle an empty reserve, but it is never offered."""
    if not in_game(table, action) or (action == Action.EMBEZZLE and table.reserve == 0):
        return False
    return table.coins[seat] >= COST[action] and (action == Action.COUP or table.coins[seat] < FORCED_COUP)


@inlined
def targets(table: Table, seat: int, action: int) -> int:
    """One bit for each seat that the action may be aimed at."""
    if HOSTILE[action]:
        return rivals(table, seat)
    return table.living if table.coins[seat] >= CONVERT_OTHER else 1 << seat


@inlined
def proof(table: Table, hand: int) -> int:
    """The move that proves the claim on the table."""
    return move_of(Kind.SHOW_HAND, hand) if is_denial(table) else move_of(Kind.SHOW, claimed_role(table))


@inlined
def may_keep(hand: int, draw: int, kept: int) -> bool:
    first, second = CARDS[kept, 0], CARDS[kept, 1]
    has_first = HELD[kept, first] <= HELD[hand, first] + HELD[draw, first]
    return has_first and HELD[kept, second] <= HELD[hand, second] + HELD[draw, second]


@inlined
def role_claimed_by(move: int) -> int:
    """The role that the move's claim is about, which an Embezzle claims not to hold."""
    kind = kind_of(move)
    if kind < N_ACTIONS:
        return CLAIMS[kind]
    return detail_of(move) if kind == Kind.BLOCK else NO_ROLE


@inlined
def is_bluff(hand: int, move: int) -> bool:
    role = role_claimed_by(move)
    return role != NO_ROLE and (HELD[hand, role] > 0) == (kind_of(move) == Action.EMBEZZLE)
