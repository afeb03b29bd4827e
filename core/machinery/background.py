"""Runs the kernels as plain Python while another process compiles them, and changes over when it has."""

import os
import subprocess
import sys
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING

from core.machinery.jit import JIT_IS_DISABLED, running, set_interpreted
from core.machinery.kernel_cache import cache_root, prepared_mark

if TYPE_CHECKING:
    from filelock import BaseFileLock

LOCK_FILE = "preparing.lock"
POLL = 0.25  # Seconds.


def is_prepared() -> bool:
    return JIT_IS_DISABLED or prepared_mark().exists()


@contextmanager
def preparing() -> Iterator[None]:
    """Compile inside this. One process does so at a time, and the next finds the work done."""
    with _lock():
        yield
        if not JIT_IS_DISABLED:
            prepared_mark().touch()


def interpret_until_prepared(arguments: Sequence[str], load: Callable[[], object] = lambda: None) -> None:
    """Start Python with `arguments`, which must prepare the kernels, unless some process is at it already.

    That process outlives this one. Once it is done, `load` runs compiled, and then so does everything else.
    """
    set_interpreted(True)
    child = None if _is_being_prepared() else _start(arguments)

    def change_over() -> None:
        # If the other process fails, the kernels are compiled here, by `load` or at their first use.
        while not is_prepared() and (child.poll() is None if child else _is_being_prepared()):
            threading.main_thread().join(POLL)
            if not threading.main_thread().is_alive():
                return
        with running(interpreted=False):
            load()
        set_interpreted(False)

    # Not a daemon, since an exit in the middle of loading machine code crashes.
    threading.Thread(target=change_over, name="kernels").start()


def _start(arguments: Sequence[str]) -> "subprocess.Popen[bytes]":
    environment = {name: value for name, value in os.environ.items() if name.upper() != "DISCORD_TOKEN"}
    environment |= {"NUMBA_CACHE_DIR": str(cache_root()), "PYTHONPATH": os.pathsep.join(map(os.path.abspath, sys.path))}
    # It holds none of our streams, or whoever reads our output would wait for it too.
    silent = subprocess.DEVNULL
    return subprocess.Popen(
        [sys.executable, "-P", *arguments], stdin=silent, stdout=silent, stderr=silent, env=environment, process_group=0
    )


def _is_being_prepared() -> bool:
    try:
        with _lock().acquire(blocking=False):
            return False
    except TimeoutError:
        return True


def _lock() -> "BaseFileLock":
    from filelock import FileLock

    return FileLock(cache_root() / LOCK_FILE)
