"""Platt scaling of the posterior: a slope and an offset in log-odds for each kind of claim."""

import math

from core.belief.opponent.model import EMBEZZLE_CLAIM, EXAMINE_CLAIM, OpponentModel
from core.game.rules import N_ROLES, NOBODY, START_CARDS, Action
from core.game.table import Table, claimant, claimed_role
from core.machinery.jit import kernel


@kernel
def claim_kind(table: Table) -> int:
    kind = claimed_role(table) if table.blocker == NOBODY else N_ROLES + claimed_role(table)
    if table.action == Action.EXAMINE or table.action == Action.EMBEZZLE:
        kind = EXAMINE_CLAIM if table.action == Action.EXAMINE else EMBEZZLE_CLAIM
    return kind * START_CARDS + table.influence[claimant(table)] - 1


@kernel
def calibrated(model: OpponentModel, kind: int, probability: float) -> float:
    if probability <= 0 or probability >= 1:
        return min(max(probability, 0.0), 1.0)
    logit = math.log(probability / (1 - probability))
    return 1 / (1 + math.exp(-(1 + model.calibration[kind, 0]) * logit - model.calibration[kind, 1]))
