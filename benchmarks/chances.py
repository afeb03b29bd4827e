"""Whether everyone's chances are calibrated, and the seats' own add up: python -m benchmarks.chances [GAMES]"""

from dataclasses import replace
from typing import Annotated

import numpy as np
import typer
from typer import Argument

from benchmarks.figures import PRIORS
from core.belief.fit.scoring import brier, calibration_error
from core.game.game import Game
from core.game.table import Phase
from core.game.turns import turn_tables
from core.game.view import Background, Opponents
from core.network.chances import chances_at
from core.simulation.lineup import Lineup
from core.simulation.match import Match
from core.simulation.population import draw_lineup

SEED = 2029


def table_chances(prior: Opponents, games: int) -> str:
    """Of every seat still in, at every turn."""
    random, match, rows = np.random.default_rng(SEED), Match(Lineup(("varied",) * 2)), []
    for game in range(games):
        match.reseat(replace(draw_lineup(random, opponents=prior), seed=SEED))
        match.play(game)
        if match.deal.table.phase == Phase.OVER:
            tables = turn_tables(match.opening, match.steps)
            turns, seats = np.nonzero(tables["influence"])
            rows.append([chances_at(tables)[turns, seats], seats == match.deal.table.actor, 1 / tables["alive"][turns]])
    said, won, even = np.concatenate(rows, axis=1)
    return f"{calibration_error(said, won):.3f} | {brier(said, won):.4f} | {brier(even, won):.4f}"


def opening_total(seats: int, prior: Opponents, games: int) -> str:
    """The sum of what the advice tells each seat, before the first move."""
    match, totals = Match(Lineup(("varied",) * seats, SEED)), []
    for number in range(games):
        match.play(number)
        record = match.record(number)
        game = Game.replay(record.model_copy(update={"events": record.events[:seats]}))
        game.background = Background(opponents=prior)
        totals.append(sum(match.advisor.chance(game.view(seat)) or 0 for seat in range(seats)))
    return f"{np.mean(totals):.0%} ± {196 * np.std(totals) / games**0.5:.0f}"


def main(games: Annotated[int, Argument()] = 4000) -> None:
    print("| Tables | Calibration error | Brier | Brier of equal chances | Opening chances at 2, 4 and 6 seats |")
    for prior in PRIORS:
        totals = ", ".join(opening_total(seats, prior, max(2, games // 10)) for seats in (2, 4, 6))
        print(f"| `{prior}` | {table_chances(prior, games)} | {totals} |", flush=True)


if __name__ == "__main__":
    typer.run(main)
