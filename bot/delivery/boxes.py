"""Discord's modals: boxes to type into, and forms."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import discord

from bot.render.screen import PREFIX, Choice

BOX = 4000  # Characters.


class Field(NamedTuple):
    name: str
    label: str
    text: str = ""
    hint: str | None = None  # With one, it may be left empty.
    is_long: bool = False


class FileField(NamedTuple):
    label: str


async def open_box(
    interaction: discord.Interaction, title: str, fields: Sequence[Field | FileField | Choice], *press: object
) -> None:
    """`press` is the action and the values of the handler that gets it back."""
    box = discord.ui.Modal(title=title[:45], custom_id=":".join(map(str, (PREFIX, *press))))
    for field in fields:
        box.add_item(discord.ui.Label(text=field.label[:45], component=_component(field)))
    box.stop()
    await interaction.response.send_modal(box)


def typed_in(interaction: discord.Interaction) -> dict[str, str]:
    return {field["custom_id"]: field.get("value") or "" for field in _fields_in(interaction)}


def chosen_in(interaction: discord.Interaction) -> dict[str, list[str]]:
    return {field["custom_id"]: field.get("values") or [] for field in _fields_in(interaction)}


def _fields_in(interaction: discord.Interaction) -> list[Any]:
    data: Any = interaction.data
    return [holder.get("component") or holder["components"][0] for holder in data["components"]]


def file_in(interaction: discord.Interaction) -> discord.Attachment | None:
    data: Any = interaction.data
    resolved, kind = data.get("resolved", {}), discord.AppCommandOptionType.attachment.value
    # A box's file comes as a command's does, and only a Namespace can make an Attachment of it.
    options: Any = [{"name": "file", "type": kind, "value": each} for each in resolved.get("attachments", ())]
    file: discord.Attachment | None = discord.app_commands.Namespace(interaction, resolved, options).file
    return file


def _component(field: Field | FileField | Choice) -> discord.ui.Item[Any]:
    if isinstance(field, FileField):
        return discord.ui.FileUpload(custom_id="file", required=False)
    if isinstance(field, Choice):
        options = [
            discord.SelectOption(label=label, value=value, default=value in field.chosen)
            for value, label in field.entries.items()
        ]
        fewest, most = (0, len(options)) if field.is_multiple else (1, 1)
        return discord.ui.Select(
            custom_id=field.name, options=options, min_values=fewest, max_values=most, required=bool(fewest)
        )
    return discord.ui.TextInput(
        style=discord.TextStyle.paragraph if field.is_long else discord.TextStyle.short,
        custom_id=field.name,
        default=field.text or None,
        placeholder=field.hint or None,
        required=field.hint is None,
        max_length=BOX,
    )
