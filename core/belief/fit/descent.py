"""Gradient descent on the opponent model, in numpy so that fitting needs no torch."""

from typing import NamedTuple

import numpy as np

from core.belief.opponent.choices import N_CHOICES
from core.belief.opponent.model import FIRST_STYLE, N_HIDDEN, N_TRAITS, TRAITS, OpponentModel
from core.game.rules import MAX_SEATS, MOST_KEEPS
from core.machinery.structs import Array

GAMES_PER_STEP = 16
ALIKE_SHARE = 0.4  # Of tables, as the weights are fitted. The model's own shares are fitted afterwards.
DECAY = 0.02


def untrained(seed: int) -> OpponentModel:
    model, random = OpponentModel.new(), np.random.default_rng(seed)
    model.hidden[:] = random.normal(0, 0.25, model.hidden.shape)
    model.sway[:] = random.normal(0, 0.02, model.sway.shape)
    model.style_sway[:] = random.normal(0, 0.2, model.style_sway.shape)
    return model


Weights = dict[str, Array]


def family_of(model: OpponentModel, family: int) -> Weights:
    """One family's weights, as views that write through to the model."""
    styles = slice(FIRST_STYLE[family], FIRST_STYLE[family + 1])
    own = {name: getattr(model, name)[family] for name in ("hidden", "hidden_bias", "sway", "sway_bias", "keeping")}
    return own | {name: getattr(model, name)[styles] for name in ("style_sway", "style_logits")}


