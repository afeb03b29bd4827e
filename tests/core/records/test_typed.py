"""Typed input is the game that was meant, or a refusal: never another game."""

import random

import pytest

from core.machinery.errors import CoupError
from core.records.reader import read_one
from core.records.typed.refusals import NotUnderstood
from tests.batches import BATCHES, BLIND_BATCHES, cases_in, verdict
from tests.helpers import FIXTURES, english, play
from tests.wordings import outcome, with_asides


@pytest.mark.parametrize("batch", BATCHES + BLIND_BATCHES, ids=lambda path: path.stem)
def test_no_case_of_a_batch_is_misread_and_only_the_listed_ones_are_refused(batch):
    verdicts = [(case, verdict(case)) for case in cases_in(batch)]
    assert [case.typed for case, said in verdicts if said == "misread"] == []
    known = (FIXTURES / "typed" / "refused.txt").read_text("utf-8").splitlines()
    wanted = [(case.typed.replace("\n", " / "), said) for case, said in verdicts if case.kind != "trap"]
    assert [typed for typed, said in wanted if (said == "refused") != (typed in known)] == []


def test_a_pronoun_a_restatement_or_a_remark_gives_the_same_game_or_a_refusal():
    games = [with_asides(random.Random(seed)) for seed in range(400)]
    outcomes = [outcome(*game) for game in games]
    assert [text for (_, text), each in zip(games, outcomes, strict=True) if each == "misread"] == []
    assert {"understood", "refused"} == set(outcomes)


@pytest.mark.parametrize(
    ("text", "cause", "readings"),
    [
        ("Ann tax\nsteals from Ann", "does not say whose", ["Bob claims Captain to Steal from Ann"]),
        ("Ann tax\nBob challenge\nloses captain", "could be", ["Ann loses Captain", "Bob loses Captain"]),
        ("Ann tax\nBob challenges and they lose captain", "could be", ["Ann loses Captain", "Bob loses Captain"]),
        ("Ann tax \N{THINKING FACE}", "may change what that means", ["Ann claims Duke for Tax"]),
        ("Ann tax\nBob wanted to challenge", '"wanted"', ["Bob challenges"]),
        ("Ann takes income and has 5 coins", "not the coins", ["Ann takes Income"]),
        ("Ann tax\nno wait", "on the same line", []),
        ("Ann tax\nno wait, Ann coups Bob", "Ann has 2 coins", []),
        ("Ann tax\nno wait, Ann steals from Ann", "must target another", []),
        ("Ann steal Bob\nno wait, Bob blocks with duke", "Duke", []),
        ("rules: reformation\nAnn converts Bob to reformist", "would not put Bob on the side", []),
    ],
)
def test_a_guess_is_refused_with_its_line_and_its_readings(text, cause, readings):
    with pytest.raises(CoupError) as refusal:
        read_one(f"players: Ann, Bob, Cy\n{text}".encode(), None, [])
    assert all(part in str(refusal.value) for part in (f"Line {len(text.splitlines()) + 1} ", cause, *readings))


def test_a_name_that_is_also_a_word_is_asked_about_only_where_it_matters():
    assert play("Ann tax; Will challenges", "Ann, Will, Nobody").events[-1].actor == "Will"
    with pytest.raises(CoupError, match="could be"):
        play("Ann tax; nobody challenges", "Ann, Will, Nobody")


def test_a_later_line_may_settle_an_earlier_one():
    assert play("Ann fa; Bob claims Duke; Cy income").events == play("Ann fa; Bob tax; Cy income").events
    assert play("Ann fa; Bob claims Duke; Bob income").events == play("Ann fa; Bob block duke; Bob income").events


@pytest.mark.parametrize(
    ("text", "plain", "note"),
    [
        ("Ann tax\nno wait, income", "Ann income", 'Corrected "Ann claims Duke for Tax" to "Ann takes Income".'),
        ("Ann fa\nBob blocks\n*Cy", "Ann fa; Cy block", 'Corrected "Bob blocks with Duke" to "Cy blocks with Duke".'),
        ("Ann tax\nBob challenges\nnever mind", "Ann tax", 'Took back "Bob challenges".'),
    ],
)
def test_a_correction_replaces_the_last_entry_and_says_so(text, plain, note):
    notes = []
    assert read_one(f"players: Ann, Bob, Cy\n{text}".encode(), None, notes).events == play(plain).events
    assert english(notes) == [note]


@pytest.mark.parametrize(
    ("line", "players", "seat"),
    [
        ("Ann -> Bob (me) -> Cy.", ["Ann", "Bob", "Cy"], "Bob"),
        ('[TAG] Ann, Bob (2), "Cy (the elder)"', ["[TAG] Ann", "Bob (2)", "Cy (the elder)"], None),
        ("Ann, Bob, Cy Jr.", ["Ann", "Bob", "Cy Jr."], None),
    ],
)
def test_the_players_line(line, players, seat):
    record = read_one(f"players: {line}".encode(), None, []).record()
    assert (record.players, record.seat) == (players, seat)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("players: Ann, Bob (has 5 coins)", "has 5 coins"),
        ("players: <@123>, <@456>", "mention"),
        ("Otto stole from Pia", "site: treason"),
    ],
)
def test_what_cannot_be_seated_is_refused(text, cause):
    with pytest.raises(CoupError, match=cause):
        read_one(text.encode(), None, [])


def test_a_header_can_say_that_plain_words_are_a_sites_log():
    assert read_one(b"site: treason\nOtto stole from Pia", "Pia", []).header.site == "treason"


@pytest.mark.parametrize(
    ("text", "plain"),
    [
        ("ann tax bob income cy steals from ann", "Ann tax; Bob income; Cy steal Ann"),
        ("Ann coins 3; Ann assassinate Bob; Bob lose duke; Bob is assassinated", None),
        ("Ann tax; Bob challenges and loses, turns over duke", "Ann tax; Bob challenge; Ann show duke; Bob lose duke"),
        ("Ann tax; Bob challenge; Ann -captain", "Ann tax; Bob challenge; Ann lose captain"),
        ("Ann steal Bob; Bob steals it back", "Ann steal Bob; Bob steal Ann"),
    ],
)
def test_the_tables_own_words(text, plain):
    assert play(text).events == play(plain or text.rpartition(";")[0]).events


@pytest.mark.parametrize("names", ["Joan, Pau", "Eli, Kari", "Noor, Luis", "Ivy, Tom"])
@pytest.mark.parametrize("pronoun", ["he", "she"])
def test_a_name_does_not_settle_a_pronoun(names, pronoun):
    first, second = names.split(", ")
    with pytest.raises(CoupError, match="could be"):
        play(f"{first} taxes, {second} challenges, {pronoun} loses captain", names)


@pytest.mark.parametrize(
    ("text", "label", "notation"),
    [
        (
            "Ann steals from Bob and Bob blkx with captain",
            "Bob blocks with Captain",
            "Ann steal Bob; Bob block captain",
        ),
        ("Ann steals from Bob but Bob zzzz qqqq", '(without "but Bob zzzz qqqq")', "Ann steal Bob"),
        ("Ann taxes, whoopee", '(without "whoopee")', "Ann tax"),
    ],
)
def test_a_suggestion_is_the_whole_entry_or_says_what_it_leaves_out(text, label, notation):
    with pytest.raises(NotUnderstood) as refusal:
        play(text)
    ((told, written),) = refusal.value.fixes
    assert english([told])[0].endswith(label) and written == notation
