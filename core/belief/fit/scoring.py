"""How good a set of probabilities was."""

from typing import NamedTuple

import numpy as np

from core.machinery.structs import Array


class Bin(NamedTuple):
    size: int
    predicted: float
    observed: float


def brier(predicted: Array, truth: Array) -> float:
    return float(np.mean((predicted - truth) ** 2))


def reliability(predicted: Array, truth: Array, bins: int = 10) -> list[Bin]:
    """Equal-width bins, without the empty ones."""
    places = np.minimum((predicted * bins).astype(int), bins - 1)
    members = (places == place for place in np.unique(places))
    return [Bin(int(inside.sum()), float(predicted[inside].mean()), float(truth[inside].mean())) for inside in members]


def calibration_error(predicted: Array, truth: Array) -> float:
    return sum(each.size * abs(each.predicted - each.observed) for each in reliability(predicted, truth)) / len(truth)


def fit_logistic(logits: Array, truth: Array, pull: float) -> tuple[float, float]:
    """The slope to add to 1, and the offset, that make `logits` true. `pull` holds both towards 0."""
    inputs, change = np.stack([logits, np.ones_like(logits)], axis=1), np.zeros(2)
    for _ in range(25):
        predicted = 1 / (1 + np.exp(-(logits + inputs @ change).clip(-30, 30)))
        curvature = inputs.T @ (inputs * (predicted * (1 - predicted))[:, None]) + pull * np.eye(2)
        change -= np.linalg.solve(curvature, inputs.T @ (predicted - truth) + pull * change).clip(-0.3, 0.3)
    return float(change[0]), float(change[1])


def logit(probability: Array) -> Array:
    safe = np.clip(probability, 1e-6, 1 - 1e-6)
    result: Array = np.log(safe / (1 - safe))
    return result
