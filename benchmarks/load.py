"""The bot under load, in real time, through simcord: python -m benchmarks.load"""

import asyncio
import random
import time
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any
from unittest.mock import patch

import numpy as np
import psutil

from bot.services.common import Caller
from core.records.notation import write_game
from tests.helpers import simulated
from tests.room import Room, buttons, room_in, text_of

GAMES, PER_SECOND, SECONDS = 1000, 100, 60
MOVES = ("Income", "Foreign Aid", "Tax", "Pass", "Undo")


def megabytes() -> float:
    return psutil.Process().memory_info().rss / 2**20


async def open_games(room: Room) -> list[Any]:
    """One in four is moderated; the rest are tracked, some way into a six-player game."""
    channels = []
    for number, game in enumerate(simulated(["varied"] * 6, GAMES)):
        channels.append(channel := room.guild.create_text_channel(f"game-{number}"))
        room.channel = channel
        if number % 4 == 0:
            await room.start_game(room.ann, room.bob, coaching=True)
        else:
            record = game.record().view("P1")
            await room.slash(room.ann, "track", players=", ".join(record.players), me="P1")
            text = write_game(record.model_copy(update={"events": record.events[: len(record.events) // 2]}))
            await room.slash(room.ann, "log", text=text)
    return channels


async def interact(room: Room, channel: Any, asks: bool) -> Any:
    room.channel = channel
    board = room.board
    shown = buttons(board)
    user = room.bob if "Waiting for **Bob" in text_of(board) else room.ann
    label = random.choice([label for label in MOVES if label in shown] or list(shown)[:1])
    return await (user.slash(channel, "advise") if asks else user.click(board, custom_id=shown[label]))


async def under_load(room: Room, channels: list[Any]) -> None:
    async def do_not_wait(**_: object) -> None:
        pass

    pending: list[tuple[float, Any]] = []
    waits, sent, most = [], 0, 0.0
    with patch.object(room.env, "_settle_internal", do_not_wait):
        began = time.perf_counter()
        while pending or sent < PER_SECOND * SECONDS:
            if sent < PER_SECOND * SECONDS and (due := began + sent / PER_SECOND) <= time.perf_counter():
                # Timed from when it was due, so that a slow bot cannot hide by holding the sender up.
                pending.append((due, await interact(room, random.choice(channels), sent % 10 == 0)))
                sent += 1
                most = max(most, megabytes()) if sent % 100 == 0 else most
            else:
                await asyncio.sleep(0.001)
            waits += [time.perf_counter() - due for due, result in pending if result.acknowledged]
            pending = [each for each in pending if not each[1].acknowledged]
    await room.env.settle()
    median, slow, worst = 1000 * np.percentile(waits, (50, 99, 100))
    print(
        f"{len(waits):,} interactions: median {median:.0f} ms, 99th percentile {slow:.0f} ms, worst {worst:.0f} "
        f"ms; {most:.0f} MB"
    )


async def finished_games(room: Room) -> None:
    """Past the commands, since simcord keeps every message that it is sent."""
    services = room.env.bot.services
    for number, game in enumerate(simulated(["varied"] * 4, 5000), 1):
        caller = Caller(number, "Ann", number, None)
        stored = (await services.tracking.log(caller, game.record().to_json().encode())).stored
        await services.advising.counsel(stored, number)
        if number in (500, 5000):
            print(f"after {number:,} finished games: {megabytes():.0f} MB")


async def main() -> None:
    random.seed(1)
    with TemporaryDirectory() as folder:
        async with room_in(Path(folder)) as room:
            channels = await open_games(room)
            room.env.bot.owner_id = room.ann.id
            room.channel = room.guild.create_text_channel("jobs")
            await room.slash(room.ann, "admin train", kind="selfplay", size=100_000_000)
            await under_load(room, channels)
            room.channel = room.guild.channels["jobs"]
            assert "selfplay: running" in await room.say(room.ann, "admin jobs")
            await room.slash(room.ann, "admin cancel")
            await finished_games(room)


if __name__ == "__main__":
    asyncio.run(main())
