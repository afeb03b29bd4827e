"""Finds out whether a player could have reached the bot, before a clock is allowed to run out on them."""

import asyncio
import time
from contextlib import suppress
from typing import Any

import discord

from bot.delivery.budget import Budget, Need
from bot.delivery.faults import FAULTS, may_pass, within

FRESH = 2.0  # Seconds for which word from the gateway, or its silence, still counts.
PATIENCE, LOOK_EVERY = 3.0, 0.05


class Reach:
    def __init__(self, client: discord.Client, budget: Budget) -> None:
        self._client, self._budget = client, budget
        self._asking = asyncio.Lock()
        self._silent_at: dict[int, float] = {}  # By shard.

    async def is_whole(self, channel_id: int, shard: int) -> bool:
        return await self._gateway_answers(shard) and await self._http_answers(channel_id)

    async def _http_answers(self, channel_id: int) -> bool:
        await self._budget.spend(Need.BOARD)
        try:
            await within(PATIENCE, self._client.fetch_channel(channel_id))
        except FAULTS as error:
            return not may_pass(error)  # A refusal is an answer.
        return True

    async def _gateway_answers(self, shard: int) -> bool:
        """discord.py takes up to a minute to notice a silent gateway, and has no public way to send a heartbeat."""
        socket: Any = self._client._get_websocket(shard_id=shard)
        if (pulse := getattr(socket, "_keep_alive", None)) is None:
            return True
        async with self._asking:
            since = time.perf_counter() - FRESH
            if pulse._last_recv < since and self._silent_at.get(shard, 0.0) < since:
                with suppress(*FAULTS):
                    async with asyncio.timeout(PATIENCE):
                        await socket.send_heartbeat(pulse.beat())
                        while pulse._last_recv < since:  # noqa: ASYNC110
                            await asyncio.sleep(LOOK_EVERY)
                if pulse._last_recv < since:
                    self._silent_at[shard] = time.perf_counter()
            return pulse._last_recv >= since
