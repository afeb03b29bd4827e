"""What docs/privacy.md promises. Hidden cards, Log this and the sharing of games have their tests elsewhere."""

import discord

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
    assert "Former player" in await room.say(room.ann, "audit", game="1")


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
