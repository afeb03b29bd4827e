"""The posterior by enumerating every deal and every draw, for three-player tables."""

from collections import defaultdict
from itertools import product
from math import comb, prod

import numpy as np

from core.belief.opponents import N_STYLES, keep_total, likelihood, list_choices, weigh_choices, weigh_keeps
from core.game.legal import may_keep
from core.game.moves import DRAW, HOLD, KEEP, LOSE, SHOW, split
from core.game.rules import HAND_INDEX, HANDS, HELD, NO_CARDS, SIZE
from core.game.step import step
from core.machinery.structs import clone


def exact_holdings(model, view):
    """For seat 0, whose hand is known: the chance that seats 1 and 2 hold each role."""
    table, choices = clone(view.opening), model.start(view.opening, 0).choices
    prior = np.exp(model.opponents.style_logits).astype(float)
    own, worlds = NO_CARDS, None

    def deck(first, second):
        return 3 - table.face_up[:5] - HELD[own, :5] - HELD[first, :5] - HELD[second, :5]

    def ways(left, hand):
        return prod(comb(int(count), int(taken)) for count, taken in zip(left, HELD[hand], strict=False))

    def changed(hands, seat, hand):
        return (hand, hands[1]) if seat == 1 else (hands[0], hand)

    for seat, move in view.steps.tolist():
        kind, detail = split(move)
        if worlds is None:
            own, sized = detail, [np.flatnonzero(SIZE == table.influence[other]).tolist() for other in (1, 2)]
            dealt = {(a, b): ways(deck(0, 0), a) * ways(deck(a, 0).clip(0), b) for a, b in product(*sized)}
            worlds = {hands: count * np.outer(prior, prior) for hands, count in dealt.items() if count}
            continue
        list_choices(table, seat, move, choices)
        for player, made in list(zip(choices.players.tolist(), choices.made.tolist(), strict=True))[: choices.count]:
            if player:
                weigh_choices(model.opponents, table, player, choices)
                for hands, weight in worlds.items():
                    likelihood(choices, hands[player - 1], made, by_style := np.zeros(N_STYLES))
                    weight *= by_style[:, None] if player == 1 else by_style
        after = defaultdict(float)
        for hands, weight in worlds.items():
            left, cards = deck(*hands), list(HANDS[hands[seat - 1] if seat else own])
            if not weight.any():
                continue
            if seat == 0:
                wanted = detail if kind == DRAW else _gained(own, detail) if kind == HOLD else NO_CARDS
                after[hands] += weight * ways(left, wanted)
            elif kind in (LOSE, SHOW):
                cards.remove(detail)
                left[detail] += 1
                outcomes = [([], 1)] if kind == LOSE else [([role], left[role] / left.sum()) for role in range(5)]
                for new, chance in outcomes:
                    after[changed(hands, seat, HAND_INDEX[tuple(sorted(cards + new))])] += weight * chance
            elif kind == KEEP:
                hand = hands[seat - 1]
                weigh_keeps(model.opponents, table, seat, hand, choices)
                for draw in np.flatnonzero(SIZE == 2).tolist():
                    chance = ways(left, draw) / keep_total(choices, hand, draw)
                    for kept in np.flatnonzero(SIZE == SIZE[hand]).tolist():
                        if chance and may_keep(hand, draw, kept):
                            after[changed(hands, seat, kept)] += weight * chance * choices.keep_odds[kept]
            else:
                after[hands] += weight
        total = sum(weight.sum() for weight in after.values())
        worlds = {hands: weight / total for hands, weight in after.items() if weight.any()}
        if seat == 0 and kind in (HOLD, KEEP):
            own = detail
        elif seat == 0 and kind in (LOSE, SHOW):
            cards = list(HANDS[own])
            cards.remove(detail)
            own = HAND_INDEX[tuple(cards)]
        step(table, seat, move)
    return sum(weight.sum() * (HELD[list(hands), :5] > 0) for hands, weight in worlds.items()) / sum(
        weight.sum() for weight in worlds.values()
    )


def _gained(old, new):
    cards = list(HANDS[new])
    for role in HANDS[old]:
        cards.remove(role)
    return HAND_INDEX[tuple(cards)]
