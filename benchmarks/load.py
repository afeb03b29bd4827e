"""The bot's process under load, against a stand-in on loopback: python -m benchmarks.load [GAMES PER_SECOND]"""

import asyncio
import random
import time
from collections.abc import Awaitable, Callable, Iterable
from functools import partial
from itertools import cycle, islice
from typing import Annotated, Any, NamedTuple

import numpy as np
import psutil
import typer
from typer import Argument

from benchmarks.hosting import hosted
from core.game.game import Game
from core.records.writer import write_game
from tests.helpers import simulated
from tests.stand_in import OWNER, StandIn

FIRST_CHANNEL = 1000
MOVES = ("Income +1", "Foreign Aid +2", "Tax +3", "Let it go", "Undo")


class Load(NamedTuple):
    games: int
    per_second: int  # Interactions.
    seconds: int


def is_moderated(channel: int) -> bool:
    return channel % 10 == 0


async def open_game(discord: StandIn, channel: int, game: Game) -> None:
    """Tracked and half-way through six players, or moderated against two hard bots, whose moves are further work."""
    if is_moderated(channel):
        await discord.command(channel, channel, "play", True)
        for label in ("Add bot", "Add bot", "Start"):
            await discord.press(discord.boards[channel], channel, label, True)
    else:
        record = game.record().view("P1")
        await discord.command(channel, channel, "track", players=", ".join(record.players), me="P1")
        text = write_game(record.model_copy(update={"events": record.events[: len(record.events) // 2]}))
        await discord.command(channel, channel, "log", text=text)


async def timed(discord: StandIn, games: int, due: float, asks: bool) -> float:
    """From when it was due, so that a slow bot cannot hide by holding the sender up."""
    channel = FIRST_CHANNEL + random.randrange(games)
    if asks:
        channel += is_moderated(channel)
        answer = await discord.command(channel, channel, "advise")
    else:
        shown = discord.boards[channel].buttons
        label = random.choice([label for label in MOVES if label in shown] or list(shown)[:1])
        answer = await discord.press(discord.boards[channel], channel, label, is_moderated(channel))
    assert "went wrong" not in str(answer)
    return time.perf_counter() - due


async def a_few_at_a_time(tasks: Iterable[Callable[[], Awaitable[Any]]]) -> None:
    async def work() -> None:
        for task in remaining:
            await task()

    remaining = iter(tasks)
    await asyncio.gather(*(work() for _ in range(4)))


async def measure(discord: StandIn, bot: psutil.Process, load: Load) -> None:
    games = list(islice(cycle(simulated(["varied"] * 6, 1000)), load.games))
    # The moderated games come last, or their players would be away for minutes and the games be over.
    in_order = sorted(enumerate(games, FIRST_CHANNEL), key=lambda each: is_moderated(each[0]))
    await a_few_at_a_time(partial(open_game, discord, channel, game) for channel, game in in_order)
    await discord.command(1, OWNER, "admin train", kind="selfplay", size=100_000_000)
    used = sum(bot.cpu_times()[:2])
    began, sent = time.perf_counter(), []
    for number in range(load.per_second * load.seconds):
        await asyncio.sleep((due := began + number / load.per_second) - time.perf_counter())
        sent.append(asyncio.create_task(timed(discord, load.games, due, number % 10 == 0)))
    median, slow, worst = 1000 * np.percentile(await asyncio.gather(*sent), (50, 99, 100))
    assert bot.children(), "the training job should have run throughout"
    print(f"{len(sent):,} interactions: median {median:.0f} ms, 99th percentile {slow:.0f} ms, worst {worst:.0f} ms")
    each = 1000 * (sum(bot.cpu_times()[:2]) - used) / len(sent)
    print(f"the bot's process: {bot.memory_info().rss / 2**20:.0f} MB, and {each:.1f} ms of CPU for each", flush=True)
    await discord.command(1, OWNER, "admin cancel")


async def against_a_stand_in(load: Load) -> None:
    random.seed(1)
    async with hosted() as (discord, bot):
        await measure(discord, bot, load)


def main(
    games: Annotated[int, Argument()] = 5000,
    per_second: Annotated[int, Argument()] = 300,
    seconds: int = 30,
) -> None:
    asyncio.run(against_a_stand_in(Load(games, per_second, seconds)))


if __name__ == "__main__":
    typer.run(main)
