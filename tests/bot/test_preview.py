"""The preview, through the requests that a browser's tab makes."""

import asyncio
from contextlib import asynccontextmanager
from unittest.mock import patch

import aiohttp

from bot.preview import Relay, previewing
from bot.settings import Settings


class Tab:
    def __init__(self, session, relay):
        self.session, self.relay, self.sent = session, relay, 0

    async def look(self):
        self.page = await (await self.session.get("/api/state")).json()
        return self.page["publishedRevision"]

    async def say(self, text):
        self.sent += 1
        envelope = {"protocol_version": 3, "sequence": self.sent, "request_id": str(self.sent)}
        envelope |= {"generation": self.page["context"]["generation"], "bot_generation": self.page["botGeneration"]}
        action = {"kind": "send_message", "content": text, "published_revision": self.page["publishedRevision"]}
        return (await (await self.session.post("/api/action", json=envelope | action)).json())["settlement"]


@asynccontextmanager
async def a_tab():
    async with previewing(Settings()) as (env, preview), Relay(env, preview).serving() as relay:
        headers = {"X-Simcord-Capability": relay.url.fragment, "Origin": str(relay.url.origin())}
        async with aiohttp.ClientSession(relay.url.origin(), headers=headers, raise_for_status=True) as session:
            page = await (await session.post("/api/pages", json={})).json()
            session.headers["X-Simcord-Context"] = page["context"]["id"]
            yield env, preview, Tab(session, relay)


async def test_a_tab_sees_the_bots_own_edits_and_is_left_alone_without_any():
    async with a_tab() as (_, preview, tab):
        bob, channel = preview.viewers[0], preview.channel
        await bob.slash(channel, "end")
        board = (await bob.slash(channel, "play", clock=15)).response
        await bob.click(board, label="Add bot")
        before = await tab.look()
        await tab.relay.tick()
        assert await tab.look() == before
        await bob.click(board, label="Start")
        before = await tab.look()
        for _ in range(16):
            await tab.relay.tick()
        assert await tab.look() > before


async def test_a_tap_waits_for_a_tick_and_a_slow_tick_ends_nothing():
    async with a_tab() as (env, _, tab):
        await tab.look()
        advance = env.advance_time

        async def slowly(_):
            for _ in range(200):
                await advance(0.001)
            raise TimeoutError

        with patch.object(env, "advance_time", slowly):
            assert await asyncio.gather(tab.relay.tick(), tab.say("hello")) == [None, "settled"]


async def test_another_site_is_still_refused():
    async with a_tab() as (_, _, tab):
        for header in ({"Origin": "http://other.test"}, {"Host": "other.test"}):
            assert (await tab.session.get("/api/state", headers=header, raise_for_status=False)).status == 401
