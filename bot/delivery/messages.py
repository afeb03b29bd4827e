"""Turns a screen into the fields of a Discord message."""

import io
from collections.abc import Awaitable, Callable, Sequence
from dataclasses import replace
from typing import Any, TypeVar

import discord

from bot.delivery.emoji import with_own_emoji
from bot.delivery.faults import THREAD_ARCHIVED, report
from bot.render.screen import PREFIX, Button, Menu, Screen, isolated, lines

T = TypeVar("T")
ROW, BUTTON = discord.ComponentType.action_row.value, discord.ComponentType.button.value
SELECT = discord.ComponentType.select.value


class Buttons(discord.ui.View):
    """Presses are routed by their custom id, so discord.py need not build or keep an item for each button."""

    def __init__(self, rows: Sequence[Sequence[Button]], menu: Menu | None) -> None:
        super().__init__(timeout=None)
        self.rows, self.menu = rows, menu
        self.stop()

    def to_components(self) -> list[dict[str, Any]]:
        rows = [[_component(each) for each in row] for row in self.rows if row]
        return [{"type": ROW, "components": row} for row in ([*rows, [_select(self.menu)]] if self.menu else rows)]


def _select(menu: Menu) -> dict[str, Any]:
    options = [{"label": _label(each), "value": each.custom_id} for each in menu.entries]
    return {"type": SELECT, "custom_id": f"{PREFIX}:menu", "placeholder": menu.label, "options": options}


def _component(button: Button) -> dict[str, Any]:
    style = discord.ButtonStyle[button.style].value
    return {**button._asdict(), "label": _label(button), "type": BUTTON, "style": style}


def _label(button: Button) -> str:
    return isolated(button.label)[:80]


def as_edit(screen: Screen) -> dict[str, Any]:
    fields: dict[str, Any] = {"content": _fitted(screen.text, 2000), "embed": None, "view": None}
    if screen.colour is not None:
        embed = discord.Embed(description=_fitted(screen.text, 4096), colour=screen.colour)
        if picture := next((name for name in screen.files if name.endswith(".png")), None):
            embed.set_image(url=f"attachment://{picture}")
        fields |= {"content": None, "embed": embed}
    if screen.rows:
        fields["view"] = Buttons(screen.rows, screen.menu)
    return fields | {"attachments": [discord.File(io.BytesIO(data), name) for name, data in screen.files.items()]}


def as_new_message(screen: Screen) -> dict[str, Any]:
    fields = as_edit(screen)
    fields["files"] = fields.pop("attachments") or None
    return {name: value for name, value in fields.items() if value is not None}


def _fitted(text: str, limit: int) -> str:
    text = isolated(text)
    if len(decorated := with_own_emoji(text)) <= limit:
        return decorated
    return text if len(text) <= limit else text[: limit - 1] + "\u2026"


async def with_picture_if_possible(show: Callable[[Screen], Awaitable[T]], screen: Screen) -> T:
    """The bot may not be allowed to attach files."""
    try:
        return await show(screen)
    except discord.HTTPException as error:
        files = {name: data for name, data in screen.files.items() if not name.endswith(".png")}
        if files == screen.files or error.status == 404 or error.code == THREAD_ARCHIVED:
            raise
        report(error)
        return await show(replace(screen, text=lines(screen.text, screen.without_picture), files=files))
