"""The posterior by enumerating every deal and every draw, for three-player tables under any rules."""

from collections import defaultdict
from itertools import product
from math import comb, prod

import numpy as np

from core.belief.filter.style_prior import priors_of
from core.belief.opponent.choices import Choices, list_choices
from core.belief.opponent.features import N_KEEP_FEATURES, encode_keep_features
from core.belief.opponent.likelihood import fill_choice_odds, likelihood, offer_chance, verdict_chance
from core.belief.opponent.model import FAMILY, N_STYLES, ORDINARY
from core.game.moves import Kind, split
from core.game.rules import HAND_INDEX, HANDS, HELD, NO_CARDS, NO_ROLE, SIZE, WITHOUT
from core.game.step import step
from core.machinery.structs import clone


def exact_holdings(model, view):
    """For seat 0, whose hand is known: the chance that seats 1 and 2 hold each role."""
    worlds = Enumeration(model, view)
    for seat, move in view.steps.tolist()[1:]:
        worlds.take(seat, move)
    totals = [(hands, weight.sum()) for (*hands, _), weight in worlds.weights.items()]
    return sum(weight * (HELD[hands, :5] > 0) for hands, weight in totals) / sum(weight for _, weight in totals)


class Enumeration:
    """A world is the two other hands and the card on offer. Its weight is by the two players' styles."""

    def __init__(self, model, view):
        self.model, self.table, self.odds = model.opponent_model, clone(view.opening), model.start(view.opening, 0).odds
        self.own, prior = (
            split(view.steps[0, 1])[1],
            pairs_of_styles(priors_of(model.opponent_model, 3, (), view.opponents)),
        )
        self.returning = NO_ROLE  # Our forced card, which is not yet in the deck.
        self.weights, self.keeps = {}, {}
        for a, b in product(*(of_size(self.table.influence[other]) for other in (1, 2))):
            if count := ways(self.deck(0, 0), a) * ways(self.deck(a, 0), b):
                self.weights[a, b, NO_ROLE] = count * prior

    def deck(self, first, second):
        left = self.table.copies - self.table.face_up - HELD[self.own] - HELD[first] - HELD[second]
        return (left - (np.arange(6) == self.returning))[:5].clip(0)

    def take(self, seat, move):
        kind, detail = split(move)
        self.fill_choice_odds(seat, move)
        mover, after = self.table.target if kind in (Kind.RETURN, Kind.FORCE) else seat, defaultdict(float)
        for (*hands, offered), weight in self.weights.items():
            if not weight.any():
                continue
            if mover == 0:
                wanted = detail if kind == Kind.DRAW else gained(self.own, detail) if kind == Kind.HOLD else NO_CARDS
                after[*hands, NO_ROLE] += weight * ways(self.deck(*hands), wanted)
                continue
            for hand, card, chance in self.outcomes(mover, hands[mover - 1], offered, self.deck(*hands), kind, detail):
                after[(hand, hands[1], card) if mover == 1 else (hands[0], hand, card)] += weight * (
                    np.reshape(chance, (-1, 1)) if mover == 1 else chance
                )
        total = sum(weight.sum() for weight in after.values())
        self.weights = {world: weight / total for world, weight in after.items() if weight.any()}
        if mover == 0:
            self.move_own_cards(kind, detail)
        step(self.table, seat, move)

    def fill_choice_odds(self, seat, move):
        list_choices(self.table, seat, move, choices := Choices.new())
        for player, made in list(zip(choices.players.tolist(), choices.made.tolist(), strict=True))[: choices.count]:
            if player:
                fill_choice_odds(self.model, self.table, player, self.odds)
                for world, weight in self.weights.items():
                    likelihood(self.odds, world[player - 1], made, by_style := np.zeros(N_STYLES))
                    weight *= by_style[:, None] if player == 1 else by_style

    def move_own_cards(self, kind, detail):
        if kind in (Kind.HOLD, Kind.KEEP):
            self.own, self.returning = detail, NO_ROLE
        elif kind in (Kind.LOSE, Kind.SHOW):
            self.own = int(WITHOUT[self.own, detail])
        elif kind == Kind.SHOW_HAND:
            self.own = NO_CARDS
        elif kind == Kind.OFFER:
            self.offered = detail
        elif kind == Kind.FORCE:
            self.own, self.returning = int(WITHOUT[self.own, self.offered]), self.offered

    def outcomes(self, seat, hand, offered, deck, kind, detail):
        """Each (new hand, card on offer, chance) that the step can lead to."""
        if kind == Kind.LOSE:
            yield int(WITHOUT[hand, detail]), NO_ROLE, 1
        elif kind == Kind.SHOW:
            yield from drawing(WITHOUT[hand, detail], deck + (np.arange(5) == detail), 1)
        elif kind == Kind.SHOW_HAND and hand == detail:
            yield from drawing(NO_CARDS, deck + HELD[hand, :5], 1, SIZE[hand])
        elif kind == Kind.OFFER:
            for role in set(HANDS[hand]) if detail == NO_ROLE else {detail} & set(HANDS[hand]):
                yield hand, role, offer_chance(self.model, self.table, hand, role, self.odds)
        elif kind in (Kind.RETURN, Kind.FORCE):
            chance = verdict_chance(self.model, self.table, offered, kind == Kind.FORCE, self.odds)
            yield from (
                drawing(WITHOUT[hand, offered], deck, chance) if kind == Kind.FORCE else [(hand, NO_ROLE, chance)]
            )
        elif kind == Kind.KEEP:
            for draw, _, chance in drawing(NO_CARDS, deck, 1, self.table.draws):
                options = [kept for kept in of_size(SIZE[hand]) if (HELD[kept] <= HELD[hand] + HELD[draw]).all()]
                odds = np.array([self.keep_odds(seat, hand, kept)[FAMILY] for kept in options])
                yield from (
                    (kept, NO_ROLE, chance * share)
                    for kept, share in zip(options, odds / odds.sum(axis=0), strict=True)
                )
        elif kind != Kind.SHOW_HAND:
            yield hand, NO_ROLE, 1

    def keep_odds(self, seat, hand, kept):
        key = self.table.turn, hand, kept
        if key not in self.keeps:
            encode_keep_features(self.table, seat, hand, kept, features := np.zeros(N_KEEP_FEATURES, np.float32))
            self.keeps[key] = np.exp(self.model.keeping.astype(float) @ features)
        return self.keeps[key]


def pairs_of_styles(priors):
    ordinary = priors.within * (FAMILY == ORDINARY)
    sharing = (1 - priors.strong) ** 2 * priors.alike
    return np.outer(priors.stranger, priors.stranger) + sharing * (np.diag(ordinary) - np.outer(ordinary, ordinary))


def of_size(size):
    return np.flatnonzero(SIZE == size).tolist()


def ways(deck, hand):
    return prod(comb(int(count), int(taken)) for count, taken in zip(deck, HELD[hand], strict=False))


def drawing(held, deck, chance, count=1):
    for draw in of_size(count):
        if share := ways(deck, draw) / comb(int(deck.sum()), int(count)):
            yield HAND_INDEX[tuple(sorted(HANDS[held] + HANDS[draw]))], NO_ROLE, chance * share


def gained(old, new):
    cards = list(HANDS[new])
    for role in HANDS[old]:
        cards.remove(role)
    return HAND_INDEX[tuple(cards)]
