import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from core.game.events import make_record
from core.machinery.errors import CoupError, Unreadable
from core.records.reader import read_one
from core.records.writer import write_game
from tests.helpers import english, narrate, play, simulated
from tests.wordings import outcome, retold

PLAYERS = "Ann Marie, Zoë, Andy"


@pytest.mark.parametrize(
    ("text", "told"),
    [
        ("ANN MARIE TAXES.", "Ann Marie claims Duke for Tax"),
        ("ann steals from zoe", "Ann Marie claims Captain to Steal from Zoë"),
        ("fa", "Ann Marie asks for Foreign Aid"),
        ("1. Ann takes foreign aid  # again", "Ann Marie asks for Foreign Aid"),
        ("steal z; blocks with amb", "Zoë blocks with Ambassador"),
        ("tax; Zoe\u0308 challenges; show", "Ann Marie shows Duke and redraws"),
        ("seat: Andy; tax; I challenge", "Andy challenges"),
        ("seat: Andy; me has a duke and a contessa", "Andy holds Duke and Contessa"),
        ("tax; andy challenge; lose", "Ann Marie loses a card"),
        ("tax; everyone passes", "Everyone lets it go"),
    ],
)
def test_events_as_people_type_them(text, told):
    assert narrate(play(text, PLAYERS).events[-1]) == told


@pytest.mark.parametrize(
    ("text", "readings"),
    [
        ("an tax", ("Ann Marie", "Andy")),
        ("tax; challenge", ("Zoë challenges", "Andy challenges")),
        ("steal zoe; block", ("Captain", "Ambassador")),
        ("zoe has du a", ("Assassin", "Ambassador")),
    ],
)
def test_two_readings_are_both_named(text, readings):
    with pytest.raises(Unreadable) as error:
        play(text, PLAYERS)
    assert all(reading in str(error.value) for reading in readings)


def test_moves_run_together_with_no_names_get_a_hint():
    with pytest.raises(Unreadable, match=r"eparate .* with ;"):
        play("Ann tax income tax")


AWKWARD = [
    "me",
    "pass",
    "Duke",
    "Tax Man",
    "a;b",
    "#1",
    'say "hi"',
    "x, y",
    "O\u2019Neil",
    "5",
    "Ann",
    "Ann B",
    "from",
    "-x",
    "id: 3",
    "```",
    "{",
]


@settings(max_examples=120)
@given(st.lists(st.sampled_from(AWKWARD) | st.text(min_size=1, max_size=6), min_size=3, max_size=3), st.integers(0, 50))
def test_writing_and_reading_back_gives_the_same_record(names, seed):
    rename = dict(zip(("P1", "P2", "P3"), names, strict=True))
    (game,) = simulated(["random"] * 3, 1, seed)
    events = [{key: rename.get(str(value), value) for key, value in event.to_dict().items()} for event in game.events]
    fields = {"id": "a # b; c", "players": names, "seat": names[1], "events": events, "meta": {"note": "x; #y"}}
    try:
        record = make_record(fields | {"start": {"coins": {names[0]: 2}, "lost": {names[2]: []}}})
    except CoupError:
        return
    assert read_one(write_game(record).encode(), None, []).record() == record


def test_a_game_in_any_wording_is_the_same_game_or_is_refused():
    outcomes = {seed: outcome(*retold(seed)) for seed in range(300)}
    assert [retold(seed)[1] for seed, each in outcomes.items() if each == "misread"] == []
    assert list(outcomes.values()).count("understood") > 0.85 * len(outcomes)


@pytest.mark.parametrize(
    ("text", "plain"),
    [
        ("Turn 1: Ann takes three from the bank as Duke", "Ann tax"),
        ("#1 Ann tax\n#2 Bob takes one", "Ann tax; Bob income"),
        ("~~Ann income~~ Ann's turn: tax", "Ann tax"),
        ("Bob is robbed by Ann; Bob claims Captain", "Ann steal Bob; Bob block captain"),
        ("Ann tax; Bob: I don't believe you; challenge fails", "Ann tax; Bob challenge; Ann show duke"),
        ("Ann tax; challenge by Bob; Ann loses the challenge and discards Captain", "Ann tax; Bob call; Ann lose cap"),
    ],
)
def test_more_wordings(text, plain):
    assert play(text).events == play(plain).events


def test_of_two_blocks_on_one_foreign_aid_the_first_stands_with_a_note():
    notes = []
    game = read_one(b"players: Ann, Bob, Cy\nAnn fa\nCy blocks\nBob blocks with Duke", None, notes)
    assert game.events == play("Ann fa; Cy block duke").events
    assert english(notes) == ["Cy blocked first, so Bob's block was left out."]


def test_a_claim_that_could_be_a_block_or_the_next_turn_is_refused():
    with pytest.raises(Unreadable, match=r"blocks with Duke.* or .*Duke for Tax"):
        play("Ann fa; Bob claims Duke")
