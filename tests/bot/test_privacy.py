"""What docs/privacy.md promises. Hidden cards, Log this and the sharing of games have their tests elsewhere."""

from contextlib import suppress

import discord
import pytest
import simcord

from bot.commands import track
from core import api
from core.game.game import Game
from tests.room import do, room_in, rows_in, run_sql, text_of

GAME = "Ann tax; Bob tax; Ann challenge; Bob lose captain; Ann tax; Bob tax; Ann coup Bob; Bob lose assassin"


async def track_a_game(room, bob_sits=False):
    await room.slash(room.ann, "track", players="Ann, Bob", me="Ann")
    if bob_sits:
        await room.slash(room.bob, "hand", seat="Bob")
    await room.slash(room.ann, "log", text=GAME)


async def remembers_bob(room):
    return "Bob" in await room.say(room.ann, "regulars")


def on_disk(room):
    return b"".join(path.read_bytes() for path in room.folder.glob("coupvisor.sqlite3*"))


async def test_opting_out_deletes_what_was_learned_and_stops_it_for_the_names_sat_under(room):
    await track_a_game(room, bob_sits=True)
    assert await remembers_bob(room)
    reputation = run_sql(room, "SELECT reputation FROM regulars")[0][0][:200].encode()
    assert reputation in on_disk(room)
    await room.slash(room.bob, "settings", be_remembered=False)
    assert reputation not in on_disk(room)
    for _ in range(3):
        await track_a_game(room)
    assert not await remembers_bob(room)


async def test_games_played_while_opted_out_are_never_learned(room):
    await room.slash(room.bob, "settings", be_remembered=False)
    await track_a_game(room, bob_sits=True)
    await room.slash(room.bob, "settings", be_remembered=True)
    assert not await remembers_bob(room)
    await track_a_game(room, bob_sits=True)
    assert await remembers_bob(room)


async def test_after_forget_nobody_relearns_me_from_older_games(room):
    await room.slash(room.bob, "track", players="Ann, Bob", me="Bob")
    await room.slash(room.bob, "end")
    await track_a_game(room)
    await room.forget(room.bob)
    assert not await remembers_bob(room)


async def test_only_i_am_shown_what_i_learned_and_i_can_stop_it_or_clear_it(room):
    await track_a_game(room)
    assert await remembers_bob(room) and "no regulars" in await room.say(room.cy, "regulars")
    await room.slash(room.ann, "settings", remember=False)
    learned = rows_in(room, "regulars")
    await track_a_game(room)
    await room.slash(room.ann, "regulars")
    assert rows_in(room, "regulars") == learned


async def test_forget_deletes_a_game_in_a_direct_message_and_leaves_the_channel_usable(room):
    me = room.ann.user
    await me.slash("track", players="Ann, Mumsy, Dadsy")
    await me.slash("log", text="Ann tax")
    await me.click((await me.slash("forget")).response, label="Delete my data")
    assert not rows_in(room, "games") and b"Mumsy" not in on_disk(room)
    assert "Di's turn" in text_of(await me.slash("track", players="Di, Ed", me="Ed"))


async def test_forget_leaves_no_trace_and_the_games_still_replay(room):
    zed = room.member("Zedekiah")
    await room.slash(zed, "settings", risk="aggressive")
    await room.slash(zed, "track", players="Ann, Zedekiah", me="Zedekiah", coins="Zed 3")
    await room.slash(zed, "log", text="me has duke duke; Ann steal me")
    await room.slash(room.ann, "hand", seat="Ann")
    await room.slash(zed, "end")
    await room.start_game(zed, room.bob, reveal=True)
    await room.press(room.bob, (await room.press(room.bob, room.board, "Leave")).response, "Leave the game")
    for command in ("audit", "stats", "practice", "whatif", "regulars"):
        await room.slash(zed, command)
    await room.slash(room.bob, "regulars")
    await room.start_game(zed, room.bob, room.cy)
    await room.forget(zed)
    tables = run_sql(room, "SELECT name FROM sqlite_master WHERE type = 'table'")
    stored = repr([rows_in(room, name) for (name,) in tables])
    assert str(zed.id) not in stored and b"Zedekiah" not in on_disk(room)
    assert [row for row in rows_in(room, "events") if "hand" in row[4] and "Former" in row[4]] == []
    assert Game.replay(await room.record(room.bob)).table.alive == 2 and "Former player" in text_of(room.board)
    assert "Former player" in await room.say(room.bob, "audit", game="1")


