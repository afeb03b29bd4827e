"""Weighs a decision for a player who has not entered their cards, by averaging over those that they may hold."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from core.advice.certainties import UNDECIDED, WON
from core.advice.mix import allowed_gap, conclude
from core.advice.slots import N_REPLIES
from core.advice.weighing import Weighing
from core.game.departures import is_refused
from core.game.moves import CHALLENGE, join
from core.game.next_events import moves_open_to
from core.game.rules import HELD, N_ROLES, NO_CARDS, SIZE
from core.game.table import KEEPING
from core.game.view import View
from core.machinery.structs import Array

BENEFIT_OF_THE_DOUBT = 0.05  # A move is judged by the hands that suit it best, if together they are this likely.


class Blind(NamedTuple):
    worth: float  # The chance to win that knowing the cards would add.
    least_costs: list[float]  # Of each move, as in `Option`.


def possible_cards(view: View, chances: Array) -> Iterator[tuple[int, int, float]]:
    """Each (hand, draw, weight) that fits the view. `chances` weighs the hands."""
    left = view.table.copies - view.table.face_up[:N_ROLES] - HELD[:, :N_ROLES] - HELD[view.draw, :N_ROLES]
    fits = (view.table.influence[view.seat] == SIZE) & (HELD[view.hand] <= HELD).all(axis=1) & (left >= 0).all(axis=1)
    for hand in np.flatnonzero(fits).tolist():
        draws = [view.draw]
        if view.table.phase == KEEPING and view.draw == NO_CARDS:
            draws = np.flatnonzero((view.table.draws == SIZE) & (HELD[:, :N_ROLES] <= left[hand]).all(axis=1)).tolist()
        for draw in draws:
            yield hand, draw, (float(chances[hand]) + 1e-9) / len(draws)


def possible_moves(view: View) -> list[int]:
    cards = possible_cards(view, np.ones(len(SIZE)))
    moves = {move for hand, draw, _ in cards for move in moves_open_to(view.table, view.seat, hand, draw)}
    return sorted(move for move in moves if not is_refused(view, move))


def weigh_blind(
    view: View, chances: Array, weigh_hand: Callable[[int, int], None], shift: float, out: Weighing
) -> Blind:
    """Fill `out` as `weigh` would, with one move advised. `weigh_hand` fills it for one hand and draw."""
    moves = possible_moves(view)
    count, places = len(moves), {move: place for place, move in enumerate(moves)}
    weight_of, attacked = np.zeros((2, count))
    costs, weights = [], []
    reply_chances, reply_wins = np.zeros((2, count, N_REPLIES))
    lowest, highest = np.full(count, np.iinfo(np.int16).max), np.zeros(count, int)
    total = best_knowing = 0.0
    for hand, draw, weight in possible_cards(view, chances):
        weigh_hand(hand, draw)
        own, at = slice(out.count), [places[move] for move in out.moves[: out.count].tolist()]
        weight_of[at] += weight
        costs.append(np.ones(count))
        costs[-1][at] = out.wins[own].max() - out.wins[own]
        weights.append(weight)
        attacked[at] += weight * out.attacked[own]
        # A reply that cannot come still has a value, which a threshold needs.
        replies = weight * (out.reply_chances[own] + 1e-12)
        reply_chances[at] += replies
        reply_wins[at] += replies * out.reply_wins[own]
        lowest[at], highest[at] = np.minimum(lowest[at], out.ranks[own]), np.maximum(highest[at], out.ranks[own])
        total, best_knowing = total + weight, best_knowing + weight * out.wins[own].max()
    out.count, out.challenge = count, places.get(join(CHALLENGE), -1)
    out.moves[:count], out.attacked[:count] = moves, attacked / weight_of
    out.reply_chances[:count], out.reply_wins[:count] = reply_chances / weight_of[:, None], reply_wins / reply_chances
    # A move is forced, or silly, only if it is so with every hand.
    out.ranks[:count] = np.where(lowest >= WON, lowest, np.minimum(highest, UNDECIDED))
    out.wins[:count] = np.where(lowest >= WON, 1.0, (reply_wins.sum(axis=1) / weight_of).clip(max=1 - 1e-9))
    out.logits[:count] = 1e6 * out.wins[:count]
    conclude(allowed_gap(view.table), shift, out)
    out.shares[:count] = np.arange(count) == out.headline
    least = np.quantile(costs, BENEFIT_OF_THE_DOUBT, axis=0, weights=np.array(weights), method="inverted_cdf")
    return Blind(max(0.0, float(best_knowing / total - out.wins[:count].max())), least.tolist())
