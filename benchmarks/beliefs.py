"""How true the probabilities are: python -m benchmarks.beliefs [FILE ...]"""

import sys
from pathlib import Path

import numpy as np

from core.belief.examples import Played
from core.belief.fitting import fit, judge
from core.belief.models import Bayes, load_bayes
from core.belief.posterior import holds
from core.belief.reading import Reading
from core.belief.scoring import brier, calibration_error
from core.game.game import Game
from core.game.moves import KEEP, SHOW, split
from core.game.rules import N_ROLES
from core.records.reader import read_games
from tests.brute_force import exact_holdings
from tests.helpers import simulated


def score(name: str, model: Bayes, games: list[Played]) -> None:
    said, truth = judge(model, games, 1)
    scores = f"Brier {brier(said[:, 0], truth):.4f}, calibration error {calibration_error(said[:, 0], truth):.4f}"
    print(f"{name}: {scores}; always the mean {truth.var():.4f}; {len(truth):,} claims", flush=True)


def against_enumeration(model: Bayes) -> None:
    errors: dict[bool, list[float]] = {False: [], True: []}
    for number, played in enumerate(simulated(["varied"] * 3, 120)):
        record = played.record()
        view = Game.replay(record.model_copy(update={"events": record.events[: 6 + number % 20]})).view(0)
        if view.table.alive == 3 and view.knows_hand:
            posterior = Reading(model, view).posterior
            ours = [[holds(posterior, seat, role) for role in range(N_ROLES)] for seat in (1, 2)]
            kinds = [(seat, split(move)[0]) for seat, move in view.steps.tolist()]
            moved = any(kind == SHOW or (kind == KEEP and seat > 0) for seat, kind in kinds)
            errors[moved] += np.abs(ours - exact_holdings(model, view)).ravel().tolist()
    for moved, each in errors.items():
        when = "after a redraw or exchange" if moved else "before any card moves unseen"
        print(
            f"error against enumeration {when}: mean {np.mean(each):.5f}, worst {max(each):.4f}, "
            f"{len(each) // 10} positions"
        )


if __name__ == "__main__":
    shipped = load_bayes()
    for path in map(Path, sys.argv[1:]):
        with path.open("rb") as file:
            games = [Played.of(game) for game in read_games(file, None, []) if isinstance(game, Game)]
        score(f"{path.name}, first 2,500", shipped, games[:2500])
        half = len(games) // 2
        score(
            f"{path.name}, second half after fitting the first",
            Bayes(fit(games[:half], shipped.opponents).model),
            games[half:],
        )
    for agent in ("honest", "bluffer", "random", "advisor"):
        score(f"four {agent}", shipped, [Played.of(game) for game in simulated([agent] * 4, 500, 77)])
    against_enumeration(shipped)
