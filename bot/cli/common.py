"""What the command line's commands share: options, reading games, errors and progress."""

import json
import os
import sys
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from enum import StrEnum
from pathlib import Path
from typing import IO, TYPE_CHECKING, Annotated, Any

import typer

from core.game.errors import CoupError

if TYPE_CHECKING:
    from core.game.game import Game


class RiskMode(StrEnum):
    conservative = "conservative"
    balanced = "balanced"
    aggressive = "aggressive"


File = Annotated[str, typer.Argument(metavar="FILE", help="Games in any supported format, or - for standard input.")]
Seat = Annotated[str | None, typer.Option(help='Whose view to take; in a site\'s log, who "you" is.')]
Model = Annotated[str, typer.Option(help="bayes, paper, paper-strict, or a file written by fit.")]
Network = Annotated[Path | None, typer.Option(help="A file written by train selfplay, in place of the shipped one.")]
Risk = Annotated[RiskMode, typer.Option(help="Shifts the challenge threshold.", case_sensitive=False)]
Json = Annotated[bool, typer.Option("--json", help="Print JSON lines.")]
Seed = Annotated[int, typer.Option(min=0, max=2**62, help="The same seed gives the same result.")]
Workers = Annotated[int, typer.Option(min=1, max=256, help="Processes to use.")]
Scheduler = Annotated[str | None, typer.Option(help="The address of a Dask scheduler to run on instead.")]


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


class Games:
    """The games of a file. A broken one is reported, the rest go on, and `finish` then exits 1."""

    def __init__(self, file: str, seat: str | None = None, as_json: bool = False) -> None:
        self._seat, self._as_json, self._failed = seat, as_json, False
        with checking_the_call():
            self._stream: IO[bytes] = sys.stdin.buffer if file == "-" else open(file, "rb")  # noqa: SIM115

    def __iter__(self) -> Iterator["Game"]:
        from core.records.reader import Broken, read_games

        notes: list[str] = []
        told = 0
        for game in read_games(self._stream, self._seat, notes):
            told = self._tell(notes, told)
            if isinstance(game, Broken):
                self._fail(*game)
            else:
                yield game
        self._tell(notes, told)

    def each(self, handle: Callable[["Game", int], None]) -> None:
        """Hand each game over with the seat whose view is wanted."""
        from core.records.phrases import find_player

        # Numba loads scipy's BLAS if it can. Nothing here uses it, and it takes a fifth of the start-up.
        sys.modules.setdefault("scipy.linalg", None)  # type: ignore[arg-type]
        for game in self:
            try:
                handle(game, game.seat_of(find_player(self._seat, game.players) if self._seat else game.header.seat))
            except CoupError as error:
                self._fail(game.header.id, error)
        self.finish()

    def finish(self) -> None:
        if self._failed:
            raise typer.Exit(1)

    def _tell(self, notes: list[str], told: int) -> int:
        for note in notes[told:]:
            warn(note)
        return len(notes)

    def _fail(self, name: str | None, error: CoupError) -> None:
        self._failed = True
        warn(f"{name[:100]}: {error}" if name else str(error))
        if self._as_json:
            print_json({"id": name, "error": str(error)})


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
        print(
            "  ".join(
                [first.ljust(widths[0]), *(cell.rjust(width) for cell, width in zip(rest, widths[1:], strict=True))]
            )
        )
