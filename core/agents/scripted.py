"""How a player of a given style moves. It is handed the public table and its own cards, nothing more."""

from core.agents.styles import AT_ATTACKER, AT_LEADER, AT_WEAKEST, Style
from core.game.legal import legal_moves, may_take
from core.game.moves import BLOCK, CHALLENGE, LOSE, PASS, SHOW, detail_of, move_of
from core.game.rules import (
    AMBASSADOR,
    ASSASSINATE,
    BLOCKS,
    CAPTAIN,
    CARDS,
    CLAIMS,
    CONTESSA,
    COPIES,
    COST,
    COUP,
    DUKE,
    EXCHANGE,
    FORCED_COUP,
    FOREIGN_AID,
    GAIN,
    HELD,
    N_ACTIONS,
    N_ROLES,
    NO_ROLE,
    NOBODY,
    STEAL,
    TARGETED,
)
from core.game.table import (
    ACTING,
    BLOCKED,
    KEEPING,
    PROVING,
    Table,
    claim_is_open,
    claimant,
    claimed_role,
    in_window,
    may_block,
    others_saying,
    roles_said,
    unseen,
)
from core.machinery.dice import Dice, below, chance, pick, uniform
from core.machinery.jit import inlined, kernel
from core.machinery.structs import Array


@inlined
def random_move(table: Table, seat: int, hand: int, draw: int, dice: Dice, options: Array) -> int:
    return options[below(dice, legal_moves(table, seat, hand, draw, options))]


@inlined
def styled_move(style: Style, table: Table, seat: int, hand: int, draw: int, dice: Dice, options: Array) -> int:
    if table.phase == PROVING and HELD[hand, claimed_role(table)] > 0:
        return move_of(SHOW, claimed_role(table))
    if style.erratic > 0 and chance(dice, style.erratic):
        return random_move(table, seat, hand, draw, dice, options)
    if in_window(table):
        return _respond(style, table, seat, hand, dice)
    if table.phase == ACTING:
        return _act(style, table, seat, hand, dice)
    if table.phase == KEEPING:
        best, best_worth = 0, -1e9
        for option in range(legal_moves(table, seat, hand, draw, options)):
            first, second = CARDS[detail_of(options[option]), 0], CARDS[detail_of(options[option]), 1]
            worth = _worth(style, table, seat, first, dice)
            if second != NO_ROLE:
                worth += _worth(style, table, seat, second, dice) * (style.doubles if second == first else 1.0)
            if worth > best_worth:
                best, best_worth = options[option], worth
        return best
    first, second = CARDS[hand, 0], CARDS[hand, 1]
    if second != NO_ROLE and _worth(style, table, seat, second, dice) < _worth(style, table, seat, first, dice):
        return move_of(LOSE, second)
    return move_of(LOSE, first)


@inlined
def _worth(style: Style, table: Table, seat: int, role: int, dice: Dice) -> float:
    return style.worth[role] + style.loyalty * (table.said[seat, role] > 0) + style.whim * uniform(dice)


@kernel
def _act(style: Style, table: Table, seat: int, hand: int, dice: Dice) -> int:
    coins = table.coins[seat]
    if coins >= FORCED_COUP or (coins >= COST[COUP] and (table.alive == 2 or chance(dice, style.coup))):
        return move_of(COUP, _aim(style, table, seat, COUP, dice))
    for action in range(N_ACTIONS):
        role = CLAIMS[action]
        urge = style.taste[action] if may_take(table, seat, action) else 0.0
        if urge > 0 and role != NO_ROLE and HELD[hand, role] == 0:
            urge *= style.bluff_pull * _dares(style, table, seat, hand, role, style.bluff[role], dice)
        style.urge[action] = urge
    if others_saying(table, seat, DUKE) > 0:
        style.urge[FOREIGN_AID] *= style.stubborn
    if HELD[hand, DUKE] + HELD[hand, CAPTAIN] > 0:
        style.urge[EXCHANGE] *= style.contentment
    for action in range(ASSASSINATE, STEAL + 1):
        if style.urge[action] > 0 and not _has_easy_target(table, seat, action):
            style.urge[action] *= style.stubborn
    action = pick(dice, style.urge, N_ACTIONS)
    return move_of(action, _aim(style, table, seat, action, dice) if TARGETED[action] else 0)


