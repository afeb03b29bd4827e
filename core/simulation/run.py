"""Many games, in parallel, in flat memory."""

import math
import threading
import time
from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache, partial
from typing import IO, NamedTuple, TypeVar

import numpy as np

from core.agents.seats import is_scripted
from core.machinery.structs import Array
from core.simulation.lineup import Lineup
from core.simulation.match import Match
from core.simulation.workers import working

T = TypeVar("T")
Progress = Callable[[int, int], None]


class Tally(NamedTuple):
    games: int
    seconds: float  # Without start-up.
    wins: list[int]
    stalled: int


def simulate(
    lineup: Lineup,
    games: int,
    workers: int = 1,
    scheduler: str | None = None,
    out: IO[bytes] | None = None,
    progress: Progress = lambda done, total: None,
) -> Tally:
    lineup.check()
    fast = out is None and all(map(is_scripted, lineup.agents))
    size = max(1, min(10_000 if fast else 100, -(-games // workers)))
    batches = (range(first, min(first + size, games)) for first in range(0, games, size))
    wins = np.zeros(len(lineup.agents) + 1, np.int64)
    with working(workers, scheduler, partial(_play, lineup, range(1), out is not None)) as results_of:
        started = time.perf_counter()
        for won, records in results_of(partial(_play, lineup, batch, out is not None) for batch in batches):
            wins += won
            if out:
                out.write(records)
            progress(int(wins.sum()), games)
        return Tally(games, time.perf_counter() - started, wins[:-1].tolist(), int(wins[-1]))


def counted(games: Iterable[T], total: int, progress: Progress) -> Iterator[T]:
    for done, game in enumerate(games, 1):
        progress(done, total)
        yield game


def interval(wins: float, games: int) -> tuple[float, float]:
    """Wilson's 95% interval."""
    z, share = 1.959964, wins / games
    centre = share + z * z / (2 * games)
    spread = z * math.sqrt(share * (1 - share) / games + (z / (2 * games)) ** 2)
    return max(0.0, (centre - spread) / (1 + z * z / games)), min(1.0, (centre + spread) / (1 + z * z / games))


@lru_cache(maxsize=4)
def _match(lineup: Lineup, thread: int) -> Match:
    return Match(lineup)


def _play(lineup: Lineup, games: range, keep: bool) -> tuple[Array, bytes]:
    match = _match(lineup, threading.get_ident())
    if not keep:
        return match.wins(games), b""
    wins, lines = np.zeros(len(lineup.agents) + 1, np.int64), []
    for game in games:
        wins[match.play(game)] += 1
        lines.append(match.record(game).to_json() + "\n")
    return wins, "".join(lines).encode()
