"""How many moderated games keep their boards up to date within Discord's limits: python -m benchmarks.capacity GAMES

Each has three people and a bot. A person plays from their private panel, after 3 to 9 s of thought.
"""

import asyncio
import random
import time

import numpy as np
import typer

from benchmarks.hosting import hosted
from tests.stand_in import Posted, StandIn

FIRST_CHANNEL, PEOPLE = 1000, 3
THOUGHT, IN_TIME = (3.0, 9.0), 2.0
OPENED_A_SECOND = 10


class Evening:
    def __init__(self, discord: StandIn) -> None:
        self.discord = discord
        self.lags: list[tuple[float, float]] = []  # When each move was made, and how late it showed.
        self.unshown: dict[int, tuple[int, float]] = {}  # By person: the revision of their move, and when it was made.
        self._thinking: dict[int, asyncio.Task[None]] = {}
        discord.on_change = self._see

    async def open(self, channel: int) -> None:
        discord, people = self.discord, people_in(channel)
        await discord.command(channel, people[0], "play")
        for who, label in (*((who, "Join") for who in people[1:]), (people[0], "Add bot"), (people[0], "Start")):
            await asyncio.sleep(1)
            await discord.press(discord.boards[channel], who, label)
        while "My cards" not in discord.boards[channel].buttons:  # noqa: ASYNC110
            await asyncio.sleep(0.5)
        for who in people[1:]:
            await discord.press(discord.boards[channel], who, "My cards")

    def stop(self) -> None:
        self.discord.on_change = lambda message: None
        for task in self._thinking.values():
            task.cancel()
        self.lags += [(made, time.monotonic() - made) for _, made in self.unshown.values()]

    def _see(self, message: Posted) -> None:
        if message.reader and moves_on(message) and message.reader not in self._thinking:
            self._thinking[message.reader] = asyncio.create_task(self._move(message, message.reader))
        if message is self.discord.boards.get(message.channel):
            for who in people_in(message.channel):
                if who in self.unshown and is_shown(message, who, self.unshown[who][0]):
                    made = self.unshown.pop(who)[1]
                    self.lags.append((made, time.monotonic() - made))

    async def _move(self, panel: Posted, who: int) -> None:
        await asyncio.sleep(random.uniform(*THOUGHT))
        del self._thinking[who]
        if moves := moves_on(panel):
            label = "Let it go" if "Let it go" in moves else random.choice(moves)
            if not is_shown(self.discord.boards[panel.channel], who, revision := revision_of(panel.buttons[label])):
                self.unshown.setdefault(who, (revision, time.monotonic()))
            await self.discord.press(panel, who, label)


def people_in(channel: int) -> range:
    return range(10 * channel, 10 * channel + PEOPLE)


def moves_on(panel: Posted) -> list[str]:
    """Those that take one tap. At 10 coins that may be none, and then the clock moves for them."""
    return [label for label, press in panel.buttons.items() if press.startswith("cv:move")]


def revision_of(custom_id: str) -> int:
    return int(custom_id.split(":")[3])


def is_shown(board: Posted, who: int, revision: int) -> bool:
    """The board has got as far as the move: it is at a later decision, or at that one and no longer waits for them."""
    if "+30 s" not in board.buttons:
        return "Start" not in board.buttons
    shown, awaited = revision_of(board.buttons["+30 s"]), board.text.partition("Waiting for")[2].partition("\n")[0]
    return shown > revision or (shown == revision and f"user{who}" not in awaited)


async def measure(games: int, seconds: int) -> None:
    random.seed(1)
    async with hosted() as (discord, bot):
        evening, opening = Evening(discord), []
        await asyncio.sleep(3)  # Until discord.py has stopped waiting for further servers.
        for channel in range(FIRST_CHANNEL, FIRST_CHANNEL + games):
            opening.append(asyncio.create_task(evening.open(channel)))
            await asyncio.sleep(1 / OPENED_A_SECOND)
        await asyncio.gather(*opening)
        began, used = time.monotonic(), sum(bot.cpu_times()[:2])
        await asyncio.sleep(seconds)
        evening.stop()
        busy = (sum(bot.cpu_times()[:2]) - used) / seconds
    lags = np.array([lag for made, lag in evening.lags if began <= made < began + seconds - IN_TIME] or [0])
    print(f"Refused by each limit: {dict(+discord.limits.refused)}. The bot used {busy:.0%} of a core.")
    print(
        f"{games} games, {len(lags):,} moves: {np.mean(lags <= IN_TIME):.1%} were on the board within {IN_TIME:.0f} s; "
        f"median {np.median(lags):.2f} s, 99th percentile {np.percentile(lags, 99):.2f} s"
    )


def main(games: int, seconds: int = 40) -> None:
    asyncio.run(measure(games, seconds))


if __name__ == "__main__":
    typer.run(main)
