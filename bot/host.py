"""Checks that this Python and its SQLite will do. It needs no packages, so it can run before they are installed."""

import platform
import sqlite3
import sys
from importlib.util import find_spec

OLDEST_PYTHON, NEWEST_PYTHON = (3, 11), (3, 14)  # All the pinned packages have wheels for these, except on Intel Macs.
OLDEST_SQLITE = (3, 35)  # The first with RETURNING.


def host_problem() -> str:
    """Empty if there is none."""
    if not OLDEST_PYTHON <= sys.version_info[:2] <= NEWEST_PYTHON:
        return (
            f"CoupVisor needs Python {_dotted(OLDEST_PYTHON)} to {_dotted(NEWEST_PYTHON)}, and this is "
            f"{_dotted(sys.version_info[:2])}. Install one of those, and run make with PYTHON set to it."
        )
    if sqlite3.sqlite_version_info < OLDEST_SQLITE:
        return (
            f"CoupVisor needs SQLite {_dotted(OLDEST_SQLITE)} or later, and this Python has "
            f"{_dotted(sqlite3.sqlite_version_info)}. Install a newer libsqlite3, or a Python from python.org."
        )
    if (sys.platform, platform.machine()) == ("darwin", "x86_64") and not find_spec("numba"):
        return (
            "CoupVisor needs numba, which has no wheel for Intel Macs. Use the Docker image, or on Apple silicon an "
            "arm64 Python."
        )
    return ""


def _dotted(version: "tuple[int, ...]") -> str:
    return ".".join(map(str, version))


if __name__ == "__main__":
    sys.exit(host_problem() or None)
