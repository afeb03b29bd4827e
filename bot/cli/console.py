"""What the command line prints: results, errors and progress."""

import itertools
import json
import os
import sys
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

import typer

from core.machinery.errors import CoupError

COMPILING = "Compiling the engine, which is needed only once."


def warn(text: str) -> None:
    print(text, file=sys.stderr, flush=True)


def print_json(value: Any) -> None:
    print(json.dumps(value), flush=True)


@contextmanager
def checking_the_call() -> Iterator[None]:
    """What fails in here is a wrong call, which exits 2."""
    try:
        yield
    except (CoupError, OSError) as error:
        warn(explained(error))
        raise typer.Exit(2) from None


def explained(error: Exception) -> str:
    return f"{error.filename}: {error.strerror}." if isinstance(error, OSError) and error.filename else str(error)


@contextmanager
def progress_bar(label: str) -> Iterator[Callable[[int, int], None]]:
    """Shown on a terminal. A background job also writes its share done and its pace to COUPVISOR_PROGRESS."""
    from rich.console import Console
    from rich.progress import Progress

    file, first, written = os.environ.get("COUPVISOR_PROGRESS"), (0.0, 0.0), 0.0
    with Progress(console=Console(stderr=True), transient=True, disable=not sys.stderr.isatty()) as bar:
        task = bar.add_task(label, total=None)

        def update(done: int, total: int) -> None:
            nonlocal first, written
            bar.update(task, completed=done, total=total)
            if file and (now := time.monotonic()) - written > 0.5:
                first, written = first if written else (now, done / total), now
                with suppress(OSError):
                    Path(file).write_text(f"{done / total} {(done / total - first[1]) / max(now - first[0], 1e-9)}")

        yield update


def print_table(header: Sequence[str], rows: Sequence[Sequence[object]]) -> None:
    """Plain and narrow, since a job's output is also read on a phone."""
    cells = [[str(cell) for cell in row] for row in (header, *rows)]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    for first, *rest in cells:
        figures = (cell.rjust(width) for cell, width in zip(rest, widths[1:], strict=True))
        print(first.ljust(widths[0]), *figures, sep="  ")


def report_compiling() -> None:
    """For long work, which waits for its kernels: a line says so, and on a terminal counts them."""
    from core.machinery.kernel_cache import compile_listeners

    counts = itertools.count(1)

    def tell() -> None:
        count = next(counts)
        if sys.stderr.isatty():
            print(f"{COMPILING} Kernels so far: {count}", end="\r", file=sys.stderr, flush=True)
        elif count == 1:
            warn(COMPILING)

    compile_listeners.append(tell)
