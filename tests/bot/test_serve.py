"""The live start-up and shutdown, which simcord does not cover, against a stand-in for Discord on loopback."""

import asyncio
import os
import signal
from unittest.mock import patch

import discord
import pytest
from aiohttp.test_utils import TestServer

from bot import serve as serving
from bot.app import Bot
from bot.delivery.faults import TooSlow, within
from bot.settings import Settings
from core.machinery.errors import CoupError
from tests.stand_in import GLOBAL_LIMIT, TOKEN, StandIn, addresses


@pytest.fixture
def stand_in():
    return StandIn()


@pytest.fixture
async def settings(tmp_path, monkeypatch, stand_in):
    async with TestServer(stand_in.app, host="127.0.0.1") as server:
        for address in addresses(server.port):
            monkeypatch.setattr(*address)
        monkeypatch.setattr(serving, "HEARTBEAT", 0.05)
        yield Settings(coupvisor_data=tmp_path)


async def test_a_refused_token_gets_its_cause(settings):
    with pytest.raises(CoupError, match="refused DISCORD_TOKEN"):
        await serving.serve(Bot(settings), settings, "a.bad.token")


async def test_it_prints_the_invite_becomes_healthy_and_stops_cleanly_on_sigterm(settings, capsys):
    running = asyncio.create_task(serving.serve(Bot(settings), settings, "a.good.token"))
    for _ in range(1200):
        if settings.heartbeat.exists() or running.done():
            break
        await asyncio.sleep(0.05)
    assert settings.heartbeat.exists()
    os.kill(os.getpid(), signal.SIGTERM)
    await running
    printed = capsys.readouterr()
    assert "client_id=1&" in printed.out and "a.good.token" not in printed.out + printed.err
    assert {path.name for path in settings.coupvisor_data.iterdir()} == {"coupvisor.sqlite3", "commands.sha256"}


async def test_giving_up_on_a_request_in_a_global_rate_limit_blocks_no_other(settings, stand_in):
    async with discord.Client(intents=discord.Intents.none()) as client:
        await client.login(TOKEN)
        while stand_in.limits.take(("global",), GLOBAL_LIMIT)[0] >= 0:
            pass
        with pytest.raises(TooSlow):
            await within(0.3, client.fetch_channel(7))
        assert (await within(30, client.fetch_channel(8))).id == 8


async def test_it_is_not_healthy_while_requests_hang(settings, stand_in):
    bot, asked = Bot(settings), asyncio.Semaphore(0)
    running = asyncio.create_task(serving.serve(bot, settings, TOKEN))
    await stand_in.ready.wait()

    async def hang():
        asked.release()
        await running

    with patch.object(bot, "application_info", hang):
        await asked.acquire()
        await asked.acquire()
        assert bot.is_ready() and not settings.heartbeat.exists()
        os.kill(os.getpid(), signal.SIGTERM)
        await running
