"""The obvious move, which the baselines fall back on."""

from core.advice.evaluate.dominance import is_dominated
from core.advice.evaluate.paper_rules import WORTH
from core.game.legal import legal_moves, role_claimed_by
from core.game.moves import Kind, detail_of, kind_of, move_of
from core.game.rules import CARDS, HELD, N_ROLES, NO_ROLE, TARGETED, Action
from core.game.table import Table, are_rivals, threat_of
from core.machinery.jit import kernel
from core.machinery.structs import Array


@kernel
def plain_move(table: Table, seat: int, hand: int, draw: int, options: Array) -> int:
    """Anything but an action: block with a real card, fight for the last one, and keep the best."""
    doomed = table.action == Action.ASSASSINATE and seat == table.target and table.influence[seat] == 1
    best, best_score = 0, -1e9
    for option in range(legal_moves(table, seat, hand, draw, options)):
        kind, detail = kind_of(options[option]), detail_of(options[option])
        score = 0.0
        if kind == Kind.SHOW or kind == Kind.SHOW_HAND or (kind == Kind.BLOCK and HELD[hand, detail] > 0):
            score = 10.0
        elif kind == Kind.BLOCK or kind == Kind.CHALLENGE:
            role = role_claimed_by(options[option])
            score = -1.0 if not doomed else 1.0 + (role != NO_ROLE and table.face_up[role] < table.copies)
        elif kind == Kind.LOSE or kind == Kind.OFFER:
            score = -10.0 if is_dominated(table, seat, hand, options[option]) else -WORTH[detail]
        elif kind == Kind.FORCE:
            score = WORTH[CARDS[draw, 0]] - WORTH[:N_ROLES].mean()
        elif kind == Kind.KEEP:
            score = WORTH[CARDS[detail, 0]] + WORTH[CARDS[detail, 1]] * (CARDS[detail, 0] != CARDS[detail, 1])
        if score > best_score:
            best, best_score = options[option], score
    return best


@kernel
def aimed(table: Table, seat: int, action: int) -> int:
    """The action as a move, against the biggest threat if it needs a target."""
    if not TARGETED[action]:
        return move_of(action, 0)
    best, most = 0, -1
    for other in range(table.seats):
        threat = threat_of(table, other, action)
        if are_rivals(table, seat, other) and threat > most:
            best, most = other, threat
    return move_of(action, best)
