"""The hierarchical prior over styles: first a kind of table is drawn, and then each player's style.

So one player's play is evidence of the others' styles, since people who play together tend to play alike.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from core.belief.opponent.model import (
    ALIKE,
    APART,
    FAMILY,
    MIXED,
    N_FAMILIES,
    N_STYLES,
    N_TABLE_KINDS,
    ORDINARY,
    OUR_BOTS,
    STRONG,
    OpponentModel,
)
from core.game.rules import MAX_SEATS, NOBODY
from core.game.view import Opponents
from core.machinery.jit import kernel
from core.machinery.structs import Array, Struct, floats
from core.machinery.vectors import multiply


class Strength(NamedTuple):
    """Shares of the tables of strangers."""

    strong: float  # Where everyone is strong.
    mixed: float  # Where each player is as likely to be as not.


# At two seats, and at more. Even at `expert` ordinary play is possible, so that a table can show itself to be weak.
STRENGTHS: dict[Opponents, tuple[Strength, Strength]] = {
    "casual": (Strength(0.2, 0.0), Strength(0.1, 0.08)),
    "regular": (Strength(0.5, 0.0), Strength(0.35, 0.3)),
    "expert": (Strength(0.99, 0.0), Strength(0.98, 0.01)),
}
# In a two-player game a strong player can pass for weak, so no play takes the chance of a strong one below this.
LEAST_STRONG: dict[Opponents, float] = {"casual": 0.0, "regular": 0.4, "expert": 0.8}


class Priors(Struct):
    """What is believed of each seat before the first move."""

    strangers: int  # One bit for each seat whose style is tied to the others'.
    bots: int  # One for each seat that is known to be one of our own bots.
    least_strong: float  # As in LEAST_STRONG, or 0.
    shares: Array = floats(N_TABLE_KINDS)  # Each kind of table's chance.
    within: Array = floats(N_STYLES)  # Each style's chance within its family.
    stranger: Array = floats(N_STYLES)  # Each style's chance for a player of whom nothing is known.
    styles: Array = floats(MAX_SEATS, N_STYLES)


class StylePrior(Struct):
    priors: Priors
    likelihoods: Array = floats(MAX_SEATS, N_STYLES)  # How well each style explains a stranger's play.
    family_likelihoods: Array = floats(MAX_SEATS, N_FAMILIES)
    coupling: Array = floats(2 * MAX_SEATS, N_STYLES)  # How far the others' play has moved each holder's prior.


def with_strength(shares: Array, strength: Strength) -> Array:
    """The shares of the kinds of table, with the ordinary kinds scaled to leave so much for the others."""
    ordinary, changed = [APART + ORDINARY, ALIKE + ORDINARY], np.zeros(N_TABLE_KINDS)
    fitted = shares[ordinary] + 1e-9
    changed[ordinary] = (1 - strength.strong - strength.mixed) * fitted / fitted.sum()
    changed[[APART + STRONG, ALIKE + STRONG]], changed[MIXED] = strength.strong / 2, strength.mixed
    return changed


def priors_of(
    model: OpponentModel, seats: int, bots: Sequence[str | None] = (), opponents: Opponents = "casual"
) -> Priors:
    """`bots` is as in `View`. The `casual` prior is the one that the model was fitted or trained with."""
    priors, odds = Priors.new(), np.exp(model.style_logits.astype(float))
    priors.strangers, priors.shares = (1 << seats) - 1, model.table_shares[0 if seats == 2 else 1]
    if opponents != "casual":
        priors.shares = with_strength(priors.shares, STRENGTHS[opponents][seats > 2])
    priors.least_strong = LEAST_STRONG[opponents] if seats == 2 else 0.0
    priors.within = odds / np.bincount(FAMILY, odds)[FAMILY]
    priors.styles = priors.stranger = priors.within * (
        priors.shares[APART + FAMILY] + priors.shares[ALIKE + FAMILY] + priors.shares[MIXED] / 2
    )
    for seat, name in enumerate(bots):
        if name in OUR_BOTS and (known := model.bot_styles[OUR_BOTS.index(name)]).any():
            priors.styles[seat], priors.strangers = known, priors.strangers & ~(1 << seat)
            priors.bots |= 1 << seat
    return priors


@kernel
def start_style_prior(style_prior: StylePrior, priors: Priors, viewer: int) -> None:
    style_prior.priors = priors
    style_prior.likelihoods[:] = style_prior.family_likelihoods[:] = style_prior.coupling[:] = 1
    if viewer != NOBODY:
        if priors.bots >> viewer & 1:
            _forget_bots(style_prior.priors)
        style_prior.priors.strangers &= ~(1 << viewer)


@kernel
def _forget_bots(priors: Priors) -> None:
    """A bot takes everyone for a stranger. Hard bots that know each other fight each other, and let the person win."""
    for seat in range(MAX_SEATS):
        if priors.bots >> seat & 1:
            for style in range(N_STYLES):
                priors.styles[seat, style] = priors.stranger[style]
    priors.strangers, priors.bots = priors.strangers | priors.bots, 0


@kernel
def set_style_likelihood(style_prior: StylePrior, seat: int, styles: Array) -> None:
    """Store the likelihood of the seat's play under each style. `styles` is that likelihood times the prior."""
    priors, most = style_prior.priors, 0.0
    for style in range(N_STYLES):
        style_prior.likelihoods[seat, style] = styles[style] / max(priors.styles[seat, style], 1e-300)
        most = max(most, style_prior.likelihoods[seat, style])
    if most == 0:
        style_prior.likelihoods[seat] = most = 1.0
    style_prior.family_likelihoods[seat] = 0
    for style in range(N_STYLES):
        style_prior.likelihoods[seat, style] /= most
        style_prior.family_likelihoods[seat, FAMILY[style]] += (
            priors.within[style] * style_prior.likelihoods[seat, style]
        )


@kernel
def condition_on_others(style_prior: StylePrior, seat: int) -> None:
    """Fill the seat's `coupling` with P(style | the other strangers' play) / P(style)."""
    priors, alike = style_prior.priors, style_prior.coupling[seat]
    ordinary = strong = mixed = 1.0
    alike[:] = 1
    for other in range(MAX_SEATS):
        if other != seat and priors.strangers >> other & 1:
            likelihoods = style_prior.family_likelihoods[other]
            ordinary, strong, mixed = (
                ordinary * likelihoods[ORDINARY],
                strong * likelihoods[STRONG],
                mixed * (likelihoods[ORDINARY] + likelihoods[STRONG]) / 2,
            )
            multiply(alike, style_prior.likelihoods[other])
    total = 0.0
    for style in range(N_STYLES):
        family = FAMILY[style]
        apart = (
            priors.shares[APART + family] * (strong if family == STRONG else ordinary)
            + priors.shares[MIXED] * mixed / 2
        )
        alike[style] = priors.within[style] * (apart + priors.shares[ALIKE + family] * alike[style])
        total += alike[style]
    for style in range(N_STYLES):
        alike[style] /= total * max(priors.styles[seat, style], 1e-300)
