"""The size of a reproduction, and the games that it is run on."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from core.game.game import Game
from core.simulation.lineup import Lineup
from core.simulation.match import Match

Row = dict[str, Any]
Tables = dict[str, list[Row]]
CONDITIONS = ("aggressive-heavy", "honest-heavy")
SEATS = 4


@dataclass(frozen=True)
class Plan:
    seeds: tuple[int, ...] = (101, 202, 303, 404, 505)
    cell_games: int = 50  # For each seed and opponent mix.
    logged_games: int = 100  # To train on, and as many again held out.
    real_games: int = 400  # Played by each policy for each seed.
    short: int = 100  # The paper's episodes under the shaped reward...
    long: int = 1000  # ...and under the win-aligned one.
    summary: tuple[int, ...] = (10, 50, 100, 200, 500, 1000, 5000)
    matrix_episodes: int = 300
    trees: int = 100


QUICK = Plan((101, 202), 4, 8, 8, 5, 15, (5, 10, 20), 12, 5)


def logged_games(pool: str, seed: int, count: int, first: int = 0) -> Iterator[Game]:
    """As in the paper's simulator, a proven card is not replaced."""
    match = Match(Lineup((pool,) * SEATS, seed, keep_proven_card=True))
    for game in range(first, first + count):
        match.play(game)
        yield Game.replay(match.record(game))
