"""Why this player and not that one. Both moves are the same attack."""

from core.advice.explain.alterations import holding, with_coins
from core.advice.explain.contrast import UNLIKELY, Contrast, Fact
from core.game.rules import ACTION_RULES, COST, GAIN, Action
from core.text.message import Message, Percent


def near_a_coup(moves: Contrast) -> Fact | None:
    coins, other_coins = moves.coins[moves.better.detail], moves.coins[moves.worse.detail]
    if coins + GAIN[Action.TAX] < COST[Action.COUP] or coins < other_coins + 2:
        return None
    return _of_coins(moves, "why-target-can-coup" if coins >= COST[Action.COUP] else "why-target-near-a-coup")


def cannot_block(moves: Contrast) -> Fact | None:
    target, other = moves.better.detail, moves.worse.detail
    if not (roles := ACTION_RULES[moves.better.kind].blocked_by):
        return None
    role = max(roles, key=lambda each: moves.chance(other, each) - moves.chance(target, each))
    own, theirs = moves.chance(target, role), moves.chance(other, role)
    if own > UNLIKELY or theirs < own + 0.1:
        return None
    names = {"name": moves.name(target), "other": moves.name(other)}
    text = Message(
        "why-target-cannot-block", role=moves.card(role), chance=Percent(own), theirs=Percent(theirs), **names
    )
    return Fact(text, holding(target, role))


def more_to_steal(moves: Contrast) -> Fact | None:
    is_more = moves.better.kind == Action.STEAL and moves.gain(moves.better) > moves.gain(moves.worse)
    return _of_coins(moves, "why-target-is-richer") if is_more else None


def last_card(moves: Contrast) -> Fact | None:
    if (
        moves.better.kind not in (Action.COUP, Action.ASSASSINATE)
        or moves.cards[moves.better.detail] >= moves.cards[moves.worse.detail]
    ):
        return None
    return Fact(Message("why-target-has-one-card", name=moves.name(moves.better.detail)))


def two_cards(moves: Contrast) -> Fact | None:
    target, other = moves.better.detail, moves.worse.detail
    if moves.cards[target] <= moves.cards[other]:
        return None
    return Fact(Message("why-target-has-two-cards", name=moves.name(target), other=moves.name(other)))


def richer(moves: Contrast) -> Fact | None:
    is_richer = moves.coins[moves.better.detail] > moves.coins[moves.worse.detail]
    return _of_coins(moves, "why-target-is-richer") if is_richer else None


def _of_coins(moves: Contrast, key: str) -> Fact:
    target, other = moves.better.detail, moves.worse.detail
    coins, other_coins = moves.coins[target], moves.coins[other]
    text = Message(key, name=moves.name(target), coins=coins, other=moves.name(other), theirs=other_coins)
    return Fact(text, with_coins({other: coins}))
