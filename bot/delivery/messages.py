"""Turns a screen into the fields of a Discord message."""

import io
from collections.abc import Sequence
from typing import Any

import discord

from bot.delivery.emoji import with_own_emoji
from bot.render.screen import Button, Screen

ROW, BUTTON = discord.ComponentType.action_row.value, discord.ComponentType.button.value


class Buttons(discord.ui.View):
    """Presses are routed by their custom id, so discord.py need not build or keep an item for each button."""

    def __init__(self, rows: Sequence[Sequence[Button]]) -> None:
        super().__init__(timeout=None)
        self.rows = rows
        self.stop()

    def to_components(self) -> list[dict[str, Any]]:
        return [{"type": ROW, "components": [_component(each) for each in row]} for row in self.rows if row]


def _component(button: Button) -> dict[str, Any]:
    return {**button._asdict(), "type": BUTTON, "style": discord.ButtonStyle[button.style].value}


def as_edit(screen: Screen) -> dict[str, Any]:
    fields: dict[str, Any] = {"content": _fitted(screen.text, 2000), "embed": None, "view": None}
    if screen.colour is not None:
        embed = discord.Embed(description=_fitted(screen.text, 4096), colour=screen.colour)
        if picture := next((name for name in screen.files if name.endswith(".png")), None):
            embed.set_image(url=f"attachment://{picture}")
        fields |= {"content": None, "embed": embed}
    if screen.rows:
        fields["view"] = Buttons(screen.rows)
    return fields | {"attachments": [discord.File(io.BytesIO(data), name) for name, data in screen.files.items()]}


def as_new_message(screen: Screen) -> dict[str, Any]:
    fields = as_edit(screen)
    fields["files"] = fields.pop("attachments") or None
    return {name: value for name, value in fields.items() if value is not None}


def _fitted(text: str, limit: int) -> str:
    if len(decorated := with_own_emoji(text)) <= limit:
        return decorated
    return text if len(text) <= limit else text[: limit - 1] + "\u2026"
