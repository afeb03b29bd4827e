"""The paper's hard rules: sure wins, certain elimination and impossible bluffs."""

from core.game.legal import role_claimed_by
from core.game.moves import Kind, kind_of
from core.game.rules import HELD, NO_ROLE, Action, Role
from core.game.table import Phase, Table, is_plainly_false, next_alive, unseen
from core.machinery.jit import inlined, kernel

# How the hard rules rank a move. Only the best-ranked moves on offer may be advised.
FATAL, DEAD_BLUFF, OPEN, SURE_WIN, WINS_NOW = range(5)


@kernel
def rank_of(table: Table, seat: int, hand: int, move: int) -> int:
    kind, role = kind_of(move), role_claimed_by(move)
    if table.alive == 2:
        cards = table.influence[next_alive(table, seat)]
        if cards == 1 and (kind == Action.COUP or kind == Kind.SHOW):
            return WINS_NOW
        catch_is_final = cards == 1 or (table.phase == Phase.BLOCKED and table.action == Action.ASSASSINATE)
        if kind == Kind.CHALLENGE and catch_is_final and is_plainly_false(table, hand):
            return WINS_NOW
        is_unstoppable = HELD[hand, Role.ASSASSIN] > 0 and unseen(table, hand, Role.CONTESSA) == 0
        if kind == Action.ASSASSINATE and cards == 1 and is_unstoppable:
            return SURE_WIN
    if goes_out(table, seat, move):
        return FATAL
    if role != NO_ROLE and table.face_up[role] == table.copies:
        return DEAD_BLUFF
    return OPEN


@inlined
def goes_out(table: Table, seat: int, move: int) -> bool:
    kind, is_open = kind_of(move), table.phase == Phase.RESPONDING or table.phase == Phase.LATE_BLOCK
    is_assassinated = is_open and table.action == Action.ASSASSINATE and table.target == seat
    return table.influence[seat] == 1 and (kind == Kind.LOSE or (kind == Kind.PASS and is_assassinated))
