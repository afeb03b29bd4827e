"""Which language Discord is spoken to in: a private screen's, a public one's, and a slash command's."""

from contextlib import suppress
from typing import Any

import discord
from discord import app_commands
from discord.app_commands import TranslationContextLocation as Where

from bot.store.database import StorageError
from bot.store.stored_game import StoredGame
from core.text.locale import ENGLISH, Locale, locale_for


def own_language(interaction: discord.Interaction) -> Locale:
    return locale_for(interaction.locale.value)


async def chosen_language(interaction: discord.Interaction[Any]) -> Locale:
    """The one in the user's settings, or else that of their Discord."""
    with suppress(StorageError):
        if tag := (await interaction.client.services.shared.people.preferences(interaction.user.id)).language:
            return locale_for(tag)
    return own_language(interaction)


def table_language(client: discord.Client, stored: StoredGame) -> Locale:
    """It is fixed when the game opens, so that a board reads the same whoever pressed it last."""
    tag = stored.state.options.language or stored.tracked.language
    return locale_for(tag) if tag else server_language(client, stored.guild_id) or ENGLISH


def server_language(client: discord.Client, guild_id: int | None) -> Locale | None:
    """Only a Community server can choose one. Discord calls every other English."""
    guild = client.get_guild(guild_id) if guild_id else None
    return locale_for(guild.preferred_locale.value) if guild and "COMMUNITY" in guild.features else None


def described(key: str) -> app_commands.locale_str:
    """The description of a command or an option."""
    return app_commands.locale_str(ENGLISH(key), key=key)


class Descriptions(app_commands.Translator):
    async def translate(
        self, string: app_commands.locale_str, locale: discord.Locale, context: app_commands.TranslationContextTypes
    ) -> str | None:
        say, key = locale_for(locale.value), string.extras.get("key")
        if not key and context.location == Where.command_name and not getattr(context.data, "parent", None):
            key = f"command-name-{string.message}"
        elif not key and context.location == Where.choice_name:
            key = f"setting-{string.message}"
        return say(key) if key and say is not ENGLISH and say.has(key) else None
