"""Weighs a decision for a player who has not entered their cards, by averaging over those that they may hold."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from core.advice.hard_rules import rank_moves
from core.advice.network import Network
from core.advice.values import Weighing, ask_network, conclude
from core.game.moves import CHALLENGE, join
from core.game.next_events import moves_open_to
from core.game.rules import COPIES, HELD, N_ROLES, NO_CARDS, SIZE
from core.game.table import KEEPING
from core.game.view import View
from core.machinery.structs import Array

PLAUSIBLE = 0.05  # The least share of a move, averaged over the possible hands, that makes it normal play.


class Blind(NamedTuple):
    worth: float  # The chance to win that knowing the cards would add.
    plausible: frozenset[int]  # The moves that the advisor would often make, if it knew them.


def possible_cards(view: View, chances: Array) -> Iterator[tuple[int, int, float]]:
    """Each (hand, draw, weight) that fits the view. `chances` weighs the hands."""
    left = COPIES - view.table.face_up[:N_ROLES] - HELD[:, :N_ROLES] - HELD[view.draw, :N_ROLES]
    fits = (view.table.influence[view.seat] == SIZE) & (HELD[view.hand] <= HELD).all(axis=1) & (left >= 0).all(axis=1)
    for hand in np.flatnonzero(fits).tolist():
        draws = [view.draw]
        if view.table.phase == KEEPING and view.draw == NO_CARDS:
            draws = np.flatnonzero((SIZE == 2) & (HELD[:, :N_ROLES] <= left[hand]).all(axis=1)).tolist()
        for draw in draws:
            yield hand, draw, (float(chances[hand]) + 1e-9) / len(draws)


def possible_moves(view: View) -> list[int]:
    cards = possible_cards(view, np.ones(len(SIZE)))
    return sorted({move for hand, draw, _ in cards for move in moves_open_to(view.table, view.seat, hand, draw)})


def weigh_blind(network: Network, view: View, chances: Array, p_truth: float, shift: float, out: Weighing) -> Blind:
    """Fill `out` as `weigh` would, with one move advised."""
    wins: dict[int, Array] = defaultdict(lambda: np.zeros(2))
    played: dict[int, float] = defaultdict(float)
    sums = np.zeros(4)
    for hand, draw, weight in possible_cards(view, chances):
        ask_network(network, view.table, view.seat, hand, draw, out)
        conclude(p_truth, shift, out)
        for move, win, share in zip(out.moves[: out.count].tolist(), out.wins, out.shares, strict=False):
            wins[move] += weight * win, weight
            played[move] += weight * share
        sums += weight * np.array([1, out.if_caught, out.if_wrong, out.wins[: out.count].max()])
    _, out.if_caught, out.if_wrong, best_knowing = sums / sums[0]
    moves = sorted(wins)
    out.count = count = len(moves)
    out.challenge = moves.index(join(CHALLENGE)) if join(CHALLENGE) in moves else -1
    out.moves[:count], out.wins[:count] = moves, [wins[move][0] / wins[move][1] for move in moves]
    best_rank = rank_moves(view.table, view.seat, view.hand, out.moves, count, out.ranks)
    allowed = out.ranks[:count] == best_rank
    out.shares[:count] = allowed
    conclude(p_truth, shift, out)
    ranking = np.where(allowed, out.wins[:count], -1.0)
    if out.challenge >= 0 and allowed[out.challenge]:
        ranking[out.challenge] = 2.0 if p_truth < out.threshold else -0.5
    out.shares[:count] = np.arange(count) == np.argmax(ranking)
    plausible = frozenset(move for move in moves if played[move] >= PLAUSIBLE * sums[0])
    return Blind(max(0.0, float(best_knowing - out.wins[:count].max())), plausible)
