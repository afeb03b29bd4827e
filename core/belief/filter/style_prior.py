"""The prior over styles. Each player is strong or not by themselves, and the ordinary ones may all share one style.

So one player's play says nothing of how strong the others are. It does say how they bluff, if they are ordinary, since
people who play together tend to play alike.
"""

from collections.abc import Sequence

import numpy as np

from core.belief.opponent.model import (
    FAMILY,
    N_FAMILIES,
    N_ORDINARY,
    N_STYLES,
    ORDINARY,
    OUR_BOTS,
    STRONG,
    OpponentModel,
    table_prior,
)
from core.game.rules import MAX_SEATS, NOBODY
from core.game.view import Opponents
from core.machinery.jit import kernel
from core.machinery.structs import Array, Struct, floats

# The chance that a stranger is strong, at two seats and at more. Even at `expert` a player can show themselves weak.
STRONG_SHARES: dict[Opponents, tuple[float, float]] = {
    "casual": (0.2, 0.14),
    "regular": (0.5, 0.35),
    "expert": (0.99, 0.985),
}
# A strong player can pass for weak, so in a duel no play, now or earlier, takes the chance of a strong one below this.
LEAST_STRONG: dict[Opponents, float] = {"casual": 0.0, "regular": 0.4, "expert": 0.8}


class Priors(Struct):
    """What is believed of each seat before the first move."""

    strangers: int  # One bit for each seat whose style is tied to the others'.
    bots: int  # One for each seat that is known to be one of our own bots.
    least_strong: float  # As in LEAST_STRONG, or 0.
    strong: float  # The chance that a stranger is strong.
    alike: float  # The chance that the ordinary strangers share one style.
    within: Array = floats(N_STYLES)  # Each style's chance within its family.
    stranger: Array = floats(N_STYLES)  # Each style's chance for a player of whom nothing is known.
    styles: Array = floats(MAX_SEATS, N_STYLES)


class StylePrior(Struct):
    priors: Priors
    likelihoods: Array = floats(MAX_SEATS, N_STYLES)  # How well each style explains a stranger's play.
    family_likelihoods: Array = floats(MAX_SEATS, N_FAMILIES)
    coupling: Array = floats(2 * MAX_SEATS, N_STYLES)  # How far the others' play has moved each holder's prior.


def priors_of(
    model: OpponentModel, seats: int, bots: Sequence[str | None] = (), opponents: Opponents = "casual"
) -> Priors:
    """`bots` is as in `View`. The `casual` prior is the one that the model was fitted or trained with."""
    priors, odds = Priors.new(), np.exp(model.style_logits.astype(float))
    priors.strangers, (priors.strong, priors.alike) = (1 << seats) - 1, table_prior(model, seats)
    if opponents != "casual":
        priors.strong = STRONG_SHARES[opponents][seats > 2]
    priors.least_strong = LEAST_STRONG[opponents]
    priors.within = odds / np.bincount(FAMILY, odds)[FAMILY]
    priors.styles = priors.stranger = priors.within * np.where(FAMILY == STRONG, priors.strong, 1 - priors.strong)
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
        weighed = priors.within[style] * style_prior.likelihoods[seat, style]
        style_prior.family_likelihoods[seat, FAMILY[style]] += weighed


@kernel
def condition_on_others(style_prior: StylePrior, seat: int) -> None:
    """Fill the seat's `coupling` with P(style | the other strangers' play) / P(style)."""
    priors, coupling = style_prior.priors, style_prior.coupling[seat]
    if_apart, coupling[:] = 1.0, 1
    for other in range(MAX_SEATS):
        if other != seat and priors.strangers >> other & 1:
            if_strong = priors.strong * style_prior.family_likelihoods[other, STRONG]
            if_apart *= if_strong + (1 - priors.strong) * style_prior.family_likelihoods[other, ORDINARY]
            for style in range(N_ORDINARY):
                coupling[style] *= if_strong + (1 - priors.strong) * style_prior.likelihoods[other, style]
    total = 0.0
    for style in range(N_ORDINARY):
        coupling[style] = (1 - priors.alike) * if_apart + priors.alike * coupling[style] + 1e-300
        total += priors.within[style] * coupling[style]
    for style in range(N_ORDINARY):
        coupling[style] /= total
