"""Plays whole games in the preview, and photographs each screen at phone width: python -m benchmarks.screens FOLDER"""

import asyncio
import io
import shutil
from functools import partialmethod
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory
from typing import Annotated, Any
from unittest.mock import patch

import typer
from PIL import Image
from playwright.async_api import BrowserType
from typer import Argument

from bot.preview import emoji_assets
from core.records.writer import write_event, write_game
from tests.helpers import simulated
from tests.room import buttons, menu, seeded
from tests.visitor import Visitor, abroad_in

PHONE = 390, 844
EVENING_PRESSES = "cv:move", "cv:target", "cv:call"


class Camera:
    """It takes one picture of each kind of screen, as told by its buttons."""

    def __init__(self, preview: Any, folder: Path, name: str) -> None:
        self.preview, self.folder, self.name, self.seen = preview, folder, name, set[tuple[str, ...]]()

    async def look(self, message: Any, always: bool = False) -> None:
        kind = tuple(sorted({label.split()[0] for label in buttons(message) if not label.startswith("P")})[:4])
        if always or kind not in self.seen:
            self.seen.add((*kind, str(len(self.seen))) if kind in self.seen else kind)
            picture = await self.preview.screenshot(
                target=getattr(message, "message", message), viewport=(PHONE[0], 1600), allow_incomplete=True
            )
            path = self.folder / f"{self.name}-{len(self.seen):02}.png"
            path.write_bytes(picture.png)
            print(path.name, Image.open(io.BytesIO(picture.png)).height, "px of", PHONE[1], flush=True)


async def tracked(room: Any, camera: Camera) -> None:
    await room.slash(room.bob, "track", players="Ann, Bob, Cy, Di", me="Bob")
    await camera.look(room.newest(room.bob))
    await room.slash(room.bob, "log", text="me has captain assassin; Ann tax; Bob income; Cy fa; Di income; Ann tax")
    await camera.look(room.newest(room.bob))
    await room.press(room.bob, room.newest(room.bob), "Why?")
    await camera.look(room.newest(room.bob), True)
    await camera.look(room.board)
    await camera.look((await room.slash(room.bob, "table")).response.message)
    await room.slash(room.bob, "end")
    record = next(simulated(["varied"] * 4, 1)).record().view("P2")
    await room.slash(room.bob, "track", players=", ".join(record.players), me="P2")
    for event in record.events:
        await camera.look((await room.slash(room.bob, "log", text=write_event(event))).response.message)


async def moderated(room: Any, camera: Camera, bots: int = 3, **options: Any) -> None:
    await room.start_game(room.bob, bots=bots, **options)
    await room.env.advance_time(5)
    await camera.look((await room.press(room.bob, room.board, "Rules")).response.message)
    await room.press(room.bob, room.board, "My cards")
    await room.play_from_the_panel(room.bob, look=camera.look)
    await camera.look(room.board)
    await camera.look((await room.slash(room.bob, "table")).response.message)


async def coached(room: Any, camera: Camera) -> None:
    await moderated(room, camera, coaching=True)


async def reformation(room: Any, camera: Camera) -> None:
    await room.start_game(room.bob, bots=7, rules="reformation")
    await room.env.advance_time(40)
    await camera.look(room.board)
    await camera.look((await room.slash(room.bob, "table")).response.message)
    await room.press(room.bob, room.board, "My cards")
    await room.play_from_the_panel(room.bob, look=camera.look)


async def guided(room: Any, camera: Camera) -> None:
    await room.slash(room.bob, "play")
    await camera.look(room.board)
    await room.press(room.bob, room.newest(room.bob), "Guided game")
    await room.play_from_the_panel(room.bob, look=camera.look)
    await camera.look(room.panel(room.bob))


async def review(room: Any, camera: Camera) -> None:
    for game in simulated(["varied"] * 4, 9):
        await room.slash(room.bob, "log", text=write_game(game.record().view("P2")))
    await camera.look(shown := (await room.slash(room.bob, "audit")).response.message)
    for label in ("Try again", "", "Back to the review", "Best moment", "Everyone"):
        await room.press(room.bob, shown, label or next(iter(buttons(shown))))
        await camera.look(shown := room.newest(room.bob), True)
    for command in ("stats", "regulars", "settings", "practice"):
        await camera.look((await room.slash(room.bob, command)).response.message, True)
    await room.slash(room.bob, "log", text="players: P1, P2, P3; P2 has duke captain; P1 tax")
    await camera.look(room.newest(room.bob), True)


async def what_if(room: Any, camera: Camera) -> None:
    await room.slash(room.bob, "track", players="Ann, Bob, Cy, Di", me="Bob")
    await room.slash(room.bob, "log", text="me has captain contessa; Ann tax")
    await camera.look(board := (await room.slash(room.bob, "whatif")).response, True)
    for label in ("Challenge", "Loses Assassin"):
        await room.press(room.bob, board, label)
        await camera.look(board, True)
    await room.slash(room.bob, "whatif", text="players: Bob, Ann; coins: Bob 4; lost: Ann duke; Bob has duke duke")
    await camera.look(room.newest(room.bob), True)


