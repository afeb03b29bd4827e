"""Proximal policy optimisation (Schulman and others, 2017), with an entropy bonus and a pull towards a magnet.

The magnet is a moving average of the weights, as in magnetic mirror descent (Sokota and others, 2023). It stops the
policy from chasing its opponent round a cycle of best responses.
"""

from typing import Any, NamedTuple

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn.functional import binary_cross_entropy_with_logits as log_loss

from core.game.moves import Kind, join
from core.game.rules import N_ACTIONS
from core.learning.buffer import NO_MOVE, Buffer
from core.learning.torch_network import Outputs, TorchNetwork, has_bfloat16
from core.machinery.structs import Array
from core.network.action_space import ATTACKED, REPLY_CHANCE, REPLY_WIN

ADVANTAGE_SCALE = 0.15  # About the deviation of an advantage. Fixed, so that entropy has a price in wins.
CLIP = 0.2
VALUE_WEIGHT, FORECAST_WEIGHT = 3.0, 0.3
MASKED = -30.0  # The logit of a move that is ruled out.


class Hyperparameters(NamedTuple):
    """Those of one update."""

    learning_rate: float
    duel_entropy: float  # Against a strong opponent,
    casual_entropy: float  # against an ordinary one,
    crowd_entropy: float  # and with more than two players in.
    magnet: float = 0.0  # The weight of the KL divergence from the magnet, in a duel.
    # Reward shaping, for the policy alone: the chance to win that it will give for a turn that gets on with the game.
    progress_bonus: float = 0.0
    self_play_progress_bonus: float = 0.0  # Among copies of itself, who would all wait for each other.


class Learner:
    def __init__(self, minibatch: int, bfloat16: bool | None, forecasts: bool) -> None:
        """With `forecasts` it also learns each move's replies and values, which only a network that advises needs."""
        self.network = TorchNetwork()
        self.optimiser = torch.optim.AdamW(self.network.parameters(), betas=(0.9, 0.99), weight_decay=0.01, fused=True)
        self.minibatch, self.forecasts = minibatch, forecasts
        self.bfloat16 = has_bfloat16() if bfloat16 is None else bfloat16

    def update(
        self, buffer: Buffer, rows: Array, settings: Hyperparameters, magnet: TorchNetwork | None = None
    ) -> dict[str, float]:
        """One epoch over `rows`, which should be shuffled. Returns its mean entropy and value loss."""
        self.optimiser.param_groups[0]["lr"] = settings.learning_rate
        reports, size = [], min(self.minibatch, len(rows))
        for part in np.resize(rows, (round(len(rows) / size), size)):
            loss, report = self._loss(Buffer(*(column[part] for column in buffer)), settings, magnet)
            self.optimiser.zero_grad()
            torch.autograd.backward(loss)
            nn.utils.clip_grad_norm_(self.network.parameters(), 1.0, foreach=True)
            self.optimiser.step()
            reports.append(report)
        return dict(zip(("entropy", "value_loss"), np.mean(reports, axis=0).tolist(), strict=True))

    def _loss(
        self, batch: Buffer, settings: Hyperparameters, magnet: TorchNetwork | None
    ) -> tuple[Tensor, tuple[float, float]]:
        samples = batch.samples
        outputs = self._forward(self.network, batch)
        log_policy = _log_policy(outputs.policy, batch.masks)
        policy, has_move = log_policy.exp(), samples["move"] != NO_MOVE
        entropy = -(policy * log_policy).sum(1) * _tensor(has_move)
        gain = _surrogate(log_policy, samples, settings) + _tensor(_entropy_weights(samples, settings)) * entropy
        value_loss = log_loss(outputs.value, _tensor(samples["target"]), _tensor(~samples["explored"]))
        loss = VALUE_WEIGHT * value_loss - gain.mean()

        duels = np.flatnonzero(has_move & (samples["others"] == 1))
        if magnet and len(duels):
            in_duels = Buffer(*(column[duels] for column in batch))
            with torch.no_grad():
                log_magnet = _log_policy(self._forward(magnet, in_duels).policy, in_duels.masks)
            log_own = log_policy.index_select(0, torch.from_numpy(duels))
            loss = loss + settings.magnet * (log_own.exp() * (log_own - log_magnet)).sum() / len(samples)
        if self.forecasts:
            made = outputs.heads[torch.arange(len(samples)), _tensor(samples["index"], np.int64)]
            loss = loss + _forecast_loss(made, outputs.value.detach(), samples)
        return loss, (entropy.mean().item(), value_loss.item())

    def _forward(self, network: TorchNetwork, batch: Buffer) -> Outputs:
        with torch.autocast("cpu", torch.bfloat16, enabled=self.bfloat16):
            return network.forward(batch.inputs, batch.samples["others"].copy())


