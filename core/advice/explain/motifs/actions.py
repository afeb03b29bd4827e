"""Why this action and not that one."""

from core.advice.explain.alterations import holding, lacking, never_claimed, with_coins, with_reserve
from core.advice.explain.contrast import UNLIKELY, Contrast, Fact
from core.game.rules import ACTION_RULES, ACTIONS, COST, GAIN, NO_ROLE, Action, Role
from core.game.table import side_of, unseen
from core.text.message import Message, Percent, Value, listed


def stops_a_coup(moves: Contrast) -> Fact | None:
    target = moves.better.detail
    if (
        moves.better.kind != Action.STEAL
        or not COST[Action.COUP] <= moves.coins[target] < COST[Action.COUP] + GAIN[Action.STEAL]
    ):
        return None
    text = Message("why-stops-a-coup", name=moves.name(target), coins=moves.coins[target] - GAIN[Action.STEAL])
    return Fact(text, with_coins({target: 3}))


def no_time(moves: Contrast) -> Fact | None:
    target = moves.better.detail
    if (
        moves.better.kind not in (Action.ASSASSINATE, Action.COUP)
        or moves.coins[target] < COST[Action.COUP]
        or moves.worse.kind in (Action.ASSASSINATE, Action.COUP)
    ):
        return None
    return Fact(Message("why-no-time", name=moves.name(target), coins=moves.coins[target]), with_coins({target: 2}))


def reaches_a_coup(moves: Contrast) -> Fact | None:
    return _reaches(moves, COST[Action.COUP], "why-reaches-a-coup")


def arms_the_assassin(moves: Contrast) -> Fact | None:
    return _reaches(moves, COST[Action.ASSASSINATE], "why-arms-the-assassin") if moves.holds(Role.ASSASSIN) else None


def _reaches(moves: Contrast, cost: int, key: str) -> Fact | None:
    """The other move does not get there, or may be stopped on the way."""
    coins, gain = moves.coins[moves.seat], moves.gain(moves.better)
    is_as_sure = (
        coins + moves.gain(moves.worse) >= cost
        and moves.worse.blocked <= moves.better.blocked
        and not moves.worse.is_bluff
    )
    needs_no_bluff = moves.better.is_bluff and coins + GAIN[Action.INCOME] >= cost
    if not coins < cost <= coins + gain or is_as_sure or needs_no_bluff:
        return None
    short = cost - gain - 1
    return Fact(Message(key, coins=coins + gain), with_coins({moves.seat: short}) if short >= 0 else None)


def unguarded(moves: Contrast) -> Fact | None:
    target, roles = moves.better.detail, ACTION_RULES[moves.better.kind].blocked_by
    if moves.better.kind not in (Action.STEAL, Action.ASSASSINATE) or any(moves.claims(target, role) for role in roles):
        return None
    if max(moves.better.blocked, *(moves.chance(target, role) for role in roles)) > UNLIKELY:
        return None
    text = Message("why-unguarded", name=moves.name(target), roles=listed(map(moves.card, roles), "or"))
    likeliest = max(roles, key=lambda role: moves.chance(target, role))
    return Fact(text, holding(target, likeliest) if moves.chance(target, likeliest) else None)


def other_is_blocked(moves: Contrast) -> Fact | None:
    worse = moves.worse
    if worse.blocked < max(UNLIKELY, moves.better.blocked + 0.15):
        return None
    blockers = moves.rivals if worse.kind == Action.FOREIGN_AID else [worse.detail]
    pairs = [(seat, role) for seat in blockers for role in ACTION_RULES[worse.kind].blocked_by]
    seat, role = max(pairs, key=lambda pair: moves.chance(*pair))
    if moves.claims(seat, role) and moves.chance(seat, role) >= UNLIKELY:
        key = "why-claims-a-block"
    else:
        key = "why-somebody-may-block" if len(blockers) > 1 else "why-may-block"
    text = Message(key, name=moves.name(seat), role=moves.card(role), other=worse.name, chance=Percent(worse.blocked))
    return Fact(text, lacking(blockers, role))


def no_duke_about(moves: Contrast) -> Fact | None:
    if moves.better.kind != Action.FOREIGN_AID or moves.better.blocked > UNLIKELY:
        return None
    if not unseen(moves.table, moves.view.hand, Role.DUKE):
        return Fact(Message("why-no-duke-left"))
    if any(moves.claims(seat, Role.DUKE) for seat in moves.rivals):
        return None
    likeliest = max(moves.rivals, key=lambda seat: moves.chance(seat, Role.DUKE))
    return Fact(Message("why-no-duke-claimed"), holding(likeliest, Role.DUKE))


