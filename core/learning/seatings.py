"""Seats the network in training at tables drawn from each prior's population."""

from collections.abc import Sequence
from dataclasses import replace
from typing import get_args

import numpy as np

from core.agents.seats import CAREFUL
from core.belief.filter.style_prior import priors_of
from core.belief.opponent.model import OpponentModel
from core.game.view import Opponents
from core.learning.rollout import MAIN, SCRIPTED, Seating
from core.learning.settings import SelfPlaySettings
from core.machinery.structs import Array
from core.simulation.lineup import Lineup
from core.simulation.population import SEATS, STRANGERS, draw_from, draw_lineup

# The rival learns to beat MAIN in duels. Frozen copies of it follow, so that MAIN does not forget an old line.
# In a crowd, a strong player is MAIN or the network that it started as, so that MAIN meets more than one kind.
RIVAL, PREDECESSOR, FIRST_SNAPSHOT = range(MAIN + 1, MAIN + 4)
STRONG_AT_TWO_SEATS = {MAIN: 0.15, RIVAL: 0.55, FIRST_SNAPSHOT: 0.3}
# The network is told the number of seats and who is a bot, so their shares are free to choose.
CROWDS = {seats: share for seats, share in SEATS.items() if seats > 2}
BOT_TABLES_KEPT = 0.4
HANDOVER = 2, 10  # The range of turns in which a disguised rival takes over.


def draw_seatings(
    random: np.random.Generator, count: int, model: OpponentModel, snapshots: int, settings: SelfPlaySettings
) -> Array:
    """`snapshots` is how many frozen rivals there are so far."""
    seatings, filled = Seating.many(count), 0
    priors: dict[Opponents, float] = dict(zip(get_args(Opponents), settings.prior_shares, strict=True))
    bonuses = dict(zip(priors, settings.progress_bonus, strict=True))
    while filled < count:
        seats = 2 if random.random() < settings.two_seat_share else draw_from(random, CROWDS)
        lineup = draw_lineup(random, seats, draw_from(random, priors))
        agents, own = list(lineup.agents), int(random.integers(seats))
        networks = [
            _strong_network(random, lineup, snapshots, settings) if name == "advisor" else SCRIPTED for name in agents
        ]
        agents[own], networks[own] = "advisor", MAIN
        handover = 0
        if seats == 2 and max(networks) > MAIN and random.random() < settings.disguised:
            agents[1 - own], handover = draw_from(random, STRANGERS), int(random.integers(*HANDOVER))
        # Every MAIN seat is learned from, so a table with several must come up less often for the values to be true.
        kept = min(1, 4 / seats) ** 1.3 / networks.count(MAIN) * (BOT_TABLES_KEPT if lineup.informed else 1)
        if random.random() < kept:
            bots = [None if seat == own else agent for seat, agent in enumerate(agents)] if lineup.informed else []
            fill_seating(seatings[filled], replace(lineup, agents=tuple(agents)), networks)
            seatings[filled].priors = priors_of(model, seats, bots, lineup.opponents)
            seatings[filled].priors.least_strong = 0.0  # The network would learn to see through it.
            seatings[filled].handover = handover
            # A person among our bots need not hurry, since the bots do.
            seatings[filled].progress_bonus = 0.0 if lineup.informed else bonuses[lineup.opponents]
            filled += 1
    return seatings


def fill_seating(seating: Seating, lineup: Lineup, networks: Sequence[int]) -> None:
    seats = len(networks)
    seating.opening, seating.agents[:seats] = lineup.opening(), lineup.seats()
    seating.networks[:seats], seating.networks[seats:] = networks, SCRIPTED
    seating.agents["kind"][seating.networks == MAIN] = CAREFUL


def _strong_network(random: np.random.Generator, lineup: Lineup, snapshots: int, settings: SelfPlaySettings) -> int:
    if lineup.informed:
        return MAIN
    if len(lineup.agents) > 2:
        return PREDECESSOR if random.random() < settings.predecessor else MAIN
    network = draw_from(random, STRONG_AT_TWO_SEATS)
    if network == FIRST_SNAPSHOT:
        return network + int(random.integers(snapshots)) if snapshots else RIVAL
    return network
