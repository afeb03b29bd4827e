"""Why this player and not that one. Both moves are the same attack."""

from core.advice.explain.alterations import holding, with_coins
from core.advice.explain.contrast import LIKELY, Contrast, Fact
from core.game.rules import ACTION_RULES, COST, GAIN, Action, Role
from core.game.table import unseen
from core.text.message import Message, Percent


def near_a_coup(moves: Contrast) -> Fact | None:
    coins, other_coins = moves.coins[moves.better.detail], moves.coins[moves.worse.detail]
    if coins + GAIN[Action.TAX] < COST[Action.COUP] or coins < other_coins + 2 or other_coins >= COST[Action.COUP]:
        return None
    is_as_near = other_coins + GAIN[Action.TAX] >= COST[Action.COUP]
    if coins < COST[Action.COUP] and (is_as_near or not unseen(moves.table, moves.view.hand, Role.DUKE)):
        return None
    key = "why-target-can-coup" if coins >= COST[Action.COUP] else "why-target-near-a-coup"
    return Fact(_of_both(moves, key), coins > other_coins, with_coins({moves.worse.detail: coins}))


def easier_duel(moves: Contrast) -> Fact | None:
    target, other = moves.better.detail, moves.worse.detail
    is_last = moves.table.alive == 3 and moves.better.takes_a_card and moves.cards[target] == moves.cards[other] == 1
    if not is_last or moves.coins[target] <= moves.coins[other]:
        return None
    return Fact(_of_both(moves, "why-target-easier-duel"), moves.then.living == 1 << moves.seat | 1 << other)


def cannot_block(moves: Contrast) -> Fact | None:
    better, worse = moves.better, moves.worse
    if worse.blocked < better.blocked + 0.1:
        return None
    roles = ACTION_RULES[better.kind].blocked_by
    if not any(unseen(moves.table, moves.view.hand, each) for each in roles):
        return None
    role = max(roles, key=lambda each: moves.chance(better.detail, each))
    chances = {"chance": Percent(better.blocked), "other_chance": Percent(worse.blocked)}
    text = _of_both(moves, "why-target-cannot-block", **chances)
    is_so = better.blocked < worse.blocked
    return Fact(text, is_so, holding(better.detail, role) if moves.chance(better.detail, role) else None)


def more_to_steal(moves: Contrast) -> Fact | None:
    if moves.better.kind != Action.STEAL or moves.gain(moves.better) <= moves.gain(moves.worse):
        return None
    is_so = moves.then.coins[moves.seat] > moves.otherwise.coins[moves.seat]
    return Fact(_of_both(moves, "why-target-has-more"), is_so)


def can_hurt_me(moves: Contrast) -> Fact | None:
    """The target claims a card that the seat has no answer to, or the best earner, and the other does not."""
    target, other = moves.better.detail, moves.worse.detail
    feared = {
        Role.ASSASSIN: moves.lacks(Role.CONTESSA) and moves.coins[target] >= COST[Action.ASSASSINATE],
        Role.CAPTAIN: moves.lacks(Role.CAPTAIN, Role.AMBASSADOR) and moves.better.takes_a_card,
        Role.DUKE: moves.better.takes_a_card,
    }
    for role in (role for role, is_feared in feared.items() if is_feared and not moves.claims(other, role)):
        if moves.claims(target, role) and moves.chance(target, role) > LIKELY:
            text = _of_both(moves, f"why-target-claims-{moves.view.rules.roles[role]}")
            return Fact(text, moves.table.ever_said[target, role] > 0)
    return None


def by_cards(moves: Contrast) -> Fact | None:
    target, other = moves.better.detail, moves.worse.detail
    if moves.cards[target] > moves.cards[other]:
        return Fact(_of_both(moves, "why-target-has-two-cards"), moves.cards[other] == 1)
    if moves.cards[target] < moves.cards[other] and moves.better.takes_a_card:
        return Fact(_of_both(moves, "why-target-has-one-card"), moves.then.alive < moves.otherwise.alive)
    return None


def richer(moves: Contrast) -> Fact | None:
    coins, other_coins = moves.coins[moves.better.detail], moves.coins[moves.worse.detail]
    if coins < other_coins + 2 or other_coins >= COST[Action.COUP]:
        return None
    text = _of_both(moves, "why-target-is-richer")
    return Fact(text, other_coins < coins, with_coins({moves.worse.detail: coins}))


def _of_both(moves: Contrast, key: str, **more: Percent) -> Message:
    target, other = moves.better.detail, moves.worse.detail
    coins = {"coins": moves.coins[target], "theirs": moves.coins[other]}
    return Message(key, name=moves.name(target), other=moves.name(other), **coins, **more)
