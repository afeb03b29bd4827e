"""What the benchmarks of the advisor share: the priors, release 2's models, and how a rate is written."""

from typing import Annotated, get_args

from typer import Option

from bot.cli.options import PriorName
from core.advice.bayes_advisor import BayesAdvisor
from core.advice.loading import load_bayes_advisor
from core.game.view import Opponents
from core.simulation.run import interval
from tests.helpers import FIXTURES

PRIORS: tuple[Opponents, ...] = get_args(Opponents)
SomePriors = Annotated[list[PriorName] | None, Option(help="By default, all three.")]
RELEASE_2 = str(FIXTURES / "release-2" / "opponents.safetensors"), FIXTURES / "release-2" / "advisor.safetensors"


def chosen(priors: list[PriorName] | None) -> tuple[Opponents, ...]:
    return tuple(each.value for each in priors) if priors else PRIORS


def release_2() -> BayesAdvisor:
    return load_bayes_advisor(*RELEASE_2)


def rate(wins: int, games: int) -> str:
    low, high = interval(wins, games)
    return f"{wins / games:.1%} ± {50 * (high - low):.1f}"
