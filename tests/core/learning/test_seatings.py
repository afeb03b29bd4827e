import numpy as np
import pytest

from core.advice.loading import load_advisor
from core.belief.filter.bayes import load_bayes
from core.belief.filter.style_prior import STRONG_SHARES
from core.learning.rollout import MAIN
from core.learning.seatings import FIRST_SNAPSHOT, RIVAL, draw_seatings
from core.learning.settings import SelfPlaySettings
from core.simulation.lineup import Lineup
from core.simulation.match import Match
from core.simulation.population import draw_lineup
from tests.helpers import play


def test_a_training_table_of_our_bots_seats_the_network_as_its_one_person():
    seatings = draw_seatings(
        np.random.default_rng(1), 300, load_bayes().opponent_model, 0, SelfPlaySettings(two_seat_share=0.5)
    )
    players = set()
    for seating in seatings:
        if bots := seating.priors.bots:
            (person,) = [seat for seat in range(seating.opening.seats) if not bots >> seat & 1]
            players.add(seating.networks[person])
    assert players == {MAIN}


def test_only_a_rival_in_a_duel_is_disguised():
    seatings = draw_seatings(
        np.random.default_rng(1), 600, load_bayes().opponent_model, 2, SelfPlaySettings(disguised=0.5)
    )
    has_a_rival, is_disguised = (
        np.isin(seatings["networks"], (RIVAL, FIRST_SNAPSHOT, FIRST_SNAPSHOT + 1)).any(axis=1),
        seatings["handover"] > 0,
    )
    assert has_a_rival[is_disguised].all() and (seatings["opening"]["seats"][is_disguised] == 2).all()
    assert 0.4 < is_disguised[has_a_rival].mean() < 0.6


@pytest.mark.parametrize(("opponents", "share"), [("casual", 0.14), ("regular", STRONG_SHARES["regular"][1])])
def test_each_seats_strength_is_drawn_by_itself(opponents, share):
    random = np.random.default_rng(1)
    lineups = [draw_lineup(random, 4, opponents) for _ in range(4000)]
    is_strong = np.array([each.agents for each in lineups if not each.informed]) == "advisor"
    assert is_strong.mean() == pytest.approx(share, abs=0.02)
    assert abs(np.corrcoef(is_strong[:, 0], is_strong[:, 1])[0, 1]) < 0.06


def test_the_first_agent_at_an_informed_table_is_a_person_in_every_seat():
    match = Match(Lineup(("advisor", "honest", "advisor"), informed=True))
    match.start(0)
    assert match.view(0, 0).bots == (None, "honest", "advisor")
    assert match.view(0, 1).bots == ("honest", "advisor", None)


def test_a_hard_bot_takes_the_other_bots_for_strangers_and_a_person_knows_them():
    def chances(seat, bots):
        view = play(f"{'ABC'[seat]} has captain contessa; A income; B income; C tax", "A, B, C").view(seat)
        return [option.win for option in load_advisor().advise(view._replace(bots=bots)).options]

    assert chances(1, (None, "advisor", "advisor")) == chances(1, ())
    assert chances(0, (None, "advisor", "advisor")) != chances(0, ())
