"""Gradient descent on the opponent model, in numpy so that fitting needs no torch."""

from typing import Any

import numpy as np

from core.belief.examples import MOST_KEEPS
from core.belief.opponents import N_CHOICES, N_HIDDEN, N_STYLES, N_TRAITS, TRAITS, OpponentModel
from core.machinery.structs import Array

PLAYERS_PER_STEP = 48
DECAY = 0.02


def untrained(seed: int) -> OpponentModel:
    model, random = OpponentModel.new(), np.random.default_rng(seed)
    model.hidden[:] = random.normal(0, 0.25, model.hidden.shape)
    model.sway[:] = random.normal(0, 0.02, model.sway.shape)
    model.style_sway[:] = random.normal(0, 0.2, model.style_sway.shape)
    return model


class Descent:
    """Adam on the likelihood of each player's choices, summed over the styles that they might have."""

    def __init__(self, model: OpponentModel, seed: int) -> None:
        self.model: Any = model
        self.random = np.random.default_rng(seed)
        self.moments: dict[str, tuple[Array, Array, int]] = {}

    def epoch(self, examples: Array, rate: float) -> None:
        starts = np.flatnonzero(np.diff(examples["player"], prepend=-1))
        ends = np.append(starts[1:], len(examples))
        order = self.random.permutation(len(starts))
        for at in range(0, len(order), PLAYERS_PER_STEP):
            rows = np.concatenate([np.arange(starts[each], ends[each]) for each in order[at : at + PLAYERS_PER_STEP]])
            for name, slope in gradient(self.model, examples[rows])[1].items():
                self._step(name, slope, rate)

    def fit_keeping(self, keeps: Array) -> None:
        """Pulled towards the present values, so that a few exchanges do not undo what many taught."""
        start, rows = self.model.keeping.copy(), np.arange(len(keeps))
        cues, offered = np.ascontiguousarray(keeps["cues"]), np.arange(MOST_KEEPS) < keeps["count"][:, None]
        for _ in range(150 if len(keeps) else 0):
            error = _softmax(np.where(offered, cues @ self.model.keeping, -1e9), axis=1)
            error[rows, keeps["made"]] -= 1
            slope = error.reshape(-1) @ cues.reshape(-1, cues.shape[2]) + 2 * (self.model.keeping - start)
            self._step("keeping", slope / len(keeps), 0.05)

    def _step(self, name: str, slope: Array, rate: float) -> None:
        mean, square, steps = self.moments.get(name, (0 * slope, 0 * slope, 0))
        mean, square, steps = 0.9 * mean + 0.1 * slope, 0.99 * square + 0.01 * slope**2, steps + 1
        self.moments[name] = mean, square, steps
        direction = mean / (1 - 0.9**steps) / (np.sqrt(square / (1 - 0.99**steps)) + 1e-6)
        # Styles have few weights and far to go.
        boost, decay = (4, 0) if name.startswith("style") else (1, DECAY * (name in ("hidden", "sway")))
        self.model[name] -= rate * (boost * direction + decay * self.model[name])


def gradient(model: OpponentModel, examples: Array) -> tuple[float, dict[str, Array]]:
    """The mean negative log-likelihood of a choice, and its slope in each weight."""
    count, rows, made = len(examples), np.arange(len(examples)), examples["made"]
    cues, plain = np.ascontiguousarray(examples["cues"]), TRAITS[examples["hand"]]
    traits = np.hstack([plain, examples["holds_claimed"][:, None]], dtype=np.float32)
    hidden = np.maximum(cues @ model.hidden + model.hidden_bias, 0)
    sway = (hidden @ model.sway.reshape(-1, N_HIDDEN).T).reshape(count, N_CHOICES, N_TRAITS) + model.sway_bias
    by_style = (plain @ model.style_sway.reshape(-1, N_TRAITS - 1).T).reshape(count, N_STYLES, N_CHOICES)
    logits = np.einsum("nct,nt->nc", sway, traits) - np.float32(1e4) * (examples["offered"] == 0)
    chances = _softmax(logits[:, None, :] + by_style, axis=2)

    is_first = np.diff(examples["player"], prepend=-1) != 0
    prior = _softmax(model.style_logits, axis=0)
    joint = np.add.reduceat(np.log(chances[rows, :, made] + 1e-9), np.flatnonzero(is_first)) + np.log(prior + 1e-9)
    styles = _softmax(joint, axis=1)
    loss = -float(np.sum(joint.max(axis=1) - np.log(styles.max(axis=1)))) / count

    chances[rows, :, made] -= 1
    error = chances * (styles[np.cumsum(is_first) - 1] / count)[:, :, None]
    sway_error = (error.sum(axis=1)[:, :, None] * traits[:, None, :]).reshape(count, -1)
    hidden_error = sway_error @ model.sway.reshape(-1, N_HIDDEN) * (hidden > 0)
    return loss, {
        "hidden": cues.T @ hidden_error,
        "hidden_bias": hidden_error.sum(axis=0),
        "sway": (sway_error.T @ hidden).reshape(model.sway.shape),
        "sway_bias": sway_error.sum(axis=0).reshape(model.sway_bias.shape),
        "style_sway": (error.reshape(count, -1).T @ plain).reshape(model.style_sway.shape),
        "style_logits": (prior - styles).sum(axis=0) / count,
    }


def _softmax(logits: Array, axis: int) -> Array:
    odds = np.exp(np.maximum(logits - logits.max(axis=axis, keepdims=True), -40))
    result: Array = odds / odds.sum(axis=axis, keepdims=True)
    return result
