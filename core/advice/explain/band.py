"""How far a claim's probability depends on the style of its maker."""

import numpy as np

from core.advice.evaluate.quantile import quantile
from core.belief.filter.posterior import Posterior, hands_of, marginalise
from core.belief.opponent.calibration import calibrated, claim_kind
from core.belief.opponent.model import N_STYLES, OpponentModel
from core.game.table import claimant, is_true_of
from core.machinery.jit import kernel


@kernel
def band(posterior: Posterior, model: OpponentModel, p_truth: float) -> tuple[float, float]:
    """The estimate for the middle 80% of the styles that the claimant may have."""
    marginalise(posterior)
    table, speaker = posterior.table, claimant(posterior.table)
    styles, truths = np.zeros(N_STYLES), np.zeros(N_STYLES)
    for style in range(N_STYLES):
        for hand in hands_of(posterior, speaker):
            chance = posterior.scale[speaker, hand] * posterior.evidence[speaker, hand, style]
            styles[style] += chance * posterior.style_prior.coupling[speaker, style]
            truths[style] += chance * posterior.style_prior.coupling[speaker, style] * is_true_of(table, hand)
        truths[style] /= max(styles[style], 1e-300)
    low, high = quantile(truths, styles, 0.1), quantile(truths, styles, 0.9)
    kind = claim_kind(table)
    return min(calibrated(model, kind, low), p_truth), max(calibrated(model, kind, high), p_truth)
