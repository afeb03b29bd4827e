"""Everything about a game that is public, and questions about it."""

from core.game.rule_set import BASE, Rules
from core.game.rules import (
    ACTION_RULES,
    BASE_COPIES,
    BLOCKABLE,
    CLAIMS,
    CONVERT_OTHER,
    COST,
    DENIES,
    GAIN,
    HELD,
    MAX_SEATS,
    N_BASE_ACTIONS,
    N_ROLES,
    NO_ROLE,
    NOBODY,
    START_CARDS,
    START_COINS,
    Action,
    Role,
)
from core.machinery.jit import inlined
from core.machinery.structs import Array, Numbering, Struct, ints

N_PHASES = 10


class Phase(metaclass=Numbering):
    """What the table waits for. LATE_BLOCK is the target's chance to block once the action's claim is proved.

    In an Examine the target is OFFERING a card, and then the examiner is JUDGING it.
    """

    ACTING, RESPONDING, LATE_BLOCK, BLOCKED, PROVING, LOSING, KEEPING, OVER, OFFERING, JUDGING = range(N_PHASES)


class Then(metaclass=Numbering):
    """What follows once the owed card is lost."""

    END, OFFER_BLOCK, RESOLVE = range(3)


WINDOWS = (Phase.RESPONDING, Phase.LATE_BLOCK, Phase.BLOCKED)


class Table(Struct):
    # The rule set.
    seats: int
    copies: int
    actions: int  # One bit for each action in the game.
    draws: int  # Cards drawn in an exchange.

    alive: int
    living: int  # One bit for each seat that is still in.
    reformists: int  # One bit for each seat on that side. Without sides, nobody is.
    reserve: int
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
    embezzled: Array = ints(MAX_SEATS)  # Claims to hold no Duke.
    exposed: Array = ints(MAX_SEATS)  # Challenged on such a claim, and did not prove it.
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


def new_table(seats: int, rules: Rules = BASE) -> Table:
    table = Table.new()
    table.seats = table.alive = seats
    table.living = (1 << seats) - 1
    table.copies, table.draws = rules.copies_at(seats), 1 if rules.inquisitor else 2
    table.actions = sum(1 << action for action, rule in enumerate(ACTION_RULES) if rules.allows(rule))
    if rules.reformation:
        table.reformists = sum(1 << seat for seat in range(1, seats, 2))
    table.target = table.blocker = table.challenger = table.loser = NOBODY
    table.coins[:seats] = START_COINS
    table.influence[:seats] = START_CARDS
    table.last_action[:] = table.last_attacker[:] = NOBODY
    return table


@inlined
def in_game(table: Table, action: int) -> bool:
    return table.actions >> action & 1 == 1


@inlined
def is_base_game(table: Table) -> bool:
    return table.copies == BASE_COPIES and table.actions >> N_BASE_ACTIONS == 0


@inlined
def side_of(table: Table, seat: int) -> int:
    return table.reformists >> seat & 1


@inlined
def opposed(table: Table, seat: int) -> int:
    """One bit for each living player of the other side."""
    return table.living & (~table.reformists if side_of(table, seat) else table.reformists)


@inlined
def rivals(table: Table, seat: int) -> int:
    """One bit for each player whom the seat may attack, and who may attack it. With one side left, that is everyone."""
    return opposed(table, seat) or table.living & ~(1 << seat)


@inlined
def are_rivals(table: Table, seat: int, other: int) -> bool:
    return rivals(table, seat) >> other & 1 == 1


@inlined
def count_of(seats: int) -> int:
    """How many seats have their bit set."""
    count = 0
    while seats:
        seats, count = seats & (seats - 1), count + 1
    return count


@inlined
def cost_of(table: Table, action: int, target: int) -> int:
    return CONVERT_OTHER if action == Action.CONVERT and target != table.actor else COST[action]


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
def is_denial(table: Table) -> bool:
    """The claim is to hold none of the claimed role."""
    return bool(DENIES[table.action])


@inlined
def is_true_of(table: Table, hand: int) -> bool:
    """Would the claim on the table be true of this hand?"""
    return (HELD[hand, claimed_role(table)] > 0) != is_denial(table)


@inlined
def is_plainly_false(table: Table, hand: int) -> bool:
    """The holder of `hand` can see every copy of the role that is claimed."""
    return not is_denial(table) and unseen(table, hand, claimed_role(table)) == 0


@inlined
def in_window(table: Table) -> bool:
    return Phase.RESPONDING <= table.phase <= Phase.BLOCKED


@inlined
def claim_is_open(table: Table) -> bool:
    return table.phase == Phase.BLOCKED or (table.phase == Phase.RESPONDING and CLAIMS[table.action] != NO_ROLE)


@inlined
def may_block(table: Table, seat: int) -> bool:
    if (table.phase != Phase.RESPONDING and table.phase != Phase.LATE_BLOCK) or not BLOCKABLE[table.action]:
        return False
    return seat == table.target or (table.target == NOBODY and are_rivals(table, table.actor, seat))


@inlined
def is_awaited(table: Table, seat: int) -> bool:
    if in_window(table):
        return table.waiting >> seat & 1 == 1
    return table.phase != Phase.OVER and seat == next_to_move(table)


@inlined
def has_a_say(table: Table, seat: int) -> bool:
    """It is awaited, or would be if it had not passed."""
    if in_window(table):
        return seat != claimant(table) and (claim_is_open(table) or may_block(table, seat))
    return seat == next_to_move(table)


@inlined
def next_to_move(table: Table) -> int:
    """The seat to ask. A target answers last, so that a challenge comes before their block."""
    if in_window(table):
        seats = table.waiting
        if table.phase == Phase.RESPONDING and table.target != NOBODY and seats != 1 << table.target:
            seats &= ~(1 << table.target)
        seat = next_alive(table, claimant(table))
        while seats >> seat & 1 == 0:
            seat = next_alive(table, seat)
        return seat
    if table.phase == Phase.PROVING:
        return claimant(table)
    if table.phase == Phase.OFFERING:
        return table.target
    return table.loser if table.phase == Phase.LOSING else table.actor


@inlined
def unseen(table: Table, hand: int, role: int) -> int:
    """Copies of `role` that are neither face up nor in `hand`."""
    return table.copies - table.face_up[role] - HELD[hand, role]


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


@inlined
def expects_a_duke(table: Table, seat: int) -> bool:
    """A player who may block the seat's Foreign Aid has claimed one."""
    found = False
    for other in range(table.seats):
        found |= table.said[other, Role.DUKE] > 0 and are_rivals(table, seat, other)
    return found


@inlined
def is_easy(table: Table, target: int, action: int) -> bool:
    """The target has claimed nothing that blocks the action, and has the coins for a Steal."""
    if action == Action.STEAL:
        guards = table.said[target, Role.CAPTAIN] + table.said[target, Role.AMBASSADOR]
        return table.coins[target] >= GAIN[Action.STEAL] and guards == 0
    return action != Action.ASSASSINATE or table.said[target, Role.CONTESSA] == 0


@inlined
def threat_of(table: Table, target: int, action: int) -> int:
    """How much a plain player wants to aim the action there. A card is worth a Tax, except to a thief."""
    return table.coins[target] + GAIN[Action.TAX] * table.influence[target] * (action != Action.STEAL)
