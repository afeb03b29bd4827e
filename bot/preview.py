"""Serves the real bot in simcord's browser preview, for trying it with no token."""

import asyncio
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from bot.app import Bot
from bot.kernels import start_kernels
from bot.render.art import emoji_png
from bot.services.warm_up import warm_up
from bot.settings import Settings
from bot.stopping import stop_requested
from core.machinery.errors import MissingExtra

SAMPLE = "me has duke contessa; Ann income; me tax; Cy tax; Ann tax"
LONE_TAB = 2  # Pages: simcord keeps one of its own.
WELCOME = """No DISCORD_TOKEN is set, so this is a local preview. Nothing in it is kept.

  Open {url}

A sample game is waiting: type /advise. To play against the computer, type /end and then /play.
On a first run the engine is compiled in the background, so answers are slower for the first minute or two.
To go live, put a token in .env (see .env.example and docs/operators.md) and run this again. Ctrl-C stops."""


@asynccontextmanager
async def previewing(settings: Settings) -> AsyncIterator[tuple[Any, Any]]:
    """Yields simcord's environment and its preview."""
    try:
        import simcord
    except ImportError:
        raise MissingExtra("With no DISCORD_TOKEN the bot runs in a local preview, which", "demo") from None
    start_kernels(warm_up)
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
            async with env.preview(
                channel, viewers=[bob, ann], layout="channel", assets=await emoji_assets(bot)
            ) as preview:
                yield env, preview


async def emoji_assets(bot: Bot) -> dict[str, tuple[str, bytes]]:
    """simcord keeps an emoji's name but not its picture."""
    from simcord.backend.cdn import CDN_BASE

    known = await bot.fetch_application_emojis()
    return {f"{CDN_BASE}/emojis/{emoji.id}.png": (f"{emoji.name}.png", emoji_png(emoji.name)) for emoji in known}


async def serve_preview(settings: Settings) -> None:
    async with previewing(settings) as (env, preview):
        stopping, clock = stop_requested(), PreviewClock(env, preview)
        print(WELCOME.format(url=preview.url), flush=True)
        while not stopping.is_set():
            await asyncio.sleep(1)
            await clock.tick()


class PreviewClock:
    """The preview's time moves only when it is told to, and a tab hears only of its own presses."""

    def __init__(self, env: Any, preview: Any) -> None:
        self._env, self._preview = env, preview
        self._shown = len(env.http_requests)

    async def tick(self) -> None:
        from simcord import SetupError

        # A tab drops a tap made just after a refresh, so a lone one is not refreshed for its own presses.
        if len(self._preview._pages) <= LONE_TAB:
            self._shown = len(self._env.http_requests)
        with suppress(SetupError):  # A press is being answered.
            await self._env.advance_time(1)
            if len(self._env.http_requests) > self._shown:
                await self._preview.refresh()
                self._shown = len(self._env.http_requests)
