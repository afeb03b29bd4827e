"""What a second person in the channel can and cannot do."""

import discord
import pytest

from tests.room import buttons, do, room_in, rows_in, text_of


async def test_a_bystander_cannot_undo_end_or_replace_a_tracked_game(room):
    await room.slash(room.ann, "track", players="Ann, Bob, Di")
    await room.slash(room.ann, "log", text="Ann tax")
    before = await room.record(room.ann)
    for command, options in (
        ("undo", {}),
        ("end", {}),
        ("track", {"players": "a, b"}),
        ("log", {"text": "players: a, b"}),
    ):
        assert "Only whoever started this game" in await room.say(room.cy, command, **options)
    assert "Only whoever started this game" in await do(room, room.cy, "Undo")
    assert await room.record(room.ann) == before


async def test_a_seated_player_or_a_moderator_ends_it_and_it_can_be_reopened(room):
    await room.slash(room.ann, "track", players="Ann, Bob, Di")
    await room.slash(room.bob, "hand", seat="Bob")
    role = room.guild.create_role("Mod", permissions=discord.Permissions(manage_messages=True))
    for user in (room.bob, room.member("Mo", roles=[role])):
        assert "has been ended" in await room.say(user, "end")
        assert "Only whoever started" in await do(room, room.cy, "Reopen")
        await do(room, room.ann, "Reopen")
    assert "Logged" in await room.say(room.ann, "log", text="Ann tax")


async def test_a_held_block_looks_like_a_pass_to_everyone_else(tmp_path, stack_the_deck):
    seen = []
    for answer in ("Block with Captain", "Let it go"):
        stack_the_deck("")
        async with room_in(tmp_path / answer) as room:
            await room.start_game(room.ann, room.bob, room.cy, coaching=True, clock=0)
            await do(room, room.ann, "Steal 2\u2026", "Bob")
            await do(room, room.bob, answer)
            held = await room.record(room.cy), await room.say(room.cy, "advise"), await room.say(room.cy, "table")
            await do(room, room.cy, "Challenge")
            seen.append((held, await room.record(room.cy)))
    assert seen[0] == seen[1]


async def test_forget_leaves_a_namesake_alone(room):
    await room.slash(room.ann, "track", players="Ann, Bob", me="Ann")
    await room.slash(room.bob, "log", text="Ann tax")
    await room.forget(room.bob)
    assert (await room.record(room.ann)).players == ["Ann", "Bob"]


async def test_a_second_press_of_rematch_joins_the_first(room):
    await room.start_game(room.ann, room.bob, room.cy)
    for user in (room.ann, room.bob):
        await do(room, user, "Leave", "Leave the game")
    finished = room.board
    for user in (room.ann, room.cy):
        await room.press(user, finished, "Rematch")
    assert "2 of 10 seats" in text_of(room.board) and "Bob" not in text_of(room.board) and "Join" in buttons(room.board)


async def test_a_mention_seats_nobody_and_opens_nothing_to_them(room):
    await room.ann.user.slash("track", players=f"Ann, <@{room.bob.id}>, Spam")
    await room.ann.user.slash("log", text="Ann tax; Bob income")
    await room.ann.user.slash("end")
    assert "no longer kept" in await room.say(room.bob, "audit", game="1")
    assert "no regulars" in await room.say(room.bob, "regulars")


@pytest.mark.parametrize(("command", "options"), [("hand", {"seat": "Bob"}), ("log", {"text": "Bob has duke duke"})])
async def test_a_taken_seat_is_refused_until_the_games_starter_frees_it(room, command, options):
    await room.slash(room.ann, "track", players="Ann, Bob, Di")
    await room.slash(room.bob, "hand", seat="Bob")
    assert "has taken Bob's seat" in await room.say(room.cy, command, **options)
    assert "Only whoever started" in await room.say(room.cy, "end")
    assert {"I am Di"} == {
        label for label in buttons((await room.slash(room.cy, "advise")).response) if "I am" in label
    }
    await room.press(room.ann, (await room.slash(room.ann, "advise")).response, "Free Bob's seat")
    await room.slash(room.cy, command, **options)
    assert (await room.record(room.cy)).seat == "Bob"


async def test_a_strangers_forget_leaves_my_board_and_the_name_of_my_seat(room):
    await room.slash(room.ann, "track", players="Ann, Bob, Di", me="Ann")
    await room.slash(room.cy, "log", text="Bob has duke duke; Ann tax")
    board = (await room.slash(room.ann, "whatif")).response
    await room.forget(room.cy)
    await room.press(room.ann, board, "Back")
    assert "Took back" in text_of(board) and (await room.record(room.ann)).players == ["Ann", "Bob", "Di"]


async def test_a_players_forget_takes_their_name_off_my_board_and_my_history_still_works(room):
    zed = room.member("Zedekiah")
    await room.slash(room.ann, "track", players="Ann, Zed", me="Ann")
    await room.press(room.ann, room.board, "Starter has 1 coin")
    await room.slash(zed, "log", text="Zed has duke duke; Ann steal Zed")
    board = (await room.slash(room.ann, "whatif", text="Zed block captain")).response
    await room.forget(zed)
    assert "Zed" not in repr([rows_in(room, table) for table in ("games", "events")])
    await room.press(room.ann, board, "Start over")
    assert "Steal from Former player" in text_of(board)
    for command in ("advise", "undo", "undo"):
        await room.slash(room.ann, command)
    record = await room.record(room.ann)
    assert (record.players, record.start.coins, record.events) == (["Ann", "Former player"], {}, [])
