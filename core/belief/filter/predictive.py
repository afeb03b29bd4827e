"""The posterior predictive: how likely another player is to make each choice, over their hands and styles."""

from core.belief.filter.posterior import Posterior, hands_of, marginalise
from core.belief.opponent.choices import N_CHOICES
from core.belief.opponent.likelihood import fill_choice_odds, likelihood
from core.belief.opponent.model import ORDINARY, OpponentModel
from core.machinery.jit import kernel
from core.machinery.structs import Array
from core.machinery.vectors import dot, multiply, set_scaled


@kernel
def predict_choices(posterior: Posterior, model: OpponentModel, seat: int, chances: Array) -> None:
    """Fill in the chance of each of N_CHOICES, for a seat that is awaited."""
    marginalise(posterior)
    odds, styles = posterior.odds, posterior.by_style
    fill_choice_odds(model, posterior.table, seat, odds)
    chances[:] = 0
    for hand in hands_of(posterior, seat):
        set_scaled(styles, posterior.evidence[seat, hand], posterior.scale[seat, hand])
        multiply(styles, posterior.style_prior.coupling[seat])
        for choice in range(N_CHOICES):
            if odds.odds[ORDINARY, hand, choice] > 0:
                likelihood(odds, hand, choice, odds.by_style)
                chances[choice] += dot(styles, odds.by_style, 0.0)
