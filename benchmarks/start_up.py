"""First advice with nothing compiled, beside the same with everything compiled: python -m benchmarks.start_up

Each position is advised by a new process. Meanwhile this one holds the compiler's lock, so that the cache stays empty.
"""

import os
import subprocess
import sys
import time
from collections.abc import Iterator, Mapping
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
import typer
from filelock import FileLock

from core.game.table import WINDOWS
from core.machinery.background import LOCK_FILE
from core.review.decisions import choices_in
from tests.helpers import RULE_SETS, simulated

PROGRAM = str(Path(sys.executable).with_name("coupvisor"))
SEATS = (2, 3, 4, 6, 10)
LIMIT = 3  # Seconds.


def positions(count: int) -> Iterator[str]:
    """Decisions from anywhere in a game. In one of four the player has not entered their cards."""
    random = np.random.default_rng(1)
    for number in range(count):
        agents, rules = ["varied"] * SEATS[number % len(SEATS)], RULE_SETS[random.integers(len(RULE_SETS))]
        record = next(simulated(agents, 1, number, rules)).record()
        choices = list(choices_in(record))
        choice = choices[random.integers(len(choices))]
        name, end = record.players[choice.view.seat], choice.number + (choice.view.table.phase in WINDOWS)
        known = record.model_copy(update={"events": record.events[:end]}).view(name if number % 4 else None)
        yield known.model_copy(update={"seat": name}).to_json()


def advise(position: str, environment: Mapping[str, str]) -> tuple[float, str]:
    began = time.perf_counter()
    said = subprocess.check_output([PROGRAM, "advise", "-"], input=position, text=True, env=environment)
    return time.perf_counter() - began, said


def main(count: int = 60, compile: bool = True) -> None:
    subprocess.run([PROGRAM, "prepare"], check=True)
    with TemporaryDirectory() as empty:
        cold = os.environ | {"NUMBA_CACHE_DIR": empty}
        with FileLock(Path(empty) / LOCK_FILE):
            runs = [(*advise(position, os.environ), *advise(position, cold)) for position in positions(count)]
        warm_times, warm_texts, cold_times, cold_texts = zip(*runs, strict=True)
        print(f"median: {np.median(warm_times):.2f} s compiled, {np.median(cold_times):.2f} s with nothing compiled")
        slow = sum(seconds > LIMIT for seconds in cold_times)
        print(f"slowest with nothing compiled: {max(cold_times):.2f} s; {slow} of {count} over {LIMIT} s")
        print(f"the same text in {sum(map(str.__eq__, warm_texts, cold_texts))} of {count}", flush=True)
        if compile:
            before = os.times()
            subprocess.run([PROGRAM, "prepare"], check=True, env=cold)
            print(f"coupvisor prepare: {sum(os.times()[2:4]) - sum(before[2:4]):.0f} s of CPU")


if __name__ == "__main__":
    typer.run(main)
