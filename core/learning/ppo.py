"""One PPO update of the network: its policy, and what it says will follow each move."""

from typing import Any, NamedTuple

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn.functional import binary_cross_entropy_with_logits as log_loss

from core.game.moves import CHALLENGE, DETAILS, join
from core.game.rules import MAX_SEATS, N_ACTIONS
from core.learning.experience import Batch
from core.learning.torch_network import TorchNetwork, has_bfloat16
from core.machinery.structs import Array
from core.network.action_space import ATTACKED, N_AIMED, N_HEADS, N_OWN_INDICES, REPLY_CHANCE, REPLY_WIN
from core.network.inputs import N_PLAYER_INPUTS, N_TABLE_INPUTS, ON

ADVANTAGE_SCALE = 0.15  # About the deviation of an advantage. Fixed, so that entropy has a price in wins.
CLIP = 0.2
VALUE_WEIGHT, FORECAST_WEIGHT = 3.0, 0.3


class Lesson(NamedTuple):
    """The settings of one update."""

    rate: float
    duel_entropy: float
    crowd_entropy: float
    haste: float = 0.0  # The chance to win that the policy will give for a whole turn's progress, in a crowd,
    haste_in_company: float = 0.0  # and in one with copies of itself, who would all wait for each other.
    imitation: float = 0.0  # The weight of the teacher's shares.


class Learner:
    def __init__(self, minibatch: int, bfloat16: bool | None) -> None:
        self.network = TorchNetwork()
        self.optimiser = torch.optim.AdamW(self.network.parameters(), betas=(0.9, 0.99), weight_decay=0.01, fused=True)
        self.minibatch, self.bfloat16 = minibatch, has_bfloat16() if bfloat16 is None else bfloat16

    def update(self, batch: Batch, rows: Array, lesson: Lesson) -> dict[str, float]:
        """One pass over `rows`, which should be shuffled."""
        self.optimiser.param_groups[0]["lr"] = lesson.rate
        reports = []
        for part in np.array_split(rows, max(1, round(len(rows) / self.minibatch))):
            loss, report = self._loss(batch, part, lesson)
            self.optimiser.zero_grad()
            torch.autograd.backward(loss)
            nn.utils.clip_grad_norm_(self.network.parameters(), 1.0)
            self.optimiser.step()
            reports.append(report)
        return dict(zip(("entropy", "value_loss"), np.mean(reports, axis=0).tolist(), strict=True))

    def outputs(self, inputs: Array, counts: Array, slots: Array) -> tuple[Tensor, Tensor, Tensor]:
        """The policy's logits by slot, the heads of each row's chosen slot, and the table's value."""
        owners, places = np.nonzero(np.arange(MAX_SEATS - 1) < counts[:, None])
        players = inputs[:, N_TABLE_INPUTS:].reshape(len(inputs), -1, N_PLAYER_INPUTS)[owners, places]
        kind = torch.bfloat16 if self.bfloat16 else torch.float32
        tables, others = (torch.from_numpy(part).to(kind).div_(ON) for part in (inputs[:, :N_TABLE_INPUTS], players))
        with torch.autocast("cpu", torch.bfloat16, enabled=self.bfloat16):
            own, aimed = self.network(tables, others, torch.from_numpy(owners), torch.from_numpy(counts))
        # One gather from each output, since going back through many is slow.
        is_own, aimed_at = slots < N_OWN_INDICES, np.maximum(slots - N_OWN_INDICES, 0)
        own_heads = np.where(is_own, slots, 0)[:, None] * N_HEADS + np.arange(N_HEADS)
        aimed_heads = (aimed_at % N_AIMED)[owners, None] * N_HEADS + np.arange(N_HEADS)
        own_logits, value, own_chosen = _pick(own, N_OWN_INDICES + 1, own_heads).tensor_split(
            (N_OWN_INDICES, -N_HEADS), 1
        )
        aimed_logits, aimed_chosen = _pick(aimed, N_AIMED, aimed_heads).tensor_split((N_AIMED,), 1)
        spread = torch.zeros(len(inputs) * (MAX_SEATS - 1), N_AIMED)
        spread = spread.index_copy(0, torch.from_numpy(owners * (MAX_SEATS - 1) + places), aimed_logits)
        target = torch.from_numpy(np.cumsum(counts) - counts + aimed_at // N_AIMED)
        chosen = torch.where(torch.from_numpy(is_own)[:, None], own_chosen, aimed_chosen.index_select(0, target))
        return torch.cat([own_logits, spread.view(len(inputs), -1)], dim=1), chosen, value[:, 0]

    def _loss(self, batch: Batch, rows: Array, lesson: Lesson) -> tuple[Tensor, tuple[float, float]]:
        decisions = batch.decisions[rows]

        def column(name: str, dtype: Any = np.float32) -> Tensor:
            return torch.from_numpy(decisions[name].astype(dtype))

        logits, chosen, value = self.outputs(batch.inputs[rows], decisions["others"].copy(), decisions["slot"])
        target, on_policy, duel = column("target"), 1 - column("explored"), column("others") == 1
        is_action = column("move") < N_ACTIONS * DETAILS

        log_shares = logits.masked_fill(~torch.from_numpy(batch.allowed[rows]), -30.0).log_softmax(1)
        entropy = -(log_shares.exp() * log_shares).sum(1)
        leaning = column("leaning")
        ratio = (_at(log_shares, column("slot", np.int64)) - (leaning + 1e-20).log()).clamp(max=2).exp()
        price = torch.where(column("has_company") > 0, lesson.haste_in_company, lesson.haste)
        haste = price * (column("progress") - 0.5) * (is_action & ~duel)
        advantage = (target - column("value") + haste) / ADVANTAGE_SCALE
        gain = torch.minimum(ratio * advantage, ratio.clamp(1 - CLIP, 1 + CLIP) * advantage)
        # The advice strays from the policy to keep its headline first, and this weighs that back.
        gain = gain * on_policy * leaning / (column("share") + 1e-20)
        loss = -(gain + torch.where(duel, lesson.duel_entropy, lesson.crowd_entropy) * entropy).mean()
        if lesson.imitation:
            taught = torch.from_numpy(batch.taught[rows] * batch.allowed[rows]) / ON
            loss = loss - lesson.imitation * (taught * log_shares).sum(1).mean()

        reply, weight = column("reply", np.int64), column("weight") / column("weight").mean()
        value_loss = log_loss(value, target, on_policy * weight)
        move_loss = log_loss(value.detach() + _at(chosen, REPLY_WIN + reply), target, weight)
        replies = chosen[:, REPLY_CHANCE:REPLY_WIN].masked_fill(column("replies") == 0, -30.0).log_softmax(1)
        # Whether a challenge succeeds is the posterior's to say.
        reply_loss = -(_at(replies, reply) * weight * (column("move") != join(CHALLENGE))).mean()
        attack_loss = log_loss(chosen[:, ATTACKED], column("attacked"), is_action * weight)
        loss = loss + VALUE_WEIGHT * (value_loss + move_loss) + FORECAST_WEIGHT * (reply_loss + attack_loss)
        return loss, (entropy.mean().item(), value_loss.item())


def _pick(outputs: Tensor, slots: int, further: Array) -> Tensor:
    """The first head of each slot, then the `further` columns of each row."""
    firsts = np.broadcast_to(np.arange(slots) * N_HEADS, (len(further), slots))
    return outputs.gather(1, torch.from_numpy(np.hstack([firsts, further]))).float()


def _at(matrix: Tensor, columns: Tensor) -> Tensor:
    return matrix.gather(1, columns[:, None])[:, 0]
