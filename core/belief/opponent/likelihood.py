"""Evaluates the opponent model: the likelihood of a choice, or of a pick among cards, for each hand and style."""

import math

import numpy as np

from core.belief.opponent.choices import (
    ANY_LOSS,
    LOSE_CHOICES,
    N_CHOICES,
    N_HABITS,
    SHOW_CHOICE,
    habit_of,
    hand_allows,
    is_on_offer,
)
from core.belief.opponent.features import (
    KEEP_FEATURES,
    N_CARD_FEATURES,
    N_FEATURES,
    N_KEEP_FEATURES,
    encode_card_features,
    encode_features,
    encode_keep_features,
    role_in_question,
)
from core.belief.opponent.model import (
    FAMILY,
    LAPSE,
    N_FAMILIES,
    N_HIDDEN,
    N_ORDINARY,
    N_STYLES,
    N_TRAITS,
    ORDINARY,
    STRONG,
    TRAITS,
    OpponentModel,
)
from core.game.rules import (
    CARDS,
    FIRST_OF_SIZE,
    HELD,
    IN_COMMON,
    KEEP_COUNT,
    KEEPS,
    MAX_SEATS,
    N_HANDS,
    N_ROLES,
    NO_CARDS,
    START_CARDS,
)
from core.game.table import Table
from core.machinery.jit import in_numpy, inlined, kernel
from core.machinery.structs import Array, Struct, floats, weights
from core.machinery.vectors import dot


class ChoiceOdds(Struct):
    """Working space for one decision."""

    style_odds: Array = floats(N_HANDS, N_CHOICES, N_STYLES)  # From `style_sway`, worked out once.
    offsets: Array = weights(MAX_SEATS, N_HABITS)  # Each remembered player's own, added to the model's log-odds.
    features: Array = weights(N_FEATURES)
    hidden: Array = weights(N_HIDDEN)
    sway: Array = weights(N_TRAITS)
    odds: Array = floats(N_FAMILIES, N_HANDS, N_CHOICES)
    by_style: Array = floats(N_STYLES)
    total: Array = floats(N_STYLES)
    keep_features: Array = weights(N_KEEP_FEATURES)
    keep_odds: Array = floats(N_HANDS, START_CARDS + 1)
    card_features: Array = weights(N_CARD_FEATURES)


def style_odds(model: OpponentModel) -> Array:
    odds: Array = np.exp(np.einsum("ht,sct->hcs", TRAITS, model.style_sway).clip(-30, 30))
    return odds


@kernel
def fill_choice_odds(model: OpponentModel, table: Table, seat: int, odds: ChoiceOdds) -> None:
    """Fill `odds.odds` with exp(logit) of each choice, for each of the seat's hands, without the style's term."""
    encode_features(table, seat, odds.features)
    size, role = table.influence[seat], role_in_question(table)
    odds.odds[:] = 0
    for family in range(N_FAMILIES):
        _hidden_layer(model.hidden[family], model.hidden_bias[family], odds)
        for choice in range(N_CHOICES):
            if not is_on_offer(table, seat, choice):
                continue
            for trait in range(N_TRAITS):
                bias = model.sway_bias[family, choice, trait]
                odds.sway[trait] = dot(model.sway[family, choice, trait], odds.hidden, bias)
            for hand in range(FIRST_OF_SIZE[size], FIRST_OF_SIZE[size + 1]):
                if hand_allows(table, hand, choice):
                    # A hand's own TRAITS are those of its first card, and of its second or of having a pair.
                    first, second = CARDS[hand, 0], CARDS[hand, 1]
                    logit = odds.sway[0] + odds.sway[1 + first] + odds.sway[N_TRAITS - 1] * HELD[hand, role]
                    if size == 2:
                        logit += odds.sway[1 + N_ROLES + first if first == second else 1 + second]
                    if choice < SHOW_CHOICE:
                        logit += odds.offsets[seat, habit_of(table, seat, hand, choice)]
                    odds.odds[family, hand, choice] = math.exp(np.float32(min(max(logit, -60.0), 60.0)))


@kernel
def _hidden_layer(rows: Array, bias: Array, odds: ChoiceOdds) -> None:
    for unit in range(N_HIDDEN):
        odds.hidden[unit] = bias[unit]
    for feature in range(N_FEATURES):
        strength = odds.features[feature]
        if strength != 0:
            for unit in range(N_HIDDEN):
                odds.hidden[unit] += strength * rows[feature, unit]
    for unit in range(N_HIDDEN):
        odds.hidden[unit] = max(odds.hidden[unit], 0)


