"""Opens an opponent model in version 1 of the file format, which knew only the base game and ordinary players."""

import numpy as np

from core.belief.opponent.features import FEATURES, N_FEATURES, N_KEEP_FEATURES
from core.belief.opponent.model import (
    APART,
    EXAMINE_CLAIM,
    FIRST_STYLE,
    N_HIDDEN,
    N_STYLES,
    N_TRAITS,
    STRONG,
    OpponentModel,
)
from core.game.rules import N_ACTIONS, N_BASE_ACTIONS, START_CARDS, Action
from core.machinery.structs import Array, Struct, weights

_STYLES, _FEATURES, _CHOICES = 16, 120, 20
# Each new action starts as the old one most like it. A Duke's holder seldom takes Foreign Aid, and so for Embezzle.
_CHOICE_FROM = [
    *range(N_BASE_ACTIONS),
    Action.EXCHANGE,
    Action.INCOME,
    Action.FOREIGN_AID,
    *range(N_BASE_ACTIONS, _CHOICES),
]


class OpponentModelV1(Struct):
    hidden: Array = weights(_FEATURES, N_HIDDEN)
    hidden_bias: Array = weights(N_HIDDEN)
    sway: Array = weights(_CHOICES, N_TRAITS, N_HIDDEN)
    sway_bias: Array = weights(_CHOICES, N_TRAITS)
    style_sway: Array = weights(_STYLES, _CHOICES, N_TRAITS - 1)
    style_logits: Array = weights(_STYLES)
    keeping: Array = weights(N_KEEP_FEATURES)
    calibration: Array = weights(EXAMINE_CLAIM * START_CARDS, 2)


def upgraded(old: OpponentModelV1) -> OpponentModel:
    """It gives the same numbers in the base game."""
    was_there = np.ones(N_FEATURES, np.float32)
    features = was_there.view(FEATURES)[0]
    features.action[N_BASE_ACTIONS:] = features.last_action[N_BASE_ACTIONS:] = 0
    was_there[_FEATURES + 2 * (N_ACTIONS - N_BASE_ACTIONS) :] = 0
    # The further styles repeat old ones, which share their chance with them.
    style_from = np.arange(N_STYLES) % _STYLES
    repeats = np.bincount(style_from[: FIRST_STYLE[STRONG]])[style_from]

    model = OpponentModel.new()
    model.hidden[:, was_there > 0], model.hidden_bias[:] = old.hidden, old.hidden_bias
    model.sway[:], model.sway_bias[:] = old.sway[_CHOICE_FROM], old.sway_bias[_CHOICE_FROM]
    model.style_sway[:] = old.style_sway[style_from][:, _CHOICE_FROM]
    model.style_logits[:] = old.style_logits[style_from] - np.log(repeats)
    model.table_shares[:, APART] = 1
    model.keeping[:], model.calibration[: len(old.calibration)] = old.keeping, old.calibration
    return model
