"""Facts that outrank the network: sure wins, certain elimination and impossible bluffs."""

from core.game.legal import role_claimed_by
from core.game.moves import CHALLENGE, LOSE, PASS, SHOW, kind_of
from core.game.rules import ASSASSIN, ASSASSINATE, CONTESSA, COPIES, COUP, HELD, NO_ROLE
from core.game.table import BLOCKED, LATE_BLOCK, RESPONDING, Table, claimed_role, next_alive, unseen
from core.machinery.jit import kernel
from core.machinery.structs import Array

# How the hard rules rank a move. Only the best-ranked moves on offer may be advised.
FATAL, DEAD_BLUFF, OPEN, SURE_WIN, WINS_NOW = range(5)


@kernel
def rank_moves(table: Table, seat: int, hand: int, moves: Array, count: int, ranks: Array) -> int:
    """Rank each move into `ranks`, and return the best rank."""
    best = FATAL
    for option in range(count):
        ranks[option] = rank_of(table, seat, hand, moves[option])
        best = max(best, ranks[option])
    return best


@kernel
def rank_of(table: Table, seat: int, hand: int, move: int) -> int:
    kind, role = kind_of(move), role_claimed_by(move)
    if table.alive == 2:
        cards = table.influence[next_alive(table, seat)]
        if cards == 1 and (kind == COUP or kind == SHOW):
            return WINS_NOW
        catch_is_final = cards == 1 or (table.phase == BLOCKED and table.action == ASSASSINATE)
        if kind == CHALLENGE and catch_is_final and unseen(table, hand, claimed_role(table)) == 0:
            return WINS_NOW
        if kind == ASSASSINATE and cards == 1 and HELD[hand, ASSASSIN] > 0 and unseen(table, hand, CONTESSA) == 0:
            return SURE_WIN
    if table.influence[seat] == 1:
        under_attack = table.phase == RESPONDING or table.phase == LATE_BLOCK
        if kind == LOSE or (kind == PASS and under_attack and table.action == ASSASSINATE and table.target == seat):
            return FATAL
    if role != NO_ROLE and table.face_up[role] == COPIES:
        return DEAD_BLUFF
    return OPEN