def full_reserve(moves: Contrast) -> Fact | None:
    if moves.better.kind != Action.EMBEZZLE or moves.gain(moves.better) <= max(1, moves.gain(moves.worse)):
        return None
    return Fact(Message("why-full-reserve", coins=moves.table.reserve), with_reserve(1))


def weak_hand(moves: Contrast) -> Fact | None:
    if (
        moves.better.kind != Action.EXCHANGE
        or not moves.view.knows_hand
        or moves.holds(Role.DUKE)
        or moves.holds(Role.CAPTAIN)
    ):
        return None
    return Fact(Message("why-weak-hand"), moves.with_own(Role.DUKE))


def safe_side(moves: Contrast) -> Fact | None:
    """A Convert that puts the richest rival on the seat's own side."""
    rival, target = moves.rivals[0], moves.better.detail
    is_apart = side_of(moves.table, rival) != side_of(moves.table, moves.seat)
    if (
        moves.better.kind != Action.CONVERT
        or target not in (rival, moves.seat)
        or not is_apart
        or len(moves.rivals) == 1
    ):
        return None
    if moves.coins[rival] < COST[Action.ASSASSINATE]:
        return None
    return Fact(Message("why-safe-side", name=moves.name(rival), coins=moves.coins[rival]), with_coins({rival: 0}))


def keeps_the_story(moves: Contrast) -> Fact | None:
    role = moves.better.role
    if not moves.better.is_bluff or moves.better.kind == Action.EMBEZZLE or not moves.claims(moves.seat, role):
        return None
    return Fact(Message("why-keeps-the-story", role=moves.card(role)), never_claimed(role))


def true_claim(moves: Contrast) -> Fact | None:
    role = moves.better.role
    if role == NO_ROLE or moves.better.kind == Action.EMBEZZLE or not moves.holds(role):
        return None
    return Fact(Message("why-true-claim", role=moves.card(role)), moves.without_own(role))


def other_is_a_bluff(moves: Contrast) -> Fact | None:
    worse = moves.worse
    if not worse.is_bluff or moves.better.is_bluff or worse.kind == Action.EMBEZZLE or worse.challenged < 0.05:
        return None
    text = Message(
        "why-other-is-a-bluff", role=moves.card(worse.role), other=worse.name, chance=Percent(worse.challenged)
    )
    return Fact(text, moves.with_own(worse.role))


def sure_card(moves: Contrast) -> Fact | None:
    if moves.better.kind != Action.COUP:
        return None
    target = moves.better.detail
    return Fact(Message("why-puts-out" if moves.cards[target] == 1 else "why-sure-card", name=moves.name(target)))


def cheap_card(moves: Contrast) -> Fact | None:
    if moves.better.kind != Action.ASSASSINATE:
        return None
    target = moves.better.detail
    return Fact(Message("why-cheap-out" if moves.cards[target] == 1 else "why-cheap-card", name=moves.name(target)))


def more_coins(moves: Contrast) -> Fact | None:
    gain, less = moves.gain(moves.better), moves.gain(moves.worse)
    if gain <= less or not less:
        return None
    return Fact(Message("why-more-coins", coins=gain, other=moves.worse.name, theirs=less))


def stays_quiet(moves: Contrast) -> Fact | None:
    role = moves.worse.role
    if (
        moves.better.kind not in (Action.INCOME, Action.FOREIGN_AID)
        or role == NO_ROLE
        or moves.worse.kind == Action.EMBEZZLE
    ):
        return None
    if not moves.holds(role) or moves.claims(moves.seat, role):
        return None
    return Fact(Message("why-stays-quiet", role=moves.card(role), other=moves.worse.name))


def plain_effect(moves: Contrast) -> Fact | None:
    """What the move does that the other does not."""
    better = moves.better
    if better.kind in (Action.COUP, Action.ASSASSINATE):
        return None
    target = "self" if better.kind == Action.CONVERT and better.detail == moves.seat else "other"
    values: dict[str, Value] = {"name": moves.name(better.detail), "coins": moves.gain(better), "target": target}
    return Fact(Message(f"why-effect-{ACTIONS[better.kind]}", **values))