async def evening(room: Any, camera: Camera) -> None:
    """Four people, of whom Bob guesses once he is out."""
    people, random = [room.ann, room.bob, room.cy, room.member("Di")], Random(2)
    await camera.look((await room.slash(room.bob, "help")).response.message)
    await room.slash(room.bob, "play", reveal=True)
    for user in (room.ann, *people[2:]):
        await room.press(user, room.board, "Join")
    await room.press(room.bob, room.board, "Add bot")
    await camera.look(room.board)
    await room.press(room.bob, room.board, "Start")
    await camera.look(room.board)
    for user in people:
        await room.press(user, room.board, "My cards")
    while "Rematch" not in buttons(room.board):
        for user in people:
            offered = buttons(panel := room.panel(user))
            if moves := [label for label, press in offered.items() if press.startswith(EVENING_PRESSES)]:
                is_calm = "Let it go" in moves and random.random() < 0.8
                await room.press(user, panel, "Let it go" if is_calm else random.choice(moves))
        await camera.look(room.panel(room.bob))
        await room.env.advance_time(2.1)
    await camera.look(room.board)
    await room.press(room.bob, room.board, "Share")
    await camera.look(room.newest(room.bob), True)
    await camera.look((await room.slash(room.bob, "practice", daily=True)).response.message, True)


async def league(room: Any, camera: Camera) -> None:
    """Three evenings of three people, and then the screens for study. It reads no label, so any language will do."""
    people, random = [room.bob, room.ann, room.cy], Random(4)

    async def press(user: Any, message: Any, part: str) -> Any:
        found = [each for each in (*buttons(message).values(), *menu(message).values()) if part in each]
        await Visitor(room, user).press(message, found[0])

    for game in range(6):
        await room.env.advance_time(86_400 * (game % 2 == 0))
        await room.slash(room.bob, "play", reveal=True)
        for user in people[1:]:
            await press(user, room.board, ":join")
        await camera.look(room.board)
        await press(room.bob, room.board, ":start")
        for user in people:
            await press(user, room.board, ":hand:")
        while not any(":rematch:" in each for each in buttons(room.board).values()):
            for user in people:
                offered = buttons(panel := room.panel(user))
                if moves := [label for label, each in offered.items() if each.startswith(EVENING_PRESSES[:2])]:
                    await room.press(user, panel, random.choice(moves))
    await camera.look(room.board)
    await camera.look(room.panel(room.bob), True)
    await camera.look(table := (await room.slash(room.bob, "league")).response.message)
    await press(room.bob, table, ":meetings")
    await camera.look(room.newest(room.bob), True)
    for command in ("regulars", "openings", "practice"):
        await camera.look(shown := (await room.slash(room.bob, command)).response.message, True)
    for part in (":answer:", ":explain:"):
        await press(room.bob, shown, part)
        await camera.look(shown := room.newest(room.bob), True)


async def liga(room: Any, camera: Camera) -> None:
    await league(room, camera)


async def german(room: Any, camera: Camera) -> None:
    visitor = Visitor(room, room.bob)
    await visitor.slash("track", players="Anna, Bob, Cem, Dora", me="Bob")
    await visitor.slash("log", text="ich habe Kapitän Gräfin; Anna stiehlt Bob")
    await camera.look(room.newest(room.bob))
    await room.press(room.bob, room.newest(room.bob), "Warum?")
    await camera.look(room.newest(room.bob), True)
    for command in ("table", "whatif", "settings", "end"):
        await visitor.slash(command)
        await camera.look(room.newest(room.bob))
    await visitor.slash("play", coaching=True, reveal=True, rules="both")
    for label in ("Bot dazu", "Bot dazu", "Starten"):
        await camera.look(room.board)
        await room.press(room.bob, room.board, label)
    await room.play_from_the_panel(room.bob, look=camera.look)
    await camera.look(room.board)
    await camera.look((await room.slash(room.bob, "audit")).response.message, True)


async def photograph(pictures: Path, only: list[str]) -> None:
    for play in (tracked, coached, guided, reformation, review, what_if, evening, league, liga, german):
        if play.__name__ in only or not only:
            with TemporaryDirectory() as folder, seeded(3):
                async with abroad_in(Path(folder), "de" if play in (liga, german) else "en-GB") as room:
                    room.env.backend.bot_user.name, assets = "CoupVisor", await emoji_assets(room.env.bot)
                    async with room.env.preview(room.channel, viewers=[room.bob], assets=assets) as preview:
                        await play(room, Camera(preview, pictures, play.__name__))


def main(folder: Path, only: Annotated[list[str] | None, Argument()] = None) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    flags = ["--disable-background-networking"]
    launch = partialmethod(BrowserType.launch, executable_path=shutil.which("chromium"), args=flags)
    with patch.object(BrowserType, "launch", launch):
        asyncio.run(photograph(folder, only or []))


if __name__ == "__main__":
    typer.run(main)
