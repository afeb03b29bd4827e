"""The moves open to a seat whose cards are known."""

from core.game.moves import BLOCK, CHALLENGE, KEEP, LOSE, PASS, SHOW, detail_of, kind_of, move_of
from core.game.rules import (
    BLOCKS,
    CARDS,
    CLAIMS,
    COST,
    COUP,
    FIRST_OF_SIZE,
    FORCED_COUP,
    HELD,
    N_ACTIONS,
    N_ROLES,
    NO_ROLE,
    SIZE,
    TARGETED,
)
from core.game.table import ACTING, KEEPING, PROVING, Table, claim_is_open, claimed_role, in_window, may_block
from core.machinery.jit import inlined, kernel
from core.machinery.structs import Array


@kernel
def legal_moves(table: Table, seat: int, hand: int, draw: int, moves: Array) -> int:
    """Write an awaited seat's moves into `moves`, and return how many there are."""
    count = 0
    if table.phase == ACTING:
        for action in range(N_ACTIONS):
            if not may_take(table, seat, action):
                continue
            if not TARGETED[action]:
                count = _add(moves, count, action, 0)
                continue
            for target in range(table.seats):
                if target != seat and table.influence[target] > 0:
                    count = _add(moves, count, action, target)
    elif in_window(table):
        count = _add(moves, count, PASS, 0)
        if claim_is_open(table):
            count = _add(moves, count, CHALLENGE, 0)
        if may_block(table, seat):
            for role in range(N_ROLES):
                if BLOCKS[table.action, role]:
                    count = _add(moves, count, BLOCK, role)
    elif table.phase == KEEPING:
        for kept in range(FIRST_OF_SIZE[SIZE[hand]], FIRST_OF_SIZE[SIZE[hand] + 1]):
            if may_keep(hand, draw, kept):
                count = _add(moves, count, KEEP, kept)
    else:
        if table.phase == PROVING and HELD[hand, claimed_role(table)] > 0:
            count = _add(moves, count, SHOW, claimed_role(table))
        count = _add(moves, count, LOSE, CARDS[hand, 0])
        if CARDS[hand, 1] != NO_ROLE and CARDS[hand, 1] != CARDS[hand, 0]:
            count = _add(moves, count, LOSE, CARDS[hand, 1])
    return count


@inlined
def _add(moves: Array, count: int, kind: int, detail: int) -> int:
    moves[count] = move_of(kind, detail)
    return count + 1


@inlined
def may_take(table: Table, seat: int, action: int) -> bool:
    return table.coins[seat] >= COST[action] and (action == COUP or table.coins[seat] < FORCED_COUP)


@inlined
def may_keep(hand: int, draw: int, kept: int) -> bool:
    first, second = CARDS[kept, 0], CARDS[kept, 1]
    return (
        HELD[kept, first] <= HELD[hand, first] + HELD[draw, first]
        and HELD[kept, second] <= HELD[hand, second] + HELD[draw, second]
    )


@inlined
def role_claimed_by(move: int) -> int:
    kind = kind_of(move)
    if kind < N_ACTIONS:
        return CLAIMS[kind]
    return detail_of(move) if kind == BLOCK else NO_ROLE
