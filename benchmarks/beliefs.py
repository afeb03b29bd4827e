"""How true the probabilities are: python -m benchmarks.beliefs [FILE ...]"""

import math
from pathlib import Path
from typing import Annotated

import typer
from typer import Argument

from benchmarks.figures import PRIORS, games_in
from core.belief.filter.bayes import Bayes, load_bayes
from core.belief.fit.examples import Played
from core.belief.fit.fitting import fit, judge
from core.belief.fit.scoring import brier, calibration_error
from tests.helpers import simulated

TABLES = (("honest", 4), ("bluffer", 4), ("random", 4), ("advisor", 4), ("advisor", 2), ("varied", 2))


def score(name: str, model: Bayes, games: list[Played]) -> None:
    cells = []
    for prior in PRIORS:
        said, truth = judge(model, games, 1, prior)
        cells.append(f"{brier(said[:, 0], truth):.4f}, {calibration_error(said[:, 0], truth):.3f}")
    print(f"| {name} |", " | ".join(cells), f"| {truth.var():.4f} | {len(truth):,} |", flush=True)


def main(files: Annotated[list[Path] | None, Argument()] = None, scale: float = 1.0) -> None:
    shipped = load_bayes()
    print("| Brier, calibration error |", " | ".join(PRIORS), "| Always the mean | Claims |")
    for path in files or ():
        games = [Played.of(game) for game in games_in([path])]
        score(f"{path}, up to the first 2,500", shipped, games[:2500])
        if len(games) >= 3000:
            half = len(games) // 2
            fitted = Bayes(fit(games[:half], shipped.opponent_model).model)
            score(f"{path}, second half after fitting the first", fitted, games[half:])
    for agent, seats in TABLES:
        games = [Played.of(game) for game in simulated([agent] * seats, math.ceil(scale * 16_000 / seats**2), 77)]
        score(f"{seats} {agent}", shipped, games)


if __name__ == "__main__":
    typer.run(main)
