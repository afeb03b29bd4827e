"""Serves the real bot in simcord's browser preview, for trying it with no token."""

import asyncio
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, Self

import aiohttp
from aiohttp import web
from yarl import URL

from bot.app import Bot
from bot.kernels import start_kernels
from bot.render.art import emoji_png
from bot.services.warm_up import warm_up
from bot.settings import Settings
from bot.stopping import stop_requested
from core.machinery.errors import MissingExtra

SAMPLE = "me has duke contessa; Ann income; me tax; Cy tax; Ann tax"
LONGEST_PRESS = 120.0  # Seconds, on a busy machine that is still compiling.
LARGEST_UPLOAD = 32 * 2**20  # More than simcord takes, so that its own error is shown.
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
        async with simcord.run(bot, check_errors=False, settle_timeout=LONGEST_PRESS) as env:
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
    async with previewing(settings) as (env, preview), Relay(env, preview).serving() as relay:
        stopping = stop_requested()
        print(WELCOME.format(url=relay.url), flush=True)
        while not stopping.is_set():
            await asyncio.sleep(1)
            await relay.tick()


class Relay:
    """Stands between the browser and simcord, whose time moves only when it is told to.

    simcord does one thing at a time, and a tab freezes if its tap meets another. So taps and ticks take turns here.
    """

    def __init__(self, env: Any, preview: Any) -> None:
        self._env, self._preview, self._turn = env, preview, asyncio.Lock()
        self._theirs = self.url = URL(preview.url)
        self._shown = len(env.http_requests)

    @asynccontextmanager
    async def serving(self) -> AsyncIterator[Self]:
        app = web.Application(client_max_size=LARGEST_UPLOAD)
        app.router.add_route("*", "/{path:.*}", self._answer)
        runner = web.AppRunner(app, access_log=None, shutdown_timeout=1)
        await runner.setup()
        try:
            await web.TCPSite(runner, self._theirs.host, 0).start()
            self.url = self._theirs.with_port(runner.addresses[0][1])
            yield self
        finally:
            await runner.cleanup()

    async def tick(self) -> None:
        async with self._turn:
            with suppress(TimeoutError):  # The bot is slow, and goes on with its work.
                await self._env.advance_time(1)

    async def _answer(self, request: web.Request) -> web.Response:
        if request.method != "GET":
            async with self._turn:
                return await self._pass_on(request)
        # A tap on an outdated page is dropped, so the page is renewed only as the tab asks for it.
        if request.path == "/api/state" and len(self._env.http_requests) > self._shown:
            async with self._turn:
                with suppress(TimeoutError):
                    await self._preview.refresh()
                    self._shown = len(self._env.http_requests)
        return await self._pass_on(request)

    async def _pass_on(self, request: web.Request) -> web.Response:
        """Only our own address becomes simcord's, so it still refuses any other site."""
        ours, theirs = self.url.authority, self._theirs.authority
        headers = {name: value.replace(ours, theirs) for name, value in request.headers.items()}
        url = self._theirs.with_path(request.rel_url.raw_path, encoded=True).with_query(request.query)
        async with aiohttp.request(request.method, url, headers=headers, data=await request.read() or None) as reply:
            return web.Response(status=reply.status, headers=reply.headers, body=await reply.read())
