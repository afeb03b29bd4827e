"""200 moderated games by players who do everything wrong: python -m benchmarks.chaos"""

import asyncio
import logging
from collections import Counter
from pathlib import Path
from tempfile import TemporaryDirectory

from tests.chaos import chaotic_game
from tests.room import room_in


async def main() -> None:
    logging.disable(logging.ERROR)  # The injected failures are logged, as they should be.
    done: Counter[str] = Counter()
    for seed in range(200):
        with TemporaryDirectory() as folder:
            async with room_in(Path(folder)) as room:
                done += await chaotic_game(room, seed)
    print("200 games finished and replayed, with every press answered:", dict(done))


if __name__ == "__main__":
    asyncio.run(main())
