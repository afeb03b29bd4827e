"""Sets a newly trained model beside the one in use, on games that neither was trained on."""

import math
from pathlib import Path
from typing import NamedTuple

import numpy as np

from core.advice.loading import load_bayes_advisor
from core.agents.imitators import load_policy
from core.belief.filter.bayes import load_bayes
from core.belief.fit.fitting import judge
from core.belief.fit.scoring import calibration_error
from core.machinery.errors import CoupError
from core.machinery.model_files import model_kind
from core.simulation.lineup import Lineup
from core.simulation.population import population
from core.simulation.run import Progress, simulate

HELD_OUT_SEED = 900_000_001
CLEAR = 2.5  # Standard errors. It is more than 2, since there are several measures.
# The agent that each kind of model drives.
AGENT_OF = {"advisor": "advisor", "opponents": "advisor", "bc": "bc", "dqn": "dqn"}


class Measure(NamedTuple):
    name: str
    candidate: str
    active: str
    lead: int  # 1 if the candidate is clearly better, -1 if it is clearly worse, and else 0.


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
        new, old = (_wins(kind, path, (opponent,) * (seats - 1), games) / games for path in (candidate, active))
        lead = _lead(new - old, math.sqrt((new * (1 - new) + old * (1 - old)) / games))
        measures.append(Measure(f"{seats - 1} {opponent}", f"{new:.1%}", f"{old:.1%}", lead))
        progress(done, len(tables))
    if kind == "opponents":
        played = list(population(games, HELD_OUT_SEED))
        results = [judge(load_bayes(str(path or "bayes")), played, 1) for path in (candidate, active)]
        errors = [(said[:, 0] - truth) ** 2 for said, truth in results]
        # The claims of one game are far from independent, so each game counts as one.
        lead = _lead(np.mean(errors[1] - errors[0]), np.std(errors[1] - errors[0]) / math.sqrt(games))
        measures.append(Measure("Brier", f"{errors[0].mean():.3f}", f"{errors[1].mean():.3f}", lead))
        new_error, old_error = (f"{calibration_error(said[:, 0], truth):.3f}" for said, truth in results)
        measures.append(Measure("calibration", new_error, old_error, 0))
    return measures


def verdict_on(measures: list[Measure]) -> str:
    leads = {measure.lead for measure in measures} - {0}
    if len(leads) == 1:
        return "The candidate is better." if leads == {1} else "The candidate is worse."
    return "Better in some ways, worse in others." if leads else "No clear difference."


def _lead(difference: float, standard_error: float) -> int:
    return int(np.sign(difference)) if abs(difference) > CLEAR * standard_error else 0


def _wins(kind: str, path: Path | None, opponents: tuple[str, ...], games: int) -> int:
    lineup = Lineup(
        (AGENT_OF[kind], *opponents),
        HELD_OUT_SEED,
        model=str(path) if path and kind == "opponents" else "bayes",
        network=path if kind == "advisor" else None,
        policies=(path,) if path else (),
    )
    return simulate(lineup, games).wins[0]
