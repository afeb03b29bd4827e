"""What the benchmarks of the advisor share: the priors, and how a rate is written."""

from typing import Annotated, get_args

from typer import Option

from bot.cli.options import PriorName
from core.game.view import Opponents
from core.simulation.run import interval

PRIORS: tuple[Opponents, ...] = get_args(Opponents)
SomePriors = Annotated[list[PriorName] | None, Option(help="By default, all three.")]


def chosen(priors: list[PriorName] | None) -> tuple[Opponents, ...]:
    return tuple(each.value for each in priors) if priors else PRIORS


def rate(wins: int, games: int) -> str:
    low, high = interval(wins, games)
    return f"{wins / games:.1%} ± {50 * (high - low):.1f}"
