import pytest

from bot.render.advice import advice_text, brief_advice
from core.advice.loading import load_advisor
from core.game.game import Game
from core.review.decisions import choices_in
from core.text.locale import ENGLISH
from tests.helpers import RULE_SETS, advice_as_data, simulated


@pytest.mark.parametrize(("rules", "seats"), [*zip(RULE_SETS, (2, 2, 3, 4), strict=True)])
def test_a_line_starts_with_the_headline_is_legal_and_a_forced_one_ends_in_the_win(rules, seats):
    forced = 0
    for game in simulated(["advisor", *["varied"] * (seats - 1)], 12, rules=rules):
        record = game.record() if seats == 3 else game.record().view("P1")
        for choice in (each for each in choices_in(record) if each.view.seat == 0):
            advice, before = load_advisor().advise(choice.view), record.events[: choice.events]
            if before[-1].private and before[-1].actor != "P1":  # Their draw shows that the moment has passed.
                continue
            after = Game.replay(record.model_copy(update={"events": [*before, *advice.line]}))
            assert advice.line[0] == advice.headline and len(advice.line) < 80
            if advice.options[0].win == 1:
                forced += 1
                assert after.winner == "P1"
    assert forced


def test_a_forced_win_shows_the_race_against_the_longest_defence():
    advice = advice_as_data("coins: Ann 0, Bob 1; lost: Bob assassin; Ann has duke captain", "Ann", "Ann, Bob")
    assert advice.options[0].win == 1 and advice.line[-1].type == "lose"
    assert "You: Coup Bob" in brief_advice(ENGLISH, advice) and "Likely line" not in advice_text(ENGLISH, advice)


def test_other_advice_keeps_its_line_under_why():
    advice = advice_as_data("Ann has duke captain", "Ann")
    assert "Likely line \u00b7 You: " in advice_text(ENGLISH, advice) and "Likely line" not in brief_advice(
        ENGLISH, advice
    )
