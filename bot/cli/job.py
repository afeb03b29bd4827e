"""Runs the command line as a background job: at low priority, and for no longer than the bot lives."""

import os
import signal
import sys
import threading
from contextlib import suppress

from bot.cli.main import main


def _end_with_the_bot() -> None:
    while os.read(0, 1):
        pass
    os.killpg(0, signal.SIGKILL)


if __name__ == "__main__":
    os.nice(19)
    # Otherwise Linux counts the job's core as busy, and crowds the bot's threads onto the others.
    if sys.platform == "linux":
        with suppress(OSError):
            os.sched_setscheduler(0, os.SCHED_IDLE, os.sched_param(0))
    threading.Thread(target=_end_with_the_bot, daemon=True).start()
    main()
