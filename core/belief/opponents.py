"""The opponent model: the chance of each choice, given a hand, the public table and a style.

There are two families of player, ordinary and strong. For each, a small network reads the table and says how much
each card sways each choice. Each style belongs to one family, and adds its own sway.
"""

import math

import numpy as np

from core.belief.choices import (
    ANY_LOSS,
    LOSE_CHOICES,
    N_CHOICES,
    N_TILTS,
    SHOW_CHOICE,
    habit_of,
    hand_allows,
    is_on_offer,
)
from core.belief.cues import (
    KEEP_CUES,
    N_CARD_CUES,
    N_CUES,
    N_KEEP_CUES,
    read_card_cues,
    read_cues,
    read_keep_cues,
    role_in_question,
)
from core.game.rules import (
    CARDS,
    EMBEZZLE,
    EXAMINE,
    FIRST_OF_SIZE,
    HELD,
    IN_COMMON,
    KEEP_COUNT,
    KEEPS,
    MAX_SEATS,
    N_HANDS,
    N_ROLES,
    NO_CARDS,
    NOBODY,
    START_CARDS,
)
from core.game.table import Table, claimant, claimed_role
from core.machinery.jit import inlined, kernel, vector_kernel
from core.machinery.structs import Array, Struct, floats, weights

N_FAMILIES, N_STYLES, N_HIDDEN = 2, 24, 64
ORDINARY, STRONG = range(N_FAMILIES)
FIRST_STYLE = np.array([0, 20, N_STYLES])  # Of each family.
FAMILY = np.repeat(np.arange(N_FAMILIES), np.diff(FIRST_STYLE))
# What can sway a choice: a constant, holding each role, holding it twice, and holding the role now claimed.
TRAITS = np.hstack([np.ones((N_HANDS, 1)), HELD[:, :N_ROLES] >= 1, HELD[:, :N_ROLES] == 2]).astype(np.float32)
N_TRAITS = TRAITS.shape[1] + 1
LAPSE = 0.01  # Anyone may do anything this often, so that no one move is proof.
# A claim is of a role, by an action or by a block; or else it is an Examine or an Embezzle.
EXAMINE_CLAIM, EMBEZZLE_CLAIM = 2 * N_ROLES, 2 * N_ROLES + 1
N_CLAIM_KINDS = (EMBEZZLE_CLAIM + 1) * START_CARDS
# At a table of one family, each player's style is drawn apart, or all are alike. At a mixed one, either may sit.
N_TABLE_KINDS = 2 * N_FAMILIES + 1
APART, ALIKE, MIXED = 0, N_FAMILIES, 2 * N_FAMILIES  # The first two are followed by the family.
OUR_BOTS = ("honest", "bluffer", "aggressive", "cautious", "advisor")


class OpponentModel(Struct):
    hidden: Array = weights(N_FAMILIES, N_CUES, N_HIDDEN)
    hidden_bias: Array = weights(N_FAMILIES, N_HIDDEN)
    sway: Array = weights(N_FAMILIES, N_CHOICES, N_TRAITS, N_HIDDEN)
    sway_bias: Array = weights(N_FAMILIES, N_CHOICES, N_TRAITS)
    style_sway: Array = weights(N_STYLES, N_CHOICES, N_TRAITS - 1)
    style_logits: Array = weights(N_STYLES)  # Within each family.
    table_shares: Array = weights(2, N_TABLE_KINDS)  # In a game of two, and in a larger one.
    bot_styles: Array = weights(len(OUR_BOTS), N_STYLES)  # The chance of each style; all 0 if never fitted.
    keeping: Array = weights(N_FAMILIES, N_KEEP_CUES)
    offering: Array = weights(N_CARD_CUES)
    forcing: Array = weights(N_CARD_CUES)
    calibration: Array = weights(N_CLAIM_KINDS, 2)  # Added slope and offset for each `claim_kind`.


class Odds(Struct):
    """Working space for one decision."""

    style_odds: Array = floats(N_HANDS, N_CHOICES, N_STYLES)  # From `style_sway`, worked out once.
    tilts: Array = weights(MAX_SEATS, N_TILTS)  # Each remembered player's own, added to the model's log-odds.
    cues: Array = weights(N_CUES)
    hidden: Array = weights(N_HIDDEN)
    sway: Array = weights(N_TRAITS)
    odds: Array = floats(N_FAMILIES, N_HANDS, N_CHOICES)
    by_style: Array = floats(N_STYLES)
    total: Array = floats(N_STYLES)
    keep_cues: Array = weights(N_KEEP_CUES)
    keep_odds: Array = floats(N_HANDS, START_CARDS + 1)
    card_cues: Array = weights(N_CARD_CUES)


def style_odds(model: OpponentModel) -> Array:
    odds: Array = np.exp(np.einsum("ht,sct->hcs", TRAITS, model.style_sway).clip(-30, 30))
    return odds


