"""Everything about a game that is public, and questions about it."""

from core.game.rules import (
    BLOCKABLE,
    CLAIMS,
    COPIES,
    HELD,
    MAX_SEATS,
    N_ROLES,
    NO_ROLE,
    NOBODY,
    START_CARDS,
    START_COINS,
)
from core.machinery.jit import inlined
from core.machinery.structs import Array, Struct, ints

# What the table waits for. LATE_BLOCK is the target's chance to block once the action's claim is proved.
ACTING, RESPONDING, LATE_BLOCK, BLOCKED, PROVING, LOSING, KEEPING, OVER = range(8)
N_PHASES = 8
WINDOWS = (RESPONDING, LATE_BLOCK, BLOCKED)
# What follows once the owed card is lost.
THEN_END, THEN_OFFER_BLOCK, THEN_RESOLVE = range(3)


class Table(Struct):
    seats: int
    alive: int
    turn: int
    phase: int
    actor: int  # Whose turn it is; the winner once the game is over.
    action: int
    target: int
    blocker: int
    block_role: int
    challenger: int
    loser: int
    then: int
    withdrawn: bool  # A leaver took the action with them; only its challenge is left to settle.
    waiting: int  # One bit for each seat that may still respond.
    coins: Array = ints(MAX_SEATS)
    influence: Array = ints(MAX_SEATS)
    lost: Array = ints(MAX_SEATS, N_ROLES + 1)  # The last column counts cards lost unnamed.
    face_up: Array = ints(N_ROLES + 1)

    # What an attentive player remembers about each hand since it last changed...
    said: Array = ints(MAX_SEATS, N_ROLES)
    forwent: Array = ints(MAX_SEATS, N_ROLES)  # Chances to use the role that were let go.
    denied: Array = ints(MAX_SEATS, N_ROLES)  # Challenged on the role, and did not show it.
    fresh: Array = ints(MAX_SEATS)  # 1 from an exchange until the end of the player's next action.
    # ...and about each player over the whole game.
    ever_said: Array = ints(MAX_SEATS, N_ROLES)
    ever_caught: Array = ints(MAX_SEATS, N_ROLES)
    proved: Array = ints(MAX_SEATS)
    challenged: Array = ints(MAX_SEATS)
    let_go: Array = ints(MAX_SEATS)
    exchanges: Array = ints(MAX_SEATS)
    last_action: Array = ints(MAX_SEATS)
    last_attacker: Array = ints(MAX_SEATS)


def new_table(seats: int) -> Table:
    table = Table.new()
    table.seats = table.alive = seats
    table.target = table.blocker = table.challenger = table.loser = NOBODY
    table.coins[:seats] = START_COINS
    table.influence[:seats] = START_CARDS
    table.last_action[:] = table.last_attacker[:] = NOBODY
    return table


@inlined
def next_alive(table: Table, seat: int) -> int:
    while True:
        seat = seat + 1 if seat + 1 < table.seats else 0
        if table.influence[seat] > 0:
            return seat


@inlined
def claimant(table: Table) -> int:
    return table.actor if table.blocker == NOBODY else table.blocker


@inlined
def claimed_role(table: Table) -> int:
    return CLAIMS[table.action] if table.blocker == NOBODY else table.block_role


@inlined
def in_window(table: Table) -> bool:
    return RESPONDING <= table.phase <= BLOCKED


@inlined
def claim_is_open(table: Table) -> bool:
    return table.phase == BLOCKED or (table.phase == RESPONDING and CLAIMS[table.action] != NO_ROLE)


@inlined
def may_block(table: Table, seat: int) -> bool:
    if (table.phase != RESPONDING and table.phase != LATE_BLOCK) or not BLOCKABLE[table.action]:
        return False
    return seat == table.target or (table.target == NOBODY and seat != table.actor)


@inlined
def is_awaited(table: Table, seat: int) -> bool:
    if in_window(table):
        return table.waiting >> seat & 1 == 1
    return table.phase != OVER and seat == next_to_move(table)


@inlined
def next_to_move(table: Table) -> int:
    """The seat to ask. A target answers last, so that a challenge comes before their block."""
    if in_window(table):
        seats = table.waiting
        if table.phase == RESPONDING and table.target != NOBODY and seats != 1 << table.target:
            seats &= ~(1 << table.target)
        seat = next_alive(table, claimant(table))
        while seats >> seat & 1 == 0:
            seat = next_alive(table, seat)
        return seat
    if table.phase == PROVING:
        return claimant(table)
    return table.loser if table.phase == LOSING else table.actor


@inlined
def unseen(table: Table, hand: int, role: int) -> int:
    """Copies of `role` that are neither face up nor in `hand`."""
    return COPIES - table.face_up[role] - HELD[hand, role]


@inlined
def roles_said(table: Table, seat: int) -> int:
    count = 0
    for role in range(N_ROLES):
        count += table.said[seat, role] > 0
    return count


@inlined
def others_saying(table: Table, seat: int, role: int) -> int:
    count = 0
    for other in range(table.seats):
        count += other != seat and table.influence[other] > 0 and table.said[other, role] > 0
    return count
