"""Seats the network in training at tables drawn from the population."""

from dataclasses import replace

import numpy as np

from core.belief.company import priors_of
from core.belief.opponents import OpponentModel
from core.learning.rollout import MAIN, SCRIPTED, Seating
from core.machinery.structs import Array
from core.simulation.population import draw_lineup

EXPLOITER, TEACHER, FIRST_PAST = MAIN + 1, MAIN + 2, MAIN + 3
# Who plays a strong stranger: the network itself, its exploiter, a teacher where there is one, or its own past.
DUEL_RIVALS, CROWD_RIVALS = (0.15, 0.4, 0.4, 0.05), (0.5, 0.0, 0.45, 0.05)
# Tables with the exploiter or a teacher come up so many times as often as in the population. The policy learns from
# all of them, but each counts that much less towards the values, which must stay true of the population.
EMPHASIS = 4.0


def draw_seatings(random: np.random.Generator, count: int, model: OpponentModel, past: int, has_teacher: bool) -> Array:
    """A table is kept less often the more MAIN seats it has, since each is learned from, and the larger it is."""
    seatings, filled = Seating.many(count), 0
    while filled < count:
        lineup = draw_lineup(random)
        seats = len(lineup.agents)
        rival = random.choice((MAIN, EXPLOITER, TEACHER, FIRST_PAST), p=DUEL_RIVALS if seats == 2 else CROWD_RIVALS)
        if lineup.informed or (rival == TEACHER and not (has_teacher and lineup.rules.is_base(seats))):
            rival = MAIN
        elif rival == FIRST_PAST:
            rival += random.integers(past)
        agents, networks = list(lineup.agents), [rival if name == "advisor" else SCRIPTED for name in lineup.agents]
        own = random.integers(seats)
        agents[own], networks[own] = "advisor", MAIN
        emphasis = EMPHASIS if EXPLOITER in networks or TEACHER in networks else 1.0
        if random.random() * networks.count(MAIN) * EMPHASIS / emphasis > min(1, 4 / seats) ** 1.3:
            continue
        seating = seatings[filled]
        seating.opening, seating.agents[:seats], seating.networks[:seats] = (
            lineup.opening(),
            replace(lineup, agents=tuple(agents)).seats(),
            networks,
        )
        seating.networks[seats:], seating.weight = SCRIPTED, 1 / emphasis
        seating.priors = priors_of(model, seats, agents if lineup.informed else ())
        filled += 1
    return seatings
