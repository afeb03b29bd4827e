"""Measures of challenge calls, and summaries of them over seeds."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
from sklearn.metrics import roc_auc_score

from core.belief.fit.scoring import brier, calibration_error
from core.machinery.structs import Array
from core.study.plan import Row

F1_WEIGHT = 0.4


def call_metrics(challenge: Array, truth: Array) -> Row:
    """A call is right if it challenges a false claim or lets a true one go."""
    caught = int(np.sum(challenge & ~truth))
    calls, bluffs = int(np.sum(challenge)), int(np.sum(~truth))
    f1, accuracy = 2 * caught / max(1, calls + bluffs), float(np.mean(challenge != truth))
    return {
        "precision": caught / max(1, calls),
        "recall": caught / max(1, bluffs),
        "f1": f1,
        "accuracy": accuracy,
        "outcome_score": 2 * accuracy - 1,
        "weighted_score": F1_WEIGHT * f1 + (1 - F1_WEIGHT) * accuracy,
    }


def probability_metrics(predicted: Array, truth: Array) -> Row:
    auc = float(roc_auc_score(truth, predicted)) if 0 < truth.sum() < len(truth) else math.nan
    return {"brier": brier(predicted, truth), "roc_auc": auc, "calibration_error": calibration_error(predicted, truth)}


def spread(values: Sequence[float]) -> Row:
    """With the paper's interval: 1.96 standard errors either side."""
    mean, deviation = float(np.mean(values)), float(np.std(values, ddof=1)) if len(values) > 1 else 0.0
    half = 1.96 * deviation / math.sqrt(len(values))
    return {"mean": mean, "std": deviation, "ci_low": mean - half, "ci_high": mean + half}


def grouped(rows: Sequence[Row], *keys: str) -> dict[Any, list[Row]]:
    """By the values of `keys`, in the order first met."""
    groups: dict[Any, list[Row]] = {}
    for row in rows:
        groups.setdefault(tuple(row[key] for key in keys) if keys[1:] else row[keys[0]], []).append(row)
    return groups


def column(rows: Sequence[Row], name: str) -> Array:
    return np.array([row[name] for row in rows])


def means(rows: Sequence[Row], *names: str) -> Row:
    return {name: float(np.mean(column(rows, name))) for name in names}
