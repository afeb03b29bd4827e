"""Why this action and not that one."""

from core.advice.explain.alterations import holding, lacking, with_coins, with_reserve
from core.advice.explain.contrast import LIKELY, LONG_SHOT, SURE, UNLIKELY, Contrast, Fact
from core.game.rules import ACTION_RULES, ACTIONS, CARDS, COST, GAIN, HELD, NO_ROLE, Action, Role
from core.game.table import are_rivals, side_of, unseen
from core.text.message import Message, Percent, listed


def stops_a_coup(moves: Contrast) -> Fact | None:
    """It is said even where the Steal would be as good without it, since a player must know that it may fail."""
    fact = _takes_below(moves, COST[Action.COUP], "why-stops-a-coup")
    return fact and fact._replace(without=None)


def disarms_an_assassin(moves: Contrast) -> Fact | None:
    is_feared = moves.claims(moves.better.detail, Role.ASSASSIN) and moves.lacks(Role.CONTESSA)
    return _takes_below(moves, COST[Action.ASSASSINATE], "why-disarms") if is_feared else None


def _takes_below(moves: Contrast, cost: int, key: str) -> Fact | None:
    target = moves.better.detail
    if moves.better.kind != Action.STEAL or moves.better.stands < LONG_SHOT:
        return None
    if not (left := moves.coins[target] - GAIN[Action.STEAL]) < cost <= moves.coins[target]:
        return None
    text = Message(key, name=moves.name(target), coins=left, chance=Percent(moves.better.stands))
    return Fact(text, moves.then.coins[target] == left < cost, with_coins({target: left}))


def no_time(moves: Contrast) -> Fact | None:
    better, target = moves.better, moves.better.detail
    if not better.takes_a_card or better.stands < LIKELY or (moves.worse.takes_a_card and moves.worse.detail == target):
        return None
    if moves.coins[target] < COST[Action.COUP] or moves.cards[target] > 1:
        return None
    text = Message("why-no-time", name=moves.name(target), coins=moves.coins[target])
    return Fact(text, moves.then.influence[target] == 0 < moves.otherwise.influence[target])


def reaches_a_coup(moves: Contrast) -> Fact | None:
    return _reaches(moves, COST[Action.COUP], "why-reaches-a-coup")


def arms_the_assassin(moves: Contrast) -> Fact | None:
    return _reaches(moves, COST[Action.ASSASSINATE], "why-arms-the-assassin") if moves.holds(Role.ASSASSIN) else None


def _reaches(moves: Contrast, cost: int, key: str) -> Fact | None:
    """The other move does not get there, or may be stopped on the way."""
    better, coins, gain = moves.better, moves.coins[moves.seat], moves.gain(moves.better)
    is_as_sure = coins + moves.gain(moves.worse) >= cost and moves.worse.stands >= better.stands - 0.1
    income_would_do = better.kind != Action.INCOME and coins + GAIN[Action.INCOME] >= cost
    if not coins < cost <= coins + gain or is_as_sure or income_would_do or better.stands < UNLIKELY:
        return None
    short, text = cost - gain - 1, Message(key, coins=coins + gain, sure=better.stands >= SURE and not better.is_bluff)
    is_so = moves.then.coins[moves.seat] == coins + gain >= cost
    return Fact(text, is_so, with_coins({moves.seat: short}) if short >= 0 else None)


def other_is_blocked(moves: Contrast) -> Fact | None:
    better, worse = moves.better, moves.worse
    is_the_question = moves.is_surprise or better.kind in (Action.INCOME, Action.EXCHANGE, Action.COUP)
    if not is_the_question or worse.blocked < max(UNLIKELY, better.blocked + 0.15):
        return None
    if better.kind in (Action.INCOME, Action.COUP) and worse.blocked <= LIKELY:
        return None  # That is too seldom to be the reason.
    blockers = moves.rivals if worse.kind == Action.FOREIGN_AID else [worse.detail]
    roles = ACTION_RULES[worse.kind].blocked_by
    pairs = [(seat, role) for seat in blockers for role in roles]
    seat, role = max(pairs, key=lambda pair: (moves.claims(*pair), moves.chance(*pair)))
    if moves.chance(seat, role) < 0.1:
        return None
    has_lapsed = role == Role.DUKE and moves.table.last_action[seat] in (Action.INCOME, Action.FOREIGN_AID)
    if moves.claims(seat, role) and not has_lapsed:
        key = "why-claims-a-block"
    else:
        key = "why-somebody-may-block" if len(blockers) > 1 else "why-may-block"
    text = Message(key, name=moves.name(seat), role=moves.card(role), other=worse.name, chance=Percent(worse.blocked))
    is_so = are_rivals(moves.table, moves.seat, seat) and unseen(moves.table, moves.view.hand, role) > 0
    return Fact(text, is_so, lacking(blockers, *roles) if moves.is_surprise else None)


