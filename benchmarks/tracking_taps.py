"""The taps that follow a four-player game, beside release 1: python -m benchmarks.tracking_taps [GAMES]

The same script enters the same games in both checkouts, from the first player's private panel, until that player is
out. It tells the panel their cards, and taps no pass that it need not.
"""

import asyncio
import json
import os
import subprocess
import sys
from pathlib import Path
from statistics import mean
from tempfile import TemporaryDirectory
from typing import Any

from core.game.events import Event, make_record
from core.game.rules import ACTIONS
from tests.room import buttons, room_in

ME, PLAYERS = "P1", ["P1", "P2", "P3", "P4"]
IS_RELEASE_1 = sys.argv[1:] == ["old"]
if IS_RELEASE_1:
    from core.game.words import move_for as move_id
else:
    from bot.services.move_ids import move_id


class Tapper:
    def __init__(self, room: Any) -> None:
        self.room, self.taps, self.held = room, 0, list[str]()

    @property
    def panel(self) -> Any:
        return self.room.channel.history(viewer=self.room.ann)[-1]

    async def enter(self, event: Event) -> None:
        if event.private:
            await self._tell_cards(event)
        else:
            await self._tap_move(event)
        if event.actor == ME and event.type in ("show", "lose"):
            self.held.remove(event.role)

    async def _tap_move(self, event: Event) -> None:
        """Its own button, or else the first step towards it."""
        own = f":{PLAYERS.index(event.actor)}:{move_id(PLAYERS, event)}"
        step = ACTIONS.index(event.action) if IS_RELEASE_1 and event.action else event.action or event.type
        for _ in range(4):
            if label := self._find("cv:tap", own):
                return await self._press(label)
            await self._press(self._find("cv:aim", f":{step}") or self._onward())
        raise AssertionError(f"No button for {event}.")

    async def _tell_cards(self, event: Event) -> None:
        if not self._find("cv:cards", ""):
            await self._press(self._onward())
        roles = list(event.roles)
        if kept := [label for label in buttons(self.panel) if label.startswith("Keep")]:
            await self._press(next(label for label in kept if _names_just(label, roles)))
        else:
            for role in self.held if event.type == "hand" else ():
                roles.remove(role)
            for role in roles:
                await self._press(role.title())
        self.held = list(event.roles) if event.type == "hand" else self.held

    def _onward(self) -> str:
        offered = buttons(self.panel)
        return next(label for label in ("Skip", "My cards", "All let it go", "It stands") if label in offered)

    def _find(self, start: str, end: str) -> str | None:
        offered = buttons(self.panel).items()
        return next((label for label, press in offered if press.startswith(start) and press.endswith(end)), None)

    async def _press(self, label: str) -> None:
        await self.room.press(self.room.ann, self.panel, label)
        self.taps += 1


def _names_just(label: str, roles: list[str]) -> bool:
    names = ("duke", "assassin", "captain", "ambassador", "contessa")
    return {name for name in names if name in label.lower()} == set(roles)


async def mean_taps(records: list[str]) -> str:
    counts = []
    with TemporaryDirectory() as folder:
        async with room_in(Path(folder)) as room:
            for number, record in enumerate(records):
                room.channel = room.guild.create_text_channel(f"game-{number}")
                await room.slash(room.ann, "track", players=", ".join(PLAYERS), me=ME)
                tapper, lost = Tapper(room), 0
                for event in make_record(json.loads(record)).events:
                    if event.type != "pass" and lost < 2:
                        await tapper.enter(event)
                    lost += event.type == "lose" and event.actor == ME
                counts.append(tapper.taps)
    return f"{mean(counts):.1f} taps a game"


if __name__ == "__main__" and IS_RELEASE_1:
    print("release 1:", asyncio.run(mean_taps(sys.stdin.readlines())))
elif __name__ == "__main__":
    from benchmarks.release_1 import checkout
    from tests.helpers import simulated

    games = simulated(["varied"] * 4, int(sys.argv[1]) if sys.argv[1:] else 30)
    records = [game.record().view(ME).to_json() for game in games]
    print("now:", asyncio.run(mean_taps(records)), flush=True)
    there = {"cwd": checkout(), "env": os.environ | {"PYTHONPATH": str(checkout())}}
    subprocess.run([sys.executable, __file__, "old"], input="\n".join(records), text=True, check=True, **there)
