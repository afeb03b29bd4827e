"""The network in torch, and one PPO update of it."""

from typing import Any

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn.functional import binary_cross_entropy_with_logits as log_loss

from core.advice.features import CHALLENGE_SLOT, N_INPUTS, N_SLOTS, ON
from core.advice.network import GUESS, MOVE_VALUE, N_OUTPUTS, POLICY, SELF_PLAY, VALUE, WIDTH, WRONG_VALUE
from core.learning.rollout import Batch
from core.machinery.structs import Array

ADVANTAGE_SCALE = 0.15  # About the deviation of an advantage. Fixed, so that entropy has a price in wins.
CLIP = 0.2
GUESS_WEIGHT = 0.5


class TorchNetwork(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        self.first = nn.Linear(N_INPUTS, WIDTH)
        self.second = nn.Linear(WIDTH, WIDTH)
        self.third = nn.Linear(WIDTH, WIDTH)
        self.heads = nn.Linear(WIDTH, N_OUTPUTS)
        for layer in (self.first, self.second, self.third):
            nn.init.kaiming_normal_(layer.weight)
        nn.init.normal_(self.heads.weight, std=0.003)

    def forward(self, inputs: Tensor) -> Tensor:
        first = self.first(inputs).relu()
        outputs: Tensor = self.heads(self.third(self.second(first).relu()).relu() + first)
        return outputs

    def copy_to(self, network: Any) -> None:
        """Write the weights into a `Network` record."""
        for name, layer in self.named_children():
            weight = layer.state_dict()["weight"].numpy()
            network[name] = weight if name == "heads" else weight.T
            network[f"{name}_bias"] = layer.state_dict()["bias"].numpy()


class Learner:
    def __init__(self, minibatch: int, bfloat16: bool) -> None:
        self.network = TorchNetwork()
        self.optimiser = torch.optim.AdamW(self.network.parameters(), betas=(0.9, 0.99), weight_decay=0.01, fused=True)
        self.minibatch, self.bfloat16 = minibatch, bfloat16

    def update(self, batch: Batch, rows: Array, rate: float, entropy: tuple[float, float]) -> dict[str, float]:
        """One pass over `rows`, which should be shuffled. `entropy` is the bonus in a duel, and in a crowd."""
        self.optimiser.param_groups[0]["lr"] = rate
        reports = []
        for part in np.array_split(rows, max(1, round(len(rows) / self.minibatch))):
            loss, report = self._loss(batch, part, entropy)
            self.optimiser.zero_grad()
            torch.autograd.backward(loss)
            nn.utils.clip_grad_norm_(self.network.parameters(), 1.0)
            self.optimiser.step()
            reports.append(report)
        return dict(zip(("entropy", "value_loss"), np.mean(reports, axis=0).tolist(), strict=True))

    def _loss(self, batch: Batch, rows: Array, bonus: tuple[float, float]) -> tuple[Tensor, tuple[float, float]]:
        decisions = batch.decisions[rows]
        slot, kind, explored, duel, log_share, expected, target = (
            torch.from_numpy(decisions[name].astype(dtype))
            for name, dtype in (
                ("slot", np.int64), ("kind", np.int64), ("explored", bool), ("duel", bool),
                ("log_share", np.float32), ("value", np.float32), ("target", np.float32),
            )
        )  # fmt: skip
        allowed, truths = torch.from_numpy(batch.allowed[rows]), torch.from_numpy(batch.truths[rows])
        inputs = torch.from_numpy(batch.inputs[rows]).to(torch.bfloat16 if self.bfloat16 else torch.float32)
        with torch.autocast("cpu", torch.bfloat16, enabled=self.bfloat16):
            outputs = self.network(inputs.div_(ON))
        logits, move_values, values, guesses = (
            part.float() for part in outputs.tensor_split((MOVE_VALUE, VALUE, GUESS), dim=1)
        )
        on_policy = (~explored).float()

        log_shares = logits[:, POLICY:N_SLOTS].masked_fill(~allowed, -30.0).log_softmax(1)
        entropy = -(log_shares.exp() * log_shares).sum(1)
        ratio = (_at(log_shares, slot) - log_share).clamp(max=2).exp()
        advantage = (target - expected) / ADVANTAGE_SCALE
        gain = torch.minimum(ratio * advantage, ratio.clamp(1 - CLIP, 1 + CLIP) * advantage)
        policy_loss = -(gain * on_policy + torch.where(duel, *bonus) * entropy).mean()

        value = _at(values, kind)
        value_loss = log_loss(value, target, on_policy)
        # Moves are valued at self-play tables only, so that a chance to win means "against equals".
        wrong = (slot == CHALLENGE_SLOT) & (truths[:, -1] == 1)
        move_value = value.detach() + _at(move_values, torch.where(wrong, WRONG_VALUE - MOVE_VALUE, slot))
        move_loss = log_loss(move_value, target, (kind == SELF_PLAY).float())
        guess_loss = log_loss(guesses, truths.clamp(min=0).float(), (truths >= 0).float())
        loss = policy_loss + 2 * (value_loss + move_loss) + GUESS_WEIGHT * guess_loss
        return loss, (entropy.mean().item(), value_loss.item())


def _at(matrix: Tensor, columns: Tensor) -> Tensor:
    return matrix.gather(1, columns[:, None])[:, 0]
