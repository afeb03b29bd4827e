"""The longest that each command stops the event loop, in long games of ten: python -m benchmarks.stalls"""

import asyncio
import time
from collections.abc import Awaitable, Callable
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Annotated, Any

import typer

from bot.serve import tune_interpreter
from core.game.events import MAX_EVENTS
from tests.room import room_in

PLAYERS = ["Ann", "Bob", "Cy", "Di", "Ed", "Flo", "Gus", "Hal", "Ivy", "Jo"]
# An Exchange is the costliest step for the beliefs.
ROUND = [f"{name} {move}" for moves in (["tax", "coins 2"], *[["exchange"]] * 2) for name in PLAYERS for move in moves]
SIZES = [40, 280, 8000, MAX_EVENTS - 40]


async def longest_stall(work: Awaitable[object]) -> float:
    task, longest = asyncio.ensure_future(work), 0.0
    while not task.done():
        before = time.perf_counter()
        await asyncio.sleep(0.002)
        longest = max(longest, time.perf_counter() - before)
    task.result()
    return longest


def commands(room: Any, events: int, audits: bool) -> dict[str, Callable[[], Awaitable[object]]]:
    ann, lines = partial(room.slash, room.ann), ROUND * (events // len(ROUND))
    game = "\n".join([f"players: {', '.join(PLAYERS)}", "Ann has captain contessa", *lines])
    return {
        "/log file": partial(ann, "log", file=("game.txt", game.encode())),
        "/log": partial(ann, "log", text="pass; me has captain contessa; Ann income; Bob tax"),
        "/advise": partial(ann, "advise"),
        "Why?": lambda: room.press(room.ann, room.newest(room.ann), "Why?"),
        "suggestions": partial(room.ann.autocomplete, room.channel, "edit", "entry", "tax"),
        "/table": partial(ann, "table"),
        "/edit": partial(ann, "edit", entry="1", text="Ann income; Ann coins 1"),
        "/undo": partial(ann, "undo"),
        "/redo": partial(ann, "redo"),
        "/missed": partial(ann, "missed", turn="Ann", coins="Bob 1"),
        "/whatif": partial(ann, "whatif", text="Ann tax"),
        "/export": partial(ann, "export", format="notation"),
        "/end": partial(ann, "end"),
        "/regulars": partial(ann, "regulars"),
        **({"/audit": partial(ann, "audit"), "/stats": partial(ann, "stats")} if audits else {}),
        "/forget": partial(room.forget, room.ann),
    }


async def measure(events: int, audits: bool) -> dict[str, float]:
    with TemporaryDirectory() as folder:
        async with room_in(Path(folder)) as room:
            tune_interpreter()
            room.env.settle_timeout = 3600
            return {name: await longest_stall(work()) for name, work in commands(room, events, audits).items()}


def main(sizes: Annotated[list[int] | None, typer.Argument(help="In events.")] = None, audits: bool = True) -> None:
    for events in sizes or SIZES:
        stalls = asyncio.run(measure(events, audits))
        each = ", ".join(f"{name} {1000 * seconds:.0f}" for name, seconds in stalls.items())
        print(f"{events} events: at most {1000 * max(stalls.values()):.0f} ms ({each})", flush=True)


if __name__ == "__main__":
    typer.run(main)
