"""Checks that this host, its Python and its SQLite will do. It needs no packages, so it can run before the install."""

import platform
import sqlite3
import sys
from importlib.util import find_spec

OLDEST_PYTHON, NEWEST_PYTHON = (3, 11), (3, 14)
OLDEST_SQLITE = (3, 35)  # The first with RETURNING.
OLDEST_MACOS = 14  # With wheels for torch, and for av, which the preview needs.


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
    return "" if find_spec("numba") else _missing_wheels()


def _missing_wheels() -> str:
    if sys.platform == "linux" and platform.libc_ver()[0] != "glibc":
        return "CoupVisor needs numba, which has no wheel for Alpine or any Linux without glibc. Use the Docker image."
    if (sys.platform, platform.machine()) == ("darwin", "x86_64"):
        return (
            "CoupVisor needs numba, which has no wheel for Intel Macs. Use the Docker image, or on Apple silicon an "
            "arm64 Python."
        )
    if sys.platform == "darwin" and int(platform.mac_ver()[0].partition(".")[0]) < OLDEST_MACOS:
        return (
            "The preview and training have no wheels for macOS 13 or earlier. Use the Docker image, or install the "
            "bot alone: pip install --constraint constraints.txt ."
        )
    return ""


def _dotted(version: "tuple[int, ...]") -> str:
    return ".".join(map(str, version))


if __name__ == "__main__":
    sys.exit(host_problem() or None)
