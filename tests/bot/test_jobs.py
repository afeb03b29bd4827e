import asyncio
import json
import re
import subprocess
import sys

import discord
import psutil
import pytest
from safetensors import safe_open

from bot.delivery.faults import report
from bot.services import job_plans
from core.simulation.lineup import Lineup
from core.simulation.run import simulate
from tests.room import text_of

ENDLESS = {"players": "advisor,advisor,advisor", "games": 10_000_000}


@pytest.fixture
async def host(room):
    room.env.bot.owner_id = room.ann.id
    return room


async def until(room, words, message=None):
    for _ in range(2400):
        if words in text_of(message or room.board):
            return
        assert "failed" not in text_of(message or room.board)
        await asyncio.sleep(0.1)
        await room.env.advance_time(5)
    pytest.fail(f"never saw {words!r} in {text_of(room.board)!r}")


def job_processes():
    return [child for child in psutil.Process().children() if "bot.cli.job" in child.cmdline()]


async def test_a_servers_administrator_is_not_enough(host, monkeypatch):
    boss = host.member(
        "Boss", roles=[host.guild.create_role("Admin", permissions=discord.Permissions(administrator=True))]
    )
    for command in ("simulate", "train", "jobs", "cancel", "models"):
        assert "only for the people who run this bot" in await host.say(boss, f"admin {command}")
    await host.slash(host.ann, "admin simulate", **ENDLESS)
    assert "only for the people" in text_of(await host.press(boss, host.board, "Cancel"))
    monkeypatch.setenv("COUPVISOR_ADMINS", str(boss.id))
    await host.restart()
    assert "Job 1, simulate: interrupted" in await host.say(boss, "admin jobs") and not job_processes()


async def test_a_simulation_gives_a_table_a_plot_and_records(host):
    await host.slash(host.ann, "admin simulate", players="hard, random", games=200)
    await until(host, "done")
    assert "95% range" in text_of(host.board)
    assert {each.filename for each in host.board.attachments} == {"wins.png", "games.jsonl.gz"}


async def test_progress_outlives_the_token_and_cancel_ends_the_process(host):
    await host.slash(host.ann, "admin simulate", **ENDLESS)
    await host.env.advance_time(1000)
    await until(host, "left")
    (process,) = job_processes()
    assert process.nice() == 19
    await host.press(host.ann, host.board, "Cancel")
    assert "cancelled" in text_of(host.board) and not process.is_running()


async def test_the_queue_and_the_jobs_are_bounded_and_a_crash_is_reported(host):
    assert "1 to 10,000,000 games" in await host.say(host.ann, "admin simulate", games=10**9)
    assert "no agent called" in await host.say(host.ann, "admin simulate", players="honest, --out=x")
    replies = [await host.say(host.ann, "admin simulate", **ENDLESS) for _ in range(9)]
    assert "queue is full" in replies[8] and "queue is full" not in replies[7]
    (process,) = job_processes()
    process.kill()
    await asyncio.sleep(0.5)
    listing = await host.say(host.ann, "admin jobs")
    assert "killed by signal 9" in listing and "Job 2, simulate: running" in listing


def test_a_job_ends_when_the_bot_is_killed(tmp_path):
    command = [sys.executable, "-m", "bot.cli.job", "simulate", "--players", "honest,honest", "--games", "10000000000"]
    job = subprocess.Popen(command, stdin=subprocess.PIPE, start_new_session=True)
    job.stdin.close()
    assert job.wait(120) == -9


async def test_a_trained_model_is_promoted_for_new_games_only_and_rolled_back(host, monkeypatch):
    comparison = job_plans.comparison
    monkeypatch.setattr(job_plans, "comparison", lambda *model: [*comparison(*model), "--games", "50"])

    async def model_in_use():
        report = await host.press(host.ann, (await host.slash(host.ann, "audit")).response, "Full report")
        return re.search(rb'name="model" content="(.+?)"', await report.followups[0].attachments[0].read())[1]

    await host.slash(host.ann, "admin train", kind="fit", size=40)
    await until(host, "is now a candidate")
    await host.slash(host.ann, "track", players="Ann, Bob")
    shipped, listing = await model_in_use(), (await host.slash(host.ann, "admin models")).response
    file = host.folder / "models" / "1.safetensors"
    sound = file.read_bytes()
    file.write_bytes(sound[:-20] + bytes(20))
    assert "damaged" in text_of(await host.press(host.ann, listing, "Promote 1"))
    file.write_bytes(sound)
    await host.press(host.ann, listing, "Compare 1")
    await until(host, "Brier")
    await host.press(host.ann, listing, "Promote 1")
    assert await model_in_use() == shipped
    for change, same in ((None, False), ("Roll back 1", True)):
        if change:
            await host.press(host.ann, (await host.slash(host.ann, "admin models")).response, change)
        await host.slash(host.ann, "end")
        await host.slash(host.ann, "track", players="Ann, Bob")
        assert (await model_in_use() == shipped) == same


async def test_a_servers_games_are_fitted_on_only_once_it_opts_in_and_without_names(host, tmp_path):
    async def play_a_game():
        await host.start_game(host.bob, bots=2)
        await host.press(host.bob, (await host.press(host.bob, host.board, "Leave")).response, "Leave the game")
        await host.env.advance_time(3)

    await play_a_game()
    await host.slash(host.ann, "admin train", kind="fit", server_games=True)
    assert "No server that has opted in" in text_of(host.board)
    assert "Manage Server" in await host.say(host.bob, "settings", share_games=True)
    manager = host.member(
        "Mo", roles=[host.guild.create_role("Mod", permissions=discord.Permissions(manage_guild=True))]
    )
    await host.slash(manager, "settings", share_games=True)
    await play_a_game()
    await host.slash(host.ann, "admin train", kind="fit", server_games=True)
    shared = (host.folder / "jobs" / "2" / "shared-games.jsonl").read_text()
    assert (
        json.loads(shared)["players"] == ["P1", "P2", "P3"] and "Bob" not in shared and str(host.bob.id) not in shared
    )


async def test_self_play_goes_on_from_the_active_models(host):
    pytest.importorskip("torch")
    await host.slash(host.ann, "admin train", kind="selfplay", size=1)
    await until(host, "is now a candidate")
    lineup = Lineup(("advisor", "varied"), network=host.folder / "models" / "1.safetensors")
    assert simulate(lineup, 300).wins[0] > 210  # An untrained network wins under half.
    with safe_open(lineup.network, "np") as file:
        assert json.loads(file.metadata()["coupvisor"])["settings"]["straying"] == 0.02  # It has settled.


async def test_the_status_has_games_players_and_errors_for_operators_alone(host):
    await host.start_game(host.ann, host.bob)
    host.channel = host.guild.create_text_channel("another")
    await host.slash(host.cy, "log", text="players: Cy, Di; Cy tax")
    try:
        raise KeyError("Ann holds a Duke")
    except KeyError as error:
        report(error)
    status = await host.say(host.ann, "admin status")
    assert "1 moderated and 1 tracked" in status and "**Players this week:** 3" in status
    assert "KeyError at test_jobs.py" in status and "Duke" not in status
    assert "running" not in await host.say(host.bob, "admin status")