async def test_chat_is_not_kept_and_no_direct_message_is_sent(table):
    await table.bob.send(table.channel, f"{table.env.bot.user.mention} I hold a zebra")
    await table.env.advance_time(4000)
    assert b"zebra" not in on_disk(table)
    assert not [each for each in table.env.http_requests if each.path.endswith("/users/@me/channels")]


async def test_games_and_what_came_of_them_expire_but_settings_stay(tmp_path):
    async with room_in(tmp_path, COUPVISOR_KEEP_DAYS="1") as room:
        await room.slash(room.ann, "settings", risk="aggressive")
        await track_a_game(room)
        await room.slash(room.ann, "audit", file=("game.txt", f"players: Ann, Bob; {GAME}".encode()))
        for command in ("regulars", "stats", "practice"):
            await room.slash(room.ann, command)
        kept = ("games", "events", "seats", "regulars", "reviews", "puzzles")
        assert all(rows_in(room, name) for name in kept)
        await room.env.advance_time(2 * 86_400 + 10)
        assert not any(rows_in(room, name) for name in kept) and "aggressive" in repr(rows_in(room, "preferences"))


async def test_removing_the_bot_deletes_the_servers_games_ratings_and_regulars(room, stack_the_deck):
    stack_the_deck("")
    await track_a_game(room)
    await room.start_game(room.ann, room.bob)
    await do(room, room.ann, "Leave", "Leave the game")
    assert await remembers_bob(room) and rows_in(room, "standings")
    with room.env._bot_scope():
        room.env.bot.dispatch("guild_remove", discord.Object(room.guild.id))
    await room.env.settle()
    assert not any(rows_in(room, name) for name in ("games", "standings", "regulars"))


async def test_forget_always_asks_and_names_the_game_that_it_would_forfeit(table):
    question = (await table.slash(table.ann, "forget")).response
    assert "leave a game that is going on,** and lose it if it has begun: Ann, Bob, Cy" in text_of(question)
    await table.press(table.ann, question, "Keep it")
    assert Game.replay(await table.record(table.ann)).table.alive == 3


async def test_forget_keeps_remembering_switched_off_and_says_so(room):
    await room.slash(room.bob, "settings", be_remembered=False, risk="aggressive")
    assert "that choice is kept" in await room.say(room.bob, "forget") and "is kept" in await room.forget(room.bob)
    await track_a_game(room, bob_sits=True)
    assert not await remembers_bob(room) and "Risk: balanced" in await room.say(room.bob, "settings")


async def test_forget_deletes_a_game_that_was_tracked_alone_in_a_server(room):
    await room.slash(room.ann, "track", players="Ann, Mumsy, Dadsy")
    await room.slash(room.ann, "log", text="Ann steal Mumsy")
    assert "would be deleted:** Ann, Mumsy, Dadsy" in await room.say(room.ann, "forget")
    await room.forget(room.ann)
    assert not rows_in(room, "games") and b"Mumsy" not in on_disk(room)


async def test_who_wrote_a_message_is_not_noted(table):
    di = table.member("Di")
    await di.send(table.channel, "hello")
    assert str(di.id) not in repr(vars(table.env.bot.boards)) and str(table.ann.id) in repr(vars(table.env.bot.boards))


@pytest.mark.parametrize("reveal", [False, True])
async def test_only_what_the_table_saw_of_games_since_the_opt_in_is_shared(room, stack_the_deck, tmp_path, reveal):
    stack_the_deck("")
    manager = room.member("Mo", roles=[room.guild.create_role("M", permissions=discord.Permissions(manage_guild=True))])
    for action in ("Income +1", "Tax +3"):
        await room.start_game(room.ann, room.bob, reveal=reveal)
        await room.slash(manager, "settings", share_games=True)
        await do(room, room.ann, action)
        await do(room, room.bob, "Leave", "Leave the game")
    await room.env.bot.services.privacy.export_for_fitting(tmp_path / "shared")
    (record,) = api.read(tmp_path / "shared")
    assert [event.action or event.type for event in record.events] == ["hand", "hand"] * reveal + ["tax", "leave"]
    assert record.players == ["P1", "P2"]


async def test_a_failed_autocomplete_logs_no_id_and_no_text(room, monkeypatch, caplog):
    def fail(stored, caller, typed):
        raise ValueError(typed)

    monkeypatch.setattr(track, "suggestions", fail)
    with suppress(simcord.SetupError):
        await room.ann.autocomplete(room.channel, "log", "text", "me has " + "contessa")
    assert "ValueError" in caplog.text and not any(each in caplog.text for each in ("has contessa", str(room.ann.id)))
