import re

import discord
import pytest

from tests.chaos import chaotic_game
from tests.real_discord import refusing
from tests.room import buttons, cards_in, do, last_event, room_in, text_of

HANDS = "captain duke  assassin contessa  ambassador duke"


@pytest.mark.parametrize("seed", range(5))
async def test_chaotic_players_finish_their_game(room, seed):
    assert (await chaotic_game(room, seed))["presses"] > 0


async def test_an_early_block_waits_for_the_challenge(table):
    await do(table, table.ann, "Steal 2\u2026", "Bob")
    await do(table, table.bob, "Block with Ambassador")
    assert "Waiting for **Cy**" in text_of(table.board) and "blocks" not in text_of(table.board)
    await do(table, table.cy, "Let it go")
    assert await last_event(table) == "Bob blocks with Ambassador"


async def test_the_target_may_block_after_a_failed_challenge(table):
    await do(table, table.ann, "Steal 2\u2026", "Bob")
    await do(table, table.bob, "Challenge")
    await do(table, table.ann, "Show Captain")
    await do(table, table.bob, "Lose a card", "Lose Contessa")
    await do(table, table.bob, "Block with Captain")
    assert await last_event(table) == "Bob blocks with Captain"


async def test_one_pass_leaves_the_others_buttons_fresh_and_a_true_claim_may_go_unproved(table):
    await do(table, table.ann, "Tax +3")
    before = buttons(table.board)
    await do(table, table.bob, "Let it go")
    assert buttons(table.board) == before
    await do(table, table.cy, "Challenge")
    await do(table, table.ann, "Lose a card", "Lose Captain")
    assert await last_event(table) == "Ann loses Captain"


async def test_two_challenges_at_once_make_one(table):
    await do(table, table.ann, "Tax +3")
    board = table.board
    await table.press_at_once([(user, board, buttons(board)["Challenge"]) for user in (table.bob, table.cy)])
    assert [event.type for event in (await table.record(table.cy)).events].count("challenge") == 1


async def test_an_exchange(room, stack_the_deck):
    stack_the_deck("captain duke assassin assassin contessa contessa")
    await room.start_game(room.ann, room.bob)
    await do(room, room.ann, "Exchange")
    await do(room, room.bob, "Let it go")
    await do(room, room.ann, "Choose cards", "Keep Contessa and Contessa")
    assert cards_in(await room.say(room.ann, "hand")) == ["contessa"] * 2
    assert "Waiting for **Bob**" in text_of(room.board)
    assert (await room.record(room.bob)).start.coins == {"Ann": 1}


def private_texts(room, user):
    return [
        text_of(message) for message in room.channel.history(viewer=user) if message.flags.ephemeral and message.embeds
    ]


async def test_a_player_keeps_one_private_message_and_it_follows_the_game(room, stack_the_deck):
    stack_the_deck(f"{HANDS} contessa")
    await room.start_game(room.ann, room.bob, room.cy, coaching=True)
    await do(room, room.bob, "My cards")
    await do(room, room.ann, "Steal 2\u2026", "Bob")
    (advice,) = private_texts(room, room.bob)
    assert "that Ann has the Captain" in advice
    await do(room, room.bob, "Challenge")
    await do(room, room.ann, "Show Captain")
    (cards,) = private_texts(room, room.ann)
    assert cards_in(cards) == ["duke", "contessa"]


async def test_a_redrawn_card_is_told_even_when_the_last_private_message_has_expired(room, stack_the_deck):
    stack_the_deck(f"{HANDS} contessa")
    await room.start_game(room.ann, room.bob, room.cy, clock=0)
    await room.env.advance_time(16 * 60)
    await do(room, room.ann, "Tax +3")
    await do(room, room.bob, "Challenge")
    assert cards_in(await do(room, room.ann, "Show Duke")) == ["captain", "contessa"]


async def test_games_that_differ_in_one_hand_look_the_same_to_everyone_else(tmp_path, stack_the_deck):
    seen = []
    for secret in ("duke captain", "contessa captain"):
        stack_the_deck(f"{secret} assassin contessa ambassador ambassador")
        async with room_in(tmp_path / secret) as room:
            await room.start_game(room.ann, room.bob, room.cy, coaching=True)
            await do(room, room.ann, "Tax +3")
            await do(room, room.bob, "Advice", "Why?")
            await do(room, room.cy, "My cards", "Ask only what concerns me")
            await do(room, room.cy, "Rules")
            await do(room, room.bob, "Challenge")
            picture = await (await room.slash(room.cy, "table")).followups[-1].attachments[0].read()
            await do(room, room.cy, "Lose a card")
            await do(room, room.ann, "Lose a card", "Lose Captain")
            await do(room, room.bob, "Steal 2\u2026", "Ann")
            await room.env.advance_time(31)
            await do(room, room.bob, "Leave", "Leave the game")
            await do(room, room.cy, "Leave", "Leave the game")
            chart = await (await room.slash(room.bob, "audit")).response.attachments[0].read()
            page = (
                await (await room.press(room.bob, room.newest(room.bob), "Full report"))
                .followups[-1]
                .attachments[0]
                .read()
            )
            messages = re.sub(r"<[t@]:?\d+(:R)?>", "", repr([room.seen_by(user) for user in (room.bob, room.cy)]))
            seen.append((messages, picture, chart, page, await room.record(room.bob)))
    assert seen[0] == seen[1]


