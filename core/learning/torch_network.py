"""The network in torch, for training."""

from typing import Any, NamedTuple

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn.functional import linear

from core.game.rules import MAX_SEATS
from core.machinery.structs import Array
from core.network.action_space import N_AIMED, N_ANSWERED_INDICES, N_HEADS, N_OWN_INDICES, POLICY, REPLY_WIN, STANDS
from core.network.inputs import N_PLAYER_INPUTS, N_TABLE_INPUTS, ON
from core.network.network import CODE, VALUE, WIDTH

# Most heads belong to a choice of cards, which has no replies and so needs only its policy and its value. Leaving the
# rest out saves a tenth of an update. `_USED` lists the policy's rows, then the value's, then the other heads'.
_IS_USED = np.zeros((N_OWN_INDICES, N_HEADS), bool)
_IS_USED[:N_ANSWERED_INDICES, POLICY + 1 :] = _IS_USED[:, REPLY_WIN + STANDS] = True
_USED = torch.from_numpy(np.concatenate([np.arange(POLICY, VALUE + 1, N_HEADS), np.flatnonzero(_IS_USED)]))
_COLUMN = np.where(_IS_USED, np.cumsum(_IS_USED).reshape(_IS_USED.shape) - 1, 0)

# Torch compiles each bfloat16 product anew for every shape, so numbers of rows are rounded up to a multiple of this.
ROWS = 64


class Outputs(NamedTuple):
    """All are logits, with a row for each sample."""

    policy: Tensor  # Over the action space.
    value: Tensor
    heads: Tensor | None  # Of the move that was made. A head that the move cannot need holds no meaning.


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

    def forward(self, inputs: Array, others: Array, indices: Array | None = None) -> Outputs:
        """Each row of `inputs` has so many `others` still in. With `indices`, also give the heads of those moves."""
        is_in, count = np.arange(MAX_SEATS - 1) < others[:, None], int(others.sum())
        padding = np.flatnonzero(~is_in)[: -count % ROWS]
        owners, places = np.divmod(np.concatenate([np.flatnonzero(is_in), padding]), MAX_SEATS - 1)
        players = inputs[:, N_TABLE_INPUTS:].reshape(len(inputs), -1, N_PLAYER_INPUTS)[owners, places]
        tables, rows = (torch.from_numpy(part).float().div_(ON) for part in (inputs[:, :N_TABLE_INPUTS], players))
        owner_of = torch.from_numpy(owners)
        codes = self.encoder(rows).relu_()
        totals = torch.zeros(len(tables), CODE).index_add_(0, owner_of[:count], codes[:count].float())
        means = totals / torch.from_numpy(others)[:, None]
        # In two products, since the table's inputs need no gradient.
        from_table, from_others = self.first.weight.tensor_split((N_TABLE_INPUTS,), dim=1)
        first = torch.addmm(linear(tables, from_table, self.first.bias), means, from_others.T).relu_()
        trunk = self.third(self.second(first).relu_()).relu_() + first
        aimed = self.aimed_heads((self.intent(trunk).index_select(0, owner_of) + self.aim(codes)).relu_()).float()

        used = _USED[: N_OWN_INDICES + 1] if indices is None else _USED
        own = linear(trunk, self.own_heads.weight[used], self.own_heads.bias[used]).float()
        own_logits, value, own_heads = own.tensor_split((N_OWN_INDICES, N_OWN_INDICES + 1), dim=1)
        by_place = torch.zeros(len(inputs) * (MAX_SEATS - 1), N_AIMED)
        by_place.index_copy_(0, torch.from_numpy(owners * (MAX_SEATS - 1) + places), aimed[:, POLICY::N_HEADS])
        logits = torch.cat([own_logits, by_place.view(len(inputs), -1)], dim=1)
        if indices is None:
            return Outputs(logits, value[:, 0], None)

        is_own, (place, action) = indices < N_OWN_INDICES, np.divmod(np.maximum(indices - N_OWN_INDICES, 0), N_AIMED)
        of_own = own_heads.gather(1, torch.from_numpy(_COLUMN[np.where(is_own, indices, 0)]))
        target_row = np.cumsum(others) - others + place
        of_aimed = aimed.view(-1, N_HEADS).index_select(0, torch.from_numpy(target_row * N_AIMED + action))
        return Outputs(logits, value[:, 0], torch.where(torch.from_numpy(is_own)[:, None], of_own, of_aimed))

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