def unguarded(moves: Contrast) -> Fact | None:
    target, roles = moves.better.detail, ACTION_RULES[moves.better.kind].blocked_by
    if moves.better.kind not in (Action.STEAL, Action.ASSASSINATE) or moves.table.ever_said[target, list(roles)].any():
        return None
    if max(moves.better.blocked, sum(moves.chance(target, role) for role in roles)) > 0.4:
        return None
    text = Message("why-unguarded", name=moves.name(target), roles=listed(map(moves.card, roles), "or"))
    likeliest = max(roles, key=lambda role: moves.chance(target, role))
    is_so = moves.better.blocked < LIKELY and not any(moves.claims(target, role) for role in roles)
    return Fact(text, is_so, holding(target, likeliest) if moves.chance(target, likeliest) else None)


def block_would_be_a_bluff(moves: Contrast) -> Fact | None:
    better, target = moves.better, moves.better.detail
    if better.kind not in (Action.STEAL, Action.ASSASSINATE) or better.blocked < 0.4:
        return None
    held = sum(moves.chance(target, role) for role in ACTION_RULES[better.kind].blocked_by)
    if held > 0.4 * better.blocked:
        return None
    return Fact(Message("why-block-would-be-a-bluff", name=moves.name(target)), held / better.blocked < LIKELY)


def no_duke_about(moves: Contrast) -> Fact | None:
    if moves.better.kind != Action.FOREIGN_AID or moves.better.stands < LIKELY:
        return None
    held = max(moves.chance(seat, Role.DUKE) for seat in moves.rivals)
    if not unseen(moves.table, moves.view.hand, Role.DUKE):
        return Fact(Message("why-no-duke-left"), held == 0)
    if any(moves.claims(seat, Role.DUKE) for seat in moves.rivals):
        return None
    key = "why-no-duke-claimed" if moves.better.stands > 0.6 else "why-draws-out-a-duke"
    if any(moves.claims(seat, Role.DUKE) for seat in moves.others):
        key = "why-own-side-cannot-block"
    return Fact(Message(key, chance=Percent(moves.better.stands)), not moves.table.said[moves.rivals, Role.DUKE].any())


def full_reserve(moves: Contrast) -> Fact | None:
    if moves.better.kind != Action.EMBEZZLE or moves.gain(moves.better) <= max(1, moves.gain(moves.worse)):
        return None
    is_so = moves.then.coins[moves.seat] == moves.coins[moves.seat] + moves.table.reserve
    return Fact(Message("why-full-reserve", coins=moves.table.reserve), is_so, with_reserve(1))


def weak_hand(moves: Contrast) -> Fact | None:
    hand, first = moves.view.hand, int(CARDS[moves.view.hand, 0])
    if moves.better.kind != Action.EXCHANGE or not moves.view.knows_hand:
        return None
    if HELD[hand, first] == 2:
        return Fact(Message("why-spare-card", role=moves.card(first)), CARDS[hand, 1] == first)
    sought = [role for role in (Role.DUKE, Role.CAPTAIN) if unseen(moves.table, hand, role)]
    if not moves.lacks(Role.DUKE) or not sought:
        return None
    if moves.lacks(Role.CAPTAIN):
        return Fact(Message("why-weak-hand"), not HELD[hand, [Role.DUKE, Role.CAPTAIN]].any())
    return Fact(Message("why-seeks-a-duke"), not HELD[hand, Role.DUKE]) if Role.DUKE in sought else None