class Descent:
    """Adam on the likelihood of each player's choices, summed over the styles that they might have."""

    def __init__(self, weights: Weights, seed: int) -> None:
        self.weights = weights
        self.random = np.random.default_rng(seed)
        self.moments: dict[str, tuple[Array, Array, int]] = {}

    def epoch(self, examples: Array, rate: float) -> None:
        starts = np.flatnonzero(np.diff(examples["player"] // MAX_SEATS, prepend=-1))
        ends = np.append(starts[1:], len(examples))
        order = self.random.permutation(len(starts))
        for at in range(0, len(order), GAMES_PER_STEP):
            rows = np.concatenate([np.arange(starts[each], ends[each]) for each in order[at : at + GAMES_PER_STEP]])
            for name, slope in gradient(self.weights, examples[rows])[1].items():
                self._step(name, slope, rate)

    def fit_picks(self, name: str, picks: Array) -> None:
        """Fit one of the small models of picking a card, with a ridge towards its present weights."""
        slopes, rows = self.weights[name], np.arange(len(picks))
        start, features = slopes.copy(), np.ascontiguousarray(picks["features"][:, :, : len(slopes)])
        offered = np.arange(MOST_KEEPS) < picks["count"][:, None]
        for _ in range(150 if len(picks) else 0):
            error = softmax(np.where(offered, features @ slopes, -1e9), axis=1)
            error[rows, picks["made"]] -= 1
            slope = error.reshape(-1) @ features.reshape(-1, len(slopes)) + 2 * (slopes - start)
            self._step(name, slope / len(picks), 0.05)

    def _step(self, name: str, slope: Array, rate: float) -> None:
        mean, square, steps = self.moments.get(name, (0 * slope, 0 * slope, 0))
        mean, square, steps = 0.9 * mean + 0.1 * slope, 0.99 * square + 0.01 * slope**2, steps + 1
        self.moments[name] = mean, square, steps
        direction = mean / (1 - 0.9**steps) / (np.sqrt(square / (1 - 0.99**steps)) + 1e-6)
        # A style's few weights must move far, so they get a higher learning rate.
        boost, decay = (4, 0) if name.startswith("style") else (1, DECAY if name in ("hidden", "sway") else 0)
        self.weights[name] -= rate * (boost * direction + decay * self.weights[name])


class ForwardPass(NamedTuple):
    """How one family explains some examples."""

    features: Array
    traits: Array
    hidden: Array
    chances: Array  # By example, style and choice.
    log_likelihoods: Array  # By player and style: the log-likelihood of all that the player chose.


def forward_pass(weights: Weights, examples: Array) -> ForwardPass:
    count, features = len(examples), np.ascontiguousarray(examples["features"])
    traits = np.hstack([TRAITS[examples["hand"]], examples["holds_claimed"][:, None]], dtype=np.float32)
    hidden = np.maximum(features @ weights["hidden"] + weights["hidden_bias"], 0)
    sway = (hidden @ weights["sway"].reshape(-1, N_HIDDEN).T).reshape(count, N_CHOICES, N_TRAITS) + weights["sway_bias"]
    by_style = (traits[:, :-1] @ weights["style_sway"].reshape(-1, N_TRAITS - 1).T).reshape(count, -1, N_CHOICES)
    logits = np.where(examples["offered"], np.einsum("nct,nt->nc", sway, traits), np.float32(-1e4))
    chances = softmax(logits[:, None, :] + by_style, axis=2)
    made = np.log(chances[np.arange(count), :, examples["made"]] + 1e-9)
    log_likelihoods = np.add.reduceat(made, np.flatnonzero(np.diff(examples["player"], prepend=-1)))
    return ForwardPass(features, traits, hidden, chances, log_likelihoods)


def gradient(weights: Weights, examples: Array) -> tuple[float, Weights]:
    """The mean negative log-likelihood of a choice, and its slope in each weight."""
    features, traits, hidden, chances, log_likelihoods = forward_pass(weights, examples)
    count, prior = len(examples), softmax(weights["style_logits"], axis=0)
    is_first = np.diff(examples["player"], prepend=-1) != 0
    starts_game = np.diff(examples["player"][is_first] // MAX_SEATS, prepend=-1) != 0
    players, games = np.cumsum(is_first) - 1, np.cumsum(starts_game) - 1
    # A game's players drew their styles apart, or else all drew the same one.
    own = log_likelihoods + np.log(prior + 1e-9)
    shared = np.add.reduceat(log_likelihoods, np.flatnonzero(starts_game)) + np.log(prior + 1e-9)
    apart = np.add.reduceat(log_sum(own), np.flatnonzero(starts_game)) + np.log(1 - ALIKE_SHARE)
    either = np.logaddexp(apart, log_sum(shared) + np.log(ALIKE_SHARE))
    is_apart = np.exp(apart - either).astype(np.float32)[:, None]
    as_apart, as_alike = is_apart[games] * softmax(own, axis=1), (1 - is_apart) * softmax(shared, axis=1)
    styles, draws = as_apart + as_alike[games], as_apart.sum(axis=0) + as_alike.sum(axis=0)
    loss = -float(either.sum()) / count

    chances[np.arange(count), :, examples["made"]] -= 1
    error = chances * (styles[players] / count)[:, :, None]
    sway_error = (error.sum(axis=1)[:, :, None] * traits[:, None, :]).reshape(count, -1)
    hidden_error = sway_error @ weights["sway"].reshape(-1, N_HIDDEN) * (hidden > 0)
    return loss, {
        "hidden": features.T @ hidden_error,
        "hidden_bias": hidden_error.sum(axis=0),
        "sway": (sway_error.T @ hidden).reshape(weights["sway"].shape),
        "sway_bias": sway_error.sum(axis=0).reshape(weights["sway_bias"].shape),
        "style_sway": (error.reshape(count, -1).T @ traits[:, :-1]).reshape(weights["style_sway"].shape),
        "style_logits": (prior * draws.sum() - draws) / count,
    }


def softmax(logits: Array, axis: int) -> Array:
    odds = np.exp(np.maximum(logits - logits.max(axis=axis, keepdims=True), -40))
    result: Array = odds / odds.sum(axis=axis, keepdims=True)
    return result


def log_sum(logs: Array) -> Array:
    """The log of each row's sum."""
    most = logs.max(axis=1)
    return most + np.log(np.exp(logs - most[:, None]).sum(axis=1))
