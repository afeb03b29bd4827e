"""No sentence that a player would laugh at, in whole pieces of advice and whole reviews."""

import re
from collections import Counter
from dataclasses import replace

import pytest

from bot.render.advice import advice_text, brief_advice
from bot.render.review.verdicts import audit_text
from core.advice.explain.contrast import Contrast
from core.advice.explain.motifs.actions import plain_effect
from core.advice.loading import load_advisor
from core.advice.results import Reason
from core.game.view import Background
from core.review.audit import audit
from core.review.decisions import choices_in
from core.text.locale import ENGLISH
from core.text.message import Message
from tests.helpers import RULE_SETS, advice_as_data, order, play, simulated

SILLY = (
    r"only [<>]|below [<>]\d", r"Income should go through", r"(\+0|-\d+) if right", r"wins by force.*wins the game",
    r"by force(?s:.*)(close call|as good|toss-up)", r"\b(\d+) coins, enough for a Coup.*\b\1 coins and can Coup",
    r"Better: (.+)\. \1 wins",
)  # fmt: skip
TABLES = [*zip(RULE_SETS, (2, 3, 4, 3), strict=True), ("base", 6)]


def games(rules, seats):
    return simulated((["advisor", "varied"] * 3)[:seats], 12 // seats, 3, rules)


def assert_sensible(text):
    assert not [pattern for pattern in SILLY if re.search(pattern, text)], text


@pytest.mark.parametrize(("rules", "seats"), TABLES)
def test_advice(rules, seats):
    for game in games(rules, seats):
        for choice in choices_in(game.record()):
            advice = load_advisor().advise(choice.view)
            brief = brief_advice(ENGLISH, advice)
            assert_sensible(brief)
            sentences = re.split(r"(?<=\.) |\n", advice_text(ENGLISH, advice).partition("\n\u2022")[0])
            assert max(Counter(filter(None, sentences)).values()) == 1, sentences
            ties = [each.values["other"] for each in advice.why if each.key in ("why-either", "why-drawn")]
            argued = [each.values.get("other") for each in advice.why if each.key not in ("why-either", "why-drawn")]
            assert len(ties) <= 1 and not set(ties) & set(argued), brief
            if advice.claim and not advice.claim.denies:
                assert all(each.effect <= 0 for each in advice.claim.reasons if each.text.key == "evidence-face-up")
            for reason in advice.why:
                if reason.key == "why-other-is-a-bluff" and advice.headline.action == "tax":
                    assert "Assassinate" in ENGLISH.text(reason), brief
                if reason.key == "why-no-duke-claimed":
                    assert next(each for each in advice.options if each.move == advice.headline).forecast.blocked < 0.4
                assert reason.key != "why-better-than" or reason.values["own"].chance > reason.values["chance"].chance
                if reason.key == "why-unguarded":
                    assert next(each for each in advice.options if each.move == advice.headline).forecast.blocked < 0.5


@pytest.mark.parametrize(("rules", "seats"), TABLES)
def test_reviews(rules, seats):
    for game in games(rules, seats):
        result = audit(game.record(), load_advisor())
        for paragraph in audit_text(ENGLISH, result, load_advisor(), Background()).split("\n\n"):
            assert_sensible(paragraph)
        for each in (each for each in result.decisions if each.luck):
            assert (each.advice.claim.p_truth if each.true else 1 - each.advice.claim.p_truth) <= 0.5


def test_with_no_duke_left_foreign_aid_comes_before_income():
    advice = advice_as_data("coins: Ann 4; lost: Bob duke, Cy duke duke; Ann has captain contessa", "Ann")
    assert order(advice.headline) == "Foreign Aid"


def test_a_win_on_the_spot_is_said_once():
    advice = advice_as_data("coins: Ann 7; lost: Bob assassin; Ann has duke captain", "Ann", "Ann, Bob")
    assert advice_text(ENGLISH, advice).partition("\u2022")[0].count("wins") == 1


def test_a_block_of_a_likely_bluff_is_not_argued_as_if_the_claim_were_true():
    advice = load_advisor().advise(play("turn: C; A has captain captain; C steal A", "A, B, C").view(0))
    often = Reason(Message("evidence-claimed-often", name="C", role="Captain", times=2), 0.05)
    claim = replace(advice.claim, p_truth=0.1, threshold=0.0, reasons=(often,))
    block = next(each.move for each in advice.options if each.move.role == "captain")
    said = brief_advice(ENGLISH, replace(advice, claim=claim, headline=block, move=block))
    assert "A block beats a challenge at any odds." in said and "twice" not in said


def test_income_is_set_against_the_move_that_it_replaces():
    reasons = load_advisor().reasons(view := play("A has captain contessa", "A, B, C").view(0))
    names = [order(view.event(move)) for move in reasons.moves]
    moves = Contrast(view, reasons.posterior, reasons.judged, names.index("Income"), names.index("Steal from B"))
    moves.worse = moves.worse._replace(blocked=0.64)
    assert ENGLISH.text(plain_effect(moves).text) == "It is a sure coin, where Steal from B would fail 64% of the time."
    moves.worse = moves.worse._replace(blocked=0.13)
    assert plain_effect(moves) is None
