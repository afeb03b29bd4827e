"""Time and peak memory of the command line at ten times the size: python -m benchmarks.scaling"""

import gzip
import os
import resource
import subprocess
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory

import typer

PROGRAM = str(Path(sys.executable).with_name("coupvisor"))
ROUND = "Ann tax; Bob tax; Cy steal Ann; Ann block captain; Ann coins 2; Bob coins 2\n"
MEMORY_CAP = 2**30


def measure(label: str, *arguments: object, capped: bool = False) -> None:
    def cap() -> None:
        resource.setrlimit(resource.RLIMIT_AS, (MEMORY_CAP, MEMORY_CAP))

    started = time.perf_counter()
    process = subprocess.Popen(
        [PROGRAM, *map(str, arguments)], stdout=subprocess.DEVNULL, preexec_fn=cap if capped else None
    )
    _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - started
    print(
        f"{label}: {seconds:.2f} s, {usage.ru_maxrss / 1024:.0f} MB, exit {os.waitstatus_to_exitcode(status)}",
        flush=True,
    )


def main(steps: int = 3) -> None:
    with TemporaryDirectory() as name:
        folder, styles = Path(name), ("--players", "honest,bluffer,aggressive,cautious")
        for rounds in (33, 333, 3333)[:steps]:
            (folder / "game").write_text("players: Ann, Bob, Cy\n" + ROUND * rounds + "Ann tax")
            for command in ("advise", "audit"):
                measure(f"{command}, {6 * rounds + 1} events", command, folder / "game", "--seat", "Bob", "--json")
        (folder / "bomb").write_bytes(gzip.compress(b"[" * 10**7) * 1000)
        measure("10 GB gzip bomb under a 1 GB cap", "convert", folder / "bomb", capped=True)
        for games in (200_000, 2_000_000)[: steps - 1]:
            measure(f"simulate {games:,}", "simulate", *styles, "--games", games)
        for games in (2000, 20_000)[: steps - 1]:
            measure(f"simulate {games:,} to a file", "simulate", *styles, "--games", games, "--out", folder / "games")
            measure(f"fit {games:,}", "fit", folder / "games", "--out", folder / "model")


if __name__ == "__main__":
    typer.run(main)