@inlined
def _dares(style: Style, table: Table, seat: int, hand: int, role: int, rate: float, dice: Dice) -> bool:
    if table.face_up[role] == COPIES:
        return False
    if table.said[seat, role] > 0:
        rate = max(rate, style.persistence)
    luck = uniform(dice)
    if table.influence[seat] == 1:
        rate *= style.nerve
    if luck >= rate:
        return False
    for _ in range(table.face_up[role]):
        rate /= style.counting
    if table.said[seat, role] == 0 and roles_said(table, seat) >= table.influence[seat]:
        rate *= style.overclaiming
    if table.ever_caught[seat, role] > 0:
        rate *= style.shameless
    return luck < rate


@inlined
def _is_easy(table: Table, target: int, action: int) -> bool:
    if action == STEAL:
        return table.coins[target] >= GAIN[STEAL] and table.said[target, CAPTAIN] + table.said[target, AMBASSADOR] == 0
    return action == COUP or table.said[target, CONTESSA] == 0


@inlined
def _has_easy_target(table: Table, seat: int, action: int) -> bool:
    found = False
    for target in range(table.seats):
        found |= target != seat and table.influence[target] > 0 and _is_easy(table, target, action)
    return found


@kernel
def _aim(style: Style, table: Table, seat: int, action: int, dice: Dice) -> int:
    best, best_score = NOBODY, -1e9
    for target in range(table.seats):
        if target == seat or table.influence[target] == 0:
            continue
        score = uniform(dice) + 100 * _is_easy(table, target, action)
        if style.aim == AT_LEADER:
            score += 5 * table.influence[target] + table.coins[target]
        elif style.aim == AT_WEAKEST:
            score += table.coins[target] - 5 * table.influence[target]
        elif style.aim == AT_ATTACKER:
            score += table.coins[target] + 8 * (target == table.last_attacker[seat])
        if score > best_score:
            best, best_score = target, score
    return best


@inlined
def _respond(style: Style, table: Table, seat: int, hand: int, dice: Dice) -> int:
    is_open = claim_is_open(table)
    if is_open and unseen(table, hand, claimed_role(table)) == 0:
        return move_of(CHALLENGE, 0)
    if may_block(table, seat):
        block = _block(style, table, seat, hand, dice)
        if block != NO_ROLE:
            return move_of(BLOCK, block)
        if is_open and _is_doomed(table, seat):
            return move_of(CHALLENGE, 0)
    if is_open and chance(dice, _doubt(style, table, seat, hand)):
        return move_of(CHALLENGE, 0)
    return move_of(PASS, 0)


@inlined
def _is_doomed(table: Table, seat: int) -> bool:
    return table.action == ASSASSINATE and table.influence[seat] == 1


@kernel
def _block(style: Style, table: Table, seat: int, hand: int, dice: Dice) -> int:
    for card in range(table.influence[seat]):
        role = CARDS[hand, card]
        if BLOCKS[table.action, role] and (_is_doomed(table, seat) or chance(dice, style.block)):
            return role
    if _is_doomed(table, seat) and table.face_up[CONTESSA] < COPIES:
        bluffs = not claim_is_open(table) or chance(dice, 0.3 + 2 * style.bluff_block[CONTESSA])
        return CONTESSA if bluffs else NO_ROLE
    for role in range(N_ROLES):
        if BLOCKS[table.action, role] and _dares(style, table, seat, hand, role, style.bluff_block[role], dice):
            return role
    return NO_ROLE


@inlined
def _doubt(style: Style, table: Table, seat: int, hand: int) -> float:
    speaker, role = claimant(table), claimed_role(table)
    rate = style.challenge
    if table.alive > 2 and seat != (table.actor if table.phase == BLOCKED else table.target):
        rate *= style.meddling
    for _ in range(COPIES - unseen(table, hand, role)):
        rate *= style.counting
    if table.denied[speaker, role] > 0 or roles_said(table, speaker) > table.influence[speaker]:
        rate *= style.suspicion
    if table.influence[seat] == 1:
        rate *= style.nerve
        gain = 0 if table.phase == BLOCKED else GAIN[table.action]
        if table.alive == 2 and table.coins[speaker] + gain >= COST[COUP]:
            rate = max(rate, style.last_stand)
    return rate
