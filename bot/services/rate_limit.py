"""A token bucket for each user."""

import math
from collections.abc import Callable

from core.machinery.errors import CoupError
from core.text.message import Message

HEAVY = 20  # What an audit or a file costs, where a command or a tap costs 1.


class RateLimit:
    def __init__(self, per_minute: int, now: Callable[[], float]) -> None:
        self._spacing, self._now = 60 / per_minute, now
        self._full_at: dict[int, float] = {}

    def spend(self, user_id: int, cost: int) -> None:
        now = self._now()
        if len(self._full_at) > 10_000:
            self._full_at = {user: time for user, time in self._full_at.items() if time > now}
        full_at = max(now, self._full_at.get(user_id, now)) + cost * self._spacing
        if full_at - now > 60:
            raise CoupError(Message("refusal-too-fast", seconds=math.ceil(full_at - now - 60)))
        self._full_at[user_id] = full_at
