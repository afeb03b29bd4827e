"""A server's league, over three evenings, and the lobby that its games start from."""

import re

import discord
import pytest

from tests.room import buttons, do, rows_in, text_of

DAY = 86_400


@pytest.fixture
def duel(room, stack_the_deck):
    async def play(winner, loser, **options):
        """The loser gets away with one bluff of a Duke, and is caught in the next two."""
        stack_the_deck("captain captain  contessa contessa")
        await room.start_game(loser, winner, **options)
        for reply in ("Let it go", "Challenge", "Challenge"):
            await do(room, loser, "Tax +3")
            await do(room, winner, reply)
            if reply == "Challenge":
                await do(room, loser, "My cards", "Lose Captain")
            if "Rematch" not in buttons(room.board):
                await do(room, winner, "Income +1")
        return text_of(room.board)

    return play


@pytest.fixture
def manager(room):
    return room.member("Mo", roles=[room.guild.create_role("M", permissions=discord.Permissions(manage_guild=True))])


async def league(room, **options):
    return (await room.slash(room.cy, "league", **options)).response


async def test_a_season_of_three_evenings(room, duel, manager):
    ann, bob, cy = room.ann, room.bob, room.cy
    assert "No games yet" in text_of(await league(room))
    assert "Tonight" not in await duel(ann, bob)
    assert "**Tonight:** Ann 2, Bob 0" in await duel(ann, bob)
    await room.env.advance_time(DAY)
    assert "Tonight" not in await duel(bob, ann)
    await room.restart()
    await room.env.advance_time(DAY)
    await duel(cy, bob)
    table = await league(room)
    assert not table.ephemeral and "Season 1 \u00b7 4 games" in text_of(table)
    places = re.findall(r"\d\. \*\*(\w+)\*\* (\d) wins? in (\d) \u00b7 \d+", text_of(table))
    assert places == [("Ann", "2", "3"), ("Cy", "1", "1"), ("Bob", "1", "4")]
    assert "Sharpest caller: Ann, right 4 of 4" in text_of(table) and "Untouchable: Ann, 2" in text_of(table)
    assert "**Ann 2 \u2013 1 Bob** \u00b7 3 games" in await room.say(ann, "league", player=bob)
    assert "have not finished a game together" in await room.say(ann, "league", player=cy)
    assert "**You 1 \u2013 2 Ann**" in text_of(await room.press(bob, table, "Head to head"))

    ratings = rows_in(room, "standings")
    assert "Manage Server" in text_of(await room.press(ann, table, "New season"))
    question = (await room.press(manager, table, "New season")).response
    assert question.ephemeral and "goes to Ann" in text_of(question)
    await room.press(manager, question, "Start season 2")
    assert "Champion: Ann" in text_of(room.board) and "Season 2 has begun" in text_of(room.board)
    assert "over already" in text_of(await room.press(manager, table, "New season"))
    assert rows_in(room, "standings") == ratings

    await duel(bob, cy)
    table = await league(room)
    assert "Season 2 \u00b7 1 game\n1. **Bob** 1 win in 1" in text_of(table)
    assert "Last season's champion: Ann" in text_of(table)
    assert "Season 1: \N{CROWN} **Ann** \u00b7 4 games" in text_of(await room.press(cy, table, "Earlier seasons"))
    assert "1. **Ann** 2 wins in 3" in text_of(await league(room, season=1))
    assert "no season 3" in text_of(await league(room, season=3))
    assert "**Bob 1 \u2013 1 Cy**" in await room.say(bob, "league", player=cy)
    assert "**Bob 1 \u2013 0 Cy**" in await room.say(bob, "league", player=cy, season=2)


async def test_a_bluff_that_got_through_counts_only_if_hands_were_shown(room, duel):
    await duel(room.ann, room.bob)
    assert "liar" not in text_of(await league(room)) and {row[8] for row in rows_in(room, "results")} == {0}
    await duel(room.ann, room.bob, reveal=True)
    assert "Best liar: Bob, got away with 1" in text_of(await league(room))


async def test_games_against_bots_alone_ended_games_and_other_servers_do_not_count(room, duel):
    await room.start_game(room.ann, bots=1)
    await do(room, room.ann, "Leave", "Leave the game")
    assert "won 0 of 1" in await room.say(room.ann, "stats") and rows_in(room, "results") == []
    await duel(room.ann, room.bob)
    elsewhere = room.env.create_guild("Other")
    visit = await elsewhere.add_member(room.ann.user).slash(elsewhere.create_text_channel("coup"), "league")
    assert "No games yet" in text_of(visit)
    assert "belongs to a server" in text_of(await room.ann.user.slash("league"))


async def test_a_forgotten_champion_leaves_no_trace_and_no_title_to_another(room, duel):
    await duel(room.ann, room.bob)
    await room.forget(room.ann)
    assert "1. **Former player** 1 win in 1\n2. **Bob**" in text_of(await league(room))
    assert not [row for row in rows_in(room, "results") if room.ann.id in row or "Ann" in row]
    assert "no league games" in text_of(await room.press(room.bob, await league(room), "Head to head"))


async def test_the_league_outlives_its_games_but_not_its_server(room, duel):
    await duel(room.ann, room.bob)
    await room.env.advance_time(182 * DAY)
    assert rows_in(room, "games") == [] and "1. **Ann** 1 win" in text_of(await league(room))
    await room.env.bot.get_cog("Account").on_guild_remove(discord.Object(room.guild.id))
    assert rows_in(room, "results") == []


async def test_a_name_stays_text_in_the_league(room, duel):
    await duel(room.member("**@everyone**"), room.bob)
    assert "\\*\\*@\u200beveryone" in text_of(await league(room))


async def test_the_lobby_has_one_form_with_only_the_options_that_apply(room):
    async def switches():
        form = (await room.ann.click(room.board, label="Options")).modal["components"]
        return [each["value"] for each in form[-1]["component"]["options"]]

    await room.slash(room.ann, "play", clock=45)
    assert list(buttons(room.board)) == ["Join", "Leave", "Add bot", "Start", "Options", "Rules", "Close lobby"]
    assert "Join first" in await do(room, room.bob, "Options") and "short_start" in await switches()
    await room.choose(room.ann, rules=["inquisitor reformation"], switches=["coaching"])
    assert "Inquisitor and Reformation" in text_of(room.board) and "Clock 45 s \u00b7 Coaching\n" in text_of(room.board)
    for user in (room.bob, room.cy):
        await do(room, user, "Join")
    assert "short_start" not in await switches()
    await room.choose(room.bob, clock=["0"], switches=[])
    assert "No clock\n" in text_of(room.board) and "Inquisitor and Reformation" in text_of(room.board)


async def test_a_table_can_ask_only_what_concerns_each_player_and_each_can_opt_out_for_good(room, stack_the_deck):
    for waiting in ("Waiting for **Bob** \u00b7", "Waiting for **Cy** \u00b7"):
        stack_the_deck("")
        room.channel = room.guild.create_text_channel("another")
        await room.slash(room.ann, "play")
        await room.choose(room.ann, switches=["lets_go"])
        for user, label in ((room.bob, "Join"), (room.cy, "Join"), (room.ann, "Start"), (room.ann, "Tax +3")):
            await do(room, user, label)
        assert waiting in text_of(room.board) and ("Ann takes 3 coins" in text_of(room.board)) == ("Bob" in waiting)
        if "Bob" in waiting:
            await do(room, room.cy, "My cards", "Ask me about every claim")
