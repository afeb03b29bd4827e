import pytest

from core.game.events import Event
from core.game.game import Game
from core.machinery.errors import CoupError
from core.records.catch_up import catch_up
from core.records.follow import game_of
from core.records.reader import read_one
from core.records.site_reader import read_log, site_of
from core.records.text import lines_in
from tests.helpers import FIXTURES, FOREIGN, english, foreign, narrate, needs_foreign_games, play, public

TREASON, EIGHTTP = ((FIXTURES / f"{name}.txt").read_text(encoding="utf-8") for name in ("treason", "eighttp"))


def paste(record, text, you="Max"):
    lines = lines_in(text.encode(), [])
    log = read_log(site_of(lines), lines, you)
    if record is None:
        return game_of(log).record()
    header, kept, events = catch_up(record, log)
    return header.model_copy(update={"events": record.events[:kept] + events})


def test_treason_finds_the_order_and_who_you_are():
    game = read_one(TREASON.encode(), None, [])
    assert (game.players, game.header.seat) == (("Kim", "Lee Ann", "Max"), "Max")
    assert game.table.coins[:3].tolist() == [6, 0, 4]


@pytest.mark.parametrize("text", [TREASON, EIGHTTP])
def test_no_break_spaces_read_like_spaces(text):
    assert paste(None, text.replace(" ", "\xa0")) == paste(None, text)


def test_a_line_that_is_left_out_is_named():
    notes = []
    read_one(EIGHTTP.replace("▶your turn.", "▶your turn.\nKim: good luck").encode(), "Max", notes)
    assert english(notes)[0] == 'Line 8 ("Kim: good luck") looks like chat, and was left out.'


def test_where_the_sites_rules_differ_the_log_wins():
    game = read_one(EIGHTTP.replace("steal 2 coin", "steal 0 coin").encode(), "Max", [])
    assert [narrate(event) for event in game.events if event.type == "coins"] == [
        "Max is corrected to 2 coins",
        "Kim is corrected to 0 coins",
    ]


def test_pasting_again_adds_nothing_and_the_newest_lines_alone_are_enough():
    whole = paste(None, EIGHTTP)
    assert paste(whole, EIGHTTP) == whole
    begun = play("Kim tax; Max steal Kim", "Kim, Max, Lee Ann").record()
    assert paste(begun, EIGHTTP[EIGHTTP.index("▶your turn") :]).events == whole.events


@pytest.mark.parametrize(
    ("tracked", "where"),
    [
        ("Kim income", r"Line 3 .* Kim takes Income"),
        ("Kim tax; Max steal Kim; Kim challenge; Max show; Kim lose duke", r"Line 15 .* Kim loses Duke"),
    ],
)
def test_a_contradiction_says_where(tracked, where):
    with pytest.raises(CoupError, match=where.replace(" Kim", ' "Kim')):
        paste(play(tracked, "Kim, Max, Lee Ann").record(), EIGHTTP)


@pytest.mark.parametrize("text", [TREASON, EIGHTTP])
def test_a_log_without_its_line_breaks_points_to_the_paste_box(text):
    with pytest.raises(CoupError, match="paste it into the box"):
        read_one(text.replace("\n", " ").encode(), "Max", [])


@needs_foreign_games
def test_every_foreign_log_whole_and_in_growing_pieces():
    for sample in foreign("site-logs.jsonl.gz"):
        lines, grown = [line for line in sample["text"].split("\n") if line], None
        for count in range(2, len(lines) + 1):
            piece = lines[-count:] if sample["id"].startswith("treason") else lines[:count]
            try:
                grown = paste(grown, "\n".join(piece), sample["you"])
            except CoupError as error:
                assert grown is None and "two players yet" in str(error)
        for record in (grown, read_one(sample["text"].encode(), sample["you"], []).record()):
            assert (record.players, Game.replay(record).winner) == (sample["players"], sample["winner"])
            for ours, true in zip(public(record.events), sample["events"], strict=True):
                assert ours in (
                    Event(**true),
                    Event(type="lose", actor=true["actor"]) if true["type"] == "lose" else None,
                )


def assert_true_moves(record, events, is_whole=True):
    """A log may leave a last card or an Embezzler's hand unnamed."""
    ours = [event for event in public(record.events) if event.type != "coins"]
    for event, true in zip(ours, (Event(**each) for each in events), strict=is_whole):
        unnamed = {"lose": {"role": None}, "show": {"roles": ()}}.get(true.type, {})
        is_the_same_hand = true.roles and sorted(event.roles or ()) == sorted(true.roles) and event.actor == true.actor
        assert event in (true, true.model_copy(update=unnamed)) or is_the_same_hand


