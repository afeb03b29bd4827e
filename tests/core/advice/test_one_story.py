"""The advice agrees with its own numbers, and with what the rules make certain."""

from random import Random

import pytest

from core.advice.loading import load_advisor
from core.review.decisions import choices_in
from tests.helpers import RULE_SETS, advise, order, play, simulated


def mix(advice):
    return {order(option.move) for option in advice.options if option.share}


def wins(advice):
    return {order(option.move): option.win for option in advice.options}


@pytest.mark.parametrize(("rules", "seats"), [*zip(RULE_SETS, (2, 3, 4, 6), strict=True), ("base", 4)])
def test_no_share_trails_the_best_and_no_headline_defies_its_threshold(rules, seats):
    random = Random(1)
    for game in simulated(["varied", "advisor"] * (seats // 2) + ["random"] * (seats % 2), 24 // seats, rules=rules):
        record = game.record() if random.random() < 0.8 else game.record().view(None)
        for choice in list(choices_in(record))[:80]:
            advice = load_advisor().advise(choice.view, random.choice(("conservative", "balanced", "aggressive")))
            assert all(advice.options[0].win - option.win <= 0.06 for option in advice.options if option.share)
            assert order(advice.headline) in mix(advice)
            assert 1 <= len(advice.why) <= 3 or len(advice.options) == 1
            if advice.claim:
                assert (advice.headline.type == "challenge") == (advice.claim.p_truth < advice.claim.threshold)


@pytest.mark.parametrize(
    ("position", "move", "typed"),
    [
        ("turn: B; coins: A 1, B 3; lost: A duke, B duke; A has captain; B foreign aid", "Let it go", "pass"),
        ("turn: B; A has duke contessa; B tax", "Let it go", "pass"),
        ("turn: B; A has duke contessa; B steal A", "Let it go", "pass"),
        ("A has captain contessa; A foreign aid; B block duke", "Let it go", "pass"),
        ("turn: B; coins: B 7; A has duke captain; B coup A", "Lose Duke", "A lose duke"),
        ("A has duke captain", "Income", "A income"),
    ],
)
def test_a_move_with_a_known_result_brings_what_the_advice_says_next(position, move, typed):
    said = wins(advise(position, "A", "A, B"))[move]
    assert 0 < said < 1
    assert load_advisor().chance(play(f"{position}; {typed}", "A, B").view(0)) == pytest.approx(said, abs=0.001)


@pytest.mark.parametrize(
    ("text", "advised"),
    [
        ("coins: A 0, B 1; lost: B assassin; A has duke captain", "Tax"),
        ("coins: A 3, B 6; lost: B assassin; A has duke contessa", "Tax"),
        ("turn: B; coins: A 7, B 3; lost: B assassin; A has duke contessa; B kill A", "Block with Contessa"),
    ],
)
def test_a_forced_win_shows_one_and_the_cheapest_is_taken(text, advised):
    advice = advise(text, "A", "A, B")
    assert (mix(advice), wins(advice)[advised]) == ({advised}, 1)
    assert "by force" in advice.why[0]


def test_a_forced_loss_shows_zero_and_is_never_chosen():
    advice = advise("turn: B; coins: B 6; lost: A ambassador, B contessa; A has assassin; B tax", "A", "A, B")
    assert (mix(advice), wins(advice)["Let it go"]) == ({"Challenge"}, 0)
    advice = advise("coins: A 5, B 8; lost: A ambassador, B captain; A has duke", "A", "A, B")
    assert {move for move, win in wins(advice).items() if win} == {"Steal from B", "Assassinate B"} >= mix(advice)


def test_a_win_that_is_said_to_be_forced_is_never_lost():
    promised = 0
    for number in range(60):
        game = next(simulated(["advisor", "random"], 1, number))
        own = [choice.view for choice in choices_in(game.record()) if choice.view.seat == 0]
        if any(load_advisor().advise(view, replies=False).options[0].win == 1 for view in own):
            promised += 1
            assert game.winner == "P1"
    assert promised > 20


@pytest.mark.parametrize(
    ("text", "silly"),
    [
        ("coins: B 0, C 0, D 0; A has duke duke", {"Steal from B", "Steal from C", "Steal from D"}),
        ("lost: B duke, C duke, D duke; A has contessa contessa", {"Income", "Tax"}),
        ("turn: D; coins: D 3; A has duke contessa; D kill A; A challenge; D show", {"Lose Contessa"}),
    ],
)
def test_no_move_that_a_player_would_laugh_at(text, silly):
    assert not mix(advise(text, "A", "A, B, C, D")) & silly
