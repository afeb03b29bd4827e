"""Discord out of reach, and channels that go or close."""

from unittest.mock import AsyncMock

import discord
import pytest

from bot import host
from bot.app import create_bot
from core.machinery.errors import CoupError
from tests.real_discord import (
    EDIT_IN_CHANNEL,
    POST_IN_CHANNEL,
    answering,
    dropping,
    gateway_down,
    group_dm,
    only_user_installed,
    refusing,
    without_external_apps,
    without_permission,
)
from tests.room import buttons, do, last_event, menu, rows_in, text_of


async def assert_fresh_clock(room, name):
    await room.env.advance_time(50)
    assert f"Waiting for **{name}**" in text_of(room.board)
    await room.env.advance_time(11)
    assert await last_event(room) == f"{name} takes Income"


async def test_the_clock_stops_while_the_board_cannot_be_drawn(table):
    with refusing(table.env, "/*/messages/*", 503, method="PATCH"):
        assert "clock is stopped" in await do(table, table.ann, "Income +1")
        await table.env.advance_time(505)
        assert await last_event(table) == "Ann takes Income"
    await table.env.advance_time(6)
    await assert_fresh_clock(table, "Bob")


@pytest.mark.parametrize("seconds", [20, 600])
async def test_the_clock_stops_while_the_gateway_is_down(table, seconds):
    with gateway_down(table.env):
        await table.env.advance_time(seconds)
    await table.env.advance_time(0.1)
    await assert_fresh_clock(table, "Ann")


@pytest.mark.parametrize("error", [ConnectionResetError, TimeoutError])
async def test_a_dropped_edit_is_tried_again(table, error):
    with dropping(EDIT_IN_CHANNEL, 2, error=error):
        await table.env.advance_time(60 + 7)
    assert "Waiting for **Bob**" in text_of(table.board)


@pytest.mark.parametrize("arrives", [True, False])
async def test_a_dropped_post_leaves_one_board(table, arrives):
    with dropping(POST_IN_CHANNEL, arrives=arrives):
        table.env.backend.bulk_delete_messages(table.channel.id, [message.id for message in table.channel.history()])
        await table.env.advance_time(5)
    assert len(table.boards) == 1
    await do(table, table.ann, "Income +1")
    assert "Waiting for **Bob**" in text_of(table.board)


@pytest.mark.parametrize("arrives", [True, False])
async def test_a_dropped_answer_leaves_one_lobby(room, arrives):
    with dropping("POST /interactions/*", arrives=arrives):
        await room.slash(room.ann, "play")
    assert len(room.boards) == 1


async def test_a_tracked_panel_catches_up_after_a_dropped_edit(room):
    await room.slash(room.ann, "track", players="Ann, Bob, Cy")
    with dropping(EDIT_IN_CHANNEL):
        await room.slash(room.ann, "log", text="Ann income")
        await room.env.advance_time(3)
    assert "Bob's turn" in text_of(room.board)


async def test_an_archived_thread_gets_a_new_board(table):
    old = table.board.id
    table.env.inject_error("PATCH", "/*/messages/@original", status=400, code=50083)
    await table.env.advance_time(61)
    assert table.board.id != old and "Waiting for **Bob**" in text_of(table.board)


@pytest.mark.parametrize("restarts", [False, True])
async def test_a_new_board_that_arrived_unanswered_does_not_stay_beside_the_old_one(table, restarts):
    table.env.inject_error("PATCH", "/*/messages/@original", status=400, code=50083)
    await table.env.advance_time(55)
    with dropping(POST_IN_CHANNEL, arrives=True):
        await table.env.advance_time(5.5)
        assert len(table.boards) == 2
        if restarts:
            await table.restart()
        await table.env.advance_time(5)
    if restarts:
        await do(table, table.bob, "+30 s")
    assert len(table.boards) == 1 and "Waiting for **Bob**" in text_of(table.board)


async def test_a_board_that_the_bot_may_not_edit_is_kept_up_through_the_last_press(table):
    with refusing(table.env, "/channels/*", 403, 50001):
        await table.env.advance_time(61)
        assert "Waiting for **Bob**" in text_of(table.board)


async def test_a_private_thread_is_joined_or_else_the_way_in_is_told(room):
    await room.env.bot.get_channel(room.channel.id).create_thread(name="ours", type=discord.ChannelType.private_thread)
    room.channel = room.channel.threads[0]
    room.env.backend.add_thread_member(room.channel.id, room.ann.id)
    with refusing(room.env, "/channels/*/thread-members/@me", 403, 50001):
        assert "Mention it here" in await room.say(room.ann, "play")
    assert "A game of Coup" in await room.say(room.ann, "play")


