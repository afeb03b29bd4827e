"""Turns the signals that ask a process to stop into an event."""

import asyncio
import signal
from contextlib import suppress


def stop_requested() -> asyncio.Event:
    stopping = asyncio.Event()
    for stop in (signal.SIGTERM, signal.SIGINT):
        with suppress(NotImplementedError):  # Windows has no signal handlers on the loop.
            asyncio.get_running_loop().add_signal_handler(stop, stopping.set)
    return stopping
