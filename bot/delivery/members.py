"""Finds the display names of the members whom a text mentions."""

from contextlib import suppress
from typing import Any

import discord

from bot.delivery.budget import Budget, Need
from bot.services.lobby import seat_name
from bot.services.mentions import Members, ids_in


async def mentioned_in(text: str, interaction: discord.Interaction, budget: Budget) -> Members:
    """One who cannot be found is left out."""
    names = {user_id: await _display_name(user_id, interaction, budget) for user_id in ids_in(text)}
    return {user_id: seat_name(name) for user_id, name in names.items() if name}


async def _display_name(user_id: int, interaction: discord.Interaction, budget: Budget) -> str | None:
    if user_id == interaction.user.id:
        return interaction.user.display_name
    data: Any = interaction.data or {}
    member, user = (data.get("resolved", {}).get(kind, {}).get(str(user_id), {}) for kind in ("members", "users"))
    if user:
        return str(member.get("nick") or user.get("global_name") or user["username"])
    await budget.spend(Need.TIDYING)  # Anyone can ask for many of these, so boards and pings go first.
    with suppress(discord.HTTPException):
        if guild := interaction.client.get_guild(interaction.guild_id or 0):
            return (guild.get_member(user_id) or await guild.fetch_member(user_id)).display_name
        return (await interaction.client.fetch_user(user_id)).display_name
    return None
