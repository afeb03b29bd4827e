"""Keeps the bot under Discord's global limit of 50 requests a second. Answers to interactions do not count."""

import asyncio
import time
from collections import deque
from enum import IntEnum

WINDOW = 1.0


class Need(IntEnum):
    """How many requests of all kinds may have gone in the last second, for one of this kind to go too."""

    BOARD = 45  # A player is waiting for it.
    PING = 35
    TIDYING = 25


class Budget:
    def __init__(self) -> None:
        self._sent: deque[float] = deque(maxlen=max(Need))
        self._queues = {need: asyncio.Lock() for need in Need}

    async def spend(self, need: Need) -> None:
        """Returns once one request may go."""
        async with self._queues[need]:
            while len(self._sent) >= need and (left := self._sent[-need] + WINDOW - time.monotonic()) > 0:  # noqa: ASYNC110
                await asyncio.sleep(left)
            self._sent.append(time.monotonic())
