"""In a duel a person is told the mix, and the prior says whom it is against."""

from collections import Counter

import pytest

from core import api
from core.advice.loading import load_advisor
from core.agents.players import agent_move
from core.review.decisions import choices_in
from core.review.grades import grade_for
from tests.helpers import simulated


@pytest.fixture(scope="module")
def toss_up():
    """The view of a claim whose answers are mixed most evenly."""
    views = [each.view for game in simulated(["advisor"] * 2, 30) for each in choices_in(game.record())]
    return min(views, key=lambda view: abs(challenge_share(view) - 0.5))


def challenge_share(view):
    advice = load_advisor().judge(view, "balanced", {})
    return sum(option.share for option in advice.options if option.move.type == "challenge")


def test_the_challenge_is_drawn_by_its_share_and_still_follows_the_threshold(toss_up):
    told = [load_advisor().advise(toss_up, seed=seed, replies=False) for seed in range(400)]
    assert all((each.headline.type == "challenge") == (each.claim.p_truth < each.claim.threshold) for each in told)
    assert all(each.headline == each.move and each.claim.toss_up for each in told)
    assert len({each.claim.break_even for each in told}) == 1
    assert Counter(each.headline.type for each in told)["challenge"] / 400 == pytest.approx(
        challenge_share(toss_up), abs=0.1
    )


def test_neither_side_of_a_toss_up_is_marked_down(toss_up):
    advice = load_advisor().judge(toss_up, "balanced", {})
    assert {grade_for(option, advice) for option in advice.options if option.share} == {"good"}


def test_the_hard_bot_plays_what_a_person_would_be_told(toss_up):
    for seed in range(20):
        headline = load_advisor().advise(toss_up, seed=seed, replies=False).headline
        assert agent_move("vera", toss_up, seed, load_advisor()) == headline


def test_the_stronger_the_prior_the_lower_the_chance_to_win():
    (record,) = api.read("players: Ann, Bob, Cy, Di; Ann has duke captain")
    told = [api.advise(record, "Ann", opponents=prior) for prior in ("casual", "regular", "expert")]
    casual, regular, expert = (each.options[0].win for each in told)
    assert casual > regular > expert and api.advise(record, "Ann") == told[1] and told[2].against == "against experts"
