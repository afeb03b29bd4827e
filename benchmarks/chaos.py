"""Moderated games in which the players and Discord do everything wrong: python -m benchmarks.chaos [GAMES]"""

import asyncio
import logging
import sys
from collections import Counter
from pathlib import Path
from tempfile import TemporaryDirectory

from tests.chaos import chaotic_game
from tests.room import room_in

GAMES = int(sys.argv[1]) if sys.argv[1:] else 1000


async def main() -> None:
    logging.disable(logging.ERROR)  # The injected failures are logged, as they should be.
    done: Counter[str] = Counter()
    for seed in range(GAMES):
        with TemporaryDirectory() as folder:
            async with room_in(Path(folder)) as room:
                done += await chaotic_game(room, seed)
        if (seed + 1) % 100 == 0 or seed + 1 == GAMES:
            print(f"{seed + 1:,} games finished and replayed, with every press answered:", dict(done), flush=True)


if __name__ == "__main__":
    asyncio.run(main())
