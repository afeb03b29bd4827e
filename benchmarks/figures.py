"""What the benchmarks of the advisor share: the priors, the models, and how a rate is written."""

from collections.abc import Iterable
from itertools import islice
from pathlib import Path
from typing import Annotated, get_args

from typer import Option

from core.game.game import Game
from core.game.view import Opponents
from core.machinery.model_files import model_path
from core.records.reader import read_games
from core.simulation.run import interval

PRIORS: tuple[Opponents, ...] = get_args(Opponents)
SomePriors = Annotated[list[str] | None, Option(help="casual, regular or expert. By default, all three.")]
Models = Annotated[Path, Option(help="A folder written by train models.")]


def chosen(priors: list[str] | None) -> tuple[Opponents, ...]:
    return tuple(PRIORS[PRIORS.index(each)] for each in priors) if priors else PRIORS


def rate(wins: int, games: int) -> str:
    low, high = interval(wins, games)
    return f"{wins / games:.1%} ± {50 * (high - low):.1f}"


def models_in(folder: Path) -> tuple[str, Path]:
    """As a `Lineup` and `load_bayes_advisor` take them."""
    return str(model_path("opponents", folder)), model_path("advisor", folder)


def games_in(files: Iterable[Path], most: int | None = None) -> list[Game]:
    """The first so many of each file."""
    games = []
    for path in files:
        with path.open("rb") as file:
            games += [game for game in islice(read_games(file, None, []), most) if isinstance(game, Game)]
    return games
