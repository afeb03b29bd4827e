"""The rules of Coup: one step function over the public table, for live play, replay and training alike."""

from core.game.memory import remember
from core.game.moves import Kind, detail_of, kind_of
from core.game.rules import BLOCKABLE, CARDS, CLAIMS, COST, GAIN, N_ACTIONS, NO_ROLE, NOBODY, TARGETED, Action
from core.game.table import Phase, Table, Then, claimant, cost_of, in_window, next_alive, rivals
from core.machinery.jit import inlined, kernel
from core.machinery.structs import Array


@kernel
def step(table: Table, seat: int, move: int) -> None:
    """Make a move. Nothing is checked here: it must be legal."""
    kind, detail = kind_of(move), detail_of(move)
    remember(table, seat, kind, detail)
    if kind == Kind.PASS:
        _stop_waiting_for(table, seat)
    elif kind < N_ACTIONS:
        _declare(table, kind, detail)
    elif kind == Kind.CHALLENGE:
        table.challenger = seat
        table.phase = Phase.PROVING
    elif kind == Kind.BLOCK:
        table.blocker, table.block_role = seat, detail
        _open_window(table, Phase.BLOCKED, table.living & ~(1 << seat))
    elif kind == Kind.SHOW or kind == Kind.SHOW_HAND:
        _owe_card(table, table.challenger, Then.OFFER_BLOCK if table.blocker == NOBODY else Then.END)
    elif kind == Kind.LOSE:
        _lose(table, seat, detail)
    elif kind == Kind.OFFER:
        table.phase = Phase.JUDGING
    elif kind == Kind.KEEP or kind == Kind.RETURN or kind == Kind.FORCE or kind == Kind.SKIP:
        _end_turn(table)
    elif kind == Kind.LEAVE:
        _leave(table, seat, detail)
    elif kind == Kind.COINS:
        table.coins[seat] = detail
    elif kind == Kind.RESUME:
        _end_turn(table)
        table.actor = seat
    elif kind == Kind.MISSED_LOSS:
        turn_up(table, seat, detail)
        if table.influence[seat] == 0:
            table.coins[seat] = 0
    elif kind == Kind.MISSED_CONVERT:
        table.reformists ^= 1 << seat
    elif kind == Kind.MISSED_RESERVE:
        table.reserve = detail


@kernel
def step_first(tables: Array, seat: int, move: int) -> None:
    """`step` for plain Python, where passing numba an array is twenty times as fast as passing it a record."""
    step(tables[0], seat, move)


@inlined
def _declare(table: Table, action: int, target: int) -> None:
    table.action = action
    table.target = target if TARGETED[action] else NOBODY
    table.coins[table.actor] -= cost_of(table, action, target)
    if CLAIMS[action] != NO_ROLE:
        _open_window(table, Phase.RESPONDING, table.living & ~(1 << table.actor))
    elif BLOCKABLE[action]:
        _open_window(table, Phase.RESPONDING, rivals(table, table.actor))
    else:
        _resolve(table)


@inlined
def _open_window(table: Table, phase: int, seats: int) -> None:
    table.phase, table.waiting = phase, seats


@inlined
def _stop_waiting_for(table: Table, seat: int) -> None:
    table.waiting &= ~(1 << seat)
    if table.waiting == 0:
        if table.phase == Phase.BLOCKED:
            _end_turn(table)
        else:
            _resolve(table)


@inlined
def _owe_card(table: Table, seat: int, then: int) -> None:
    table.phase, table.loser, table.then = Phase.LOSING, seat, then


@inlined
def _lose(table: Table, seat: int, role: int) -> None:
    if table.phase == Phase.PROVING and table.blocker == NOBODY:
        table.coins[seat] += COST[table.action]
        table.then = Then.END
    elif table.phase == Phase.PROVING:
        table.then = Then.RESOLVE
    turn_up(table, seat, role)
    _carry_on(table)


@inlined
def turn_up(table: Table, seat: int, role: int) -> None:
    table.lost[seat, role] += 1
    table.face_up[role] += 1
    table.influence[seat] -= 1
    if table.influence[seat] == 0:
        table.alive -= 1
        table.living &= ~(1 << seat)


@kernel
def _carry_on(table: Table) -> None:
    if table.then == Then.END or table.withdrawn or table.alive == 1:
        _end_turn(table)
    elif table.then == Then.OFFER_BLOCK and BLOCKABLE[table.action] and table.influence[table.target] > 0:
        table.phase, table.waiting, table.challenger = Phase.LATE_BLOCK, 1 << table.target, NOBODY
    else:
        _resolve(table)


@kernel
def _resolve(table: Table) -> None:
    action, gain = table.action, GAIN[table.action]
    table.challenger = NOBODY
    if action == Action.STEAL:
        gain = min(gain, table.coins[table.target])
        table.coins[table.target] -= gain
    elif action == Action.EMBEZZLE:
        gain, table.reserve = table.reserve, 0
    elif action == Action.CONVERT:
        table.reserve += cost_of(table, action, table.target)
        table.reformists ^= 1 << table.target
    table.coins[table.actor] += gain
    if action == Action.EXCHANGE:
        table.phase = Phase.KEEPING
    elif action == Action.EXAMINE and table.influence[table.target] > 0:
        table.phase = Phase.OFFERING
    elif (action == Action.COUP or action == Action.ASSASSINATE) and table.influence[table.target] > 0:
        _owe_card(table, table.target, Then.END)
    else:
        _end_turn(table)


@kernel
def _end_turn(table: Table) -> None:
    # Coins go back only now, so that a thief is still paid by a target whom the challenge put out.
    for seat in range(table.seats):
        if table.influence[seat] == 0:
            table.coins[seat] = 0
    table.actor = next_alive(table, table.actor)
    table.phase = Phase.ACTING if table.alive > 1 else Phase.OVER
    table.target = table.blocker = table.challenger = table.loser = NOBODY
    table.waiting, table.withdrawn = 0, False
    table.turn += 1


@kernel
def _leave(table: Table, seat: int, hand: int) -> None:
    could_block = rivals(table, table.actor)
    for card in range(table.influence[seat]):
        turn_up(table, seat, CARDS[hand, card])
    table.coins[seat] = 0
    table.withdrawn |= seat == table.actor or seat == table.target
    if table.alive == 1:
        _end_turn(table)
    elif table.phase == Phase.PROVING:
        if seat == claimant(table) or seat == table.challenger:
            # With the challenger gone the claim stands; with the claimant gone it falls.
            stands = seat == table.challenger
            if table.blocker == NOBODY:
                table.then = Then.OFFER_BLOCK
            else:
                table.then = Then.END if stands else Then.RESOLVE
            _carry_on(table)
    elif table.phase == Phase.LOSING:
        if seat == table.loser or (table.withdrawn and table.loser != table.challenger):
            _carry_on(table)
    elif table.withdrawn:
        _end_turn(table)
    elif table.phase == Phase.BLOCKED and seat == table.blocker:
        _resolve(table)
    elif in_window(table):
        if table.phase == Phase.RESPONDING and table.action == Action.FOREIGN_AID:
            # If the other side has just emptied, the actor's own may block at once.
            table.waiting |= rivals(table, table.actor) & ~could_block
        _stop_waiting_for(table, seat)


@kernel
def step_through(tables: Array, steps: Array) -> None:
    """As `step_first`, for each (seat, move)."""
    for index in range(len(steps)):
        step(tables[0], steps[index, 0], steps[index, 1])