def later_logs(wanted):
    logs = foreign("site-logs-2.jsonl.gz") if FOREIGN.is_dir() else []
    return pytest.mark.parametrize("sample", list(filter(wanted, logs)), ids=lambda sample: sample["id"])


@later_logs(lambda sample: sample["lang"] == "en-US")
def test_variant_logs_and_recaps_give_the_true_moves(sample):
    for text in filter(None, (sample["text"], sample.get("recap"))):
        notes = []
        game = read_one(text.encode(), sample["you"], notes)
        assert (set(game.players), game.winner) == (set(sample["players"]), sample["winner"])
        # Nothing shows where somebody sat who was out before their first turn.
        movers = {event["actor"] for event in sample["events"] if event["type"] == "action"}
        assert list(filter(movers.__contains__, game.players)) == list(filter(movers.__contains__, sample["players"]))
        assert not [note for note in english(notes) if "left out" in note]
        assert_true_moves(game.record(), sample["events"])


@later_logs(lambda sample: sample["lang"] == "en-US" and "panels" in sample)
def test_panels_pasted_in_turn_give_the_true_moves(sample):
    grown = None
    for panel in sample["panels"]:
        try:
            grown = paste(grown, panel["text"], sample["you"])
        except CoupError as error:
            assert grown is None and "two players yet" in str(error)
        else:
            assert_true_moves(grown, sample["events"][: panel["events"]])


@later_logs(lambda sample: sample["lang"] != "en-US")
def test_a_log_in_another_language_says_to_switch_to_english(sample):
    with pytest.raises(CoupError, match=r"a language that .* language to English"):
        read_one(sample["text"].encode(), sample["you"], [])


COUPGAME = (FIXTURES / "coupgame.txt").read_text(encoding="utf-8")


def test_moves_by_the_clock_or_a_stand_in_are_the_players_own():
    notes = []
    game = read_one(COUPGAME.encode(), None, notes)
    assert (game.players, game.table.coins[:3].tolist()) == (("Kim", "Max", "Lee Ann"), [2, 5, 3])
    assert not [note for note in english(notes) if "left out" in note]


def test_a_forfeit_takes_the_player_out_and_revive_is_refused():
    assert read_one(f"{COUPGAME}Max has forfeited".encode(), None, []).table.influence[:3].tolist() == [2, 0, 1]
    with pytest.raises(CoupError, match="house rule Revive"):
        read_one(f"{COUPGAME}Kim Revived an influence".encode(), None, [])


def test_a_panel_from_part_way_takes_the_table_that_is_given():
    panel, notes = COUPGAME[COUPGAME.index("Kim is trying to Assassinate") :], []
    read_one(panel.encode(), None, notes)
    assert "starts part-way" in english(notes)[0]
    game = read_one(f"coins: Kim 2, Max 5, Lee Ann 3\nlost: Max duke, Lee Ann contessa\n{panel}".encode(), None, [])
    assert (game.table.coins[:3].tolist(), game.table.influence[:3].tolist()) == ([2, 5, 3], [2, 1, 1])


def test_rules_that_the_log_shows_are_taken_and_the_others_are_asked():
    notes = []
    game = read_one(f"{COUPGAME}Kim is trying to Examine Max".encode(), None, notes)
    assert game.rules.variants == ["inquisitor"] and "Inquisitor" not in " ".join(english(notes))
    read_one(COUPGAME.encode(), None, notes)
    assert "does not show whether the game has Inquisitor" in english(notes)[-1]


@pytest.mark.parametrize(
    "line",
    [
        "Bob has been replaced by a bot.",
        "Bob was idle, so a bot took their seat.",
        "You were idle, so a bot took your seat.",
        "Bob left, so a bot took their seat.",
        "A bot took Bob's seat.",
    ],
)
def test_a_bot_taking_a_seat_on_8tp_changes_nothing(line):
    notes = []
    log = (
        f"Game started. Ann goes first.\nAnn takes Income (+1 coin).\n{line}\nBob's turn.\nBob takes Income (+1 coin)."
    )
    game = read_one(log.encode(), "Ann", notes)
    assert [(event.actor, event.type) for event in game.events] == [("Ann", "action"), ("Bob", "action")]
    assert not [note for note in english(notes) if "left out" in note]
