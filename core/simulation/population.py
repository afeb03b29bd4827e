"""The games that the shipped opponent model is fitted on."""

from collections.abc import Iterator

import numpy as np

from core.agents.styles import named_styles, vary
from core.belief.examples import Played
from core.machinery.dice import Dice, reseed
from core.simulation.match import Lineup, Match

TABLE_SIZES = (2, 3, 4, 4, 5, 6)
ALIKE = "honest"  # The first named style's seat, whose rates are redrawn for the whole table before each game.
# Shares of tables. Scripted players never hide a good card on purpose, so the self-play network has some too.
TABLES = {"varied": 0.66, ALIKE: 0.27, "random": 0.04, "network": 0.03}


def population(games: int, seed: int) -> Iterator[Played]:
    matches = {(agent, seats): Match(Lineup((agent,) * seats, seed)) for agent in TABLES for seats in TABLE_SIZES}
    random, dice, styles = np.random.default_rng(seed), Dice.new(), named_styles()
    reseed(dice, seed, 0)
    for game in range(games):
        agent = list(TABLES)[random.choice(len(TABLES), p=list(TABLES.values()))]
        match = matches[agent, TABLE_SIZES[random.integers(len(TABLE_SIZES))]]
        if agent == ALIKE:
            match.styles[0] = styles[random.integers(len(styles))]
            vary(match.styles[0], dice)
        match.play(game)
        yield Played(match.opening, match.steps.copy())
