"""Everyone's chance to win from the public table alone: a small network scores each seat, and a softmax joins them."""

from functools import cache
from typing import Any

import numpy as np

from core.game.rules import BASE_COPIES, FORCED_COUP, MAX_SEATS, N_ROLES, Action
from core.machinery.model_files import load_model, model_path
from core.machinery.structs import Array, Struct, weights

N_FEATURES, N_HIDDEN = 52, 48
OUT = -1e4  # The score of a seat that is out.


class ChancesModel(Struct):
    encoder: Array = weights(N_FEATURES, N_HIDDEN)
    encoder_bias: Array = weights(N_HIDDEN)
    own: Array = weights(N_HIDDEN, N_HIDDEN)
    others: Array = weights(N_HIDDEN, N_HIDDEN)
    hidden_bias: Array = weights(N_HIDDEN)
    score: Array = weights(N_HIDDEN)


def chances_at(tables: Array, model: ChancesModel | None = None) -> Array:
    """A row for each table, at the start of a turn or at the game's end, and a column for each of MAX_SEATS."""
    scores = scores_of(_shipped() if model is None else model, *features_of(tables)).astype(float)
    odds = np.exp(scores - scores.max(axis=1, keepdims=True))
    return odds / odds.sum(axis=1, keepdims=True)


def scores_of(model: Any, features: Any, is_in: Any) -> Any:
    """The forward pass. It runs on torch's tensors too, for training."""
    codes = (features @ model["encoder"] + model["encoder_bias"]).clip(min=0) * is_in[..., None]
    others = (codes.sum(1)[:, None] - codes) / (is_in.sum(1) - 1).clip(min=1)[:, None, None]
    hidden = (codes @ model["own"] + others @ model["others"] + model["hidden_bias"]).clip(min=0)
    return hidden @ model["score"] * is_in + OUT * (1 - is_in)


def features_of(tables: Array) -> tuple[Array, Array]:
    """By table and seat: its features, whose order is a stored format, and 1 if it is still in."""
    seats, is_in, alive = np.arange(MAX_SEATS), tables["influence"] > 0, tables["alive"][:, None]
    place = is_in.cumsum(axis=1)
    turns_away = (place - np.take_along_axis(place, tables["actor"][:, None], axis=1)) % alive
    side = tables["reformists"][:, None] >> seats & 1
    allies = ((side[:, :, None] == side[:, None]) & is_in[:, None]).sum(axis=2)
    own = [
        tables["influence"] == 2,
        *(tables["coins"] > coins for coins in range(FORCED_COUP)),
        *(turns_away == turns for turns in range(3)),
        turns_away / alive,
        allies / alive,
        tables["fresh"],
        *(np.minimum(tables[name], 3) / 3 for name in ("proved", "challenged", "exchanges")),
        tables["ever_caught"].any(axis=2),
        *(tables[name][:, :, role] > 0 for name in ("said", "forwent", "denied") for role in range(N_ROLES)),
        (tables["said"] > 0).sum(axis=2) > tables["influence"],
        np.minimum(tables["ever_said"].sum(axis=2), 10) / 10,
        np.minimum(tables["let_go"], 10) / 10,
    ]
    shared = [
        *(tables["alive"] == count for count in (2, 3, 4)),
        2 / tables["alive"],
        *(tables["face_up"][:, role] / tables["copies"] for role in range(N_ROLES)),
        tables["copies"] > BASE_COPIES,
        tables["actions"] >> Action.EXAMINE & 1,
        np.minimum(tables["reserve"], 6) / 6,
        np.minimum(tables["turn"] / tables["seats"], 10) / 10,
    ]
    columns = [*own, *(np.broadcast_to(each[:, None], is_in.shape) for each in shared)]
    return np.stack(columns, axis=2, dtype=np.float32), is_in.astype(np.float32)


@cache
def _shipped() -> ChancesModel:
    return load_model(ChancesModel, "chances", model_path("chances"))
