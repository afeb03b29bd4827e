"""The one population of opponents behind every number.

The opponent model is fitted on it, the network learns its moves and their values against it, and a chance to win
means "against players like these".
"""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from pathlib import Path
from typing import TypeVar

import numpy as np

from core.belief.filter.style_prior import STRONG_SHARES
from core.belief.fit.examples import Played
from core.game.rule_set import BASE, Rules
from core.game.view import Opponents
from core.simulation.lineup import Lineup
from core.simulation.match import Match

T = TypeVar("T")
SEATS = {2: 0.45, 3: 0.10, 4: 0.23, 5: 0.07, 6: 0.09, 7: 0.02, 8: 0.02, 9: 0.01, 10: 0.01}
RULE_SETS = {
    BASE: 0.61,
    Rules(inquisitor=True): 0.13,
    Rules(reformation=True): 0.11,
    Rules(inquisitor=True, reformation=True): 0.15,
}
# Together they bluff about as often as people are known to. Strong adaptive play is the advisor's own.
STRANGERS = {"varied": 0.4, "careful": 0.3, "bookish": 0.18, "extreme": 0.1, "random": 0.02}
BOTS = {"aggressive": 0.3, "honest": 0.3, "bluffer": 0.03, "cautious": 0.03, "advisor": 0.34}
# Shares at two seats and at more. `STRONG_SHARES` has those of the strong players.
BOT_TABLES = 0.25, 0.22  # Of all tables: our own bots, who are known to be.
ALIKE_TABLES = 0.41, 0.52  # Of the others: their ordinary players share one style, as a site's bots do.
ALIKE_BOTS = 0.3


def draw_lineup(random: np.random.Generator, seats: int | None = None, opponents: Opponents = "casual") -> Lineup:
    """A table of opponents, drawn as that prior says. To play at it, take the first seat."""
    seats = seats or draw_from(random, SEATS)
    informed = random.random() < BOT_TABLES[seats > 2]
    alike = random.random() < (ALIKE_BOTS if informed else ALIKE_TABLES[seats > 2])
    pool, strong = (BOTS, 0.0) if informed else (STRANGERS, STRONG_SHARES[opponents][seats > 2])
    names = [draw_from(random, pool)] * seats if alike else [draw_from(random, pool) for _ in range(seats)]
    return Lineup(
        tuple("advisor" if random.random() < strong else name for name in names),
        rules=draw_from(random, RULE_SETS),
        opponents=opponents,
        alike=alike,
        informed=informed,
        short_start=seats == 2 and random.random() < 0.4,
    )


def with_advisor(lineup: Lineup) -> Lineup:
    return replace(lineup, agents=("advisor", *lineup.agents[1:]))


def population(
    games: int, seed: int, model: str = "bayes", network: Path | None = None, scripted: bool = False
) -> Iterator[Played]:
    """Games at casual tables. With `scripted`, only at those that need no network."""
    random, match = np.random.default_rng(seed), Match(Lineup(("varied",) * 2, model=model, network=network))
    for game in range(games):
        lineup = draw_lineup(random)
        while scripted and "advisor" in lineup.agents:
            lineup = draw_lineup(random)
        match.reseat(replace(lineup, seed=seed, model=model, network=network))
        match.play(game)
        yield Played(match.opening, match.steps.copy(), match.agents_in(game), lineup.informed)


def draw_from(random: np.random.Generator, shares: Mapping[T, float]) -> T:
    left = random.random() * sum(shares.values())
    for name, share in shares.items():
        if (left := left - share) < 0:
            return name
    return name
