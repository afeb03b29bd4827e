"""Turns a screen into the fields of a Discord message."""

import io
from typing import Any

import discord

from bot.commands.emoji import with_own_emoji
from bot.render.screen import Screen


def as_edit(screen: Screen) -> dict[str, Any]:
    fields: dict[str, Any] = {"content": _fitted(screen.text, 2000), "embed": None, "view": None}
    if screen.colour is not None:
        embed = discord.Embed(description=_fitted(screen.text, 4096), colour=screen.colour)
        if picture := next((name for name in screen.files if name.endswith(".png")), None):
            embed.set_image(url=f"attachment://{picture}")
        fields |= {"content": None, "embed": embed}
    if screen.rows:
        view = fields["view"] = discord.ui.View(timeout=None)
        for row, buttons in enumerate(screen.rows):
            for label, custom_id, style, disabled in buttons:
                view.add_item(
                    discord.ui.Button(
                        label=label, custom_id=custom_id, style=discord.ButtonStyle[style], disabled=disabled, row=row
                    )
                )
        # Presses are routed by their custom id, so discord.py need not keep the view in memory.
        view.stop()
    return fields | {"attachments": [discord.File(io.BytesIO(data), name) for name, data in screen.files.items()]}


def as_new_message(screen: Screen) -> dict[str, Any]:
    fields = as_edit(screen)
    fields["files"] = fields.pop("attachments") or None
    return {name: value for name, value in fields.items() if value is not None}


def _fitted(text: str, limit: int) -> str:
    if len(decorated := with_own_emoji(text)) <= limit:
        return decorated
    return text if len(text) <= limit else text[: limit - 1] + "\u2026"