async def test_a_moderated_game_cannot_be_altered_or_peeked_at(table):
    for command, options in (
        ("log", {"text": "Ann tax"}),
        ("undo", {}),
        ("hand", {"cards": "duke duke"}),
        ("track", {"players": "a, b"}),
    ):
        assert "moderated" in await table.say(table.ann, command, **options)
    assert "Coaching is off" in await table.say(table.ann, "advise")
    assert "still being played" in await table.say(table.ann, "audit")
    assert [event.actor for event in (await table.record(table.bob)).events] == ["Bob"]
    assert "Not your move" in await do(table, table.bob, "Income +1")
    assert "not playing" in await do(table, table.member("Di"), "Income +1")


async def test_the_clock_makes_a_safe_move_after_any_extra_time(table):
    await do(table, table.ann, "+30 s")
    assert "had your extra time" in await do(table, table.ann, "+30 s")
    await table.env.advance_time(85)
    assert "Waiting for **Ann**" in text_of(table.board)
    await table.env.advance_time(6)
    assert await last_event(table) == "Ann takes Income"


async def test_a_bot_sits_in_after_three_timeouts_until_the_owner_returns(table):
    await table.env.advance_time(7 * 60 + 1)
    assert "**Ann** (away)" in text_of(table.board) and "**Bob** (away)" not in text_of(table.board)
    await do(table, table.ann, "I'm back")
    assert "(away)" not in text_of(table.board)


async def test_a_restart_gives_a_fresh_clock(table):
    await table.env.advance_time(55)
    await table.restart()
    await table.env.advance_time(55)
    assert "Waiting for **Ann**" in text_of(table.board)
    await table.env.advance_time(6)
    assert await last_event(table) == "Ann takes Income"


async def test_a_buried_or_deleted_board_comes_back(table):
    for _ in range(8):
        await table.cy.send(table.channel, "chat")
    assert table.channel.last_message.id == table.board.id
    assert sum(bool(message.embeds) and not message.flags.ephemeral for message in table.channel.history()) == 1
    table.env.backend.delete_message(table.channel.id, table.board.id)
    await table.env.settle()
    assert "Income +1" in buttons(table.board)


async def test_a_failed_edit_loses_nothing_and_says_what_to_do(table):
    table.env.inject_error("PATCH", "/webhooks/*", status=500)
    assert "/table" in await do(table, table.ann, "Income +1")
    await table.env.advance_time(11)
    assert "Waiting for **Bob**" in text_of(table.board)


async def test_a_last_board_that_could_not_be_drawn_comes_back_when_deleted(room):
    await room.start_game(room.ann, room.bob)
    question = (await room.press(room.ann, room.board, "Leave")).response
    with refusing(room.env, "/*/messages/*", 500, method="PATCH"):
        await room.press(room.ann, question, "Leave the game")
    assert "Bob wins" not in text_of(room.board)
    room.env.backend.delete_message(room.channel.id, room.board.id)
    await room.env.settle()
    assert "Bob wins" in text_of(room.board)


async def test_a_missing_permission_is_named(room):
    closed = {room.guild.default_role: discord.PermissionOverwrite(embed_links=False)}
    room.channel = room.guild.create_text_channel("plain", overwrites=closed)
    bot_role = next(role for role in room.guild.me.roles if not role.is_default())
    room.env.backend.edit_role(room.guild.id, bot_role.id, {"permissions": 0})
    assert "needs Embed Links" in await room.say(room.ann, "play")


async def test_only_a_moderator_ends_a_shared_game(table):
    assert "Only a moderator" in await table.say(table.ann, "end")
    role = table.guild.create_role("Mod", permissions=discord.Permissions(manage_messages=True))
    assert "has been ended" in await table.say(table.member("Mo", roles=[role]), "end")


async def test_a_stalled_game_ends_by_the_house_rule(room, stack_the_deck):
    stack_the_deck("")
    await room.start_game(room.ann, room.bob)
    for turn in range(40):
        first, second = (room.ann, room.bob)[:: 1 - 2 * (turn % 2)]
        await do(room, first, "Foreign Aid +2")
        await do(room, second, "Block with Duke")
        await do(room, first, "Let it go")
    assert "Bob wins in 40 turns\nHouse rule" in text_of(room.board)


async def test_ratings_habits_and_a_rematch(room, stack_the_deck):
    stack_the_deck("captain captain duke duke")
    await room.start_game(room.ann, room.bob, reveal=True)
    await do(room, room.ann, "Tax +3")
    await do(room, room.bob, "Challenge")
    await do(room, room.ann, "Lose a card", "Lose Captain")
    await do(room, room.ann, "Leave", "Leave the game")
    assert "(Duke and Duke)" in text_of(room.board)
    assert "Bluffed 1 of 1 claims" in await room.say(room.ann, "stats")
    stats = await room.say(room.bob, "stats")
    assert "right in 1 of 1" in stats and "1. Bob" in stats and "<@" not in stats and "wins 1" in stats
    await do(room, room.bob, "Rematch")
    assert "1 of 10 seats" in text_of(room.board) and "needs two players" in await do(room, room.bob, "Start")
    await do(room, room.ann, "Join")
    assert "2 of 10 seats" in text_of(room.board)


async def test_one_person_plays_the_computer_in_a_direct_message(room):
    board = (await room.ann.user.slash("play")).response
    await room.ann.user.click(board, label="Add bot")
    await room.choose(room.ann.user, board, level=["medium"])
    for label in ("Add bot", "Start"):
        await room.ann.user.click(board, label=label)
    await room.env.advance_time(3000)
    assert "(easy bot)" in text_of(board) and "(medium bot)" in text_of(board) and "wins in" in text_of(board)
