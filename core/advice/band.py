"""How far a claim's probability depends on the style of its maker."""

import numpy as np

from core.advice.quantile import quantile
from core.belief.opponents import N_STYLES, OpponentModel, calibrated, claim_kind
from core.belief.posterior import Posterior, hands_of, refresh
from core.game.table import claimant, is_true_of
from core.machinery.jit import kernel


@kernel
def band(posterior: Posterior, model: OpponentModel, p_truth: float) -> tuple[float, float]:
    """The estimate for the middle 80% of the styles that the claimant may have."""
    refresh(posterior)
    table, speaker = posterior.table, claimant(posterior.table)
    styles, truths = np.zeros(N_STYLES), np.zeros(N_STYLES)
    for style in range(N_STYLES):
        for hand in hands_of(posterior, speaker):
            chance = posterior.scale[speaker, hand] * posterior.evidence[speaker, hand, style]
            styles[style] += chance * posterior.company.leans[speaker, style]
            truths[style] += chance * posterior.company.leans[speaker, style] * is_true_of(table, hand)
        truths[style] /= max(styles[style], 1e-300)
    low, high = quantile(truths, styles, 0.1), quantile(truths, styles, 0.9)
    kind = claim_kind(table)
    return min(calibrated(model, kind, low), p_truth), max(calibrated(model, kind, high), p_truth)
