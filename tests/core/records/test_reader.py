import gzip
import io
import json
import unicodedata

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from core.game.game import Game
from core.machinery.errors import CoupError
from core.records.reader import Broken, read_games, read_one
from tests.helpers import FIXTURES, FOREIGN, english, foreign, needs_foreign_games, public

NOTATION = "players: Zoë, O\u2019Neil\nZoë tax\nO\u2019Neil challenge\nZoë lose duke\n"
RECORD = read_one(NOTATION.encode(), None, []).record()
TEXTS = [NOTATION, RECORD.to_json(), json.dumps(json.loads(RECORD.to_json()), indent=2, ensure_ascii=False)]
SAVED = {
    "byte-order mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16": lambda text: text.encode("utf-16"),
    "UTF-16 with no mark": lambda text: text.encode("utf-16-be"),
    "UTF-32": lambda text: text.encode("utf-32"),
    "Windows": lambda text: text.replace("\n", "\r\n").encode("cp1252"),
    "old Mac line ends": lambda text: text.replace("\n", "\r").encode(),
    "title and blank lines": lambda text: ("Friday's game\n\n" + text.replace("\n", "\n\n")).encode(),
    "code fence": lambda text: f"```text\n{text}\n```".encode(),
    "decomposed": lambda text: unicodedata.normalize("NFD", text).encode(),
    "terminal colours": lambda text: "\n".join(f"\x1b[32m{line}\x1b[0m" for line in text.split("\n")).encode(),
    "gzip": lambda text: gzip.compress(text.encode()),
}


def games(content):
    return list(read_games(io.BytesIO(content), None, []))


@pytest.mark.parametrize("text", TEXTS)
@pytest.mark.parametrize("way", SAVED)
def test_an_ordinary_file_reads_like_a_clean_one(text, way):
    assert read_one(SAVED[way](text), None, []).record() == RECORD


def test_another_code_page_is_never_read_in_silence():
    notes = []
    read_one("players: Ji\u0159\u00ed, Bob".encode("cp1250"), None, notes)
    assert "save it as UTF-8" in english(notes)[0]


def test_a_broken_game_does_not_stop_the_rest():
    good = RECORD.to_json()
    illegal = json.dumps({"id": "x", "players": ["A", "B"], "events": [{"type": "challenge", "actor": "B"}]})
    first, cut, refused, last = games("\n".join([good, good[:60], illegal, good]).encode())
    assert first.record() == last.record() == RECORD
    assert "Line 2 is not valid JSON" in str(cut.error)
    assert (refused.id, str(refused.error)[:8]) == ("x", "Event 0:")


@pytest.mark.parametrize("indent", [None, 2])
def test_an_array_of_records(indent):
    assert [
        game.record() for game in games(json.dumps([json.loads(RECORD.to_json())] * 2, indent=indent).encode())
    ] == [RECORD] * 2


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (lambda: gzip.compress(b"x" * 50_000_000), "4 MB"),
        (lambda: gzip.compress(b"\n" * 50_000_000), "blank lines"),
        (lambda: gzip.compress(b"players: A, B\n" + b"pass\n" * 5_000_000), "4 MB"),
        (lambda: b'{"meta":' + b"[" * 100_000 + b"]" * 100_000 + b"}", "nest"),
        (lambda: json.dumps({"players": ["A", "B"], "events": [{"type": "pass"}] * 20_001}).encode(), "20,000 events"),
        (lambda: b"players: a, b, c, d, e, f, g, h, i, j, k", "2 to 10 players"),
        (lambda: b"players: a, " + b"b" * 1000, "40 characters"),
        (lambda: gzip.compress(NOTATION.encode())[:-12], "cut short"),
        (lambda: b"\x89PNG\r\n\x1a\n\0\0", "UTF-8|not a text file"),
        (lambda: b"", "no game"),
        (lambda: gzip.compress(b'[{"id": "' + b"x" * 50_000_000), "4 MB"),
        (lambda: b'{"players": ["A", "B"], "meta": {"x": NaN}}', "not valid JSON"),
    ],
)
def test_limits_and_damage_are_refused_briefly(content, cause):
    with pytest.raises(CoupError, match=cause) as error:
        read_one(content(), None, [])
    assert len(str(error.value)) < 200


