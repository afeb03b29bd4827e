"""How a player of a given style moves. It is handed the public table and its own cards, nothing more."""

from core.advice.evaluate.dominance import needs_contessa
from core.agents.scripted_actions import dares, styled_action
from core.agents.styles import Style
from core.game.legal import legal_moves, proof
from core.game.moves import Kind, detail_of, move_of
from core.game.rules import (
    BASE_COPIES,
    BLOCKS,
    CARDS,
    CLAIMS,
    COST,
    GAIN,
    HELD,
    N_ROLES,
    NO_ROLE,
    WITHOUT,
    Action,
    Role,
)
from core.game.table import (
    Phase,
    Table,
    claim_is_open,
    claimant,
    claimed_role,
    in_window,
    is_denial,
    is_plainly_false,
    is_true_of,
    may_block,
    roles_said,
    unseen,
)
from core.machinery.dice import Dice, below, chance, uniform
from core.machinery.jit import inlined, kernel
from core.machinery.structs import Array


@inlined
def random_move(table: Table, seat: int, hand: int, draw: int, dice: Dice, options: Array) -> int:
    return options[below(dice, legal_moves(table, seat, hand, draw, options))]


@inlined
def styled_move(style: Style, table: Table, seat: int, hand: int, draw: int, dice: Dice, options: Array) -> int:
    if table.phase == Phase.PROVING and is_true_of(table, hand):
        return proof(table, hand)
    if style.erratic > 0 and chance(dice, style.erratic):
        return random_move(table, seat, hand, draw, dice, options)
    if in_window(table):
        return _respond(style, table, seat, hand, dice)
    if table.phase == Phase.ACTING:
        return styled_action(style, table, seat, hand, dice)
    if table.phase == Phase.KEEPING:
        best, best_worth = 0, -1e9
        for option in range(legal_moves(table, seat, hand, draw, options)):
            first, second = CARDS[detail_of(options[option]), 0], CARDS[detail_of(options[option]), 1]
            worth = _worth(style, table, seat, first, dice)
            if second != NO_ROLE:
                worth += _worth(style, table, seat, second, dice) * (style.doubles if second == first else 1.0)
            if worth > best_worth:
                best, best_worth = options[option], worth
        return best
    if table.phase == Phase.JUDGING:
        return move_of(Kind.FORCE if _wants_it_gone(style, table, hand, CARDS[draw, 0], dice) else Kind.RETURN, 0)
    kind, first, second = Kind.OFFER if table.phase == Phase.OFFERING else Kind.LOSE, CARDS[hand, 0], CARDS[hand, 1]
    if needs_contessa(table, seat, hand):
        return move_of(Kind.LOSE, CARDS[WITHOUT[hand, Role.CONTESSA], 0])
    if second != NO_ROLE and _worth(style, table, seat, second, dice) < _worth(style, table, seat, first, dice):
        return move_of(kind, second)
    return move_of(kind, first)


@kernel
def _wants_it_gone(style: Style, table: Table, hand: int, role: int, dice: Dice) -> bool:
    """The better the card, and the more its owner leans on it, the likelier. One that blocks the hand always goes."""
    for action in range(Action.ASSASSINATE, Action.STEAL + 1):
        if BLOCKS[action, role] and HELD[hand, CLAIMS[action]] > 0:
            return True
    rate = style.forcing * (style.worth[role] / style.worth.mean()) ** 2
    return chance(dice, 2 * rate if table.said[table.target, role] > 0 else rate)


@inlined
def _worth(style: Style, table: Table, seat: int, role: int, dice: Dice) -> float:
    return style.worth[role] + style.loyalty * (table.said[seat, role] > 0) + style.whim * uniform(dice)


@inlined
def _respond(style: Style, table: Table, seat: int, hand: int, dice: Dice) -> int:
    is_open = claim_is_open(table)
    if is_open and is_plainly_false(table, hand):
        return move_of(Kind.CHALLENGE, 0)
    if may_block(table, seat):
        block = _block(style, table, seat, hand, dice)
        if block != NO_ROLE:
            return move_of(Kind.BLOCK, block)
        if is_open and _is_doomed(table, seat):
            return move_of(Kind.CHALLENGE, 0)
    if is_open and chance(dice, _doubt(style, table, seat, hand)):
        return move_of(Kind.CHALLENGE, 0)
    return move_of(Kind.PASS, 0)


@inlined
def _is_doomed(table: Table, seat: int) -> bool:
    return table.action == Action.ASSASSINATE and table.influence[seat] == 1


@kernel
def _block(style: Style, table: Table, seat: int, hand: int, dice: Dice) -> int:
    for card in range(table.influence[seat]):
        role = CARDS[hand, card]
        if BLOCKS[table.action, role] and (_is_doomed(table, seat) or chance(dice, style.block)):
            return role
    if _is_doomed(table, seat) and table.face_up[Role.CONTESSA] < table.copies:
        bluffs = not claim_is_open(table) or chance(dice, 0.3 + 2 * style.bluff_block[Role.CONTESSA])
        return Role.CONTESSA if bluffs else NO_ROLE
    for role in range(N_ROLES):
        if BLOCKS[table.action, role] and dares(style, table, seat, hand, role, style.bluff_block[role], dice):
            return role
    return NO_ROLE


@inlined
def _doubt(style: Style, table: Table, seat: int, hand: int) -> float:
    speaker, role = claimant(table), claimed_role(table)
    rate = style.challenge
    if table.alive > 2 and seat != (table.actor if table.phase == Phase.BLOCKED else table.target):
        rate *= style.meddling
    if is_denial(table):
        if unseen(table, hand, role) == 0:
            return 0.0
        if table.said[speaker, role] > 0 or table.exposed[speaker]:
            rate *= style.suspicion**2
    else:
        for _ in range(BASE_COPIES - unseen(table, hand, role)):
            rate *= style.counting
        if table.denied[speaker, role] > 0 or roles_said(table, speaker) > table.influence[speaker]:
            rate *= style.suspicion
    if table.influence[seat] == 1:
        rate *= style.nerve
        gain = 0 if table.phase == Phase.BLOCKED else table.reserve if is_denial(table) else GAIN[table.action]
        if table.alive == 2 and table.coins[speaker] + gain >= COST[Action.COUP]:
            rate = max(rate, style.last_stand)
    return rate
