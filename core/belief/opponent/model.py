"""The opponent model: the chance of each choice, given a hand, the public table and a style.

It is a multinomial logit. For each of two families, ordinary and strong, a small network reads the table and gives the
coefficient of each trait of the hand in each choice's logit. Each style adds coefficients of its own. The stored name
for these coefficients is `sway`.
"""

import numpy as np

from core.belief.opponent.choices import N_CHOICES
from core.belief.opponent.features import N_CARD_FEATURES, N_FEATURES, N_KEEP_FEATURES
from core.game.rules import HELD, N_HANDS, N_ROLES, START_CARDS
from core.machinery.structs import Array, Struct, weights

N_FAMILIES, N_STYLES, N_HIDDEN = 2, 24, 64
ORDINARY, STRONG = range(N_FAMILIES)
N_ORDINARY = 20  # The ordinary family's styles come first.
FIRST_STYLE = np.array([0, N_ORDINARY, N_STYLES])  # Of each family.
FAMILY = np.repeat(np.arange(N_FAMILIES), np.diff(FIRST_STYLE))
# The traits of a hand: a constant, holding each role, holding it twice, and holding the role now claimed.
TRAITS = np.hstack([np.ones((N_HANDS, 1)), HELD[:, :N_ROLES] >= 1, HELD[:, :N_ROLES] == 2]).astype(np.float32)
N_TRAITS = TRAITS.shape[1] + 1
LAPSE = 0.01  # Anyone may do anything this often, so that no one move is proof.
# A claim is of a role, by an action or by a block; or else it is an Examine or an Embezzle.
EXAMINE_CLAIM, EMBEZZLE_CLAIM = 2 * N_ROLES, 2 * N_ROLES + 1
N_CLAIM_KINDS = (EMBEZZLE_CLAIM + 1) * START_CARDS
# A row of `table_shares` is the chance of each kind of table. Only `table_prior` reads it.
N_TABLE_KINDS = 5
APART, STRONG_APART, ALIKE, STRONG_ALIKE, MIXED = range(N_TABLE_KINDS)
OUR_BOTS = ("honest", "bluffer", "aggressive", "cautious", "advisor")


class OpponentModel(Struct):
    hidden: Array = weights(N_FAMILIES, N_FEATURES, N_HIDDEN)
    hidden_bias: Array = weights(N_FAMILIES, N_HIDDEN)
    sway: Array = weights(N_FAMILIES, N_CHOICES, N_TRAITS, N_HIDDEN)
    sway_bias: Array = weights(N_FAMILIES, N_CHOICES, N_TRAITS)
    style_sway: Array = weights(N_STYLES, N_CHOICES, N_TRAITS - 1)
    style_logits: Array = weights(N_STYLES)  # Within each family.
    table_shares: Array = weights(2, N_TABLE_KINDS)  # In a game of two, and in a larger one.
    bot_styles: Array = weights(len(OUR_BOTS), N_STYLES)  # The chance of each style; all 0 if never fitted.
    keeping: Array = weights(N_FAMILIES, N_KEEP_FEATURES)
    offering: Array = weights(N_CARD_FEATURES)
    forcing: Array = weights(N_CARD_FEATURES)
    calibration: Array = weights(N_CLAIM_KINDS, 2)  # Added slope and offset for each `claim_kind`.


def table_prior(model: OpponentModel, seats: int) -> tuple[float, float]:
    """The chance that a stranger is strong, and the chance that the ordinary ones share one style."""
    shares = model.table_shares[int(seats > 2)].tolist()
    strong = shares[STRONG_APART] + shares[STRONG_ALIKE] + shares[MIXED] / 2
    return strong, shares[ALIKE] / (shares[APART] + shares[ALIKE] + 1e-9)


def set_table_prior(model: OpponentModel, seats: int, strong: float, alike: float) -> None:
    model.table_shares[int(seats > 2)] = (1 - strong) * (1 - alike), strong, (1 - strong) * alike, 0, 0
