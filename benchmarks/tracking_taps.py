"""The taps and words in following a four-player game: python -m benchmarks.tracking_taps [GAMES]

It enters each game from the first player's private panel, until that player is out.
It tells the panel their cards, and taps no pass that it need not. An entry of the menu counts as two taps.
"""

import asyncio
from pathlib import Path
from statistics import mean
from tempfile import TemporaryDirectory
from typing import Annotated, Any

import typer
from typer import Argument

from bot.services.move_ids import move_id
from core.game.events import Event, Record
from tests.helpers import simulated
from tests.room import buttons, menu, room_in, text_of

ME, PLAYERS = "P1", ["P1", "P2", "P3", "P4"]


class Tapper:
    def __init__(self, room: Any) -> None:
        self.room, self.taps, self.held = room, 0, list[str]()
        self.words: list[int] = []  # Of each screen, without its buttons.

    @property
    def panel(self) -> Any:
        return self.room.channel.history(viewer=self.room.ann)[-1]

    async def enter(self, event: Event) -> None:
        if event.private:
            await self._tell_cards(event)
        else:
            await self._tap_move(event)
        if event.actor == ME and event.type in ("show", "lose"):
            self.held.remove(event.role or "")

    async def _tap_move(self, event: Event) -> None:
        """Its own button, or else the first step towards it."""
        own = f":{PLAYERS.index(event.actor or '')}:{move_id(PLAYERS, event)}"
        step = event.action or event.type
        for _ in range(4):
            if label := self._find("cv:tap", own):
                return await self._press(label)
            await self._press(self._find("cv:aim", f":{step}") or self._onward())
        raise AssertionError(f"No button for {event}.")

    async def _tell_cards(self, event: Event) -> None:
        if "Skip" not in buttons(self.panel):
            await self._press(self._onward())
        roles = list[str](event.roles or ())
        if kept := [label for label in buttons(self.panel) if label.startswith("Keep")]:
            await self._press(next(label for label in kept if _names_just(label, roles)))
        else:
            for role in self.held if event.type == "hand" else ():
                roles.remove(role)
            for role in roles:
                await self._press(role.title())
        self.held = list[str](event.roles or ()) if event.type == "hand" else self.held

    def _onward(self) -> str:
        offered = buttons(self.panel) | menu(self.panel)
        return next(label for label in ("Skip", "My cards", "All let it go") if label in offered)

    def _find(self, start: str, end: str) -> str | None:
        offered = (buttons(self.panel) | menu(self.panel)).items()
        return next((label for label, press in offered if press.startswith(start) and press.endswith(end)), None)

    async def _press(self, label: str) -> None:
        self.taps += 2 if label in menu(self.panel) else 1
        await self.room.press(self.room.ann, self.panel, label)
        self.words.append(len(text_of(self.panel).split()))


def _names_just(label: str, roles: list[str]) -> bool:
    names = ("duke", "assassin", "captain", "ambassador", "contessa")
    return {name for name in names if name in label.lower()} == set(roles)


async def mean_taps(records: list[Record]) -> str:
    counts, words = [], []
    with TemporaryDirectory() as folder:
        async with room_in(Path(folder)) as room:
            for number, record in enumerate(records):
                room.channel = room.guild.create_text_channel(f"game-{number}")
                await room.slash(room.ann, "track", players=", ".join(PLAYERS), me=ME)
                tapper, lost = Tapper(room), 0
                for event in record.events:
                    if event.type != "pass" and lost < 2:
                        await tapper.enter(event)
                    lost += event.type == "lose" and event.actor == ME
                counts.append(tapper.taps)
                words += tapper.words
    return f"{mean(counts):.1f} taps a game, {mean(words):.1f} words a screen"


def main(games: Annotated[int, Argument()] = 30) -> None:
    print(asyncio.run(mean_taps([game.record().view(ME) for game in simulated(["varied"] * 4, games)])))


if __name__ == "__main__":
    typer.run(main)
