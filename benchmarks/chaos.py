"""Moderated games in which the players and Discord do everything wrong: python -m benchmarks.chaos [GAMES]"""

import asyncio
import gc
import logging
from collections import Counter
from multiprocessing import Pool
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Annotated

import typer
from typer import Argument

from bot.services.warm_up import warm_up
from tests.chaos import chaotic_game
from tests.room import room_in

BATCH = 25  # For each process, since simcord holds on to much of every bot that it has run.


async def play(seeds: range) -> Counter[str]:
    done: Counter[str] = Counter()
    for seed in seeds:
        with TemporaryDirectory() as folder:
            async with room_in(Path(folder)) as room:
                done += await chaotic_game(room, seed)
    return done + Counter(games=len(seeds))


def play_batch(seeds: range) -> Counter[str]:
    logging.disable(logging.ERROR)  # The injected failures are logged, as they should be.
    warm_up()
    gc.freeze()
    gc.set_threshold(50_000)
    return asyncio.run(play(seeds))


def main(games: Annotated[int, Argument()] = 1000) -> None:
    warm_up()
    total: Counter[str] = Counter()
    with Pool(2, maxtasksperchild=1) as pool:
        for batch in pool.imap(play_batch, (range(games)[first : first + BATCH] for first in range(0, games, BATCH))):
            total += batch
            print(
                f"{total['games']:,} games finished and replayed, with every press answered:", dict(total), flush=True
            )


if __name__ == "__main__":
    typer.run(main)