SAMPLES = [text.encode() for text in TEXTS] + [
    (FIXTURES / name).read_bytes() for name in ("treason.txt", "eighttp.txt", "treason-dump.json")
]


@settings(max_examples=1500)
@given(
    st.sampled_from(SAMPLES),
    st.lists(st.tuples(*[st.integers(0, 900)] * 2, st.integers(0, 30), st.binary(max_size=2)), max_size=4),
)
def test_any_input_gives_games_or_clear_errors(content, edits):
    for at, source, length, junk in edits:
        at, source = at % len(content), source % len(content)
        content = content[:at] + junk + content[source : source + length] + content[at + length // 2 :] + b" "
    results = games(content)
    assert results
    assert all(isinstance(each, Game) or (isinstance(each, Broken) and str(each.error)) for each in results)


def test_a_packed_game_with_an_observer():
    game = read_one((FIXTURES / "treason-dump.json").read_bytes(), None, [])
    assert [(event.actor, event.action or event.role or event.type) for event in public(game.events)] == [
        ("P1", "tax"), ("P2", "challenge"), ("P1", "duke"), ("P2", "contessa"), ("P2", "leave"),
    ]  # fmt: skip
    assert (game.header.start.coins, game.winner) == ({"P1": 1}, "P1")


@needs_foreign_games
@pytest.mark.parametrize("shape", ["treason_games", "treason_games_full", "treason_games_documented"])
def test_the_dump_gives_the_engines_own_games(shape):
    notes, truth = [], {record["id"]: record for record in foreign("treason.jsonl.gz")[:300]}
    with (FOREIGN / "treason-dump" / f"{shape}.json.gz").open("rb") as file:
        rebuilt = list(read_games(file, None, notes))
    assert english(notes) == ["Skipped 10 games of the inquisitors variant."]
    assert len(rebuilt) == 340 and all(game.winner for game in rebuilt)
    for game in (game for game in rebuilt if game.header.id in truth):
        real = read_one(json.dumps(truth.pop(game.header.id)).encode(), None, [])
        # The dump does not say in which order two cards went in one turn.
        assert sorted(map(repr, public(game.events))) == sorted(map(repr, public(real.events)))
        assert [each for each in public(game.events) if each.type != "lose"] == [
            each for each in public(real.events) if each.type != "lose"
        ]
        assert (game.winner, game.table.coins.tolist()) == (real.winner, real.table.coins.tolist())
    assert not truth


def test_western_names_in_windows_1252_are_read():
    assert read_one("players: €uro, Bob # ¡5 €!".encode("cp1252"), None, []).players[0] == "€uro"
    assert read_one("players: €uro, Bob".encode(), None, []).players[0] == "€uro"
    for name in [
        "Maïa",
        "Søren",
        "Bjørn",
        "Hélène",
        "Geneviève",
        "João",
        "Muñoz",
        "Zoë",
        "Anaïs",
        "Niccolò",
        "Åsa",
        "Guðrún",
    ]:
        assert read_one(f"players: {name}, Bob".encode("cp1252"), None, []).players[0] == name


@pytest.mark.parametrize("filler", ["# " + "é" * 498 + "\n", "pass" + " " * 994 + "\n", "#" * 997 + "\r\n"])
def test_the_limit_counts_bytes_and_is_for_each_game(filler):
    def game(lines):
        return ("players: Ann, Bob\n" + filler * lines).encode()

    assert [type(each) for each in games(game(4003) * 2)] == [Game, Game]
    with pytest.raises(CoupError, match="4 MB"):
        read_one(game(4005), None, [])


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_an_array_on_one_line_may_be_larger_than_one_game(encoding):
    record = json.loads(RECORD.to_json()) | {"meta": {"note": "é " * 400}}
    read = games(json.dumps([record] * 5000, ensure_ascii=False).encode(encoding))
    assert len(read) == 5000 and all(game.header.meta == record["meta"] for game in read)


@pytest.mark.parametrize("indent", [2, 4])
def test_a_broken_game_in_an_indented_array_does_not_stop_the_rest(indent):
    text = json.dumps([json.loads(RECORD.to_json()) | {"id": name} for name in "abc"], indent=indent)
    first, broken, last = games(text.replace('"b"', "b").encode())
    assert (first.header.id, last.header.id) == ("a", "c") and "not valid JSON" in str(broken.error)
