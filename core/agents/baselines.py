"""The paper's baselines that keep no beliefs: rule-based, pressure and honest.

As the paper describes them, the first two choose actions without looking at their cards.
"""

from core.agents.plain_play import aimed, plain_move
from core.game.legal import may_take
from core.game.moves import Kind, detail_of, move_of
from core.game.rules import BASE_COPIES, CLAIMS, HELD, N_ROLES, NO_ROLE, Action
from core.game.table import Phase, Table, claim_is_open, claimant, claimed_role, unseen
from core.machinery.jit import kernel
from core.machinery.structs import Array

RULE_BASED, PRESSURE, HONEST = range(3)


@kernel
def baseline_move(kind: int, table: Table, seat: int, hand: int, draw: int, options: Array) -> int:
    if table.phase == Phase.ACTING:
        return _act(kind, table, seat, hand)
    if claim_is_open(table) and _challenges(kind, table, seat, hand):
        return move_of(Kind.CHALLENGE, 0)
    return plain_move(table, seat, hand, draw, options)


@kernel
def _act(kind: int, table: Table, seat: int, hand: int) -> int:
    richest = table.coins[detail_of(aimed(table, seat, Action.STEAL))]
    for action in (Action.COUP, Action.ASSASSINATE, Action.STEAL, Action.TAX, Action.FOREIGN_AID):
        role = CLAIMS[action]
        wanted = may_take(table, seat, action) and (role == NO_ROLE or table.face_up[role] < BASE_COPIES)
        if kind == HONEST:
            wanted &= action == Action.COUP or (action != Action.STEAL and HELD[hand, role] > 0)
        elif action == Action.STEAL:
            wanted &= richest >= (2 if kind == RULE_BASED else 5)
        if wanted:
            return aimed(table, seat, action)
    return move_of(Action.INCOME, 0)


@kernel
def _challenges(kind: int, table: Table, seat: int, hand: int) -> bool:
    role, speaker = claimed_role(table), claimant(table)
    if kind == PRESSURE:
        lethal = table.phase == Phase.BLOCKED and table.action == Action.ASSASSINATE and table.influence[speaker] == 1
        return bool(table.face_up[role] == BASE_COPIES or (lethal and seat == table.actor))
    if kind == HONEST:
        return bool(unseen(table, hand, role) == 0)
    hidden = N_ROLES * BASE_COPIES - table.face_up[:N_ROLES].sum() - table.influence[seat]
    dealt = 1 - (1 - unseen(table, hand, role) / hidden) ** table.influence[speaker]
    involved = seat == (table.actor if table.phase == Phase.BLOCKED else table.target)
    return bool(dealt < (0.1 if not involved else 0.25 if table.action == Action.ASSASSINATE else 0.15))
