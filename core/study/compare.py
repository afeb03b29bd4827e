"""Sets a newly trained model beside the one in use, on games that neither was trained on."""

from pathlib import Path
from typing import NamedTuple

from core.advice.loading import load_bayes_advisor
from core.agents.imitators import load_policy
from core.belief.filter.bayes import load_bayes
from core.belief.fit.fitting import judge
from core.belief.fit.scoring import brier, calibration_error
from core.machinery.errors import CoupError
from core.machinery.model_files import model_kind
from core.simulation.lineup import Lineup
from core.simulation.population import population
from core.simulation.run import Progress, interval, simulate

HELD_OUT_SEED = 900_000_001
# The agent that each kind of model drives.
AGENT_OF = {"advisor": "advisor", "opponents": "advisor", "bc": "bc", "dqn": "dqn"}


class Measure(NamedTuple):
    name: str
    candidate: str
    active: str


def check_model(path: Path) -> str:
    """Load the whole file, and return its kind."""
    kind = model_kind(path)
    if kind not in AGENT_OF:
        raise CoupError(f"{path.name} holds an unknown kind of model.")
    if kind == "advisor":
        load_bayes_advisor("bayes", path)
    elif kind == "opponents":
        load_bayes(str(path))
    else:
        load_policy(kind, path)
    return kind


def compare(candidate: Path, active: Path | None, games: int, progress: Progress) -> list[Measure]:
    """With no `active`, the shipped model of the same kind stands in."""
    kind = check_model(candidate)
    if active and check_model(active) != kind:
        raise CoupError("The two models are of different kinds.")
    tables = (("varied", 2), ("varied", 4), ("belief-ev", 2))
    measures = []
    for done, (opponent, seats) in enumerate(tables, 1):
        rates = [_win_rate(kind, path, (opponent,) * (seats - 1), games) for path in (candidate, active)]
        measures.append(Measure(f"wins, {seats} players, {opponent}", *rates))
        progress(done, len(tables))
    if kind == "opponents":
        played = list(population(games, HELD_OUT_SEED))
        results = [judge(load_bayes(str(path or "bayes")), played, 1) for path in (candidate, active)]
        for name, score in (("Brier score", brier), ("calibration error", calibration_error)):
            measures.append(Measure(name, *(f"{score(said[:, 0], truth):.3f}" for said, truth in results)))
    return measures


def _win_rate(kind: str, path: Path | None, opponents: tuple[str, ...], games: int) -> str:
    lineup = Lineup(
        (AGENT_OF[kind], *opponents),
        HELD_OUT_SEED,
        model=str(path) if path and kind == "opponents" else "bayes",
        network=path if kind == "advisor" else None,
        policies=(path,) if path else (),
    )
    wins = simulate(lineup, games).wins[0]
    low, high = interval(wins, games)
    return f"{wins / games:.1%} ±{(high - low) * 50:.1f}"
