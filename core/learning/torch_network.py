"""The network in torch, for training."""

from typing import Any, NamedTuple

import numpy as np
import torch
from torch import Tensor, nn

from core.game.rules import MAX_SEATS
from core.machinery.structs import Array
from core.network.action_space import N_AIMED, N_HEADS, POLICY
from core.network.inputs import N_PLAYER_INPUTS, N_TABLE_INPUTS, ON
from core.network.network import CODE, VALUE, WIDTH


class Outputs(NamedTuple):
    """All are logits, with a row for each sample."""

    heads: Tensor  # By the action space's index, and by head.
    value: Tensor

    @property
    def policy(self) -> Tensor:
        return self.heads[:, :, POLICY]


class TorchNetwork(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        self.encoder = nn.Linear(N_PLAYER_INPUTS, CODE)
        self.first = nn.Linear(N_TABLE_INPUTS + CODE, WIDTH)
        self.second = nn.Linear(WIDTH, WIDTH)
        self.third = nn.Linear(WIDTH, WIDTH)
        self.intent = nn.Linear(WIDTH, CODE)
        self.aim = nn.Linear(CODE, CODE, bias=False)
        self.own_heads = nn.Linear(WIDTH, VALUE + 1)
        self.aimed_heads = nn.Linear(CODE, N_AIMED * N_HEADS)
        for hidden in (self.encoder, self.first, self.second, self.third, self.aim):
            nn.init.kaiming_normal_(hidden.weight)
        for heads in (self.own_heads, self.aimed_heads):
            nn.init.normal_(heads.weight, std=0.003)
            nn.init.zeros_(heads.bias)

    def forward(self, inputs: Array, others: Array) -> Outputs:
        """Each row of `inputs` has so many `others` still in."""
        owners, places = np.nonzero(np.arange(MAX_SEATS - 1) < others[:, None])
        players = inputs[:, N_TABLE_INPUTS:].reshape(len(inputs), -1, N_PLAYER_INPUTS)[owners, places]
        tables, rows = (torch.from_numpy(part).float().div_(ON) for part in (inputs[:, :N_TABLE_INPUTS], players))
        owner_of, codes = torch.from_numpy(owners), self.encoder(rows).relu_()
        totals = torch.zeros(len(tables), CODE).index_add_(0, owner_of, codes.float())
        means = totals / torch.from_numpy(others)[:, None]
        first = self.first(torch.cat([tables, means], dim=1)).relu_()
        trunk = self.third(self.second(first).relu_()).relu_() + first
        own = self.own_heads(trunk).float()
        aimed = self.aimed_heads((self.intent(trunk).index_select(0, owner_of) + self.aim(codes)).relu_()).float()
        by_place = torch.zeros(len(inputs), MAX_SEATS - 1, N_AIMED * N_HEADS)
        by_place[owner_of, torch.from_numpy(places)] = aimed
        return Outputs(torch.cat([own[:, :VALUE], by_place.flatten(1)], 1).view(len(own), -1, N_HEADS), own[:, VALUE])

    def copy_to(self, network: Any) -> None:
        """Write the weights into a `Network` record."""
        for name, values in self.state_dict().items():
            part, kind = name.split(".")
            if kind == "bias":
                network[f"{part}_bias"] = values.numpy()
            else:
                network[part] = values.numpy() if part.endswith("heads") else values.numpy().T

    def copy_from(self, network: Any) -> None:
        for name, values in self.state_dict().items():
            part, kind = name.split(".")
            source = network[f"{part}_bias"] if kind == "bias" else network[part]
            values.copy_(torch.from_numpy(source if part.endswith("heads") else source.T))


def has_bfloat16() -> bool:
    """Without the CPU's own instructions for it, bfloat16 is several times slower than float32."""
    capabilities = torch.cpu.get_capabilities()
    return any(capabilities.get(name) for name in ("avx512_bf16", "amx_bf16", "bf16"))
