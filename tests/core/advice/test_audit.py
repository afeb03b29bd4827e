from bisect import bisect
from collections import defaultdict
from dataclasses import replace
from statistics import mean

import pytest

from bot.render.review.verdicts import decision_text
from core.advice.loading import load_advisor
from core.review.audit import audit
from core.review.progress import trend
from core.text.locale import ENGLISH
from core.text.message import Message
from tests.helpers import RULE_SETS, advice_as_data, play, simulated


def review(text, model="bayes"):
    return audit(play(text).record(), load_advisor(model))


def told(decision):
    return decision_text(ENGLISH, decision, Message("why-only-chance"))


def on_claims(result):
    return [(each.event, each.seat, each.kind, each.true) for each in result.decisions if each.advice.claim]


def test_every_challenge_and_every_claim_let_go_is_a_decision():
    result = review("Ann tax; Bob steal Cy; Cy block captain; Bob challenge; Cy lose duke; Cy income")
    assert on_claims(result) == [
        (0, "Bob", "pass", None), (0, "Cy", "pass", None), (1, "Ann", "pass", None), (1, "Cy", "block", None),
        (2, "Bob", "challenge", False),
    ]  # fmt: skip
    bob, cy = result.players[1:]
    assert (bob.challenges, bob.precision, bob.recall, cy.bluffs, cy.bluffs_passed, bob.blind) == (1, 1, 1, 1, 0, True)


def test_a_decision_is_kept_apart_from_its_outcome():
    lucky = review("lost: Bob assassin; Bob has contessa; Ann tax; Bob challenge; Ann lose captain").decisions[-1]
    assert (lucky.kind, lucky.luck) == ("challenge", "lucky") and lucky.grade in ("mistake", "blunder")
    unlucky = review("Ann has captain captain; Bob has contessa assassin; Ann tax; Bob pass").decisions[-1]
    assert (unlucky.grade, unlucky.luck) == ("good", "unlucky")


def test_an_unknown_hand_gets_the_benefit_of_the_doubt_only_where_it_could_matter():
    assert review("Ann steal Bob; Bob block captain").decisions[-1].grade == "good"
    assert review("lost: Bob duke; Ann exchange; Bob challenge").decisions[-1].grade != "good"


def test_throwing_away_a_win_is_a_blunder():
    (decision,) = review(
        "coins: Ann 7, Bob 7; lost: Ann duke, Bob duke, Cy duke captain; Ann has contessa; Ann income"
    ).decisions
    assert (decision.grade, decision.best.move.action) == ("blunder", "coup")


def test_a_grade_equals_the_advice_at_that_moment():
    text = "Bob has duke captain; Ann tax; Bob income; Cy steal Bob"
    graded = review(f"{text}; Bob block captain").decisions[-1].advice
    advice = advice_as_data(text, "Bob", replies=False)
    assert (graded.options, graded.claim) == (advice.options, replace(advice.claim, band=None))


def test_a_seats_grades_need_no_other_hand():
    advisor = load_advisor()
    for game in simulated(["varied"] * 4, 8):
        full, own = (
            [
                (each.kind, each.move, each.advice, each.win_lost, each.grade)
                for each in audit(record, advisor).decisions
                if each.seat == "P2"
            ]
            for record in (game.record(), game.record().view("P2"))
        )
        assert full == own != []


def test_accuracy_ranks_the_agents():
    accuracy = defaultdict(list)
    for game in simulated(["advisor", "rule-based", "random"], 40):
        for player in audit(game.record(), load_advisor()).players:
            accuracy[game.header.meta["agents"][player.name]] += [player.accuracy] * player.decisions
    assert mean(accuracy["advisor"]) > mean(accuracy["rule-based"]) > mean(accuracy["random"])


@pytest.mark.parametrize("rules", RULE_SETS)
def test_a_grade_follows_from_the_points_lost_unless_the_advice_plays_the_move_too(rules):
    for game in simulated(["advisor", "varied", "random"], 6, rules=rules):
        for each in audit(game.record().view("P1"), load_advisor()).decisions:
            by_points = ("good", "inaccuracy", "mistake", "blunder")[bisect((0.03, 0.06, 0.15), each.win_lost)]
            assert each.grade == ("good" if each.made.share else by_points)
            is_the_only_hope = each.kind == "challenge" and each.made.least_cost is not None
            behind = max(0, each.best.win - each.win)
            assert each.win_lost <= behind and (each.blind or is_the_only_hope or each.win_lost == behind)
            assert told(each)


def test_a_missed_forced_win_and_a_move_into_a_forced_loss_are_named():
    duel = "lost: Ann duke, Bob duke, Cy duke captain; Ann has contessa"
    (missed,) = review(f"coins: Ann 7, Bob 2; {duel}; Ann steal Bob").decisions
    assert missed.forced == "missed win" and "missed a forced win" in told(missed)
    walked = review(f"coins: Bob 7; {duel}; Ann income; Bob steal Ann; Ann pass").decisions[-1]
    assert walked.forced == "into loss" and walked.grade != "good" and ("forced loss" in told(walked))


def test_a_move_too_close_to_the_best_is_said_to_be():
    decisions = [
        each for game in simulated(["varied"] * 3, 3) for each in audit(game.record(), load_advisor()).decisions
    ]
    close = [each for each in decisions if 0 < each.win_lost < 0.03 and not each.forced]
    assert close and all(each.unsure and "too close" in told(each) for each in close)


def test_a_trend_needs_enough_games_and_more_than_chance():
    assert trend([0.2, 0.9, 0.9]) is None
    assert trend([0.3, 0.4, 0.3, 0.4, 0.7, 0.8, 0.7, 0.8])[0] == "up"
    assert trend([0.1, 0.9, 0.1, 0.9, 0.2, 0.9, 0.2, 0.9])[0] == "level"


def test_a_player_went_out_in_the_turn_counted_from_one():
    text = "lost: Bob duke; Ann income; Bob income; Cy exchange; Bob challenge; Cy show; Bob lose captain; Ann income"
    assert review(text).out == {"Bob": 3}


def test_a_best_moment_is_never_the_move_that_most_would_make():
    audits = [audit(game.record(), load_advisor()) for game in simulated(["advisor", "varied"], 6)]
    moments = [moment for each in audits for name in ("P1", "P2") if (moment := each.best_moment_of(name))]
    assert moments and all(each.move != each.advice.natural and each.grade == "good" for each in moments)
