"""The paper's baselines that keep no beliefs: rule-based, pressure and honest.

As the paper describes them, the first two choose actions without looking at their cards.
"""

from core.advice.paper_rules import WORTH
from core.game.legal import legal_moves, may_take, role_claimed_by
from core.game.moves import BLOCK, CHALLENGE, KEEP, LOSE, SHOW, detail_of, kind_of, move_of
from core.game.rules import (
    ASSASSINATE,
    CARDS,
    CLAIMS,
    COPIES,
    COUP,
    FOREIGN_AID,
    HELD,
    INCOME,
    N_ROLES,
    NO_ROLE,
    STEAL,
    TARGETED,
    TAX,
)
from core.game.table import ACTING, BLOCKED, Table, claim_is_open, claimant, claimed_role, unseen
from core.machinery.jit import kernel
from core.machinery.structs import Array

RULE_BASED, PRESSURE, HONEST = range(3)


@kernel
def baseline_move(kind: int, table: Table, seat: int, hand: int, draw: int, options: Array) -> int:
    if table.phase == ACTING:
        return _act(kind, table, seat, hand)
    if claim_is_open(table) and _challenges(kind, table, seat, hand):
        return move_of(CHALLENGE, 0)
    return plain_move(table, seat, hand, draw, options)


@kernel
def plain_move(table: Table, seat: int, hand: int, draw: int, options: Array) -> int:
    """Anything but an action: block with a real card, fight for the last one, and keep the best."""
    doomed = table.action == ASSASSINATE and seat == table.target and table.influence[seat] == 1
    best, best_score = 0, -1e9
    for option in range(legal_moves(table, seat, hand, draw, options)):
        kind, detail = kind_of(options[option]), detail_of(options[option])
        score = 0.0
        if kind == SHOW or (kind == BLOCK and HELD[hand, detail] > 0):
            score = 10.0
        elif kind == BLOCK or kind == CHALLENGE:
            role = role_claimed_by(options[option])
            score = -1.0 if not doomed else 1.0 + (role != NO_ROLE and table.face_up[role] < COPIES)
        elif kind == LOSE:
            score = -WORTH[detail]
        elif kind == KEEP:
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
        threat = table.coins[other] + 3 * table.influence[other] * (action != STEAL)
        if other != seat and table.influence[other] > 0 and threat > most:
            best, most = other, threat
    return move_of(action, best)


@kernel
def _act(kind: int, table: Table, seat: int, hand: int) -> int:
    richest = table.coins[detail_of(aimed(table, seat, STEAL))]
    for action in (COUP, ASSASSINATE, STEAL, TAX, FOREIGN_AID):
        role = CLAIMS[action]
        wanted = may_take(table, seat, action) and (role == NO_ROLE or table.face_up[role] < COPIES)
        if kind == HONEST:
            wanted &= action == COUP or (action != STEAL and HELD[hand, role] > 0)
        elif action == STEAL:
            wanted &= richest >= (2 if kind == RULE_BASED else 5)
        if wanted:
            return aimed(table, seat, action)
    return move_of(INCOME, 0)


@kernel
def _challenges(kind: int, table: Table, seat: int, hand: int) -> bool:
    role, speaker = claimed_role(table), claimant(table)
    if kind == PRESSURE:
        lethal = table.phase == BLOCKED and table.action == ASSASSINATE and table.influence[speaker] == 1
        return bool(table.face_up[role] == COPIES or (lethal and seat == table.actor))
    if kind == HONEST:
        return bool(unseen(table, hand, role) == 0)
    hidden = N_ROLES * COPIES - table.face_up[:N_ROLES].sum() - table.influence[seat]
    dealt = 1 - (1 - unseen(table, hand, role) / hidden) ** table.influence[speaker]
    involved = seat == (table.actor if table.phase == BLOCKED else table.target)
    return bool(dealt < (0.1 if not involved else 0.25 if table.action == ASSASSINATE else 0.15))
