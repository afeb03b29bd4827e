"""A gateway that stays connected and says nothing, which only real time and a real socket can show."""

import asyncio

from aiohttp.test_utils import TestServer

from bot.app import Bot
from bot.delivery import reach
from bot.delivery.budget import Budget
from bot.settings import Settings
from tests.stand_in import TOKEN, StandIn, addresses


async def test_silence_is_found_out_before_a_clock_may_run_out(tmp_path, monkeypatch):
    stand_in = StandIn()
    async with TestServer(stand_in.app, host="127.0.0.1") as server, Bot(Settings(coupvisor_data=tmp_path)) as bot:
        for address in addresses(server.port):
            monkeypatch.setattr(*address)
        running = asyncio.create_task(bot.start(TOKEN))
        await stand_in.ready.wait()
        await bot.wait_for("shard_ready")
        assert await reach.Reach(bot, Budget()).is_whole(7, 0)
        stand_in.is_silent = True
        monkeypatch.setattr(reach, "PATIENCE", 0.2)
        assert not await reach.Reach(bot, Budget()).is_whole(7, 0)
    await running
