"""Why keep this card and not that one, and what to do with a card in an Examine."""

from core.advice.evaluate.dominance import needs_contessa
from core.advice.explain.alterations import lacking, with_coins
from core.advice.explain.contrast import Contrast, Fact, Move
from core.game.moves import Kind
from core.game.rules import BLOCKS, CARDS, CLAIMS, COST, HANDS, WITHOUT, Action, Role
from core.game.table import is_true_of, unseen
from core.text.message import Message

GUARDS = {Role.CAPTAIN, Role.AMBASSADOR}


def proves_it(moves: Contrast) -> Fact | None:
    if moves.better.kind not in (Kind.SHOW, Kind.SHOW_HAND) or not moves.view.knows_hand:
        return None
    text = Message("why-prove-it", name=moves.name(moves.table.challenger))
    return Fact(text, is_true_of(moves.table, moves.view.hand))


def assassin_is_coming(moves: Contrast) -> Fact | None:
    if Role.CONTESSA not in _saved(moves) or not needs_contessa(moves.table, moves.seat, moves.view.hand):
        return None
    return Fact(Message("why-keep-contessa"), moves.then.influence[moves.seat] == 0)  # If it is not blocked.


def assassin_is_paid(moves: Contrast) -> Fact | None:
    paid = [seat for seat in moves.rivals if COST[Action.ASSASSINATE] <= moves.coins[seat] < COST[Action.COUP]]
    seat = max(paid, key=lambda each: moves.chance(each, Role.ASSASSIN), default=None)
    if Role.CONTESSA not in _saved(moves) or seat is None or moves.chance(seat, Role.ASSASSIN) < 0.15:
        return None
    key = "why-contessa-for-a-claim" if moves.claims(seat, Role.ASSASSIN) else "why-contessa-for-coins"
    text = Message(key, name=moves.name(seat), coins=moves.coins[seat])
    return Fact(text, unseen(moves.table, moves.view.hand, Role.ASSASSIN) > 0, with_coins(dict.fromkeys(paid, 0)))


def thief_about(moves: Contrast) -> Fact | None:
    thieves = [seat for seat in moves.rivals if moves.claims(seat, Role.CAPTAIN)]
    if not thieves or not GUARDS & _saved(moves) or GUARDS & _kept(moves, moves.worse):
        return None
    guard = min(GUARDS & _saved(moves))
    text = Message("why-guard-your-coins", name=moves.name(thieves[0]), role=moves.card(guard))
    return Fact(text, BLOCKS[Action.STEAL, guard], lacking(thieves, Role.CAPTAIN))


def can_assassinate(moves: Contrast) -> Fact | None:
    if Role.ASSASSIN not in _saved(moves):
        return None
    coins = moves.coins[moves.seat]
    if not COST[Action.ASSASSINATE] <= coins < COST[Action.COUP] or moves.then.coins[moves.seat] < coins:
        return None
    is_so = Role.ASSASSIN in _kept(moves, moves.better) and moves.then.influence[moves.seat] > 0
    return Fact(Message("why-assassin-is-ready", coins=coins), is_so, with_coins({moves.seat: 0}))


def captain_over_duke(moves: Contrast) -> Fact | None:
    given_up = _kept(moves, moves.worse) - _kept(moves, moves.better)
    if _saved(moves) != {Role.CAPTAIN} or Role.DUKE not in given_up or moves.table.alive > 3:
        return None
    return Fact(Message("why-captain-over-duke"), Role.DUKE not in _kept(moves, moves.better))


def works_together(moves: Contrast) -> Fact | None:
    kept = _kept(moves, moves.better)
    if Role.CONTESSA in kept and kept & GUARDS:
        return Fact(Message("why-blocks-both", role=moves.card(min(kept & GUARDS))), len(kept) == 2)
    if Role.ASSASSIN in kept and (earners := kept & {Role.DUKE, Role.CAPTAIN}):
        return Fact(Message("why-earns-and-spends", role=moves.card(min(earners))), len(kept) == 2)
    return None


def card_to_offer(moves: Contrast) -> Fact | None:
    if moves.better.kind != Kind.OFFER:
        return None
    offered, hidden, name = moves.better.detail, moves.worse.detail, moves.name(moves.table.actor)
    if moves.claims(moves.seat, offered) and not moves.claims(moves.seat, hidden):
        return Fact(Message("why-nothing-new", name=name, role=moves.card(offered)), moves.holds(offered))
    return Fact(Message("why-hide-it", name=name, role=moves.card(hidden)), moves.holds(hidden) and hidden != offered)


def examined_card(moves: Contrast) -> Fact | None:
    kind, role = moves.better.kind, int(CARDS[moves.view.draw, 0])
    if kind not in (Kind.FORCE, Kind.RETURN) or not moves.view.draw:
        return None
    blocked = [CLAIMS[each] for each in (Action.ASSASSINATE, Action.STEAL) if BLOCKS[each, role]]
    stopped = list(filter(moves.holds, blocked))
    if kind == Kind.FORCE and role == Role.CONTESSA and not stopped:  # It does the examiner no harm.
        return None
    key = "why-leave-it-known" if kind == Kind.RETURN else "why-force-the-blocker" if stopped else "why-force-it-out"
    text = Message(key, name=moves.name(moves.table.target), role=moves.card(role), own=moves.card([*stopped, role][0]))
    return Fact(text, moves.chance(moves.table.target, role) == 1)


def what_it_does(moves: Contrast) -> Fact | None:
    idle = set() if unseen(moves.table, moves.view.hand, Role.ASSASSIN) else {Role.CONTESSA}
    if not (saved := _saved(moves) - idle):
        return None
    role = min(saved)
    return Fact(Message(f"why-keeps-{moves.view.rules.roles[role]}"), role in _kept(moves, moves.better))


def _kept(moves: Contrast, move: Move) -> set[int]:
    if move.kind not in (Kind.LOSE, Kind.KEEP):
        return set()
    return set(HANDS[move.detail if move.kind == Kind.KEEP else WITHOUT[moves.view.hand, move.detail]])


def _saved(moves: Contrast) -> set[int]:
    """The roles that the better move keeps and the worse does not."""
    return _kept(moves, moves.better) - _kept(moves, moves.worse)