def safe_side(moves: Contrast) -> Fact | None:
    """A Convert that takes a rich rival's aim off the seat, and lets in nobody as rich."""
    me, feared = moves.seat, COST[Action.COUP if moves.holds(Role.CONTESSA) else Action.ASSASSINATE]
    if moves.better.kind != Action.CONVERT:
        return None
    joined = [seat for seat in moves.rivals if not are_rivals(moves.then, me, seat) and moves.coins[seat] >= feared]
    parted = [seat for seat in moves.others if are_rivals(moves.then, me, seat) and seat not in moves.rivals]
    if not joined or any(moves.coins[seat] >= moves.coins[joined[0]] for seat in parted):
        return None
    if side_of(moves.table, joined[0]) == side_of(moves.table, me):  # They were rivals for want of another side.
        return None
    text = Message("why-safe-side", name=moves.name(joined[0]), coins=moves.coins[joined[0]])
    return Fact(text, side_of(moves.then, me) == side_of(moves.then, joined[0]), with_coins({joined[0]: 0}))


def new_rivals(moves: Contrast) -> Fact | None:
    if moves.better.kind != Action.CONVERT:
        return None
    rivals = [seat for seat in moves.others if are_rivals(moves.then, moves.seat, seat)]
    key = "why-new-rivals" if len(rivals) < len(moves.others) else "why-all-rivals"
    is_so = all(are_rivals(moves.then, seat, moves.seat) for seat in rivals)
    return Fact(Message(key, names=listed(map(moves.name, rivals))), is_so)


def other_is_a_bluff(moves: Contrast) -> Fact | None:
    worse = moves.worse
    if not worse.is_bluff or moves.better.role != NO_ROLE or worse.kind == Action.EMBEZZLE or worse.challenged < 0.2:
        return None
    chance = Percent(worse.challenged)
    text = Message("why-other-is-a-bluff", role=moves.card(worse.role), other=worse.name, chance=chance)
    return Fact(text, moves.lacks(worse.role), moves.with_own(worse.role))


def true_claim(moves: Contrast) -> Fact | None:
    better = moves.better
    if better.is_bluff or not moves.view.knows_hand:
        return None
    if better.kind == Action.STEAL and better.stands < UNLIKELY:  # A likelier one speaks of its coins.
        return Fact(Message("why-true-steal"), moves.holds(Role.CAPTAIN))
    if better.kind not in (Action.TAX, Action.EMBEZZLE):
        return None
    is_so = moves.holds(Role.DUKE) == (better.kind == Action.TAX) and not better.blocked
    return Fact(Message(f"why-true-{ACTIONS[better.kind]}"), is_so)


def takes_a_card(moves: Contrast) -> Fact | None:
    better, target = moves.better, moves.better.detail
    if not better.takes_a_card or better.stands < UNLIKELY:
        return None
    keys = ("why-puts-out", "why-sure-card") if better.kind == Action.COUP else ("why-cheap-out", "why-cheap-card")
    is_so = moves.then.influence[target] == moves.cards[target] - 1
    return Fact(Message(keys[moves.cards[target] - 1], name=moves.name(target), chance=Percent(better.stands)), is_so)


def plain_effect(moves: Contrast) -> Fact | None:
    better, gain = moves.better, moves.gain(moves.better)
    if better.takes_a_card or better.kind == Action.CONVERT or better.stands < UNLIKELY:
        return None
    if not gain and better.kind not in (Action.EXCHANGE, Action.EXAMINE):
        return None
    key, name = f"why-effect-{ACTIONS[better.kind]}", moves.name(better.detail)
    is_so = moves.then.coins[moves.seat] == moves.coins[moves.seat] + gain
    if better.kind == Action.INCOME:  # Being sure is all that it has over another move.
        text = Message(key, other=moves.worse.name, chance=Percent(1 - moves.worse.stands))
        return Fact(text, is_so) if moves.worse.stands < LIKELY else None
    return Fact(Message(key, name=name, coins=gain, chance=Percent(better.stands)), is_so)
