import pytest

from core import api
from core.game.events import Event
from core.game.game import Game
from core.machinery.errors import CoupError
from core.records.reader import read_one
from core.records.writer import write_game
from tests.bga_logs import as_panel, as_review, log_of
from tests.core.records.test_site_logs import paste
from tests.helpers import RULE_SETS, english, foreign, needs_foreign_games, public, simulated

START = "The deck has 15 cards with 3 copies of each character.\n"
ROUND = "Ann takes ₤1 as income.\nBob takes ₤1 as income.\nCy takes ₤1 as income.\n"
EXAMINE = START + ROUND + "Ann claims the Inquisitor to examine Bob's card...\n"


def read(text, notes=None):
    return read_one(text.encode(), None, [] if notes is None else notes)


def moves(events):
    return [event for event in public(events) if event.type != "coins"]


@pytest.mark.parametrize("layout", [as_review, as_panel])
@pytest.mark.parametrize("rules", RULE_SETS[:4])
def test_a_game_is_read_whole_and_as_it_grows(rules, layout):
    for seats in (3, 5, 8):
        (game,) = simulated(["varied"] * seats, 1, seats, rules)
        lines, notes, grown = log_of(game.record()), [], None
        whole = read(layout(lines), notes)
        for count in [*range(4, len(lines), 5), len(lines)]:
            grown = paste(grown, layout(lines[:count]), None)
        for record in (whole.record(), grown):
            assert moves(record.events) == moves(game.events) and Game.replay(record).winner == game.winner
            assert (record.site, record.rules.copies) == ("bga", None)
        assert not [note for note in english(notes) if "left out" in note]


@needs_foreign_games
def test_the_shared_logs_in_both_orders_whole_and_growing():
    for sample in foreign("bga-logs.jsonl.gz"):
        lines = [line for line in sample["text"].splitlines() if line.endswith((".", "!"))]
        for layout in (as_review, as_panel):
            grown = None
            for count in range(6, len(lines) + 1):
                grown = paste(grown, layout(lines[:count]), None)
            for record in (grown, read(layout(lines)).record(), read(sample["text"]).record()):
                assert record.players == sample["players"]
                assert public(record.events) == [Event(**each) for each in sample["events"]]


def test_both_start_a_duel_with_one_coin():
    assert read(START + "Ann takes ₤1 as income.\nBob takes ₤1 as income.").table.coins[:2].tolist() == [2, 2]


@pytest.mark.parametrize(
    "before",
    [
        "",
        "Cy challenges Ann to reveal the Inquisitor!\nAnn reveals the Inquisitor as claimed.\nCy loses the Duke.\n",
    ],
)
def test_the_contessa_blocks_an_examine_there_and_nowhere_else(before):
    record = read(EXAMINE + before + "Bob claims the Contessa to block Ann...").record()
    advice = api.advise(record, "Ann")
    assert (advice.claim.claimant, advice.claim.role) == ("Bob", "contessa") and 0 < advice.claim.p_truth < 1
    assert api.audit(record).decisions and read(write_game(record)).record() == record
    with pytest.raises(CoupError, match="block"):
        Game.replay(record.model_copy(update={"site": None}))


@pytest.mark.parametrize(
    ("line", "reader"), [("Bob's card is the Duke.", "Ann"), ("You reveal the Duke to Ann.", "Bob")]
)
def test_a_private_line_tells_the_card_and_the_readers_seat(line, reader):
    record = read(f"{EXAMINE}\N{FACE WITH FINGER COVERING CLOSED LIPS} Shhh! {line}\nBob keeps the card.").record()
    assert record.seat == reader
    assert record.events[-2:] == [Event(type="offer", actor="Bob", role="duke"), Event(type="return", actor="Ann")]


def test_sides_need_not_alternate():
    steals = "".join(f"{a} claims the Captain to steal from {b}...\n" for a, b in ("AC", "BC", "CA"))
    game = read(START + steals + "D pays ₤1 to convert D to the \N{CROWN} Monarchist faction.")
    assert game.header.start.sides == {"A": "loyalist", "B": "loyalist", "C": "reformist", "D": "reformist"}


def test_whoever_play_goes_on_without_has_left():
    game = read(START + ROUND + "Ann takes ₤1 as income.\nCy takes ₤1 as income.\nThe end of the game: Cy wins!")
    assert [event.actor for event in game.events if event.type == "leave"] == ["Bob", "Ann"] and game.winner == "Cy"


def test_the_diplomat_is_refused_by_name():
    with pytest.raises(CoupError, match="uses the Diplomat"):
        read(START + ROUND + "Ann claims the Diplomat to cooperate with Bob...")


def test_no_steal_of_nothing_is_advised():
    robbed = "Ann claims the Captain to steal from Cy...\nAnn steals ₤2 from Cy.\n"
    record = read(START + robbed + "Bob takes ₤1 as income.\nCy claims the Ambassador to exchange cards...\n").record()
    advice = api.advise(record.model_copy(update={"events": [*record.events, Event(type="pass")]}), "Ann")
    assert [each.move.target for each in advice.options if each.move.action == "steal"] == ["Bob"]
