"""Which action a player of a given style takes, and against whom."""

from core.advice.evaluate.dominance import aid_is_free
from core.agents.styles import AT_ANYONE, AT_ATTACKER, AT_LEADER, AT_WEAKEST, Style
from core.game.legal import may_take
from core.game.moves import move_of
from core.game.rules import (
    CLAIMS,
    CONVERT_OTHER,
    COST,
    DENIES,
    FORCED_COUP,
    GAIN,
    HELD,
    N_ACTIONS,
    NO_ROLE,
    NOBODY,
    TARGETED,
    Action,
    Role,
)
from core.game.table import Table, are_rivals, count_of, expects_a_duke, is_easy, opposed, roles_said
from core.machinery.dice import Dice, chance, pick, uniform
from core.machinery.jit import inlined, kernel


@kernel
def styled_action(style: Style, table: Table, seat: int, hand: int, dice: Dice) -> int:
    coins, urge = table.coins[seat], style.urge
    if coins >= FORCED_COUP or (coins >= COST[Action.COUP] and (table.alive == 2 or chance(dice, style.coup))):
        return move_of(Action.COUP, _aim(style, table, seat, Action.COUP, dice))
    for action in range(N_ACTIONS):
        role = CLAIMS[action]
        urge[action] = style.taste[action] if may_take(table, seat, action) else 0.0
        if urge[action] > 0 and role != NO_ROLE and (HELD[hand, role] > 0) == DENIES[action]:
            is_bold = dares(style, table, seat, hand, role, style.bluff[role], dice)
            urge[action] *= style.bluff_pull if is_bold else 0.0
    if aid_is_free(table, seat, hand):
        urge[Action.INCOME], urge[Action.FOREIGN_AID] = 0.0, urge[Action.INCOME] + urge[Action.FOREIGN_AID]
    elif expects_a_duke(table, seat):
        urge[Action.FOREIGN_AID] *= style.stubborn
    if HELD[hand, Role.DUKE] + HELD[hand, Role.CAPTAIN] > 0:
        urge[Action.EXCHANGE] *= style.contentment
    for action in range(Action.ASSASSINATE, Action.STEAL + 1):
        if urge[action] > 0 and not _has_easy_target(table, seat, action):
            urge[action] *= style.stubborn if action == Action.ASSASSINATE or _has_coins_to_take(table, seat) else 0.0
    if table.last_action[seat] == Action.EXAMINE:
        urge[Action.EXAMINE] *= style.stubborn
    convert = _worth_converting(table, seat) if urge[Action.CONVERT] > 0 else NOBODY
    if convert == NOBODY:
        urge[Action.CONVERT] = 0
    urge[Action.EMBEZZLE] *= (table.reserve / GAIN[Action.TAX]) ** 2
    if style.by_the_book:
        _follow_the_book(style, table, seat, hand)
    action = pick(dice, urge, N_ACTIONS)
    if action == Action.CONVERT:
        return move_of(Action.CONVERT, convert)
    return move_of(action, _aim(style, table, seat, action, dice) if TARGETED[action] else 0)


@kernel
def _follow_the_book(style: Style, table: Table, seat: int, hand: int) -> None:
    """Keep the urge only for the best class of action on offer."""
    best = 0
    for action in range(N_ACTIONS):
        if style.urge[action] > 0:
            best = max(best, _book_class(table, seat, hand, action))
    for action in range(N_ACTIONS):
        if _book_class(table, seat, hand, action) < best:
            style.urge[action] = 0


@kernel
def _book_class(table: Table, seat: int, hand: int, action: int) -> int:
    """2 for a strong move that is true, 1 for such a bluff, and 0 for the rest."""
    if action == Action.TAX or (
        (action == Action.STEAL or action == Action.ASSASSINATE) and _has_easy_target(table, seat, action)
    ):
        return 2 if HELD[hand, CLAIMS[action]] > 0 else 1
    return 0


@inlined
def _has_coins_to_take(table: Table, seat: int) -> bool:
    found = False
    for other in range(table.seats):
        found |= table.coins[other] > 0 and are_rivals(table, seat, other)
    return found


@kernel
def _worth_converting(table: Table, seat: int) -> int:
    """Whose conversion would leave the seat safer: a rich rival's, or else its own if it is outnumbered."""
    enemies = count_of(opposed(table, seat))
    allies = table.alive - 1 - enemies
    if table.alive == 2 or enemies == 0 or table.last_action[seat] == Action.CONVERT:
        return NOBODY
    if enemies > 1 and table.coins[seat] >= CONVERT_OTHER:
        for other in range(table.seats):
            if table.coins[other] >= COST[Action.COUP] and are_rivals(table, seat, other):
                return other
    return seat if 0 < allies < enemies else NOBODY


@inlined
def dares(style: Style, table: Table, seat: int, hand: int, role: int, rate: float, dice: Dice) -> bool:
    if table.face_up[role] == table.copies:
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
def _has_easy_target(table: Table, seat: int, action: int) -> bool:
    found = False
    for target in range(table.seats):
        found |= are_rivals(table, seat, target) and is_easy(table, target, action)
    return found


@kernel
def _aim(style: Style, table: Table, seat: int, action: int, dice: Dice) -> int:
    best, best_score = NOBODY, -1e9
    for target in range(table.seats):
        if not are_rivals(table, seat, target) or (action == Action.STEAL and table.coins[target] == 0):
            continue
        score = uniform(dice) + 100 * is_easy(table, target, action)
        if style.aim != AT_ANYONE:
            score += style.envy * table.coins[target]
        if style.aim == AT_LEADER:
            score += 5 * table.influence[target]
        elif style.aim == AT_WEAKEST:
            score -= 5 * table.influence[target]
        elif style.aim == AT_ATTACKER:
            score += 8 * (target == table.last_attacker[seat])
        if score > best_score:
            best, best_score = target, score
    return best
