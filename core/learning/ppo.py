"""Proximal policy optimisation (Schulman and others, 2017), with an entropy bonus and two pulls on the policy.

In a crowd it is pulled towards a careful script's move: an anchor policy, as in piKL (Jacob and others, 2022), but with
the divergence the other way round. In a duel it is pulled towards a moving average of itself, as in magnetic mirror
descent (Sokota and others, 2023), which stops it from chasing its opponent round a cycle of best responses.
"""

from typing import Any

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn.functional import binary_cross_entropy_with_logits as log_loss

from core.game.moves import Kind, join
from core.learning.buffer import NO_MOVE, Buffer, is_action
from core.learning.settings import PpoSettings
from core.learning.torch_network import Outputs, TorchNetwork, has_bfloat16
from core.machinery.structs import Array
from core.network.action_space import ATTACKED, REPLY_CHANCE, REPLY_WIN

MASKED = -30.0  # The logit of a move that is ruled out.
REPORTED = ("entropy", "kl", "share_clipped", "explained_variance")


class Learner:
    def __init__(self, settings: PpoSettings) -> None:
        self.network, self.settings = TorchNetwork(), settings
        self.optimiser = torch.optim.AdamW(
            self.network.parameters(), betas=(0.9, 0.99), weight_decay=settings.weight_decay, fused=True
        )
        self.bfloat16 = has_bfloat16() if settings.bfloat16 is None else settings.bfloat16

    def update(
        self, buffer: Buffer, rows: Array, learning_rate: float, magnet: TorchNetwork | None = None
    ) -> dict[str, float]:
        """One epoch over `rows`, which should be shuffled. Returns the means of REPORTED."""
        self.optimiser.param_groups[0]["lr"] = learning_rate
        reports, size = [], min(self.settings.minibatch, len(rows))
        for part in np.resize(rows, (round(len(rows) / size), size)):
            loss, report = self._loss(Buffer(*(column[part] for column in buffer)), magnet)
            self.optimiser.zero_grad()
            torch.autograd.backward(loss)
            nn.utils.clip_grad_norm_(self.network.parameters(), self.settings.max_gradient, foreach=True)
            self.optimiser.step()
            reports.append([each.mean().item() for each in report])
        return dict(zip(REPORTED, np.mean(reports, axis=0).tolist(), strict=True))

    def _loss(self, batch: Buffer, magnet: TorchNetwork | None) -> tuple[Tensor, tuple[Tensor, ...]]:
        settings, samples, outputs = self.settings, batch.samples, self._forward(self.network, batch)
        advantage, target, has_move = _tensor(samples["advantage"]), _tensor(samples["target"]), _has_move(samples)
        log_policy = _log_policy(outputs.policy, batch.masks)
        ratio = (_at(log_policy, samples["index"]) - _tensor(samples["probability"] + 1e-20).log()).clamp(max=2).exp()
        clipped = ratio.clamp(1 - settings.clip, 1 + settings.clip)
        entropy = -(log_policy.exp() * log_policy).sum(1) * has_move

        gain = torch.minimum(ratio * advantage, clipped * advantage) + _tensor(samples["entropy_weight"]) * entropy
        gain += settings.plain_pull / settings.advantage_scale * _log_chance_of_plain(outputs.policy, batch)
        loss = settings.value_weight * log_loss(outputs.value, target, _tensor(~samples["strayed"])) - gain.mean()
        loss += self._forecast_loss(outputs, samples)
        if magnet:
            loss += settings.magnet * self._divergence(log_policy, magnet, batch)

        counted = has_move * _tensor(~samples["explored"])
        explained = 1 - (target - outputs.value.sigmoid()).var() / target.var()
        return loss, (entropy, counted * (ratio - 1 - (ratio + 1e-20).log()), counted * (ratio != clipped), explained)

    def _forecast_loss(self, outputs: Outputs, samples: Array) -> Tensor:
        """Of what is said to follow the move that was made: its value after its reply, that reply, and an attack."""
        heads = outputs.heads[torch.arange(len(samples)), _tensor(samples["index"], np.int64)]
        reply, has_move = samples["reply"], _has_move(samples)
        move_value = outputs.value.detach() + _at(heads, REPLY_WIN + reply)
        move_loss = log_loss(move_value, _tensor(samples["move_target"]), has_move)
        log_replies = _log_policy(heads[:, REPLY_CHANCE:REPLY_WIN], samples["replies"] > 0)
        # Whether a challenge succeeds is the posterior's to say.
        reply_loss = -(_at(log_replies, reply) * has_move * _tensor(samples["move"] != join(Kind.CHALLENGE))).mean()
        attack_loss = log_loss(heads[:, ATTACKED], _tensor(samples["attacked"]), _tensor(is_action(samples)))
        return self.settings.move_weight * move_loss + self.settings.forecast_weight * (reply_loss + attack_loss)

    def _divergence(self, log_policy: Tensor, magnet: TorchNetwork, batch: Buffer) -> Tensor:
        """The policy's from the magnet's, as a mean over the batch in which only duels count."""
        duels = np.flatnonzero((batch.samples["move"] != NO_MOVE) & (batch.samples["others"] == 1))
        if not len(duels):
            return torch.zeros(())
        in_duels, log_own = Buffer(*(column[duels] for column in batch)), log_policy[duels]
        with torch.no_grad():
            log_magnet = _log_policy(self._forward(magnet, in_duels).policy, in_duels.masks)
        return (log_own.exp() * (log_own - log_magnet)).sum() / len(log_policy)

    def _forward(self, network: TorchNetwork, batch: Buffer) -> Outputs:
        with torch.autocast("cpu", torch.bfloat16, enabled=self.bfloat16):
            return network.forward(batch.inputs, batch.samples["others"].copy())


def _log_chance_of_plain(logits: Tensor, batch: Buffer) -> Tensor:
    """It is 0 where no move is plain. One outside the gap still counts, so that it is ready to be played."""
    log_policy, is_plain = _log_policy(logits, batch.masks | batch.plain), torch.from_numpy(batch.plain)
    return log_policy.masked_fill(~is_plain, MASKED).logsumexp(1) * is_plain.any(1)


def _log_policy(logits: Tensor, masks: Array) -> Tensor:
    return logits.masked_fill(torch.from_numpy(~masks), MASKED).log_softmax(1)


def _has_move(samples: Array) -> Tensor:
    return _tensor(samples["move"] != NO_MOVE)


def _at(matrix: Tensor, columns: Array) -> Tensor:
    return matrix.gather(1, _tensor(columns, np.int64)[:, None])[:, 0]


def _tensor(values: Array, dtype: Any = np.float32) -> Tensor:
    return torch.from_numpy(values.astype(dtype))
