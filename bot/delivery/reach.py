"""Finds out whether a player could have reached the bot, before a clock is allowed to run out on them."""

import asyncio
import math
from contextlib import suppress

import discord
from cachetools import TTLCache

from bot.delivery.budget import Budget, Need
from bot.delivery.faults import FAULTS, may_pass, within

FRESH = 2.0  # Seconds for which word from the gateway, or its silence, still counts.
PATIENCE = 3.0


class Reach:
    def __init__(self, client: discord.Client, budget: Budget) -> None:
        self._client, self._budget = client, budget
        self._asking = asyncio.Lock()
        self._answers: TTLCache[int, bool] = TTLCache(math.inf, FRESH)  # By shard.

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
        """discord.py takes up to a minute to notice a silent gateway. Asking for a member goes through it."""
        guild = next((each for each in self._client.guilds if each.shard_id == shard), None)
        if not (guild and self._client.user):
            return True
        async with self._asking:
            if (answers := self._answers.get(shard)) is None:
                answers = False
                with suppress(*FAULTS):
                    async with asyncio.timeout(PATIENCE):
                        await guild.query_members(user_ids=[self._client.user.id], cache=False)
                    answers = True
                self._answers[shard] = answers
            return answers
