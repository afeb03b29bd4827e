"""One-off timers, by key. They hold no state that matters: deadlines are stored, and set again at start-up."""

import asyncio
from collections.abc import Awaitable, Callable, Hashable
from typing import Any

from discord.ext import tasks

from bot.delivery.faults import report

RETRY = 30.0
GAP = 10  # Turns of the event loop between two alarms, which is about what one press takes.


class Alarms:
    def __init__(self) -> None:
        self._waiting: dict[Hashable, tasks.Loop[Any]] = {}
        self._ringing: list[tasks.Loop[Any]] = []
        self._queue = asyncio.Lock()

    def set(self, key: Hashable, seconds: float, ring: Callable[[], Awaitable[object]]) -> None:
        """Replaces the key's alarm, unless that is already ringing. One that fails rings again later."""
        self.clear(key)

        @tasks.loop(seconds=max(seconds, 0) + 0.01, reconnect=False)
        async def alarm() -> None:
            if alarm.current_loop == 0:
                return
            alarm.stop()
            self._ringing.append(self._waiting.pop(key))
            try:
                await self._give_way()
                await ring()
            except Exception as error:
                report(error)
                if key not in self._waiting:
                    self.set(key, RETRY, ring)
            finally:
                self._ringing.remove(alarm)

        self._waiting[key] = alarm
        alarm.start()

    def clear(self, key: Hashable) -> None:
        if alarm := self._waiting.pop(key, None):
            alarm.cancel()

    def clear_all(self) -> None:
        """Even those that are ringing, which would fail once the connections close."""
        for alarm in self._ringing:
            alarm.cancel()
        for key in list(self._waiting):
            self.clear(key)

    async def _give_way(self) -> None:
        """Many alarms may come due at once. A bot's move can wait, and a person's press cannot."""
        async with self._queue:
            for _ in range(GAP):
                await asyncio.sleep(0)
