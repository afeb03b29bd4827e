"""Runs the command line as a background job: at low priority, and for no longer than the bot lives."""

import os
import signal
import threading

from bot.cli.main import main


def _end_with_the_bot() -> None:
    while os.read(0, 1):
        pass
    os.killpg(0, signal.SIGKILL)


if __name__ == "__main__":
    os.nice(19)
    threading.Thread(target=_end_with_the_bot, daemon=True).start()
    main()
