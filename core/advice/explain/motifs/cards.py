"""Why keep this card and not that one, and what to do with a card in an Examine."""

from core.advice.evaluate.dominance import needs_contessa
from core.advice.explain.alterations import lacking, with_coins
from core.advice.explain.contrast import Contrast, Fact, Move
from core.game.moves import Kind
from core.game.rules import CARDS, COST, HANDS, WITHOUT, Action, Role
from core.text.message import Message


def proves_it(moves: Contrast) -> Fact | None:
    is_proof = moves.better.kind in (Kind.SHOW, Kind.SHOW_HAND) and moves.view.knows_hand
    return Fact(Message("why-prove-it", name=moves.name(moves.table.challenger))) if is_proof else None


def assassin_is_coming(moves: Contrast) -> Fact | None:
    is_needed = Role.CONTESSA in _saved(moves) and needs_contessa(moves.table, moves.seat, moves.view.hand)
    return Fact(Message("why-keep-contessa")) if is_needed else None


def assassin_is_paid(moves: Contrast) -> Fact | None:
    paid = [seat for seat in moves.rivals if moves.coins[seat] >= COST[Action.ASSASSINATE]]
    if Role.CONTESSA not in _saved(moves) or not paid:
        return None
    seat = max(paid, key=lambda each: moves.chance(each, Role.ASSASSIN))
    key = "why-contessa-for-a-claim" if moves.claims(seat, Role.ASSASSIN) else "why-contessa-for-coins"
    return Fact(Message(key, name=moves.name(seat), coins=moves.coins[seat]), with_coins(dict.fromkeys(paid, 0)))


def thief_about(moves: Contrast) -> Fact | None:
    guards, thieves = (
        {Role.CAPTAIN, Role.AMBASSADOR},
        [seat for seat in moves.rivals if moves.claims(seat, Role.CAPTAIN)],
    )
    if not thieves or not guards & _saved(moves) or guards & _kept(moves, moves.worse):
        return None
    role = moves.card(min(guards & _saved(moves)))
    return Fact(Message("why-guard-your-coins", name=moves.name(thieves[0]), role=role), lacking(thieves, Role.CAPTAIN))


def can_assassinate(moves: Contrast) -> Fact | None:
    coins = moves.coins[moves.seat]
    if Role.ASSASSIN not in _saved(moves) or coins < COST[Action.ASSASSINATE]:
        return None
    return Fact(Message("why-assassin-is-ready", coins=coins), with_coins({moves.seat: 0}))


def blocks_both(moves: Contrast) -> Fact | None:
    kept = _kept(moves, moves.better)
    if Role.CONTESSA not in kept or not (guards := kept & {Role.CAPTAIN, Role.AMBASSADOR}):
        return None
    return Fact(Message("why-blocks-both", role=moves.card(min(guards))))


def earns_and_spends(moves: Contrast) -> Fact | None:
    kept = _kept(moves, moves.better)
    if Role.ASSASSIN not in kept or not (earners := kept & {Role.DUKE, Role.CAPTAIN}):
        return None
    return Fact(Message("why-earns-and-spends", role=moves.card(min(earners))))


def examined_card(moves: Contrast) -> Fact | None:
    table, kind = moves.table, moves.better.kind
    if kind == Kind.OFFER:
        return Fact(Message("why-hide-it", name=moves.name(table.actor), role=moves.card(moves.worse.detail)))
    if kind not in (Kind.FORCE, Kind.RETURN) or not moves.view.draw:
        return None
    key = "why-force-it-out" if kind == Kind.FORCE else "why-leave-it-known"
    return Fact(Message(key, name=moves.name(table.target), role=moves.card(CARDS[moves.view.draw, 0])))


def what_it_does(moves: Contrast) -> Fact | None:
    saved = _saved(moves) or _kept(moves, moves.better)
    return Fact(Message(f"why-keeps-{moves.view.rules.roles[min(saved)]}")) if saved else None


def _kept(moves: Contrast, move: Move) -> set[int]:
    if move.kind not in (Kind.LOSE, Kind.KEEP):
        return set()
    return set(HANDS[move.detail if move.kind == Kind.KEEP else WITHOUT[moves.view.hand, move.detail]])


def _saved(moves: Contrast) -> set[int]:
    """The roles that the better move keeps and the worse does not."""
    return _kept(moves, moves.better) - _kept(moves, moves.worse)
