"""A data folder that each release wrote in use: every later one must carry on from it."""

import json
import os
import re
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path
from unittest.mock import patch

import pytest

from bot.store.database import migrate
from bot.store.state import Tracked
from core.game.events import Event
from tests.helpers import FIXTURES
from tests.room import buttons, room_in, run_sql, text_of

CHANNELS = ("finished", "tracked", "running", "lobby")  # In the order of their first games.
WITH_NETWORKS = ["database-1-network-1", "database-6-network-2", "database-7-network-3"]


@pytest.fixture(params=[*WITH_NETWORKS, "database-9"])
async def upgraded(request, tmp_path, monkeypatch):
    """The room takes the place of the server that the folder was written in."""
    source, folder = FIXTURES / request.param / "host", tmp_path / "upgraded"
    shutil.copytree(source, folder)
    async with room_in(tmp_path, COUPVISOR_KEEP_DAYS="0") as room:
        room.channels = {name: room.guild.create_text_channel(name) for name in CHANNELS}
        with closing(sqlite3.connect(folder / "coupvisor.sqlite3")) as database:
            ((version,),), sql = database.execute("PRAGMA user_version"), "\n".join(database.iterdump())
            channels = database.execute("SELECT channel_id FROM games WHERE channel_id > 0 GROUP BY 1 ORDER BY min(id)")
            ids = {old: new.id for (old,), new in zip(channels, room.channels.values(), strict=True)}
            people = "SELECT user_id, name FROM seats" + (" UNION SELECT user_id, name FROM guesses" * (version >= 7))
            for guild, user, name in database.execute(f"SELECT guild_id, user_id, name FROM ({people}), games"):
                ids |= {guild: room.guild.id, user: getattr(room, name.lower()).id}
        (folder / "coupvisor.sqlite3").unlink()
        with closing(sqlite3.connect(folder / "coupvisor.sqlite3")) as database:
            database.executescript(re.sub(r"\b\d{19}\b", lambda old: str(ids.get(int(old[0]), old[0])), sql))
            database.execute(f"PRAGMA user_version = {version}")
        with monkeypatch.context() as patch:
            patch.setenv("COUPVISOR_DATA", str(folder))
            await room.restart()
        room.folder, room.fixtures, room.env.bot.owner_id = folder, source.parent, room.ann.id
        yield room


async def test_its_ratings_settings_model_and_games_carry_on(upgraded):
    room = upgraded
    assert re.search(r"1\. Ann \d+ \(won 1 of 1\)\n2\. Bob", await room.say(room.ann, "stats"))
    first_season = await room.say(room.bob, "league", season=1)
    assert re.search(
        r"Season 1 . 1 game\n(.+Champion: Ann.+\n)?1\. \*\*Ann\*\* 1 win in 1 .+\n2\. \*\*Bob", first_season
    )
    assert "Risk: aggressive" in await room.say(room.ann, "settings")
    assert "**Active opponents:** model 1" in await room.say(room.ann, "admin models")
    room.channel = room.channels["finished"]
    assert "You won" in await room.say(room.ann, "audit", game="1")
    room.channel = room.channels["tracked"]
    assert "that Bob has the Duke" in await room.say(room.ann, "advise")
    room.channel = room.channels["running"]
    before = len((await room.record(room.ann)).events)
    await room.slash(room.ann, "table")
    await room.env.advance_time(63)
    assert len((await room.record(room.ann)).events) > before > 3
    room.channel = room.channels["lobby"]
    await room.slash(room.bob, "table")
    assert "3 of 10 seats" in text_of(room.board)
    await room.press(room.bob, room.board, "Start")
    assert "My cards" in buttons(room.board)


@pytest.mark.parametrize("upgraded", ["database-6-network-2", "database-7-network-3"], indirect=True)
async def test_its_variants_regulars_and_puzzles_carry_on(upgraded):
    room = upgraded
    room.channel = room.channels["tracked"]
    rules = (await room.record(room.ann)).rules
    assert rules.inquisitor and rules.reformation
    assert "Bob" in await room.say(room.ann, "regulars")
    assert run_sql(room, "SELECT count(*) FROM preferences WHERE lets_go") == [(1,)]
    await room.env.advance_time(2 * 3700)
    assert "missed before" in await room.say(room.ann, "practice")


