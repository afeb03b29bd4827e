"""Dominated moves: those for which another move is at least as good whatever the others hold."""

from core.game.legal import role_claimed_by
from core.game.moves import Kind, detail_of, kind_of
from core.game.rules import COST, FORCED_COUP, GAIN, HELD, NO_ROLE, SIZE, Action, Role
from core.game.table import Phase, Table, Then, is_true_of, unseen
from core.machinery.jit import inlined, kernel


@kernel
def is_dominated(table: Table, seat: int, hand: int, move: int) -> bool:
    kind, detail = kind_of(move), detail_of(move)
    if kind == Action.STEAL:
        return table.coins[detail] == 0
    if kind == Action.INCOME:
        return aid_is_free(table, seat, hand)
    if kind == Action.CONVERT:
        return table.alive == 2
    if kind == Kind.LOSE and table.phase == Phase.PROVING:
        return is_true_of(table, hand)
    if kind == Kind.LOSE:
        return detail == Role.CONTESSA and needs_contessa(table, seat, hand)
    role = role_claimed_by(move)
    return role != NO_ROLE and kind != Action.EMBEZZLE and table.face_up[role] == table.copies


@inlined
def aid_is_free(table: Table, seat: int, hand: int) -> bool:
    """Nobody else can hold a Duke, and the second coin neither alarms a crowd nor forces a Coup on it."""
    after = table.coins[seat] + GAIN[Action.FOREIGN_AID]
    is_at_a_threshold = after == COST[Action.COUP] or after == FORCED_COUP
    return unseen(table, hand, Role.DUKE) == 0 and (table.alive == 2 or not is_at_a_threshold)


@inlined
def needs_contessa(table: Table, seat: int, hand: int) -> bool:
    """The seat is losing a card, and has one Contessa for the assassination that is still to come."""
    is_coming = table.phase == Phase.LOSING and table.then == Then.OFFER_BLOCK and table.action == Action.ASSASSINATE
    return is_coming and seat == table.target and HELD[hand, Role.CONTESSA] == 1 and SIZE[hand] == 2
