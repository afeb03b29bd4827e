"""In a crowd the advice is plain, its numbers hold still, and the review agrees with it."""

import pytest

from core.advice.loading import load_advisor, load_bayes_advisor
from core.belief.filter.posterior import style_marginal
from core.belief.filter.style_prior import STRONG_SHARES
from core.belief.opponent.model import N_ORDINARY
from core.game.view import Background
from core.review.decisions import choices_in
from core.review.grades import cost_of, grade_for
from tests.helpers import RULE_SETS, order, play, simulated

PLAIN = [
    ("players: Ann, Bob, Cy, Zoe; Zoe has captain contessa; Ann tax; Bob tax; Cy tax; pass", ("Steal", "Income")),
    ("players: Zoe, Ann, Bob, Cy; Zoe has duke captain", ("Tax",)),
    ("players: Ann, Zoe, Bob, Cy; Zoe has captain captain; Ann steal Zoe", ("Block with Captain",)),
    (
        (
            "players: Ann, Bob, Cy, Zoe; Zoe has captain assassin; Ann tax; Bob income; Cy foreign aid; Ann block"
            " duke; pass"
        ),
        ("Steal", "Income"),
    ),
    (
        (
            "players: Zoe, Ann, Bob, Cy; rules: inquisitor; Zoe has inquisitor assassin; Zoe examine Ann; pass; "
            "Ann offers contessa"
        ),
        ("Force",),
    ),
    ("players: Ann, Bob, Cy, Zoe; Zoe has duke duke; Ann foreign aid", ("Block with Duke",)),
    (
        (
            "players: Ann, Bob, Cy, Di, Ed, Zoe; Zoe has captain duke; Ann foreign aid; Bob exchange; Ed "
            "challenge; Bob show ambassador; Ed lose contessa; Cy foreign aid; Ann block duke; Ed challenge; Ann "
            "show duke; Ed lose captain; Di steal Ann; Ann block ambassador; Di challenge; Ann lose contessa; Zoe"
            " foreign aid; Ann block duke; Ann tax; Bob tax; Cy income; Di steal Bob; Ann challenge; Di show "
            "captain; Ann lose duke; Bob pass"
        ),
        ("Tax",),
    ),
    (
        (
            "players: Cy, Zoe, Ann, Bob; Zoe has ambassador captain; Cy tax; Zoe foreign aid; Ann block duke; Ann"
            " income; Bob income; Cy tax; Zoe pass; Ann pass; Bob pass"
        ),
        ("Steal from Cy",),
    ),
    (
        (
            "players: Zoe, Ann, Bob, Cy; Zoe has contessa captain; Zoe foreign aid; Ann steal Zoe; Bob challenge;"
            " Ann lose assassin; Bob foreign aid; Cy block duke; Cy tax; Zoe income; Ann tax; Bob foreign aid; Cy"
            " block duke; Cy tax; Zoe pass; Ann pass; Bob pass"
        ),
        ("Steal from Cy",),
    ),
    (
        (
            "players: Ann, Zoe, Bob, Cy; Zoe has duke captain; Ann tax; Zoe tax; Bob steal Zoe; Zoe block "
            "captain; Cy exchange; Ann tax; Zoe steal Ann; Bob foreign aid; Zoe block duke; Cy tax; Ann "
            "assassinate Zoe; Zoe lose captain; Zoe coup Ann; Ann lose assassin; Bob steal Cy; Cy assassinate "
            "Ann; Ann lose duke; Zoe tax; Bob steal Zoe; Cy tax; Zoe tax; Bob assassinate Cy; Cy block contessa; "
            "Cy tax; Zoe tax; Bob steal Zoe; Cy tax; Zoe tax; Bob steal Zoe; Cy coup Bob; Bob lose ambassador"
        ),
        ("Tax",),
    ),
]


def view_of_zoe(text):
    players, _, moves = text.removeprefix("players: ").partition("; ")
    return play(moves, players).view(players.split(", ").index("Zoe"))


STILL_ODD = {0: "It bluffs a fourth Duke.", 9: "It takes Income, to stay poor."}


@pytest.mark.parametrize("case", range(len(PLAIN)))
def test_the_plain_move_is_advised(case, request):
    if case in STILL_ODD:
        request.applymarker(pytest.mark.xfail(reason=STILL_ODD[case], strict=True))
    text, plain = PLAIN[case]
    assert order(load_advisor().advise(view_of_zoe(text)).headline).startswith(plain)


def test_one_opening_move_does_not_swing_the_chance_to_win():
    start = "players: Ann, Bob, Cy, Zoe; Zoe has ambassador contessa"
    before = load_advisor().chance(view_of_zoe(start))
    for opening in ("income", "foreign aid", "tax", "exchange", "steal Bob", "steal Bob; Bob block ambassador"):
        assert load_advisor().chance(view_of_zoe(f"{start}; Ann {opening}")) == pytest.approx(before, abs=0.06)


@pytest.mark.parametrize("opponents", STRONG_SHARES)
def test_one_players_moves_say_nothing_of_how_strong_another_is(opponents):
    """Cy has had no choice to make."""
    game = play("turn: Di; coins: Di 7; Ann has duke captain; Di income; Ann income; Bob income", "Ann, Bob, Cy, Di")
    game.background = Background(opponents=opponents)
    posterior, strong = load_bayes_advisor().beliefs.posterior_of(game.view(0)), {}
    for name, seat in (("Cy", 2), ("Di", 3)):
        style_marginal(posterior, seat, posterior.by_style)
        strong[name] = posterior.by_style[N_ORDINARY:].sum()
    assert strong["Cy"] == pytest.approx(STRONG_SHARES[opponents][1], abs=1e-4) != strong["Di"]


@pytest.mark.parametrize("rules", RULE_SETS)
def test_the_headline_is_played_most_and_nothing_as_good_is_marked_down(rules):
    outrated = 0
    for game in simulated(["advisor", "varied", "careful", "varied"], 3, 9, rules):
        for view in (choice.view for choice in choices_in(game.record()) if choice.view.table.alive > 2):
            advice = load_advisor().judge(view, "balanced", {})
            advised = advice.advised
            assert advised.share == max(each.share for each in advice.options)
            for option in (each for each in advice.options if each.win >= advised.win):
                assert cost_of(option, advice) == 0 and grade_for(option, advice) == "good"
            outrated += advice.options[0].win > advised.win
    assert outrated > 10
