"""Keeps the table's notes on who has claimed, forgone and been caught at what. No rule reads them."""

from core.game.moves import Kind
from core.game.rules import BLOCKS, CLAIMS, COST, DENIES, HOSTILE, N_ACTIONS, N_ROLES, NO_ROLE, Action, Role
from core.game.table import Phase, Table, claim_is_open, claimant, claimed_role, is_denial, may_block
from core.machinery.jit import inlined


@inlined
def remember(table: Table, seat: int, kind: int, detail: int) -> None:
    """Call before the move is made."""
    if kind == Kind.PASS:
        # Records may leave passes out, so they count only when the whole table has let something go.
        if table.waiting == 1 << seat:
            _note_silence(table, True)
    elif kind < N_ACTIONS:
        _note_action(table, seat, kind, detail)
    elif kind == Kind.BLOCK:
        _note_silence(table, False)
        _note_claim(table, seat, detail)
    elif kind == Kind.CHALLENGE:
        table.challenged[seat] += 1
    elif kind == Kind.SHOW:
        table.proved[seat] += 1
        table.said[seat, detail] = table.embezzled[seat] = table.exposed[seat] = 0
        for role in range(N_ROLES):
            table.forwent[seat, role] = table.denied[seat, role] = 0
    elif kind == Kind.LOSE:
        if table.phase == Phase.PROVING and is_denial(table):
            table.embezzled[seat], table.exposed[seat] = 0, 1
        elif table.phase == Phase.PROVING:
            role = claimed_role(table)
            table.said[seat, role] = 0
            table.denied[seat, role] = 1
            table.ever_caught[seat, role] += 1
        if detail != NO_ROLE:
            table.said[seat, detail] = 0
        if detail == Role.DUKE:
            table.exposed[seat] = 0
    elif kind == Kind.MISSED_LOSS:
        table.said[seat, detail] = 0
    elif kind == Kind.KEEP:
        table.exchanges[seat] += 1
        table.fresh[seat] = 1
        _forget_hand(table, seat)
    elif kind == Kind.SHOW_HAND:
        table.proved[seat] += 1
        _forget_hand(table, seat)
    elif kind == Kind.FORCE:
        _forget_hand(table, table.target)


@inlined
def _forget_hand(table: Table, seat: int) -> None:
    table.embezzled[seat] = table.exposed[seat] = 0
    for role in range(N_ROLES):
        table.said[seat, role] = table.forwent[seat, role] = table.denied[seat, role] = 0


@inlined
def _note_claim(table: Table, seat: int, role: int) -> None:
    table.said[seat, role] += 1
    table.ever_said[seat, role] += 1


@inlined
def _note_action(table: Table, seat: int, action: int, target: int) -> None:
    table.last_action[seat] = action
    table.fresh[seat] = 0
    if DENIES[action]:
        table.embezzled[seat] += 1
    elif CLAIMS[action] != NO_ROLE:
        _note_claim(table, seat, CLAIMS[action])
    if HOSTILE[action]:
        table.last_attacker[target] = seat
    elif action != Action.TAX:
        table.forwent[seat, Role.DUKE] += 1
        table.forwent[seat, Role.CAPTAIN] += action != Action.EXCHANGE
    if action != Action.COUP and action != Action.ASSASSINATE and table.coins[seat] >= COST[Action.ASSASSINATE]:
        table.forwent[seat, Role.ASSASSIN] += 1


@inlined
def _note_silence(table: Table, unblocked: bool) -> None:
    for seat in range(table.seats):
        if table.influence[seat] > 0 and seat != claimant(table):
            table.let_go[seat] += claim_is_open(table)
            if unblocked and may_block(table, seat):
                for role in range(N_ROLES):
                    table.forwent[seat, role] += 2 * BLOCKS[table.action, role]
