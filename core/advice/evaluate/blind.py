"""Values the moves of a player who has not entered their cards, by averaging over those that they may hold."""

from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

import numpy as np

from core.advice.evaluate.certainties import UNDECIDED, WON
from core.advice.evaluate.quantile import quantile
from core.advice.evaluate.values import Values
from core.belief.filter.posterior import Posterior, marginalise
from core.game.departures import is_refused
from core.game.moves import MAX_OPTIONS, Kind, join
from core.game.next_events import moves_open_to
from core.game.rules import HELD, IN_COMMON, N_ROLES, NO_CARDS, SIZE
from core.game.table import Phase, in_window
from core.game.view import View
from core.machinery.structs import Array

BENEFIT_OF_THE_DOUBT = 0.05  # A move is judged by the hands that suit it best, if together they are this likely.
NEGLIGIBLE = 0.002  # The chance of a hand.
_COLUMNS = "ranks", "attacked", "reply_chances", "reply_wins"


class Blind(NamedTuple):
    worth: float  # The chance to win that knowing the cards would add.
    least_costs: dict[int, float]  # By move, as in `Option`.


def possible_moves(view: View) -> list[int]:
    moves = {
        move for hand, draw, _ in _possible_cards(view) for move in moves_open_to(view.table, view.seat, hand, draw)
    }
    return [move for move in sorted(moves) if not is_refused(view, move)]


def value_blind(view: View, posterior: Posterior, value: Callable[[int, int, Values], None]) -> tuple[Values, Blind]:
    """`value` fills in the values for one hand and draw."""
    marginalise(posterior)
    table, chances = view.table, posterior.hand_chances[view.seat].tolist()
    # No hand is skipped in a duel, where one may spoil a forced win, or in a choice of cards, which differs by hand.
    may_skip = table.alive > 2 and (table.phase == Phase.ACTING or in_window(table)) and view.hand == NO_CARDS
    cards = [each for each in _possible_cards(view) if not may_skip or chances[each[0]] >= NEGLIGIBLE]
    rows, weights = Values.many(len(cards)), np.array([(chances[hand] + 1e-9) * share for hand, _, share in cards])
    for row, (hand, draw, _) in zip(rows, cards, strict=True):
        value(hand, draw, row)

    is_listed = np.arange(MAX_OPTIONS) < rows["count"][:, None]
    moves = np.unique(rows["moves"][is_listed])
    is_move = (rows["moves"] == moves[:, None, None]) & is_listed  # By move, row and place.
    is_open, at = is_move.any(axis=2), (np.arange(len(rows)), is_move.argmax(axis=2))
    out = _averaged(moves, {name: rows[name][at] for name in _COLUMNS}, is_open * weights)
    out.decision = rows[0].decision
    out.decision.hand, out.decision.draw = view.hand, view.draw

    best = np.where(is_listed, rows["wins"], 0).max(axis=1)
    costs = np.where(is_open, best - rows["wins"][at], 1)
    least = {
        move: float(quantile(each, weights, BENEFIT_OF_THE_DOUBT))
        for move, each in zip(moves.tolist(), costs, strict=True)
    }
    return out, Blind(max(0.0, float(np.average(best, weights=weights) - out.wins.max())), least)


def _possible_cards(view: View) -> Iterator[tuple[int, int, float]]:
    """A hand, a draw, and that draw's share of those that go with the hand."""
    table, left = view.table, view.table.copies - view.table.face_up[:N_ROLES]
    is_open = table.phase == Phase.KEEPING and view.draw == NO_CARDS
    draws = np.flatnonzero(SIZE == table.draws) if is_open else np.array([view.draw])
    hands = np.flatnonzero((SIZE == table.influence[view.seat]) & (IN_COMMON[view.hand] == SIZE[view.hand]))
    fits = (HELD[hands, None, :N_ROLES] + HELD[draws, :N_ROLES] <= left).all(axis=2)
    for hand, is_fitting in zip(hands.tolist(), fits, strict=True):
        fitting = draws[is_fitting].tolist()
        yield from ((hand, draw, 1 / len(fitting)) for draw in fitting)


def _averaged(moves: Array, columns: dict[str, Any], weights: Array) -> Values:
    """The columns and the weights are by move and by cards. A weight is 0 where those cards do not allow the move."""
    out, count, shares = Values.new(), len(moves), weights / weights.sum(axis=1, keepdims=True)
    # A reply that cannot come still has a value, which a threshold needs.
    chances = shares[..., None] * (columns["reply_chances"] + 1e-12)
    wins = (chances * columns["reply_wins"]).sum(axis=1)
    out.count, out.moves[:count], out.attacked[:count] = count, moves, (shares * columns["attacked"]).sum(axis=1)
    out.challenge = next(iter(np.flatnonzero(moves == join(Kind.CHALLENGE)).tolist()), -1)
    out.reply_chances[:count], out.reply_wins[:count] = chances.sum(axis=1), wins / chances.sum(axis=1)
    # A move is forced, or dominated, only if it is so with every hand.
    lowest = columns["ranks"].min(axis=1, where=weights > 0, initial=999)
    highest = columns["ranks"].max(axis=1, where=weights > 0, initial=0)
    out.ranks[:count] = np.where(lowest >= WON, lowest, np.minimum(highest, UNDECIDED))
    out.wins[:count] = np.where(lowest >= WON, 1.0, np.minimum(wins.sum(axis=1), 1 - 1e-9))
    out.logits = 1e6 * out.wins  # There is no hand to hide, and so no mix.
    return out
