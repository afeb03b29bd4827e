"""Runs the bot against Discord until it is told to stop."""

import asyncio
import gc
import logging
import sys
from collections.abc import Coroutine
from contextlib import suppress
from typing import Any

import aiohttp
import discord

from bot.app import Bot
from bot.delivery.faults import FAULTS, within
from bot.settings import Settings
from bot.stopping import stop_requested
from core.machinery.errors import CoupError

HEARTBEAT = 20.0
PERMISSIONS = discord.Permissions(
    view_channel=True,
    send_messages=True,
    send_messages_in_threads=True,
    embed_links=True,
    attach_files=True,
    create_public_threads=True,
)


def run_event_loop(main: Coroutine[Any, Any, None]) -> None:
    if sys.platform == "win32":
        asyncio.run(main)
    else:
        import uvloop

        uvloop.run(main)


def tune_interpreter() -> None:
    # The database's thread needs the interpreter back after every statement, and by default would wait 5 ms for it.
    sys.setswitchinterval(0.0005)
    # Most objects are kept replays, and looking through them for garbage would stall every answer.
    gc.freeze()
    gc.set_threshold(10_000, 10, 100)


async def serve(bot: Bot, settings: Settings, token: str) -> None:
    discord.utils.setup_logging(level=logging.INFO)
    tune_interpreter()
    stopping = stop_requested()
    try:
        async with bot:
            await bot.login(token)
            invitation = discord.utils.oauth_url(bot.application_id or 0, permissions=PERMISSIONS)
            print(f"Invite the bot: {invitation}", flush=True)
            connection = asyncio.create_task(bot.connect())
            connection.add_done_callback(lambda _: stopping.set())
            while not stopping.is_set():
                if bot.is_ready() and not any(shard.is_closed() for shard in bot.shards.values()):
                    with suppress(*FAULTS):
                        await within(HEARTBEAT, bot.application_info())  # The gateway can be up while requests are not.
                        settings.heartbeat.touch()
                with suppress(TimeoutError):
                    await asyncio.wait_for(stopping.wait(), HEARTBEAT if bot.is_ready() else 1)
            if connection.done():
                connection.result()
    except discord.LoginFailure:
        raise CoupError(
            "Discord refused DISCORD_TOKEN. Copy it again from the Bot page of the developer portal."
        ) from None
    except (aiohttp.ClientError, discord.DiscordException, OSError) as error:
        raise CoupError(f"Could not talk to Discord: {error}") from None
    finally:
        settings.heartbeat.unlink(missing_ok=True)
