"""The network in torch, for training."""

from typing import Any

import torch
from torch import Tensor, nn

from core.network.action_space import N_AIMED, N_HEADS, POLICY
from core.network.inputs import N_PLAYER_INPUTS, N_TABLE_INPUTS
from core.network.network import CODE, VALUE, WIDTH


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

    def forward(self, tables: Tensor, others: Tensor, owners: Tensor, counts: Tensor) -> tuple[Tensor, Tensor]:
        """`others` has a row for each opponent, and `owners` the table of each. Returns the own and the aimed heads."""
        codes = self.encoder(others).relu()
        sums = torch.zeros(len(tables), CODE).index_add(0, owners, codes.float())
        first = self.first(torch.cat([tables, (sums / counts[:, None]).to(tables.dtype)], dim=1)).relu()
        trunk = self.third(self.second(first).relu()).relu() + first
        aims = (self.intent(trunk).float().index_select(0, owners) + self.aim(codes)).relu()
        return self.own_heads(trunk), self.aimed_heads(aims)

    def forget_policy(self) -> None:
        """Make every move as likely as another, and keep all that it knows of the game."""
        with torch.no_grad():
            for heads, rows in ((self.own_heads, VALUE), (self.aimed_heads, N_AIMED * N_HEADS)):
                heads.weight[POLICY:rows:N_HEADS] = heads.bias[POLICY:rows:N_HEADS] = 0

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