async def test_a_locked_thread_is_refused_before_the_game_starts(room):
    channel = room.env.bot.get_channel(room.channel.id)
    thread = await channel.create_thread(name="ours", type=discord.ChannelType.public_thread)
    await thread.edit(locked=True)
    room.channel = room.channel.threads[0]
    with without_permission("manage_threads"):
        assert "This thread is locked" in await room.say(room.ann, "play")
    assert await room.env.bot.services.shared.games.latest(room.channel.id) is None


@pytest.mark.parametrize("how", ["heard", "found out", "locked out"])
async def test_a_game_whose_channel_is_gone_ends_unrated(table, how):
    if how == "heard":
        table.env.backend.delete_channel(table.channel.id)
        await table.env.settle()
    else:
        with refusing(table.env, "/*", *((404, 10003) if how == "found out" else (403, 50001))):
            await table.env.advance_time(61 if how == "found out" else 90_000)
    shared = table.env.bot.services.shared
    assert (await shared.game(1)).status == "ended" and not rows_in(table, "standings")


async def test_a_slow_answer_takes_the_place_of_thinking(room):
    await room.slash(room.ann, "track", players="Ann, Bob")
    await room.slash(room.ann, "log", text="Ann tax")
    before = len(room.env.http_requests)
    assert "Accuracy" in await room.say(room.ann, "audit")
    assert [request.method for request in room.env.http_requests[before:]] == ["POST", "PATCH"]


async def test_where_it_is_only_user_installed_a_person_plays_bots_in_private(room):
    with only_user_installed(room.env):
        for user in (room.ann, room.bob):
            await room.slash(user, "play")
        (lobby,) = (message for message in room.channel.history(viewer=room.ann) if message.embeds)
        await room.press(room.ann, lobby, "Add bot")
        panel = room.panel(room.ann)
        await room.press(room.ann, panel, "Start")
        await room.play_from_the_panel(room.ann)
        assert "wins in" in text_of(room.panel(room.ann)) and "Full report" in buttons(
            (await room.slash(room.ann, "audit")).response
        )
    assert not [message for message in room.channel.history() if not message.flags.ephemeral]
    follow_ups = [each.path for each in room.env.http_requests if each.method == "POST" and "webhooks" in each.path]
    assert max(map(follow_ups.count, follow_ups)) <= 5


@pytest.mark.parametrize(
    ("owner", "name", "version", "advice"),
    [(host.sqlite3, "sqlite_version_info", (3, 31, 1), "SQLite 3.35"), (host, "NEWEST_PYTHON", (3, 10), "Python 3.11")],
)
def test_a_host_that_will_not_do_is_told_what_to_install(monkeypatch, owner, name, version, advice):
    monkeypatch.setattr(owner, name, version)
    with pytest.raises(CoupError, match=f"needs {advice} .* Install"):
        create_bot()


async def test_the_clock_does_not_run_out_while_only_http_is_down(table):
    with refusing(table.env, "/*", 503):
        await table.env.advance_time(300)
    await table.env.advance_time(61)
    assert not [each for each in (await table.record(table.cy)).events if not each.private]
    assert "Waiting for **Ann**" in text_of(table.board)


async def test_a_clock_that_an_outage_touched_starts_again(table):
    await table.env.advance_time(55)
    with gateway_down(table.env):
        await table.env.advance_time(1)
    await table.env.advance_time(5)
    await assert_fresh_clock(table, "Ann")


async def test_an_hour_old_board_is_posted_again_rather_than_edited(room, stack_the_deck):
    stack_the_deck("")
    await room.start_game(room.ann, room.bob, clock=0)
    await do(room, room.ann, "My cards")
    await room.env.advance_time(3700)
    old = room.board.id
    await do(room, room.ann, "My cards", "Income +1")
    assert room.board.id != old and len(room.boards) == 1 and "Waiting for **Bob**" in text_of(room.board)


async def test_in_a_group_dm_the_panel_keeps_up_and_no_edit_is_refused(room):
    with group_dm(room.env):
        await room.slash(room.ann, "track", players="Ann, Bob, Cy")
        await room.slash(room.ann, "log", text="Ann income")
        assert "Bob's turn" in text_of(room.board)
        await room.env.advance_time(1000)
        await room.slash(room.ann, "log", text="Bob income")
        assert "Cy's turn" in text_of(room.board)
    assert not [each for each in room.env.http_requests if each.path.startswith("/channels")]