@pytest.mark.parametrize("upgraded", ["database-7-network-3"], indirect=True)
async def test_its_languages_priors_seen_cards_guesses_and_streaks_carry_on(upgraded):
    room = upgraded
    room.channel = room.channels["tracked"]
    assert "seen" in {event.type for event in (await room.record(room.ann)).events}
    assert "against casual players" in await room.say(room.ann, "whatif")
    assert "Deutsch" in await room.say(room.cy, "settings")
    assert "Streak: 1 day" in await room.say(room.ann, "practice", daily=True)
    assert run_sql(room, "SELECT user_id, is_true FROM guesses") == [(room.cy.id, 0)]


@pytest.mark.parametrize("upgraded", ["database-9"], indirect=True)
async def test_its_seasons_puzzle_ratings_table_options_and_undone_changes_carry_on(upgraded):
    room = upgraded
    assert "Season 2" in await room.say(room.bob, "league")
    assert "Puzzle rating: 1178" in await room.say(room.bob, "stats")
    room.channel = room.channels["lobby"]
    await room.slash(room.bob, "table")
    assert "Ask only what concerns me" in text_of(room.board)
    room.channel = room.channels["tracked"]
    await room.slash(room.ann, "redo")
    last = (await room.record(room.ann)).events[-1]
    assert (last.actor, last.action) == ("Cy", "income")


def test_what_could_be_redone_and_a_boards_opening_are_carried_over(tmp_path):
    path = shutil.copy(FIXTURES / "database-7-network-3" / "host" / "coupvisor.sqlite3", tmp_path)
    with closing(sqlite3.connect(path)) as database, database:
        database.execute(
            "UPDATE games SET state = json_set(state, '$.redo', json('[[4, 5], [3]]')) WHERE kind = 'tracked'"
        )
        ((opening,),) = database.execute("SELECT json_extract(state, '$.start') FROM games WHERE kind = 'whatif'")
    migrate(Path(path))
    with closing(sqlite3.connect(path)) as database:
        states = dict(database.execute("SELECT kind, state FROM games"))
    tracked, board = (Tracked.model_validate_json(states[kind]) for kind in ("tracked", "whatif"))
    assert [each.removed for each in tracked.undos] == [[4, 5], [3]]
    assert board.opening == tuple(map(Event.model_validate, json.loads(opening))) != ()


@pytest.mark.parametrize("upgraded", WITH_NETWORKS, indirect=True)
async def test_a_promoted_network_of_each_version_advises_plays_and_keeps_to_its_chance(upgraded):
    room = upgraded
    shutil.copy(room.fixtures / "advisor.safetensors", room.folder / "models" / "2.safetensors")
    columns = [name for _, name, *_ in run_sql(room, "PRAGMA table_info(models)")]
    copied = ", ".join({"id": "2", "kind": "'advisor'"}.get(name, name) for name in columns)
    run_sql(room, f"INSERT INTO models SELECT {copied} FROM models")
    with patch.dict(os.environ, COUPVISOR_DATA=str(room.folder)):
        await room.restart()
    assert room.env.bot.services.models.active == {"opponents": 1, "advisor": 2}
    await room.slash(room.ann, "track", players="Ann, Bob, Cy", me="Ann", coins="Ann 10", lost="Bob duke")
    await room.slash(room.ann, "hand", cards="duke captain")
    board = await room.say(room.ann, "whatif")
    target = re.search(r"### Coup (\w+)", board)[1]
    after = await room.say(room.ann, "whatif", text=f"Ann coup {target}; {target} lose contessa")
    said, shown = (int(re.search(r"would win \*\*(\d+)%", each)[1]) for each in (board, after))
    assert abs(said - shown) <= 6  # The headline may trail the best move, and the card lost is news.
    await room.slash(room.ann, "end")
    await room.start_game(room.ann, bots=2, coaching=True)
    await room.env.advance_time(200)
    assert len((await room.record(room.ann)).events) > 5
