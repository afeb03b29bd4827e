"""Kills a writer 200 times with SIGKILL, and checks the database after each: python -m benchmarks.kills"""

import asyncio
import os
import random
import signal
import time
from collections.abc import Awaitable, Callable
from itertools import count
from pathlib import Path
from tempfile import TemporaryDirectory

from bot.services.referee import Options, Referee
from bot.services.services import Services
from bot.services.shared import Caller
from bot.services.warm_up import warm_up
from bot.settings import Settings

KILLS = 200
ENTRY = b"Ann fa; Bob block; Bob fa; Ann block"


async def with_services(folder: Path, work: Callable[[Services], Awaitable[None]]) -> None:
    clock = count(time.time(), 100)  # Every look at it is past a deadline, so that moderated games keep moving.
    services = Services(Settings(coupvisor_data=folder), lambda: next(clock))
    await services.open()
    try:
        await work(services)
    finally:
        await services.close()


async def write(services: Services, pipe: int, first_channel: int) -> None:
    """Reports a game's length only once the service has returned, which is when a player would be answered."""
    for channel in count(first_channel, 2):
        tracker, player = (Caller(1, "Ann", channel + place, 1) for place in (0, 1))
        await services.tracking.start(tracker, "Ann, Bob", None, None, None)
        game = await services.moderating.open(player, Options())
        for button in ("add", "add", "start"):
            game = await services.moderating.press(player, game.id, button)
        while game.status == "running":
            tracked = (await services.tracking.log(tracker, ENTRY)).stored
            os.write(pipe, f"{tracked.id} {len(tracked.log)}\n".encode())
            game = await services.moderating.wake(player.channel_id, game.id)
            os.write(pipe, f"{game.id} {len(game.log)}\n".encode())


async def check(services: Services, acknowledged: dict[int, int]) -> None:
    assert [tuple(row) for row in await services.database.query("PRAGMA integrity_check")] == [("ok",)]
    for game_id, length in acknowledged.items():
        game = await services.shared.game(game_id)
        assert len(game.log) >= length, "an acknowledged event was lost"
        if game.kind == "tracked":
            assert len(game.log) % 4 == 0, "an entry was half written"
            await services.tracking.log(Caller(1, "Ann", game.channel_id, 1), ENTRY)
    for game_id, channel in await services.shared.games.live_moderated():
        game = await services.moderating.resume(channel, game_id)
        if game.status == "running":
            assert Referee(game, 0).awaited() and (await services.moderating.wake(channel, game_id)).state != game.state
        await services.shared.games.delete(game_id)


def kill_once(folder: Path, number: int) -> int:
    reader, writer = os.pipe()
    if (child := os.fork()) == 0:
        try:
            asyncio.run(with_services(folder, lambda services: write(services, writer, 1000 * number + 1)))
        finally:
            os._exit(1)
    os.close(writer)
    with os.fdopen(reader) as reports:
        lines = [reports.readline()]
        time.sleep(random.uniform(0, 0.2))
        os.kill(child, signal.SIGKILL)
        assert os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]) == -signal.SIGKILL
        lines += reports.readlines()
    acknowledged = {int(game): int(length) for game, length in map(str.split, lines)}
    asyncio.run(with_services(folder, lambda services: check(services, acknowledged)))
    return len(lines)


if __name__ == "__main__":
    warm_up()
    random.seed(1)
    with TemporaryDirectory() as name:
        writes = sum(kill_once(Path(name), number) for number in range(KILLS))
    print(f"{KILLS} kills over {writes:,} acknowledged writes: none lost, none half written, every game resumed.")
