"""Moderated games in which the players and Discord do everything wrong: python -m benchmarks.chaos [GAMES]"""

import asyncio
import gc
import logging
import sys
from collections import Counter
from multiprocessing import Pool
from pathlib import Path
from tempfile import TemporaryDirectory

from bot.services.warm_up import warm_up
from tests.chaos import chaotic_game
from tests.room import room_in

GAMES = int(sys.argv[1]) if sys.argv[1:] else 1000
BATCH = 25  # For each process, since simcord holds on to much of every bot that it has run.


async def play(seeds: range) -> Counter[str]:
    done: Counter[str] = Counter()
    for seed in seeds:
        with TemporaryDirectory() as folder:
            async with room_in(Path(folder)) as room:
                done += await chaotic_game(room, seed)
    return done + Counter(games=len(seeds))


def play_batch(first: int) -> Counter[str]:
    logging.disable(logging.ERROR)  # The injected failures are logged, as they should be.
    warm_up()
    gc.freeze()
    gc.set_threshold(50_000)
    return asyncio.run(play(range(first, min(first + BATCH, GAMES))))


if __name__ == "__main__":
    warm_up()
    total: Counter[str] = Counter()
    with Pool(2, maxtasksperchild=1) as pool:
        for batch in pool.imap(play_batch, range(0, GAMES, BATCH)):
            total += batch
            print(
                f"{total['games']:,} games finished and replayed, with every press answered:", dict(total), flush=True
            )