def _surrogate(log_policy: Tensor, samples: Array, settings: Hyperparameters) -> Tensor:
    """PPO's clipped objective, for each sample."""
    bonus = np.where(samples["is_self_play"], settings.self_play_progress_bonus, settings.progress_bonus)
    shaping = bonus * (samples["progress"] - 0.5) * (_is_action(samples) & (samples["others"] > 1))
    advantage = _tensor((samples["target"] - samples["value"] + shaping) / ADVANTAGE_SCALE)
    log_ratio = _at(log_policy, samples["index"]) - _tensor(np.log(samples["probability"] + 1e-20))
    ratio = log_ratio.clamp(max=2).exp()
    # An importance weight: in a crowd the move was drawn from the advice's mix, which favours its headline.
    is_on_policy = ~samples["explored"] & (samples["move"] != NO_MOVE)
    importance = is_on_policy * samples["probability"] / (samples["behaviour"] + 1e-20)
    return _tensor(importance) * torch.minimum(ratio * advantage, ratio.clamp(1 - CLIP, 1 + CLIP) * advantage)


def _entropy_weights(samples: Array, settings: Hyperparameters) -> Array:
    """Mixing costs wins against a player who cannot read us, so it is in full only at even odds of one who can."""
    in_duel = np.interp(samples["strong"], (0, 0.5), (settings.casual_entropy, settings.duel_entropy))
    return np.where(samples["others"] == 1, in_duel, settings.crowd_entropy)


def _forecast_loss(heads: Tensor, value: Tensor, samples: Array) -> Tensor:
    """Of what is said to follow the move that was made: its reply, its value after that reply, and an attack."""
    move, reply = samples["move"], samples["reply"]
    has_move = move != NO_MOVE
    move_loss = log_loss(value + _at(heads, REPLY_WIN + reply), _tensor(samples["move_target"]), _tensor(has_move))
    log_replies = _log_policy(heads[:, REPLY_CHANCE:REPLY_WIN], samples["replies"] > 0)
    # Whether a challenge succeeds is the posterior's to say.
    reply_loss = -(_at(log_replies, reply) * _tensor(has_move & (move != join(Kind.CHALLENGE)))).mean()
    attack_loss = log_loss(heads[:, ATTACKED], _tensor(samples["attacked"]), _tensor(_is_action(samples)))
    return VALUE_WEIGHT * move_loss + FORECAST_WEIGHT * (reply_loss + attack_loss)


def _is_action(samples: Array) -> Array:
    return (samples["move"] != NO_MOVE) & (samples["move"] < join(N_ACTIONS))


def _log_policy(logits: Tensor, masks: Array) -> Tensor:
    return logits.masked_fill(torch.from_numpy(~masks), MASKED).log_softmax(1)


def _at(matrix: Tensor, columns: Array) -> Tensor:
    return matrix.gather(1, _tensor(columns, np.int64)[:, None])[:, 0]


def _tensor(values: Array, dtype: Any = np.float32) -> Tensor:
    return torch.from_numpy(values.astype(dtype))
