"""The one population of opponents behind every number.

The opponent model is fitted on it, the network learns its moves and their values against it, and a chance to win
means "against players like these".
"""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from pathlib import Path
from typing import TypeVar

import numpy as np

from core.belief.fit.examples import Played
from core.game.rule_set import BASE, Rules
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
# Each kind of table's share, in a duel and in a crowd.
TABLES = {
    "strangers": (0.22, 0.31),  # Each is drawn apart.
    "alike": (0.15, 0.33),  # They share one style, as a site's bots do.
    "mixed": (0.00, 0.06),  # Each is as likely to be strong as not.
    "strong": (0.38, 0.08),
    "bots": (0.25, 0.22),  # Our own, and known to be.
}


def draw_lineup(random: np.random.Generator, seats: int | None = None) -> Lineup:
    """A table of opponents. To play at it, take the first seat."""
    seats = seats or draw_from(random, SEATS)
    table = draw_from(random, {name: shares[0 if seats == 2 else 1] for name, shares in TABLES.items()})
    pool = {"strong": {"advisor": 1.0}, "mixed": STRANGERS | {"advisor": 1.0}, "bots": BOTS}.get(table, STRANGERS)
    if table == "alike" or (table == "bots" and random.random() < 0.3):
        agents = (draw_from(random, pool),) * seats
    else:
        agents = tuple(draw_from(random, pool) for _ in range(seats))
    return Lineup(
        agents,
        rules=draw_from(random, RULE_SETS),
        alike=table == "alike",
        informed=table == "bots",
        short_start=seats == 2 and random.random() < 0.4,
    )


def with_advisor(lineup: Lineup) -> Lineup:
    return replace(lineup, agents=("advisor", *lineup.agents[1:]))


def population(games: int, seed: int, model: str = "bayes", network: Path | None = None) -> Iterator[Played]:
    random, match = np.random.default_rng(seed), Match(Lineup(("varied",) * 2, model=model, network=network))
    _ = match.advisor
    for game in range(games):
        match.reseat(replace(draw_lineup(random), seed=seed))
        match.play(game)
        yield Played(match.opening, match.steps.copy(), match.agents_in(game), match.lineup.informed)


def draw_from(random: np.random.Generator, shares: Mapping[T, float]) -> T:
    left = random.random() * sum(shares.values())
    for name, share in shares.items():
        if (left := left - share) < 0:
            return name
    return name
