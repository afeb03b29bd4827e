"""Which reasons are chosen. It is decided on data, so a name or a language never changes it."""

import pytest

from bot.render.advice import advice_text, brief_advice
from core import api
from core.advice.loading import load_advisor
from core.advice.results import Advice, Claim, Option, Outcomes, Reason
from core.game.events import Event
from core.review.decisions import choices_in
from core.text.locale import ENGLISH
from core.text.message import Message, Percent
from tests.helpers import advice_as_data, simulated

PASS = Event(type="pass", actor="Bob")


def keys(messages):
    return [message.key for message in messages]


def on_a_claim(why, reasons=()):
    """Advice to let Ann's Duke go, at odds that are not obvious."""
    claim = Claim("Ann", "duke", 0.55, 0.3, False, Outcomes(0.5, 0.6, 0.2), reasons=tuple(reasons))
    options = (Option(PASS, 0.5, 1.0, False),)
    situation, against = Message("situation-whose-turn", name="Ann"), Message("advice-against-regular")
    return Advice("respond", situation, PASS, PASS, why, options, claim, against=against)


@pytest.mark.parametrize("name", ["Hard Bot 2", "7 11 42", "Cy and can Coup.", "is about as good."])
def test_a_name_changes_nothing_but_the_name(name):
    advisor = load_advisor()
    for game in simulated(["varied"] * 3, 2):
        for view in (choice.view for choice in choices_in(game.record())):
            plain, odd = (advisor.advise(view._replace(players=(each, "P2", "P3"))) for each in ("P1", name))
            assert advice_text(ENGLISH, odd) == advice_text(ENGLISH, plain).replace("P1", name)


def test_evidence_is_given_only_where_it_is_particular_and_points_the_way_of_the_verdict():
    vague = Reason(Message("evidence-claims-it", name="Ann"), 0.4)
    against = Reason(Message("evidence-was-caught", name="Ann"), -0.2)
    backing = Reason(Message("evidence-exchanged", name="Ann"), 0.1)
    brief = brief_advice(ENGLISH, on_a_claim((), [vague, against, backing]))
    assert "Ann exchanged cards earlier." in brief and "claims it" not in brief and "caught bluffing" not in brief


def test_a_second_reason_with_too_many_figures_waits_under_why():
    plain = Message("why-wrong-is-out", name="Ann")
    figures = Message("why-target-cannot-block", name="A", other="B", chance=Percent(0.1), other_chance=Percent(0.5))
    advice = on_a_claim((Message("why-block-is-a-bluff", role="Duke", chance=Percent(0.3)), figures, plain))
    assert "less likely" not in brief_advice(ENGLISH, advice) and "puts you out" in brief_advice(ENGLISH, advice)
    assert [advice_text(ENGLISH, advice).count(each) for each in ("less likely", "puts you out")] == [1, 1]
    assert "if right" not in brief_advice(ENGLISH, advice) and "+10 if right" in brief_advice(
        ENGLISH, on_a_claim((plain,))
    )


@pytest.mark.parametrize(
    ("text", "players", "first"),
    [
        ("coins: Ann 7; lost: Bob duke; Ann has duke captain", "Ann, Bob", "why-wins-by-force"),
        (
            "coins: Ann 10, Bob 7, Cy 0; lost: Bob duke, Cy assassin; Ann has duke captain",
            "Ann, Bob, Cy",
            "why-no-time",
        ),
        ("Ann has duke captain; Ann tax; Bob challenge", "Ann, Bob, Cy", "why-prove-it"),
        ("turn: Cy; lost: Bob duke; Ann has duke duke; Cy tax", "Ann, Bob, Cy", "why-ruled-out"),
        ("turn: Cy; coins: Cy 3; Ann has contessa contessa; Cy kill Ann", "Ann, Bob, Cy", "why-true-block-assassinate"),
        (
            "turn: Cy; coins: Cy 3; Ann has duke contessa; Cy kill Ann; Ann challenge; Cy show",
            "Ann, Bob, Cy",
            "why-keep-contessa",
        ),
    ],
)
def test_the_reason_for_a_plain_decision(text, players, first):
    assert first in keys(advice_as_data(text, "Ann", players).why)[:2]


def test_the_evidence_is_the_steps_that_moved_the_estimate_most():
    text = "lost: Cy duke; Ann has duke captain; Ann fa; pass; Bob tax"
    reasons = advice_as_data(text, "Ann").claim.reasons
    effects = {reason.text.key: reason.effect for reason in reasons}
    assert effects["evidence-did-not-block"] < 0 < effects["evidence-claims-it"]
    assert [abs(each) for each in effects.values()] == sorted(map(abs, effects.values()), reverse=True)


def test_the_api_gives_strings():
    (record,) = api.read("players: Ann, Bob, Cy; coins: Cy 7; Bob has duke captain; Ann tax; Bob tax")
    advice = api.advise(record.model_copy(update={"events": record.events[:2]}), "Bob")
    assert {type(each) for each in (*advice.why, *advice.rules, advice.situation, advice.claim.reasons[0].text)} == {
        str
    }
    audited = next(each for each in api.audit(record).decisions if each.advice.claim)
    assert type(audited.advice.claim.reasons[0].text) is str and audited.made in audited.advice.options


def test_no_evidence_reads_backwards():
    """Being caught, for one, is never a reason to be believed."""
    against, seen = {"evidence-was-caught", "evidence-did-not-block", "evidence-claimed-too", "evidence-face-up"}, set()
    for game in simulated(["varied", "extreme", "bluffer", "varied"], 12):
        for choice in choices_in(game.record()):
            if (claim := load_advisor().judge(choice.view, "balanced", {}).claim) and not claim.denies:
                assert all(each.effect <= 0 for each in claim.reasons if each.text.key in against)
                seen |= {each.text.key for each in claim.reasons}
    assert seen >= against


def test_an_obvious_pass_gets_one_line():
    advice = advice_as_data("turn: Bob; Ann has captain contessa; Bob tax; Cy pass", "Ann")
    assert brief_advice(ENGLISH, advice).splitlines()[::2] == [
        "Let it go",
        "Bob will have 5 coins, still short of a Coup.",
    ]
    assert len(brief_advice(ENGLISH, advice).splitlines()) == 3


def test_a_card_that_was_seen_is_no_evidence_once_it_has_been_lost():
    seen = "coins: Ann 7; Ann has captain contessa; Ann saw Bob assassin"
    held = advice_as_data(f"{seen}; Ann income; Bob tax", "Ann")
    lost = advice_as_data(f"{seen}; Ann coup Bob; Bob lose assassin; Bob tax", "Ann")
    told = ["evidence-examined" in keys(each.text for each in advice.claim.reasons) for advice in (held, lost)]
    assert told == [True, False]
