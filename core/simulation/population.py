"""The games that the shipped opponent model is fitted on."""

from collections.abc import Iterator

from core.belief.examples import Played
from core.simulation.match import Lineup, Match

TABLE_SIZES = (2, 3, 4, 4, 5, 6)
# Scripted players never hide a good card on purpose, so one table in ten is the self-play network's.
AGENTS = ("varied",) * 9 + ("network",)


def population(games: int, seed: int) -> Iterator[Played]:
    matches = [Match(Lineup((agent,) * seats, seed)) for agent in AGENTS for seats in TABLE_SIZES]
    for game in range(games):
        match = matches[game % len(matches)]
        match.play(game)
        yield Played(match.opening, match.steps.copy())
