import numpy as np

from core.belief.models import load_bayes
from core.learning.rollout import MAIN, SCRIPTED
from core.learning.seatings import draw_seatings
from core.simulation.lineup import Lineup
from core.simulation.match import Match


def test_a_training_table_of_our_bots_seats_one_person_who_is_coached_or_not():
    seatings = draw_seatings(np.random.default_rng(1), 300, load_bayes().opponents, 0, False)
    players = set()
    for seating in seatings:
        if bots := seating.priors.bots:
            (person,) = [seat for seat in range(seating.opening.seats) if not bots >> seat & 1]
            players.add(seating.networks[person])
    assert players == {MAIN, SCRIPTED}


def test_the_first_agent_at_an_informed_table_is_a_person_in_every_seat():
    match = Match(Lineup(("advisor", "honest", "advisor"), informed=True))
    match.start(0)
    assert match.view(0, 0).bots == (None, "honest", "advisor")
    assert match.view(0, 1).bots == ("honest", "advisor", None)
