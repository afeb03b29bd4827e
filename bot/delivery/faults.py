"""The ways in which talking to Discord fails, and trying again."""

import asyncio
import logging
import time
import traceback
from collections import deque
from collections.abc import Awaitable, Callable
from pathlib import Path
from typing import Any, TypeVar

import aiohttp
import discord

T = TypeVar("T")
# discord.py lets these through as they are. The request may or may not have arrived.
DROPPED = (aiohttp.ClientError, TimeoutError, ConnectionError)
FAULTS = (discord.HTTPException, aiohttp.ClientError, OSError)
UNKNOWN_CHANNEL, TOO_MANY_EDITS, ALREADY_ANSWERED, THREAD_ARCHIVED = 10003, 30046, 40060, 50083
QUICK_WAITS = (0.1, 0.4)  # All within the three seconds that Discord gives for an answer.
FIRST_WAIT, LONGEST_WAIT = 2.0, 300.0
log = logging.getLogger("coupvisor")
recent_errors: deque[tuple[float, str]] = deque(maxlen=10)  # When, and what.
_under_way: set["asyncio.Future[Any]"] = set()  # The event loop keeps only weak references to them.


class TooSlow(TimeoutError):
    """We stopped waiting for a request, which may yet arrive."""


def code_of(error: BaseException) -> int | None:
    return error.code if isinstance(error, discord.HTTPException) else None


def may_pass(error: BaseException) -> bool:
    """Could the same request work later?"""
    return not isinstance(error, discord.HTTPException) or error.status == 429 or error.status >= 500


def back_off(failures: int) -> float:
    return min(FIRST_WAIT * 2 ** min(failures - 1, 10), LONGEST_WAIT)


async def retried(request: Callable[[], Awaitable[T]]) -> T | None:
    """For a request that does no harm twice. None means that an earlier try had arrived after all."""
    waits = list(QUICK_WAITS)
    while True:
        try:
            return await request()
        except DROPPED:
            if not waits:
                raise
            await asyncio.sleep(waits.pop(0))
        except discord.HTTPException as error:
            if error.code != ALREADY_ANSWERED:
                raise
            return None


async def within(seconds: float, request: Awaitable[T]) -> T:
    """Raises TooSlow, and lets the request go on. One that is cancelled in a global rate limit blocks all the rest."""
    task = asyncio.ensure_future(request)
    _under_way.add(task)
    task.add_done_callback(_note_done)
    await asyncio.wait([task], timeout=seconds)
    if not task.done():
        raise TooSlow
    return task.result()


def _note_done(task: "asyncio.Future[Any]") -> None:
    _under_way.discard(task)
    if not task.cancelled():
        task.exception()  # Or asyncio would log its text, if nobody was still waiting.


def report(error: BaseException) -> None:
    """Log where it happened, but not its message, which could hold somebody's cards."""
    status = f" {error.status}, code {error.code}" if isinstance(error, discord.HTTPException) else ""
    frames = traceback.extract_tb(error.__traceback__)
    place = f" at {Path(frames[-1].filename).name}:{frames[-1].lineno}" if frames else ""
    recent_errors.append((time.time(), f"{type(error).__name__}{status}{place}"))
    log.error("%s%s\n%s", type(error).__name__, status, "".join(traceback.format_tb(error.__traceback__)))
