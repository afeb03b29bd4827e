"""Saves a model's record as safetensors, and refuses a file that is damaged or of another kind."""

import hashlib
import json
import os
from pathlib import Path
from typing import Any, cast

import numpy as np
from safetensors import SafetensorError, safe_open
from safetensors.numpy import save

from core.machinery.errors import Unreadable
from core.machinery.structs import S

SHIPPED = Path(__file__).parent.parent / "models"
# The format of each kind of model that is written today. A reader says which older ones it opens.
VERSIONS = {"opponents": 2, "advisor": 3, "exploiter": 3, "chances": 1, "bc": 1, "dqn": 1}


def model_path(name: str, folder: Path = SHIPPED) -> Path:
    """A folder names each model after its kind, or after its part in training."""
    return folder / f"{name}.safetensors"


def write_atomically(path: Path, content: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f"{path.name}.{os.getpid()}.part")
    draft.write_bytes(content)
    draft.replace(path)


def save_model(model: Any, kind: str, path: Path, settings: dict[str, Any]) -> None:
    tensors = {name: np.ascontiguousarray(model[name]) for name in model.dtype.names}
    about = {"kind": kind, "version": str(VERSIONS[kind]), "checksum": checksum(model), "settings": settings}
    # One key, because safetensors writes several in no fixed order.
    write_atomically(path, save(tensors, {"coupvisor": json.dumps(about, default=str)}))


def load_model(struct: type[S], kind: str, path: Path) -> S:
    if (found := model_kind(path)) != kind:
        raise Unreadable(f"{path.name} holds a model of kind {found}, not {kind}.")
    model: Any = struct.new()
    try:
        with safe_open(path, "numpy") as file:
            about = json.loads((file.metadata() or {})["coupvisor"])
            if int(about["version"]) > VERSIONS[kind]:
                raise Unreadable(f"{path.name} was written by a newer CoupVisor. Upgrade to open it.")
            for name in model.dtype.names:
                model[name] = file.get_tensor(name).reshape(model.dtype[name].shape)
            sound = about["checksum"] == checksum(model)
    except Unreadable:
        raise
    except (SafetensorError, OSError, KeyError, TypeError, ValueError):
        sound = False
    if not sound or not all(np.isfinite(model[name]).all() for name in model.dtype.names):
        raise Unreadable(f"{path.name} is damaged, or is not a CoupVisor model.")
    return cast(S, model)


def model_kind(path: Path) -> str:
    """An earlier release saved an exploiter as an advisor, and only its settings tell."""
    return "exploiter" if "victim" in (_about(path, "settings") or {}) else str(_about(path, "kind"))


def model_version(path: Path) -> int:
    """0 if the file gives none that can be read."""
    version = str(_about(path, "version"))
    return int(version) if version.isdecimal() else 0


def _about(path: Path, field: str) -> Any:
    try:
        with safe_open(path, "numpy") as file:
            return json.loads((file.metadata() or {})["coupvisor"])[field]
    except (SafetensorError, OSError, KeyError, TypeError, ValueError):
        raise Unreadable(f"{path.name} is missing or damaged, or is not a CoupVisor model.") from None


def checksum(model: Any) -> str:
    digest = hashlib.sha256()
    for name in model.dtype.names:
        digest.update(np.ascontiguousarray(model[name]).data)
    return digest.hexdigest()[:16]
