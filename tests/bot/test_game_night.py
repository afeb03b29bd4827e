"""The table runs itself, and only a person's own choices count as theirs."""

import re

import pytest

from tests.real_discord import only_user_installed
from tests.room import buttons, cards_in, do, last_event, room_in, rows_in, text_of


def pings(room):
    return [request for request in room.env.http_requests if "your move" in repr(request.json)]


async def test_someone_who_never_moves_gains_nothing(room, stack_the_deck):
    stack_the_deck("duke captain duke captain")
    await room.start_game(room.ann, room.bob, reveal=True, clock=15)
    await room.env.advance_time(5000)
    assert "A bot wins in" in text_of(room.board)
    assert all(event.chosen_by for event in (await room.record(room.ann)).events if event.type == "action")
    for user in (room.ann, room.bob):
        standing = await room.env.bot.services.shared.people.standing(room.guild.id, user.id)
        assert (standing.games, standing.wins, standing.claims) == (1, 0, 0) and standing.mu <= 25
        review = await room.say(user, "audit")
        assert "no decisions" in review and "A bot won in" in review and "You won" not in review
        assert "A puzzle" in await room.say(user, "practice") and "no regulars" in await room.say(user, "regulars")


async def test_ending_a_game_against_bots_is_a_loss(room, stack_the_deck):
    stack_the_deck("")
    await room.start_game(room.ann, bots=1)
    await do(room, room.ann, "Income +1")
    await room.slash(room.ann, "end")
    standing = await room.env.bot.services.shared.people.standing(room.guild.id, room.ann.id)
    assert (standing.games, standing.wins) == (1, 0) and standing.mu < 25


@pytest.mark.parametrize("moves", [("Foreign Aid +2",), ("Steal 2\u2026", "Bob")])
async def test_a_timeout_looks_the_same_whatever_the_hand(tmp_path, stack_the_deck, moves):
    seen = []
    for hand in ("duke captain", "contessa assassin"):
        stack_the_deck(f"assassin assassin {hand} ambassador ambassador")
        async with room_in(tmp_path / hand) as room:
            await room.start_game(room.ann, room.bob, room.cy)
            await do(room, room.ann, *moves)
            await room.env.advance_time(31 + 61)
            seen.append((await room.record(room.cy)).events)
    assert seen[0] == seen[1] and seen[0][-1].actor == "Bob"


async def test_audit_after_a_rematch_opens_the_last_finished_game(room, stack_the_deck):
    stack_the_deck("")
    await room.start_game(room.ann, bots=1)
    await do(room, room.ann, "Income +1")
    await do(room, room.ann, "Leave", "Leave the game")
    await do(room, room.ann, "Rematch")
    assert "Waiting for" in text_of(room.board) and "Accuracy" in await room.say(room.ann, "audit")


async def test_a_rival_called_you_is_not_taken_for_me(room, stack_the_deck):
    stack_the_deck("")
    you = room.member("You")
    await room.start_game(you, room.bob, coaching=True)
    await do(room, you, "Tax +3")
    assert "that \u201cYou\u201d has the Duke" in await do(room, room.bob, "My cards")


async def test_the_opener_removes_a_player_and_the_others_can_once_the_opener_has_gone(room):
    await room.slash(room.ann, "play")
    for user in (room.bob, room.cy):
        await do(room, user, "Join")
    assert "That is for Ann" in await do(room, room.bob, "Remove player")
    assert "That is for Ann" in await do(room, room.bob, "Close lobby")
    await do(room, room.ann, "Remove player", "Cy")
    assert "Cy" not in text_of(room.board)
    await room.env.advance_time(301)
    assert "Join first" in await do(room, room.cy, "Close lobby")
    await do(room, room.bob, "Remove player", "Ann")
    await do(room, room.bob, "Close lobby")
    assert "has closed" in text_of(room.board)


async def test_with_no_clock_the_others_can_start_one_or_seat_a_bot(room, stack_the_deck):
    stack_the_deck("")
    await room.start_game(room.ann, room.bob, room.cy, clock=0)
    assert "Give them another" in await do(room, room.bob, "Still waiting?", "Start a clock")
    await room.env.advance_time(61)
    assert "for you too" in await do(room, room.ann, "Still waiting?", "Start a clock")
    await do(room, room.bob, "Still waiting?", "Start a clock")
    await room.env.advance_time(61)
    assert await last_event(room) == "Ann takes Income"
    await room.env.advance_time(200)
    assert await last_event(room) == "Ann takes Income"
    for user in (room.bob, room.cy):
        await do(room, user, "Income +1")
    await do(room, room.cy, "Still waiting?", "Hand the seat to a bot")
    await room.env.advance_time(3)
    assert "**Ann** (away)" in text_of(room.board) and (await last_event(room)).startswith("Ann")


async def test_at_the_deal_everyone_is_one_tap_from_their_cards(room):
    await room.slash(room.ann, "play")
    await do(room, room.bob, "Join")
    await room.env.advance_time(100)
    await do(room, room.ann, "Start")
    assert next(iter(buttons(room.board))) == "My cards"
    (call,) = (message for message in room.channel.history() if "the cards are dealt" in message.content)
    assert room.bob.mention in call.content and room.ann.mention not in call.content
    assert len(cards_in(text_of(await room.press(room.bob, call, "My cards")))) == 2


