"""Saves and restores a run: its learners, their optimisers, further arrays, its settings and its curve."""

import json
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np
import torch
from safetensors import SafetensorError, safe_open
from safetensors.torch import save

from core.learning.ppo import Learner
from core.learning.torch_network import TorchNetwork
from core.machinery.errors import CoupError
from core.machinery.model_files import write_atomically
from core.machinery.structs import Array

VERSION = "4"
Part = Learner | TorchNetwork | Array
Curve = list[dict[str, float]]


class Checkpoint:
    def __init__(self, path: Path, settings: dict[str, Any], parts: Mapping[str, Part]) -> None:
        """`parts` are restored in place, and only into a run with the same `settings`."""
        self.path, self._settings, self._parts = path, json.dumps(settings), parts

    def save(self, curve: Curve) -> None:
        tensors = {
            f"{part}/{name}": tensor for part, held in self._parts.items() for name, tensor in _tensors(held).items()
        }
        about = {"version": VERSION, "settings": self._settings, "curve": json.dumps(curve)}
        write_atomically(self.path, save(tensors, about))

    def restore(self) -> Curve:
        """Returns the curve so far, which is empty if there is no checkpoint."""
        if not self.path.exists():
            return []
        saved: dict[str, dict[str, torch.Tensor]] = {}
        try:
            with safe_open(self.path, "pt") as file:
                about = file.metadata() or {}
                for key in list(file.keys()):
                    part, _, name = key.partition("/")
                    saved.setdefault(part, {})[name] = file.get_tensor(key)
        except SafetensorError:
            raise CoupError(f"{self.path} is damaged. Delete it to start again.") from None
        if about.get("version") != VERSION:
            raise CoupError(f"{self.path} is from an earlier release. Go on from its model with --start, elsewhere.")
        if about["settings"] != self._settings:
            raise CoupError(f"{self.path} holds a run with other settings. Repeat them, or choose another --out.")
        for part, held in self._parts.items():
            _load(held, saved[part])
        return list(json.loads(about["curve"]))


def _tensors(held: Part) -> dict[str, torch.Tensor]:
    if isinstance(held, TorchNetwork):
        return dict(held.state_dict())
    if isinstance(held, Learner):
        moments = held.optimiser.state_dict()["state"]
        saved = {f"{place}/{name}": tensor for place, state in moments.items() for name, tensor in state.items()}
        return _tensors(held.network) | saved
    return {"bytes": torch.from_numpy(held.view(np.uint8))}


def _load(held: Part, tensors: dict[str, torch.Tensor]) -> None:
    if isinstance(held, TorchNetwork):
        held.load_state_dict({name: tensors[name] for name in held.state_dict()})
    elif isinstance(held, Learner):
        _load(held.network, tensors)
        moments: dict[int, dict[str, torch.Tensor]] = {}
        for key, tensor in tensors.items():
            place, _, name = key.partition("/")
            if name:
                moments.setdefault(int(place), {})[name] = tensor
        held.optimiser.load_state_dict(held.optimiser.state_dict() | {"state": moments})
    else:
        held.view(np.uint8)[:] = tensors["bytes"].numpy()