@vector_kernel
def weigh_choices(model: OpponentModel, table: Table, seat: int, odds: Odds) -> None:
    """Fill `odds.odds` for each hand that the seat could have, before style."""
    read_cues(table, seat, odds.cues)
    size, role = table.influence[seat], role_in_question(table)
    odds.odds[:] = 0
    for family in range(N_FAMILIES):
        _read_table(model.hidden[family], model.hidden_bias[family], odds)
        for choice in range(N_CHOICES):
            if not is_on_offer(table, seat, choice):
                continue
            for trait in range(N_TRAITS):
                sway = model.sway_bias[family, choice, trait]
                for unit in range(N_HIDDEN):
                    sway += model.sway[family, choice, trait, unit] * odds.hidden[unit]
                odds.sway[trait] = sway
            for hand in range(FIRST_OF_SIZE[size], FIRST_OF_SIZE[size + 1]):
                if hand_allows(table, hand, choice):
                    # A hand's own TRAITS are those of its first card, and of its second or of having a pair.
                    first, second = CARDS[hand, 0], CARDS[hand, 1]
                    logit = odds.sway[0] + odds.sway[1 + first] + odds.sway[N_TRAITS - 1] * HELD[hand, role]
                    if size == 2:
                        logit += odds.sway[1 + N_ROLES + first if first == second else 1 + second]
                    if choice < SHOW_CHOICE:
                        logit += odds.tilts[seat, habit_of(table, seat, hand, choice)]
                    odds.odds[family, hand, choice] = math.exp(np.float32(min(max(logit, -60.0), 60.0)))


@vector_kernel
def _read_table(rows: Array, bias: Array, odds: Odds) -> None:
    for unit in range(N_HIDDEN):
        odds.hidden[unit] = bias[unit]
    for cue in range(N_CUES):
        strength = odds.cues[cue]
        if strength != 0:
            for unit in range(N_HIDDEN):
                odds.hidden[unit] += strength * rows[cue, unit]
    for unit in range(N_HIDDEN):
        odds.hidden[unit] = max(odds.hidden[unit], 0)


@vector_kernel
def likelihood(odds: Odds, hand: int, made: int, by_style: Array) -> None:
    """The chance of the choice `made` with this hand, for each style. Call `weigh_choices` first."""
    options = matching = 0
    for style in range(N_STYLES):
        by_style[style] = odds.total[style] = 0
    for choice in range(N_CHOICES):
        ordinary, strong = odds.odds[ORDINARY, hand, choice], odds.odds[STRONG, hand, choice]
        if ordinary > 0:
            matches = choice == made or (made == ANY_LOSS and choice >= LOSE_CHOICES)
            options, matching = options + 1, matching + matches
            for style in range(N_STYLES):
                weight = (ordinary if style < FIRST_STYLE[STRONG] else strong) * odds.style_odds[hand, choice, style]
                odds.total[style] += weight
                by_style[style] += matches * weight
    for style in range(N_STYLES):
        by_style[style] = (1 - LAPSE) * by_style[style] / odds.total[style] + LAPSE * matching / options


@kernel
def weigh_keeps(keeping: Array, table: Table, seat: int, odds: Odds) -> None:
    """Fill `odds.keep_odds` with how much the seat would like each hand, for each number of cards unchanged."""
    size, loyalty = table.influence[seat], math.exp(keeping.view(KEEP_CUES)[0].unchanged)
    for kept in range(FIRST_OF_SIZE[size], FIRST_OF_SIZE[size + 1]):
        read_keep_cues(table, seat, NO_CARDS, kept, odds.keep_cues)
        weight = _odds_of(keeping, odds.keep_cues)
        for unchanged in range(size + 1):
            odds.keep_odds[kept, unchanged], weight = weight, weight * loyalty


@kernel
def add_keeps(odds: Odds, hand: int, draw: int, chance: float, chances: Array) -> None:
    """Share `chance` out among the hands that could be kept. Call `weigh_keeps` first."""
    total = 0.0
    for place in range(KEEP_COUNT[hand, draw]):
        kept = KEEPS[hand, draw, place]
        total += odds.keep_odds[kept, IN_COMMON[hand, kept]]
    for place in range(KEEP_COUNT[hand, draw]):
        kept = KEEPS[hand, draw, place]
        chances[kept] += chance / total * odds.keep_odds[kept, IN_COMMON[hand, kept]]


@kernel
def offer_chance(model: OpponentModel, table: Table, hand: int, role: int, odds: Odds) -> float:
    """The chance that an examined player who holds `hand` offers `role`."""
    mine = total = 0.0
    for held in range(N_ROLES):
        if HELD[hand, held] > 0:
            read_card_cues(table, held, odds.card_cues)
            weight = _odds_of(model.offering, odds.card_cues)
            mine, total = weight if held == role else mine, total + weight
    return mine / total


@kernel
def verdict_chance(model: OpponentModel, table: Table, role: int, forced: bool, odds: Odds) -> float:
    """The chance that an examiner who is offered `role` forces a swap, or else that they hand it back."""
    read_card_cues(table, role, odds.card_cues)
    weight = _odds_of(model.forcing, odds.card_cues)
    return (weight if forced else 1.0) / (1 + weight)


@inlined
def _odds_of(slopes: Array, cues: Array) -> float:
    logit = 0.0
    for cue in range(len(cues)):
        logit += slopes[cue] * cues[cue]
    return math.exp(logit)


@kernel
def claim_kind(table: Table) -> int:
    kind = claimed_role(table) if table.blocker == NOBODY else N_ROLES + claimed_role(table)
    if table.action == EXAMINE or table.action == EMBEZZLE:
        kind = EXAMINE_CLAIM if table.action == EXAMINE else EMBEZZLE_CLAIM
    return kind * START_CARDS + table.influence[claimant(table)] - 1


@kernel
def calibrated(model: OpponentModel, kind: int, probability: float) -> float:
    if probability <= 0 or probability >= 1:
        return min(max(probability, 0.0), 1.0)
    logit = math.log(probability / (1 - probability))
    return 1 / (1 + math.exp(-(1 + model.calibration[kind, 0]) * logit - model.calibration[kind, 1]))