@in_numpy(_hidden_layer)
def _hidden_layer_in_numpy(rows: Array, bias: Array, odds: ChoiceOdds) -> None:
    odds.hidden[:] = np.maximum(odds.features @ rows + bias, 0)


@kernel
def likelihood(odds: ChoiceOdds, hand: int, made: int, by_style: Array) -> None:
    """The chance of the choice `made` with this hand, for each style. Call `fill_choice_odds` first."""
    options = matching = 0
    for style in range(N_STYLES):
        by_style[style] = odds.total[style] = 0
    for choice in range(N_CHOICES):
        ordinary, strong = odds.odds[ORDINARY, hand, choice], odds.odds[STRONG, hand, choice]
        if ordinary > 0:
            matches = choice == made or (made == ANY_LOSS and choice >= LOSE_CHOICES)
            options, matching = options + 1, matching + matches
            for style in range(N_STYLES):
                weight = (ordinary if style < N_ORDINARY else strong) * odds.style_odds[hand, choice, style]
                odds.total[style] += weight
                by_style[style] += matches * weight
    for style in range(N_STYLES):
        by_style[style] = (1 - LAPSE) * by_style[style] / odds.total[style] + LAPSE * matching / options


@in_numpy(likelihood)
def _likelihood_in_numpy(odds: ChoiceOdds, hand: int, made: int, by_style: Array) -> None:
    unnormalised = odds.odds[FAMILY, hand].T * odds.style_odds[hand]  # By choice and style.
    matching = unnormalised[LOSE_CHOICES:] if made == ANY_LOSS else unnormalised[made : made + 1]
    at_random = np.count_nonzero(matching[:, 0]) / np.count_nonzero(unnormalised[:, 0])
    by_style[:] = (1 - LAPSE) * matching.sum(axis=0) / unnormalised.sum(axis=0) + LAPSE * at_random


@kernel
def fill_keep_odds(keeping: Array, table: Table, seat: int, odds: ChoiceOdds) -> None:
    """Fill `odds.keep_odds` with exp(logit) of keeping each hand in an exchange, for each number of cards unchanged."""
    size, loyalty = table.influence[seat], math.exp(keeping.view(KEEP_FEATURES)[0].unchanged)
    for kept in range(FIRST_OF_SIZE[size], FIRST_OF_SIZE[size + 1]):
        encode_keep_features(table, seat, NO_CARDS, kept, odds.keep_features)
        weight = _odds_of(keeping, odds.keep_features)
        for unchanged in range(size + 1):
            odds.keep_odds[kept, unchanged], weight = weight, weight * loyalty


@kernel
def add_keeps(odds: ChoiceOdds, hand: int, draw: int, chance: float, chances: Array) -> None:
    """Share `chance` out among the hands that could be kept. Call `fill_keep_odds` first."""
    total = 0.0
    for place in range(KEEP_COUNT[hand, draw]):
        kept = KEEPS[hand, draw, place]
        total += odds.keep_odds[kept, IN_COMMON[hand, kept]]
    for place in range(KEEP_COUNT[hand, draw]):
        kept = KEEPS[hand, draw, place]
        chances[kept] += chance / total * odds.keep_odds[kept, IN_COMMON[hand, kept]]


@kernel
def offer_chance(model: OpponentModel, table: Table, hand: int, role: int, odds: ChoiceOdds) -> float:
    """The chance that an examined player who holds `hand` offers `role`."""
    mine = total = 0.0
    for held in range(N_ROLES):
        if HELD[hand, held] > 0:
            encode_card_features(table, held, odds.card_features)
            weight = _odds_of(model.offering, odds.card_features)
            mine, total = weight if held == role else mine, total + weight
    return mine / total


@kernel
def verdict_chance(model: OpponentModel, table: Table, role: int, forced: bool, odds: ChoiceOdds) -> float:
    """The chance that an examiner who is offered `role` forces a swap, or else that they hand it back."""
    encode_card_features(table, role, odds.card_features)
    weight = _odds_of(model.forcing, odds.card_features)
    return (weight if forced else 1.0) / (1 + weight)


@inlined
def _odds_of(slopes: Array, features: Array) -> float:
    logit = 0.0
    for feature in range(len(features)):
        logit += slopes[feature] * features[feature]
    return math.exp(logit)
