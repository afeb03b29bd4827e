"""Fits the model of everyone's chances to who won simulated games."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
import torch
from torch.nn.functional import cross_entropy

from core.game.table import Phase, Table
from core.game.turns import turn_tables
from core.machinery.structs import Array
from core.network.chances import ChancesModel, features_of, scores_of
from core.simulation.lineup import Lineup
from core.simulation.match import Match
from core.simulation.population import draw_lineup

SHARE_OF_TURNS = 0.25  # That are learned from. The turns of one game share its result, so more would add little.
EPOCHS, MINIBATCH, LEARNING_RATE = 6, 512, 3e-3


def fit_chances(
    games: int, seed: int, model: str, network: Path | None, progress: Callable[[int, int], None]
) -> ChancesModel:
    """On games at `regular` tables, whose strong players think with `model` and `network`."""
    random = np.random.default_rng(seed)
    tables, winners = _examples(Match(Lineup(("varied",) * 2, seed, model, network)), games, random, progress)
    torch.set_num_threads(1)
    fitted: Any = ChancesModel.new()
    for name in fitted.dtype.names:
        fitted[name] = random.normal(0, 0.15, fitted.dtype[name].shape)
    # The tensors share the record's memory.
    weights = {name: torch.from_numpy(fitted[name]).requires_grad_() for name in fitted.dtype.names}
    optimiser = torch.optim.AdamW(weights.values(), weight_decay=0.05)
    parts = max(1, len(tables) // MINIBATCH)
    batches = [rows for _ in range(EPOCHS) for rows in np.array_split(random.permutation(len(tables)), parts)]
    for done, rows in enumerate(batches):
        optimiser.param_groups[0]["lr"] = LEARNING_RATE * (1 - done / len(batches))
        scores = scores_of(weights, *map(torch.from_numpy, features_of(tables[rows])))
        optimiser.zero_grad()
        torch.autograd.backward(cross_entropy(scores, torch.from_numpy(winners[rows])))
        optimiser.step()
    return fitted


def _examples(
    match: Match, games: int, random: np.random.Generator, progress: Callable[[int, int], None]
) -> tuple[Array, Array]:
    """Tables, and the seat that went on to win at each."""
    tables, winners, seed = [], [], match.lineup.seed
    for game in range(games):
        lineup = draw_lineup(random, opponents="regular")
        # The bare policy plays much as the advice does, at a fifth of the cost.
        agents = tuple(name.replace("advisor", "network") for name in lineup.agents)
        match.reseat(replace(lineup, seed=seed, agents=agents))
        match.play(game)
        if match.deal.table.phase == Phase.OVER:
            turns = turn_tables(match.opening, match.steps)
            # At one rate for every game, since a fixed number from each would favour the short ones.
            kept = turns[random.random(len(turns)) < SHARE_OF_TURNS]
            tables.append(kept.tobytes())
            winners += [int(match.deal.table.actor)] * len(kept)
        progress(game + 1, games)
    return np.frombuffer(b"".join(tables), Table.dtype), np.array(winners)
