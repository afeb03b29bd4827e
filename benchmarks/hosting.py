"""Runs the bot's own process against a stand-in for Discord on loopback."""

import asyncio
import os
import sys
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, suppress
from tempfile import TemporaryDirectory

import psutil
from aiohttp.test_utils import TestServer

from tests.stand_in import TOKEN, StandIn

BOT = """import sys
from tests.stand_in import addresses
for address in addresses(sys.argv.pop()):
    setattr(*address)
from bot.cli.main import main
main()"""


@asynccontextmanager
async def hosted() -> AsyncIterator[tuple[StandIn, psutil.Process]]:
    discord = StandIn()
    with TemporaryDirectory() as folder:
        async with TestServer(discord.app, host="127.0.0.1") as server:
            environment = {**os.environ, "DISCORD_TOKEN": TOKEN, "COUPVISOR_DATA": folder}
            bot = await asyncio.create_subprocess_exec(
                sys.executable, "-c", BOT, "run", str(server.port), env=environment
            )
            try:
                while not discord.ready.is_set():
                    assert bot.returncode is None, "the bot stopped before it was ready"
                    await asyncio.sleep(0.1)
                yield discord, psutil.Process(bot.pid)
            finally:
                with suppress(ProcessLookupError):
                    bot.terminate()
                await bot.wait()
