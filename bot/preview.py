"""Serves the real bot in simcord's browser preview, for trying it with no token."""

import asyncio
import signal
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from bot.app import Bot
from bot.settings import Settings
from core.game.errors import MissingExtra

SAMPLE = "me has duke contessa; Ann income; me tax; Cy tax; Ann tax"
WELCOME = """No DISCORD_TOKEN is set, so this is a local preview. Nothing in it is kept.

  Open {url}

A sample game is waiting: type /advise. To play against the computer, type /end and then /play.
To go live, put a token in .env (see .env.example and docs/operators.md) and run this again. Ctrl-C stops."""


@asynccontextmanager
async def previewing(settings: Settings) -> AsyncIterator[tuple[Any, Any]]:
    """Yields simcord's environment and its preview."""
    try:
        import simcord
    except ImportError:
        raise MissingExtra("With no DISCORD_TOKEN the bot runs in a local preview, which", "demo") from None
    with TemporaryDirectory() as folder:
        bot = Bot(settings.model_copy(update={"coupvisor_data": Path(folder), "coupvisor_shards": 1}))
        async with simcord.run(bot, check_errors=False, settle_timeout=30) as env:
            env.backend.bot_user.name = "CoupVisor"
            guild = env.create_guild("CoupVisor preview")
            channel = guild.create_text_channel("coup")
            bob, ann = (guild.add_member(env.create_user(name)) for name in ("Bob", "Ann"))
            bot.owner_id = bob.id
            await bob.slash(channel, "track", players="Ann, Bob, Cy", me="Bob")
            await bob.slash(channel, "log", text=SAMPLE)
            async with env.preview(channel, viewers=[bob, ann], layout="channel") as preview:
                yield env, preview


async def serve_preview(settings: Settings) -> None:
    async with previewing(settings) as (env, preview):
        from simcord import SetupError

        stopping = asyncio.Event()
        with suppress(NotImplementedError):  # Windows has no signal handlers on the loop.
            asyncio.get_running_loop().add_signal_handler(signal.SIGTERM, stopping.set)
        print(WELCOME.format(url=preview.url), flush=True)
        seen = len(env.http_requests)
        # The preview's clock moves only when it is told to, and its pages hear only of their own presses.
        while not stopping.is_set():
            await asyncio.sleep(1)
            with suppress(SetupError):
                await env.advance_time(1)
                if len(env.http_requests) > seen:
                    await preview.refresh()
                    seen = len(env.http_requests)
