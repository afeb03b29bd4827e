"""A game whose cards we deal ourselves: the hidden half that goes with the public table."""

import numpy as np

from core.game.moves import DRAW, HOLD, KEEP, LOSE, MAX_OPTIONS, SHOW, detail_of, kind_of, move_of
from core.game.rules import COPIES, HELD, MAX_SEATS, N_ROLES, NO_CARDS, TURN_CAP, WITH, WITHOUT
from core.game.step import step
from core.game.table import KEEPING, OVER, Table
from core.machinery.dice import Dice, below, reseed
from core.machinery.jit import inlined, kernel
from core.machinery.structs import Array, Struct, ints

# No turn takes more steps: two full windows, two challenges with redraws, and the cards lost.
MAX_STEPS = MAX_SEATS + TURN_CAP * (2 * MAX_SEATS + 10)


class Deal(Struct):
    table: Table
    dice: Dice
    draw: int  # The two cards out in an exchange.
    deck_size: int
    length: int
    keeps_proven_card: bool  # The paper's simulator skips the redraw.
    hands: Array = ints(MAX_SEATS)
    deck: Array = ints(N_ROLES * COPIES)
    options: Array = ints(MAX_OPTIONS)  # Scratch space for whoever is deciding.
    steps: Array = ints(MAX_STEPS, 2)  # (seat, move), private ones included.


@kernel
def shuffle_and_deal(deal: Deal, opening: Table, seed: int, game: int) -> None:
    deal.table = opening
    reseed(deal.dice, seed, game)
    deal.draw, deal.deck_size, deal.length = NO_CARDS, 0, 0
    for role in range(N_ROLES):
        for _ in range(COPIES - opening.face_up[role]):
            _put_back(deal, role)
    for seat in range(opening.seats):
        deal.hands[seat] = NO_CARDS
        for _ in range(opening.influence[seat]):
            deal.hands[seat] = WITH[deal.hands[seat], _take(deal)]
        if opening.influence[seat] > 0:
            _log(deal, seat, move_of(HOLD, deal.hands[seat]))


@kernel
def play(deal: Deal, seat: int, move: int) -> None:
    """Make a legal move, and move the cards with it."""
    kind, detail = kind_of(move), detail_of(move)
    _log(deal, seat, move)
    step(deal.table, seat, move)
    if kind == LOSE:
        deal.hands[seat] = WITHOUT[deal.hands[seat], detail]
    elif kind == SHOW:
        if not deal.keeps_proven_card:
            _put_back(deal, detail)
            deal.hands[seat] = WITH[WITHOUT[deal.hands[seat], detail], _take(deal)]
        _log(deal, seat, move_of(HOLD, deal.hands[seat]))
    elif kind == KEEP:
        for role in range(N_ROLES):
            for _ in range(HELD[deal.hands[seat], role] + HELD[deal.draw, role] - HELD[detail, role]):
                _put_back(deal, role)
        deal.hands[seat], deal.draw = detail, NO_CARDS
    if deal.table.phase == KEEPING:
        deal.draw = WITH[WITH[NO_CARDS, _take(deal)], _take(deal)]
        _log(deal, deal.table.actor, move_of(DRAW, deal.draw))


@inlined
def is_running(table: Table) -> bool:
    return table.phase != OVER and table.turn < TURN_CAP


@kernel
def seen_by(steps: Array, viewer: int) -> Array:
    """The steps without anyone else's cards."""
    seen = np.empty((len(steps), 2), np.int16)
    count = 0
    for index in range(len(steps)):
        seat, move = steps[index, 0], steps[index, 1]
        kind = kind_of(move)
        if seat == viewer or (kind != HOLD and kind != DRAW):
            seen[count, 0] = seat
            seen[count, 1] = move_of(KEEP, NO_CARDS) if kind == KEEP and seat != viewer else move
            count += 1
    return seen[:count]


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