async def test_without_external_apps_a_tap_changes_its_panel_and_adds_none(room):
    with without_external_apps(room.env):
        await room.slash(room.bob, "track", players="Ann, Di, Cy")
        for _ in range(2):
            await room.press(room.bob, room.panel(room.bob), "Income +1")
        assert "Cy's turn" in text_of(room.panel(room.bob)) and len(room.seen_by(room.bob)) == 1


async def test_a_voice_channels_chat_needs_connect(room):
    room.channel = room.guild.create_voice_channel("lounge")
    with without_permission("connect"):
        assert "needs Connect" in await room.say(room.ann, "play")


async def test_a_finished_board_that_could_not_be_drawn_is_drawn_after_a_restart(table):
    await do(table, table.bob, "Leave", "Leave the game")
    await do(table, table.ann, "Leave")
    question = table.newest(table.ann)
    with refusing(table.env, "/*/messages*", 503):
        await table.press(table.ann, question, "Leave the game")
        await table.restart()
        assert "wins" not in text_of(table.board)
    await table.env.advance_time(5)
    assert "Cy wins" in text_of(table.board)


def syncs(room):
    return sum(each.method == "PUT" and each.path.endswith("/commands") for each in room.env.http_requests)


async def test_commands_are_sent_only_when_they_change_and_again_after_a_failure(room):
    await room.restart()
    assert syncs(room) == 1
    (room.folder / "commands.sha256").write_text("those of another release")
    room.env.inject_error("PUT", "/applications/*/commands", status=503)
    await room.restart()
    assert "companion" in await room.say(room.ann, "help")
    await room.env.advance_time(5)
    assert syncs(room) == 3
    await room.restart()
    assert syncs(room) == 3


@pytest.mark.parametrize("ending", ["tap:1:0:0:0:256", "cards:1:hand:hand...duke+duke", "sit:1", "gone:1"])
async def test_a_button_that_no_handler_fits_says_so_and_changes_nothing(room, ending):
    await room.slash(room.ann, "track", players="Ann, Bob, Cy", me="Ann")
    view = discord.ui.View().add_item(discord.ui.Button(label="Old", custom_id=f"cv:{ending}"))
    await room.env.bot.get_partial_messageable(room.channel.id).get_partial_message(room.board.id).edit(view=view)
    assert "no longer works" in await do(room, room.ann, "Old")
    assert (await room.record(room.ann)).events == []


async def test_a_launch_command_is_kept_when_the_commands_are_sent(room):
    launch, sent = {"id": "9", "type": 4, "name": "launch", "handler": 2}, []
    (room.folder / "commands.sha256").unlink()
    with (
        answering("GET /applications/*/commands", lambda json: [launch]),
        answering("PUT /applications/*/commands", lambda json: sent.extend(json) or []),
    ):
        await room.restart()
    assert launch in sent and "track" in [each["name"] for each in sent]


@pytest.mark.parametrize("entry", ["What if\u2026", "I missed some turns"])
async def test_a_menu_is_updated_after_each_choice_so_that_it_can_be_made_again(room, entry):
    await room.slash(room.ann, "track", players="Ann, Bob, Cy", me="Ann")
    panel = (await room.slash(room.ann, "hand", cards="duke duke")).response
    before, shown = len(room.env.http_requests), (text_of(panel), buttons(panel), menu(panel))
    await room.press(room.ann, panel, entry)
    updates = [each for each in room.env.http_requests[before:] if each.method == "PATCH" or each.json.get("type") == 7]
    assert len(updates) == 1 and "cv:menu" in repr(updates[0].json)
    assert (text_of(panel), buttons(panel), menu(panel)) == shown


async def test_looking_up_mentions_keeps_within_the_budget(room, monkeypatch):
    spent = []
    monkeypatch.setattr(room.env.bot.boards.budget, "spend", AsyncMock(side_effect=spent.append))
    await room.slash(room.ann, "track", players="<@11>, <@12>, <@13>")
    assert len(spent) == 3


async def test_each_right_to_left_name_is_set_apart_from_its_coins_and_cards(room):
    names = ["\u05d3\u05df \u05db\u05d4\u05df", "\u0633\u0627\u0631\u0629"]
    await room.slash(room.ann, "track", players=f"{names[0]}, {names[1]}, Ann", me="Ann")
    await room.slash(room.ann, "log", text="me has duke duke; tax")
    for shown in (text_of(room.board), text_of(room.panel(room.ann)), " ".join(buttons(room.board))):
        assert f"\u2068{names[1]}\u2069" in shown
        assert all(shown.count(name) == shown.count(f"\u2068{name}\u2069") for name in names)
