"""A game whose cards we deal ourselves: the hidden half that goes with the public table."""

import numpy as np

from core.game.moves import MAX_OPTIONS, Kind, detail_of, kind_of, move_of
from core.game.rules import (
    BASE_SEATS,
    CARDS,
    HELD,
    MAX_COPIES,
    MAX_SEATS,
    N_ACTIONS,
    N_ROLES,
    NO_CARDS,
    NO_ROLE,
    NOBODY,
    SIZE,
    WITH,
    WITHOUT,
    Action,
)
from core.game.step import step
from core.game.table import Phase, Table
from core.machinery.dice import Dice, below, reseed
from core.machinery.jit import inlined, kernel
from core.machinery.structs import Array, Struct, ints

TURN_CAP, LARGE_TURN_CAP = 200, 400  # A simulated game that lasts this long has stalled.
# No turn takes more steps: two full windows, two challenges with redraws, and the cards lost.
MAX_STEPS = MAX_SEATS + LARGE_TURN_CAP * (2 * MAX_SEATS + 10)
UNSEEN = -1
_step = inlined(step)


class Deal(Struct):
    table: Table
    dice: Dice
    draw: int  # The cards that only the actor sees: those drawn in an exchange, or the one offered in an Examine.
    deck_size: int
    length: int
    keeps_proven_card: bool  # The paper's simulator skips the redraw.
    hands: Array = ints(MAX_SEATS)
    deck: Array = ints(N_ROLES * MAX_COPIES)
    options: Array = ints(MAX_OPTIONS)  # Scratch space for whoever is deciding.
    steps: Array = ints(MAX_STEPS, 2)  # (seat, move), private ones included.


@kernel
def shuffle_and_deal(deal: Deal, opening: Table, seed: int, game: int) -> None:
    deal.table = opening
    reseed(deal.dice, seed, game)
    deal.draw, deal.deck_size, deal.length = NO_CARDS, 0, 0
    for role in range(N_ROLES):
        for _ in range(opening.copies - opening.face_up[role]):
            _put_back(deal, role)
    for seat in range(opening.seats):
        deal.hands[seat] = _draw(deal, opening.influence[seat])
        if opening.influence[seat] > 0:
            _log(deal, seat, move_of(Kind.HOLD, deal.hands[seat]))


@kernel
def play(deal: Deal, seat: int, move: int) -> None:
    """Make a legal move, and move the cards with it."""
    table, kind, detail = deal.table, kind_of(move), detail_of(move)
    actor, target = table.actor, table.target
    _log(deal, seat, move)
    # An Embezzler's new hand follows the lost card.
    if kind == Kind.LOSE and table.phase == Phase.LOSING and table.action == Action.EMBEZZLE:
        _log(deal, actor, move_of(Kind.HOLD, deal.hands[actor]))
    _step(table, seat, move)
    if kind == Kind.LOSE:
        deal.hands[seat] = WITHOUT[deal.hands[seat], detail]
    elif kind >= Kind.SHOW:
        _change_cards(deal, seat, target, kind, detail)
    if table.phase == Phase.KEEPING:
        deal.draw = _draw(deal, table.draws)
        _log(deal, actor, move_of(Kind.DRAW, deal.draw))


@kernel
def _change_cards(deal: Deal, seat: int, target: int, kind: int, detail: int) -> None:
    if kind == Kind.SHOW:
        if not deal.keeps_proven_card:
            _put_back(deal, detail)
            deal.hands[seat] = WITH[WITHOUT[deal.hands[seat], detail], _take(deal)]
        _log(deal, seat, move_of(Kind.HOLD, deal.hands[seat]))
    elif kind == Kind.SHOW_HAND:
        for card in range(SIZE[detail]):
            _put_back(deal, CARDS[detail, card])
        deal.hands[seat] = _draw(deal, SIZE[detail])  # It is logged once the challenger has lost a card.
    elif kind == Kind.KEEP:
        for role in range(N_ROLES):
            for _ in range(HELD[deal.hands[seat], role] + HELD[deal.draw, role] - HELD[detail, role]):
                _put_back(deal, role)
        deal.hands[seat] = detail
    elif kind == Kind.FORCE:
        offered = CARDS[deal.draw, 0]
        deal.hands[target] = WITH[WITHOUT[deal.hands[target], offered], _take(deal)]
        _put_back(deal, offered)
        _log(deal, target, move_of(Kind.HOLD, deal.hands[target]))
    deal.draw = WITH[NO_CARDS, detail] if kind == Kind.OFFER else NO_CARDS


@inlined
def _draw(deal: Deal, count: int) -> int:
    cards = NO_CARDS
    for _ in range(count):
        cards = WITH[cards, _take(deal)]
    return cards


@inlined
def is_running(table: Table) -> bool:
    return table.phase != Phase.OVER and table.turn < (TURN_CAP if table.seats <= BASE_SEATS else LARGE_TURN_CAP)


@kernel
def seen_by(steps: Array, viewer: int) -> Array:
    """The steps without anyone else's cards."""
    seen = np.empty((len(steps), 2), np.int16)
    count, actor = 0, NOBODY
    for index in range(len(steps)):
        seat, move = steps[index, 0], steps[index, 1]
        if kind_of(move) < N_ACTIONS:
            actor = seat
        move = as_seen(viewer, actor, seat, move)
        if move != UNSEEN:
            seen[count, 0], seen[count, 1] = seat, move
            count += 1
    return seen[:count]


@inlined
def as_seen(viewer: int, actor: int, seat: int, move: int) -> int:
    """What the viewer learns of a seat's move in the actor's turn."""
    kind = kind_of(move)
    if seat == viewer:
        return move
    if kind == Kind.HOLD or kind == Kind.DRAW or kind == Kind.SEEN:
        return UNSEEN
    if kind == Kind.KEEP:
        return move_of(Kind.KEEP, NO_CARDS)
    return move_of(Kind.OFFER, NO_ROLE) if kind == Kind.OFFER and viewer != actor else move


@inlined
def _take(deal: Deal) -> int:
    place = below(deal.dice, deal.deck_size)
    role = deal.deck[place]
    deal.deck_size -= 1
    deal.deck[place] = deal.deck[deal.deck_size]
    return role


@inlined
def _put_back(deal: Deal, role: int) -> None:
    deal.deck[deal.deck_size] = role
    deal.deck_size += 1


@inlined
def _log(deal: Deal, seat: int, move: int) -> None:
    deal.steps[deal.length, 0] = seat
    deal.steps[deal.length, 1] = move
    deal.length += 1
