"""Kills a writer with SIGKILL, at times in a migration, and checks the database after: python -m benchmarks.kills"""

import asyncio
import os
import random
import shutil
import signal
import sqlite3
import time
from collections import Counter
from collections.abc import Awaitable, Callable
from contextlib import closing
from itertools import count
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import typer

from bot.services.referee import Referee
from bot.services.services import Services
from bot.services.shared import Caller
from bot.services.warm_up import warm_up
from bot.settings import Settings
from bot.store.database import migrate
from bot.store.state import Options
from core.game.rule_set import BASE
from tests.helpers import FIXTURES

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
        await services.tracking.start(tracker, "Ann, Bob", None, {})
        game = await services.moderating.open(player, Options(), BASE)
        for button in ("add", "add", "start"):
            game = await services.moderating.press(player, game.id, button)
        while game.status == "running":
            tracked = (await services.tracking.log(tracker, ENTRY)).stored
            os.write(pipe, f"{tracked.id} {len(tracked.log)}\n".encode())
            game = await services.moderating.wake(player.channel_id, game.id, game.state.deadline)
            os.write(pipe, f"{game.id} {len(game.log)}\n".encode())


async def check(services: Services, acknowledged: dict[int, int]) -> None:
    assert [tuple(row) for row in await services.database.query("PRAGMA integrity_check")] == [("ok",)]
    for game_id, length in acknowledged.items():
        game = await services.shared.game(game_id)
        assert len(game.log) >= length, "an acknowledged event was lost"
        if game.kind == "tracked":
            assert len(game.log) % 4 == 0, "an entry was half written"
            await services.tracking.log(Caller(1, "Ann", game.channel_id, 1), ENTRY)
    for game_id, channel in await services.shared.games.with_a_board_due():
        game = await services.moderating.resume(channel, game_id)
        if game.status == "running":
            woken = await services.moderating.wake(channel, game_id, game.state.deadline)
            assert Referee(game, 0).awaited() and woken.state != game.state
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
        time.sleep(random.uniform(0, 0.05))
        os.kill(child, signal.SIGKILL)
        assert os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]) == -signal.SIGKILL
        lines += reports.readlines()
    acknowledged = {int(game): int(length) for game, length in map(str.split, lines)}
    asyncio.run(with_services(folder, lambda services: check(services, acknowledged)))
    return len(lines)


def kill_a_migration(path: Path) -> int:
    """Of a database from release 1. Returns the version that the kill left it at."""
    shutil.copy(FIXTURES / "database-1-network-1" / "coupvisor.sqlite3", path)
    events = read(path, "SELECT * FROM events")
    if (child := os.fork()) == 0:
        migrate(path)
        os._exit(0)
    time.sleep(random.uniform(0, 0.015))
    os.kill(child, signal.SIGKILL)
    os.waitpid(child, 0)
    ((version,),) = read(path, "PRAGMA user_version")
    migrate(path)
    assert read(path, "PRAGMA integrity_check") == [("ok",)] and read(path, "SELECT * FROM events") == events
    assert read(path, "SELECT count(name) FROM standings") == read(path, "SELECT count(*) FROM standings")
    return int(version)


def read(path: Path, sql: str) -> list[Any]:
    with closing(sqlite3.connect(path)) as connection:
        return connection.execute(sql).fetchall()


def main(kills: int = 1000, migrations: int = 100) -> None:
    warm_up()
    random.seed(1)
    with TemporaryDirectory() as name:
        writes = sum(kill_once(Path(name), number) for number in range(kills))
        versions = Counter(kill_a_migration(Path(name) / f"old-{number}") for number in range(migrations))
    print(f"{migrations} kills around a migration, by the version left: {dict(versions)}. Each then opened whole.")
    print(f"{kills} kills over {writes:,} acknowledged writes: none lost, none half written, every game resumed.")


if __name__ == "__main__":
    typer.run(main)
