import asyncio
import resource
import sqlite3
from contextlib import closing

import pytest

from bot.delivery import call
from bot.settings import load_settings
from bot.store.database import StorageError, back_up, migrate
from core.machinery.errors import CoupError
from tests.room import buttons, room_in, rows_in, text_of


async def test_the_rate_limit_is_for_each_user_and_wears_off(tmp_path):
    async with room_in(tmp_path, COUPVISOR_RATE_LIMIT="30") as room:
        replies = [await room.say(room.ann, "help") for _ in range(40)]
        assert "too fast" not in replies[29] and "too fast" in replies[-1]
        assert "too fast" not in await room.say(room.bob, "help")
        await room.env.advance_time(10)
        assert "too fast" not in await room.say(room.ann, "help")


async def test_a_game_deleted_while_it_is_being_saved_stays_deleted(room):
    await room.slash(room.ann, "track", players="Ann, Bob")
    games = room.env.bot.services.shared.games
    await asyncio.gather(games.save(await games.by_id(1)), games.delete(1))
    assert await games.by_id(1) is None


async def test_presses_in_many_channels_at_once_all_reach_the_file(room):
    presses = []
    for number in range(8):
        room.channel = room.guild.create_text_channel(f"game-{number}")
        await room.slash(room.ann, "track", players="Ann, Bob")
        presses.append((room.ann, room.board, buttons(room.board)["Tax +3"]))
    await room.press_at_once(presses)
    assert sorted(row[0] for row in rows_in(room, "events")) == list(range(1, 9))


async def test_a_locked_database_gives_an_error_and_loses_nothing(room):
    await room.slash(room.ann, "track", players="Ann, Bob")
    await room.slash(room.ann, "log", text="Ann tax")
    with closing(sqlite3.connect(room.folder / "coupvisor.sqlite3")) as other:
        other.execute("BEGIN IMMEDIATE")
        refusal = await room.slash(room.ann, "log", text="Bob income")
    assert "database is locked" in text_of(refusal)
    await room.slash(room.ann, "log", text="Bob tax")
    assert [event.action for event in (await room.record(room.ann)).events] == ["tax", "tax"]


async def test_slow_replies_are_deferred_and_stay_as_private_as_they_should(room, monkeypatch):
    monkeypatch.setattr(call, "PATIENCE", 0)
    await room.slash(room.ann, "track", players="Ann, Bob", me="Ann")
    assert next(each.json["type"] for each in room.env.http_requests if each.path.endswith("/callback")) == 5
    await room.slash(room.ann, "hand", cards="duke contessa")
    await room.press(room.ann, room.newest(room.ann), "Tax +3")
    await room.slash(room.ann, "track", players="Di, Ed")
    ((panel, _),) = room.seen_by(room.bob)
    assert "Ann claims Duke" in panel and "Contessa" not in panel


async def test_a_full_disk_gives_an_error_and_loses_nothing(room):
    await room.slash(room.ann, "track", players="Ann, Bob")
    await room.slash(room.ann, "log", text="Ann tax")
    await room.env.bot.services.database.query("PRAGMA max_page_count = 1")
    assert "disk is full" in await room.say(room.ann, "log", text="Ann coins 1;" * 400)
    assert len((await room.record(room.ann)).events) == 1


def test_logs_hold_no_message_that_could_name_a_card(caplog):
    secret = "duke" + " contessa"
    try:
        raise ValueError(secret)
    except ValueError as error:
        call.report(error)
    assert "ValueError" in caplog.text and secret not in caplog.text


async def test_a_backup_of_a_live_database_is_whole(room, tmp_path_factory):
    await room.slash(room.ann, "track", players="Ann, Bob")
    back_up(room.folder / "coupvisor.sqlite3", copy := tmp_path_factory.mktemp("backup") / "copy")
    with closing(sqlite3.connect(copy)) as connection:
        assert connection.execute("SELECT * FROM games").fetchall() == rows_in(room, "games")
    assert copy.stat().st_mode & 0o077 == 0


async def test_a_backup_that_runs_out_of_space_leaves_nothing_in_the_way_of_the_next(room, tmp_path_factory):
    folder, limits = tmp_path_factory.mktemp("backup"), resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (40_000, limits[1]))
    try:
        with pytest.raises(StorageError, match="could not be written"):
            back_up(room.folder / "coupvisor.sqlite3", folder / "copy")
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert not list(folder.iterdir())
    back_up(room.folder / "coupvisor.sqlite3", folder / "copy")


def test_quotes_that_docker_leaves_in_the_environment_are_dropped(tmp_path, monkeypatch):
    monkeypatch.setenv("DISCORD_TOKEN", '"a.b.c"')
    assert load_settings(tmp_path / "none").discord_token.get_secret_value() == "a.b.c"


def test_a_database_from_a_newer_release_is_refused(tmp_path):
    with closing(sqlite3.connect(tmp_path / "newer")) as connection:
        connection.execute("PRAGMA user_version = 99")
    with pytest.raises(StorageError, match="newer CoupVisor"):
        migrate(tmp_path / "newer")


async def test_two_shards_and_no_privileged_intent(tmp_path):
    async with room_in(tmp_path, COUPVISOR_SHARDS="2") as room:
        intents = room.env.bot.intents
        assert not (intents.message_content or intents.members or intents.presences)
        for shard in (0, 1):
            guild = room.env.create_guild(shard_id=shard)
            result = await guild.add_member(room.ann.user).slash(
                guild.create_text_channel("coup"), "track", players="A, B"
            )
            assert "Tax +3" in buttons(result.response)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_the_env_file_however_it_was_saved(tmp_path, monkeypatch, encoding):
    monkeypatch.delenv("DISCORD_TOKEN", raising=False)
    (tmp_path / "env").write_bytes(
        "DISCORD_TOKEN = \u201ca.b.c\u201d\r\n\r\nCOUPVISOR_ADMINS=1, 2\r\n".encode(encoding)
    )
    settings = load_settings(tmp_path / "env")
    assert (settings.discord_token.get_secret_value(), settings.coupvisor_admins) == ("a.b.c", {1, 2})


def test_a_bad_setting_is_named(tmp_path, monkeypatch):
    monkeypatch.setenv("COUPVISOR_ADMINS", "bob")
    with pytest.raises(CoupError, match="COUPVISOR_ADMINS"):
        load_settings(tmp_path / "none")
