from collections import Counter
from itertools import combinations

import pytest

from core.advice.evaluate.mix import GAP
from core.advice.loading import load_advisor
from core.game.game import Game
from core.game.rules import NOBODY, ROLES
from core.records.rule_names import read_rules
from core.review.decisions import choices_in
from core.simulation.lineup import Lineup
from core.simulation.match import Match
from tests.helpers import advise, order, simulated

DUEL = "Ann, Bob"


def mix(advice):
    return {order(option.move) for option in advice.options if option.share}


@pytest.mark.parametrize("model", ["bayes", "paper"])
@pytest.mark.parametrize("hands_known", [True, False])
def test_advice_is_well_formed_at_every_moment(model, hands_known):
    advisor, decisions = load_advisor(model), Counter()
    for played in simulated(["varied", "random", "varied"], 8):
        game = Game(played.record() if hands_known else played.record().view(None))
        for _ in game.walk():
            for seat in (-1, 0, 1):
                advice = advisor.advise(game.view(seat))
                decisions[advice.decision] += 1
                assert bool(advice.options) == (advice.decision not in ("wait", "over"))
                if advice.options:
                    assert sum(option.share for option in advice.options) == pytest.approx(1)
                    assert order(advice.move) in mix(advice)
                    own = Game.replay(game.record().view(game.players[seat]))
                    assert all(own.accepts(option.move) for option in advice.options)
                    wins = [option.win for option in advice.options]
                    assert (
                        set(wins) == {None}
                        if model == "paper"
                        else wins == sorted(wins, reverse=True) and 0 <= wins[-1] <= wins[0] <= 1
                    )
    assert set(decisions) >= {"action", "respond", "prove", "lose", "wait", "over"}


def test_the_threshold_comes_from_the_three_outcomes_and_shifts_with_risk():
    text = "Bob has captain contessa; Ann tax"
    claim = advise(text, "Bob").claim
    won = claim.outcomes
    assert won.wrong < won.let_go < won.caught
    assert claim.threshold == pytest.approx((won.caught - won.let_go) / (won.caught - won.wrong))
    room = 0.999 * GAP / (won.caught - won.wrong)
    for risk, shift in (("aggressive", min(0.07, room)), ("conservative", -min(0.05, room))):
        assert advise(text, "Bob", risk=risk).claim.threshold == pytest.approx(claim.threshold + shift)


@pytest.mark.parametrize(
    ("text", "advised"),
    [
        ("coins: Ann 7; lost: Bob duke; Ann has duke captain", "Coup Bob"),
        ("coins: Ann 7; lost: Bob duke", "Coup Bob"),
        ("lost: Bob duke; Ann has duke duke; Ann income; Bob tax", "Challenge"),
        ("lost: Bob duke; Ann has duke captain; Ann tax; Bob challenge", "Show Duke"),
        (
            "coins: Ann 3; lost: Ann contessa, Bob contessa; Ann has assassin; Ann kill Bob; Bob challenge",
            "Show Assassin",
        ),
    ],
)
def test_a_sure_win_is_always_taken(text, advised):
    advice = advise(text, "Ann", DUEL)
    assert mix(advice) == {advised} and advice.options[0].win == 1


@pytest.mark.parametrize("hand", ["Bob has duke;", ""])
def test_certain_elimination_is_never_accepted(hand):
    advice = advise(f"coins: Ann 3; lost: Bob captain; {hand} Ann kill Bob", "Bob")
    assert "Let it go" not in mix(advice)
    assert "If you let this go, you are out." in advice.rules


def test_a_role_that_is_all_face_up_is_never_bluffed():
    advice = advise("lost: Ann duke, Bob duke, Cy duke; Ann has contessa", "Ann")
    assert "Tax" not in mix(advice) and "All three Dukes are face up." in advice.rules
    assert mix(
        advise("coins: Ann 3; lost: Ann contessa, Bob contessa, Cy contessa; Bob has duke; Ann kill Bob", "Bob")
    ) == {"Challenge"}


def test_asking_twice_gives_the_same_answer_and_seeds_follow_the_shares():
    openings = (f"Ann has {first} {second}" for first, second in combinations(ROLES, 2))
    text = min(openings, key=lambda text: max(option.share for option in advise(text, "Ann").options))
    assert advise(text, "Ann") == advise(text, "Ann")
    drawn = Counter(advise(text, "Ann", seed=seed, replies=False).move for seed in range(600))
    assert len(drawn) > 1
    for option in advise(text, "Ann").options:
        standard_error = (option.share * (1 - option.share) / 600) ** 0.5
        assert drawn[option.move] / 600 == pytest.approx(option.share, abs=4 * standard_error)


def test_options_are_marked_as_bluffs_and_have_their_replies():
    advice = advise("Ann has captain captain", "Ann", DUEL)
    options = {order(option.move): option for option in advice.options}
    assert (options["Tax"].bluff, options["Steal from Bob"].bluff, options["Income"].bluff) == (True, False, False)
    assert "blocked" in {reply.kind for reply in options["Steal from Bob"].replies}


def test_without_a_hand_the_advice_says_what_one_would_add():
    advice = advise("", "Ann")
    assert advice.missing == "hand" and advice.missing_worth > 0 and advice.move


@pytest.mark.parametrize(
    ("agent", "model", "rules"),
    [("advisor", "bayes", "base"), ("advisor", "bayes", "both"), ("paper", "paper", "base")],
)
def test_the_simulators_agent_does_what_the_advice_says(agent, model, rules):
    match, checked = Match(Lineup((agent, "varied", agent, "varied"), rules=read_rules(rules))), 0
    for game in range(6):
        match.start(game)
        seat = match.play_on(game, 0)
        while seat != NOBODY:
            view, length = match.view(seat, game), match.deal.length
            advice = load_advisor(model).advise(
                view, seed=int(match.thinking.thinkers[(seat + game) % 4].seed), replies=False
            )
            seat = match.play_on(game, length + 1)
            assert view.event(match.steps[length, 1]) == advice.headline
            checked += 1
    assert checked > 100


@pytest.mark.parametrize("seats", [2, 4])
def test_among_advisors_the_chances_to_win_average_a_fair_share(seats):
    match, wins = Match(Lineup(("advisor",) * seats, opponents="expert")), []
    for game in range(480 // seats**2):
        match.play(game)
        views = (choice.view for choice in choices_in(match.record(game)) if choice.move.type == "action")
        for view in (view for view in views if view.table.alive == seats):
            options = load_advisor().advise(view._replace(opponents="expert"), replies=False).options
            wins.append(sum(option.win * option.share for option in options))
    # The mover has a small edge. Beyond this, a player would be told that they lead a game that is level.
    assert sum(wins) / len(wins) == pytest.approx(1 / seats, abs=0.08)
