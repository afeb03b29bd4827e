"""Seats the network in training at tables drawn from the population."""

from dataclasses import replace

import numpy as np

from core.belief.filter.style_prior import priors_of
from core.belief.opponent.model import OpponentModel
from core.learning.rollout import MAIN, SCRIPTED, Seating
from core.machinery.structs import Array
from core.simulation.population import draw_from, draw_lineup

EXPLOITER, TEACHER, RETIRED = MAIN + 1, MAIN + 2, MAIN + 3  # The league of retired exploiters comes last.
# Who plays a strong stranger, and how many times as often as in the population such a table comes up. The policy
# learns from all of them, but each counts that much less towards the values, which must stay true of the population.
DUEL_RIVALS = {MAIN: (0.2, 1.0), EXPLOITER: (0.2, 8.0), TEACHER: (0.35, 5.0), RETIRED: (0.25, 3.0)}
CROWD_RIVALS = {MAIN: (0.6, 1.0), TEACHER: (0.4, 2.5)}
MOST_EMPHASIS = max(emphasis for _, emphasis in DUEL_RIVALS.values())


def draw_seatings(
    random: np.random.Generator, count: int, model: OpponentModel, retired: int, has_teacher: bool
) -> Array:
    """A table is kept less often the more MAIN seats it has, since each is learned from, and the larger it is."""
    seatings, filled = Seating.many(count), 0
    while filled < count:
        lineup = draw_lineup(random)
        seats = len(lineup.agents)
        rivals = DUEL_RIVALS if seats == 2 else CROWD_RIVALS
        rival = draw_from(random, {network: share for network, (share, _) in rivals.items()})
        is_absent = {TEACHER: not (has_teacher and lineup.rules.is_base(seats)), RETIRED: not retired}
        if lineup.informed or is_absent.get(rival):
            rival = MAIN
        network = rival + int(random.integers(retired)) if rival == RETIRED else rival
        agents, networks = list(lineup.agents), [network if name == "advisor" else SCRIPTED for name in lineup.agents]
        own = random.integers(seats)
        agents[own], networks[own] = "advisor", MAIN
        emphasis = rivals[rival][1] if network in networks else 1.0
        if random.random() * networks.count(MAIN) * MOST_EMPHASIS / emphasis > min(1, 4 / seats) ** 1.3:
            continue
        seating = seatings[filled]
        seating.opening, seating.agents[:seats], seating.networks[:seats] = (
            lineup.opening(),
            replace(lineup, agents=tuple(agents)).seats(),
            networks,
        )
        seating.networks[seats:], seating.weight = SCRIPTED, 1 / emphasis
        bots = [None if seat == own else agent for seat, agent in enumerate(agents)] if lineup.informed else []
        seating.priors = priors_of(model, seats, bots)
        filled += 1
    return seatings