async def test_only_a_player_who_must_act_and_has_gone_quiet_is_pinged(table):
    await do(table, table.ann, "Income +1")
    await table.env.advance_time(20)
    await do(table, table.bob, "Income +1")
    assert not pings(table)
    await table.env.advance_time(30)
    assert [each.json["content"] for each in pings(table)] == [f"{table.cy.mention}, your move."]
    await do(table, table.cy, "Income +1")
    assert not [message for message in table.channel.history() if message.content]


async def test_a_busy_channel_offers_a_thread_with_the_same_options(table):
    di, first = table.member("Di"), table.channel
    offer = (await table.slash(di, "play", rules="inquisitor", coaching=True)).response
    await table.press(di, offer, "Play in a thread")
    table.channel = first.threads[0]
    assert "Inquisitor" in text_of(table.board) and "Coaching" in text_of(table.board)
    await do(table, di, "Add bot")
    await do(table, di, "Start")
    table.channel = first
    await do(table, table.ann, "Income +1")
    assert sum("running" in row for row in rows_in(table, "games")) == 2


async def test_bots_are_characters_and_a_newcomers_are_easy(room):
    await room.slash(room.ann, "play")
    for _ in range(3):
        await do(room, room.ann, "Add bot")
    lobby = text_of(room.board)
    assert all(name in lobby for name in ("Rex", "Fifi", "Bruno")) and lobby.count("(easy bot)") == 3


async def test_other_peoples_claims_that_time_out_cost_no_seat_and_no_win(room, stack_the_deck):
    stack_the_deck("")
    di = room.member("Di")
    await room.start_game(room.ann, room.bob, room.cy, di)
    for user in (room.ann, room.bob, room.cy):
        await do(room, user, "Tax +3")
        await room.env.advance_time(31)
    assert "(away)" not in text_of(room.board) and "Time ran out for Ann, Bob and Di" in text_of(room.board)
    for user in (room.ann, room.bob, room.cy):
        await do(room, user, "Leave", "Leave the game")
    assert "Di wins" in text_of(room.board) and "wins 1" in await room.say(di, "stats")


async def test_a_timeout_is_announced_and_the_private_panel_gives_the_seat_back(table):
    await do(table, table.ann, "My cards")
    await table.env.advance_time(61)
    assert "Time ran out for Ann" in text_of(table.board) and "Time ran out for Ann" in text_of(table.panel(table.ann))
    await do(table, table.bob, "Income +1")
    assert "Time ran out" not in text_of(table.board)
    await do(table, table.ann, "Leave", "Let a bot play for me")
    await do(table, table.ann, "My cards", "I'm back")
    assert "(away)" not in text_of(table.board) and "I'm back" not in buttons(table.panel(table.ann))


async def test_with_no_clock_a_ping_and_a_clock_come_before_a_bot_and_a_leaver_has_no_say(room, stack_the_deck):
    stack_the_deck("")
    await room.start_game(room.ann, room.bob, room.cy, clock=0)
    await do(room, room.cy, "Leave", "Leave the game")
    await room.env.advance_time(600)
    assert "You are out" in await do(room, room.cy, "Still waiting?")
    before = len(pings(room))
    await do(room, room.bob, "Still waiting?")
    assert list(buttons(room.newest(room.bob))) == ["Start a clock"]
    await do(room, room.bob, "Still waiting?", "Start a clock")
    assert [each.json["content"] for each in pings(room)[before:]] == [f"{room.ann.mention}, your move."]
    await do(room, room.bob, "Still waiting?")
    assert list(buttons(room.newest(room.bob))) == ["Start a clock"]


@pytest.mark.parametrize("others", [1, 3])
async def test_whoever_is_put_out_by_a_stand_in_gains_no_rating(room, stack_the_deck, others):
    stack_the_deck("")
    losers = [room.member(f"P{number}") for number in range(others)]
    await room.start_game(room.ann, *losers)
    await do(room, room.ann, "Leave", "Let a bot play for me")
    for user in losers:
        await do(room, user, "Leave", "Leave the game")
    assert "A bot wins" in text_of(room.board)
    for user in (room.ann, *losers):
        assert (await room.env.bot.services.shared.people.standing(room.guild.id, user.id)).rating < 1000


async def test_a_doubled_press_opens_one_thread(table):
    di = table.member("Di")
    offer = (await table.slash(di, "play")).response
    await table.press_at_once([(di, offer, buttons(offer)["Play in a thread"])] * 2)
    assert len(table.channel.threads) == 1


async def test_games_at_a_private_table_are_in_my_stats(room, stack_the_deck):
    stack_the_deck("")
    with only_user_installed(room.env):
        await room.slash(room.ann, "play")
        for label in ("Add bot", "Start", "Income +1"):
            await room.press(room.ann, room.panel(room.ann), label)
        await room.slash(room.ann, "end")
        assert re.search(r"At private tables.* games 1 ", await room.say(room.ann, "stats"))
    assert "private" not in await room.say(room.bob, "stats", player=room.ann)


async def test_a_lobby_loses_a_leaver_and_its_last_bot(room):
    await room.slash(room.ann, "play")
    for user, label in ((room.bob, "Join"), (room.cy, "Join"), (room.bob, "Add bot"), (room.bob, "Add bot")):
        await room.press(user, room.board, label)
    for user, label in ((room.bob, "Leave"), (room.cy, "Remove bot"), (room.cy, "Start")):
        await room.press(user, room.board, label)
    assert set((await room.record(room.ann)).players) == {"Ann", "Cy", "Rex"}
