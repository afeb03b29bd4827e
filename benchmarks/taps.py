"""A person's taps in four-player games against bots, beside release 1: python -m benchmarks.taps [GAMES]

The same script plays in both checkouts, from the private panel. It lets every claim go and otherwise moves at random.
"""

import asyncio
import os
import subprocess
import sys
from pathlib import Path
from random import Random
from statistics import mean, stdev
from tempfile import TemporaryDirectory
from typing import Any

from bot.services import lobby, referee
from tests.room import buttons, room_in


async def taps_in(room: Any, random: Random, lets_go: bool) -> int:
    await room.start_game(room.ann, bots=3)
    taps = 0
    while "Rematch" not in buttons(room.board):
        shown = [each for each in room.channel.history(viewer=room.ann) if each.flags.ephemeral and each.embeds]
        offered = buttons(shown[-1])
        moves = [label for label, press in offered.items() if press.startswith(("cv:move", "cv:target"))]
        if lets_go:
            moves = [
                label for label, press in offered.items() if press.startswith("cv:let_go") and press[-1] == "1"
            ] or moves
        if moves:
            await room.press(room.ann, shown[-1], "Let it go" if "Let it go" in moves else random.choice(moves))
            taps += 1
        else:
            await room.env.advance_time(2.1)
    return taps


async def mean_taps(games: int, lets_go: bool) -> str:
    counts = []
    for seed in range(games):
        lobby.RANDOM = referee.RANDOM = Random(seed)
        with TemporaryDirectory() as folder:
            async with room_in(Path(folder)) as room:
                counts.append(await taps_in(room, Random(seed), lets_go))
    return f"{mean(counts):.1f} \u00b1 {1.96 * stdev(counts) / games**0.5:.1f} taps a game"


if __name__ == "__main__":
    games = int(sys.argv[1]) if sys.argv[1:] else 60
    if sys.argv[2:]:
        print("release 1:", asyncio.run(mean_taps(games, False)), flush=True)
    else:
        from benchmarks.release_1 import checkout

        environment = os.environ | {"PYTHONPATH": str(checkout())}
        subprocess.run([sys.executable, __file__, str(games), "old"], cwd=checkout(), env=environment, check=True)
        print("asked about every claim:", asyncio.run(mean_taps(games, False)), flush=True)
        print("with claims let go:", asyncio.run(mean_taps(games, True)))
