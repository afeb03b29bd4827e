"""Values the moves of a player who has not entered their cards, by averaging over those that they may hold."""

import numpy as np

from core.advice.evaluate.certainties import UNDECIDED, WON
from core.advice.evaluate.evaluation import Evaluation
from core.advice.evaluate.mix import argmax
from core.advice.evaluate.quantile import quantile
from core.advice.evaluate.values import Models, value_moves
from core.belief.filter.posterior import Posterior, marginalise
from core.game.departures import is_refused
from core.game.legal import legal_moves, may_keep
from core.game.moves import CHALLENGE, COINS, DETAILS, MAX_OPTIONS, kind_of
from core.game.rules import FIRST_OF_SIZE, HELD, N_HANDS, N_ROLES, NO_CARDS
from core.game.table import ACTING, KEEPING, Table, in_window
from core.game.view import View
from core.machinery.jit import inlined, kernel
from core.machinery.structs import Array, Struct, each, floats, ints
from core.network.action_space import N_REPLIES

BENEFIT_OF_THE_DOUBT = 0.05  # A move is judged by the hands that suit it best, if together they are this likely.
N_MOVES = (COINS + 1) * DETAILS
NEGLIGIBLE = 0.002  # The chance of a hand.
MOST_CARDS = N_HANDS * N_HANDS  # Pairs of a hand and a draw.


class Sums(Struct):
    """For one move, over the cards that allow it."""

    weight: float
    attacked: float
    lowest: int  # Of its ranks.
    highest: int
    reply_chances: Array = floats(N_REPLIES)
    reply_wins: Array = floats(N_REPLIES)


class Blind(Struct):
    worth: float  # The chance to win that knowing the cards would add.
    count: int
    moves: Array = ints(MAX_OPTIONS)  # Those that any of the cards allow.
    least_costs: Array = floats(MAX_OPTIONS)  # As in `Option`.
    sums: Array = each(Sums, MAX_OPTIONS)


def possible_moves(view: View) -> list[int]:
    blind = Blind.new()
    _list_moves(view.table, view.seat, _possible_cards(view.table, view.seat, view.hand, view.draw), blind)
    return [move for move in blind.moves[: blind.count].tolist() if not is_refused(view, move)]


@kernel
def value_moves_blind(models: Models, posterior: Posterior, out: Evaluation, blind: Blind) -> None:
    """Fill `out` as `value_moves` would, for a decision that has only the cards entered so far. `blind` must be new."""
    marginalise(posterior)
    seat, known, drawn = out.decision.seat, out.decision.hand, out.decision.draw
    cards = _possible_cards(posterior.table, seat, known, drawn)
    _list_moves(posterior.table, seat, cards, blind)
    weights, costs = np.zeros(len(cards)), np.ones((blind.count, len(cards)))
    sums, best_knowing = blind.sums, 0.0
    # No hand is skipped in a duel, where one may spoil a forced win, or in a choice of cards, which differs by hand.
    may_skip = posterior.table.alive > 2 and (posterior.table.phase == ACTING or in_window(posterior.table))
    may_skip &= known == NO_CARDS
    for index in range(len(cards)):
        hand, draw, draws = cards[index, 0], cards[index, 1], cards[index, 2]
        if may_skip and posterior.hand_chances[seat, hand] < NEGLIGIBLE:
            continue
        out.decision.hand, out.decision.draw = hand, draw
        value_moves(models, posterior, out)
        weights[index], best = (
            (posterior.hand_chances[seat, hand] + 1e-9) / draws,
            out.wins[argmax(out.wins, out.count)],
        )
        best_knowing += weights[index] * best
        for option in range(out.count):
            place = _place_of(blind, out.moves[option])
            costs[place, index] = best - out.wins[option]
            _add(sums[place], weights[index], out, option)
    out.decision.hand, out.decision.draw = known, drawn
    out.count, out.challenge = blind.count, -1
    for place in range(blind.count):
        _average(sums[place], blind.moves[place], out, place)
        blind.least_costs[place] = quantile(costs[place], weights, BENEFIT_OF_THE_DOUBT)
    blind.worth = max(0.0, best_knowing / weights.sum() - out.wins[argmax(out.wins, out.count)])


@kernel
def _possible_cards(table: Table, seat: int, known: int, drawn: int) -> Array:
    """Rows of a hand, a draw, and the number of draws that go with that hand."""
    cards, count, size = np.zeros((MOST_CARDS, 3), np.int64), 0, table.influence[seat]
    is_open = table.phase == KEEPING and drawn == NO_CARDS
    for hand in range(FIRST_OF_SIZE[size], FIRST_OF_SIZE[size + 1]):
        first = count
        for draw in (
            range(FIRST_OF_SIZE[table.draws], FIRST_OF_SIZE[table.draws + 1]) if is_open else range(drawn, drawn + 1)
        ):
            fits = may_keep(hand, NO_CARDS, known)
            for role in range(N_ROLES):
                fits &= HELD[hand, role] + HELD[draw, role] + table.face_up[role] <= table.copies
            if fits:
                cards[count, 0], cards[count, 1] = hand, draw
                count += 1
        for index in range(first, count):
            cards[index, 2] = count - first
    return cards[:count]


@kernel
def _list_moves(table: Table, seat: int, cards: Array, blind: Blind) -> None:
    moves, is_open = np.zeros(MAX_OPTIONS, np.int16), np.zeros(N_MOVES, np.bool_)
    for index in range(len(cards)):
        for option in range(legal_moves(table, seat, cards[index, 0], cards[index, 1], moves)):
            is_open[moves[option]] = True
    blind.count = 0
    for move in range(N_MOVES):
        if is_open[move]:
            blind.moves[blind.count] = move
            blind.count += 1


@inlined
def _place_of(blind: Blind, move: int) -> int:
    place = 0
    while blind.moves[place] != move:
        place += 1
    return place


@inlined
def _add(sums: Sums, weight: float, out: Evaluation, option: int) -> None:
    rank = out.ranks[option]
    sums.lowest, sums.highest = min(sums.lowest, rank) if sums.weight else rank, max(sums.highest, rank)
    sums.weight += weight
    sums.attacked += weight * out.attacked[option]
    for reply in range(N_REPLIES):
        # A reply that cannot come still has a value, which a threshold needs.
        chance = weight * (out.reply_chances[option, reply] + 1e-12)
        sums.reply_chances[reply] += chance
        sums.reply_wins[reply] += chance * out.reply_wins[option, reply]


@inlined
def _average(sums: Sums, move: int, out: Evaluation, place: int) -> None:
    out.moves[place], out.attacked[place], win = move, sums.attacked / sums.weight, 0.0
    if kind_of(move) == CHALLENGE:
        out.challenge = place
    for reply in range(N_REPLIES):
        out.reply_chances[place, reply] = sums.reply_chances[reply] / sums.weight
        out.reply_wins[place, reply] = sums.reply_wins[reply] / sums.reply_chances[reply]
        win += sums.reply_wins[reply] / sums.weight
    # A move is forced, or dominated, only if it is so with every hand.
    out.ranks[place] = sums.lowest if sums.lowest >= WON else min(sums.highest, UNDECIDED)
    out.wins[place] = 1.0 if sums.lowest >= WON else min(win, 1 - 1e-9)
    out.logits[place] = 1e6 * out.wins[place]  # There is no hand to hide, and so no mix.
