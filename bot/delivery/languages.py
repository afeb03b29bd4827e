"""Which language Discord is spoken to in: a private screen's, a public one's, and a slash command's."""

import discord
from discord import app_commands

from core.text.locale import ENGLISH, Locale, locale_for


def own_language(interaction: discord.Interaction) -> Locale:
    return locale_for(interaction.locale.value)


def public_language(client: discord.Client, guild_id: int | None) -> Locale:
    """The server's, so that a board reads the same whoever pressed it last."""
    guild = client.get_guild(guild_id) if guild_id else None
    return locale_for(guild.preferred_locale.value) if guild else ENGLISH


def described(key: str) -> app_commands.locale_str:
    """The description of a command or an option."""
    return app_commands.locale_str(ENGLISH(key), key=key)


class Descriptions(app_commands.Translator):
    async def translate(self, string: app_commands.locale_str, locale: discord.Locale, context: object) -> str | None:
        say = locale_for(locale.value)
        return say(string.extras["key"]) if "key" in string.extras and say is not ENGLISH else None
