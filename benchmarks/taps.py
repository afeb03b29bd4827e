"""A person's taps in four-player games against hard bots: python -m benchmarks.taps [GAMES]

The person plays from the private panel. It lets every claim go, and takes actions at random:
any of them, or only those that are no bluff.
"""

import asyncio
from pathlib import Path
from random import Random
from statistics import mean, stdev
from tempfile import TemporaryDirectory
from typing import Annotated, Any

import typer
from typer import Argument

from tests.room import buttons, cards_in, room_in, seeded, text_of

ROLE_OF = {"Tax": "duke", "Steal": "captain", "Assassinate": "assassin", "Exchange": "ambassador"}


async def taps_in(room: Any, random: Random, bluffs: bool, lets_go: bool) -> int:
    await room.slash(room.ann, "play")
    await room.choose(room.ann, level=["hard"])
    for label in ("Add bot", "Add bot", "Add bot", "Start"):
        await room.press(room.ann, room.board, label)
    taps = 0
    while "Rematch" not in buttons(room.board):
        offered = buttons(panel := room.panel(room.ann))
        moves = [label for label, press in offered.items() if press.startswith(("cv:move", "cv:target"))]
        if not bluffs:
            held = {None, *cards_in(text_of(panel))}
            moves = [label for label in moves if ROLE_OF.get(label.split()[0].strip("…")) in held]
        if lets_go and "Ask only what concerns me" in offered:
            moves = ["Ask only what concerns me"]
        if moves:
            plain = [label for label in moves if label.startswith(("Let it go", "Show"))]
            await room.press(room.ann, panel, random.choice(plain or moves))
            taps += 1
        else:
            await room.env.advance_time(2.1)
    return taps


async def mean_taps(games: int, bluffs: bool, lets_go: bool) -> str:
    counts = []
    with TemporaryDirectory() as folder:
        async with room_in(Path(folder)) as room:
            for seed in range(games):
                room.channel = room.guild.create_text_channel(f"game-{seed}")
                with seeded(seed):
                    counts.append(await taps_in(room, Random(seed), bluffs, lets_go))
    return f"{mean(counts):.1f} \u00b1 {1.96 * stdev(counts) / games**0.5:.1f} taps a game"


def main(games: Annotated[int, Argument()] = 30) -> None:
    for lets_go, setting in ((False, "asked about every claim"), (True, "with claims let go")):
        for bluffs, person in ((False, "never bluffing"), (True, "acting at random")):
            print(f"{setting}, {person}:", asyncio.run(mean_taps(games, bluffs, lets_go)), flush=True)


if __name__ == "__main__":
    typer.run(main)
