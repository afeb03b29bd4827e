"""Discord's modals: boxes to type into."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import discord

from bot.render.screen import PREFIX

BOX = 4000  # Characters.


class Field(NamedTuple):
    name: str
    label: str
    text: str = ""
    hint: str | None = None  # With one, it may be left empty.
    is_long: bool = False


async def open_box(interaction: discord.Interaction, title: str, fields: Sequence[Field], *press: object) -> None:
    """`press` is the action and the values of the handler that gets it back."""
    box = discord.ui.Modal(title=title[:45], custom_id=":".join(map(str, (PREFIX, *press))))
    for field in fields:
        text: Any = discord.ui.TextInput(
            style=discord.TextStyle.paragraph if field.is_long else discord.TextStyle.short,
            custom_id=field.name,
            default=field.text or None,
            placeholder=field.hint,
            required=field.hint is None,
            max_length=BOX,
        )
        box.add_item(discord.ui.Label(text=field.label[:45], component=text))
    box.stop()
    await interaction.response.send_modal(box)


def typed_in(interaction: discord.Interaction) -> dict[str, str]:
    data: Any = interaction.data
    fields = (holder.get("component") or holder["components"][0] for holder in data["components"])
    return {field["custom_id"]: field.get("value") or "" for field in fields}
