"""Checks that the bot can keep a board in a channel."""

import discord

from bot.delivery.budget import Budget, Need
from core.machinery.errors import CoupError
from core.text.message import Message, listed


async def require_a_voice(interaction: discord.Interaction, budget: Budget) -> None:
    """Clocks and computer players change the board with no interaction to answer, so the bot must be able to post."""
    if interaction.context.dm_channel:
        return
    allowed, channel = interaction.app_permissions, interaction.channel
    may_send = allowed.send_messages_in_threads if isinstance(channel, discord.Thread) else allowed.send_messages
    needed = {
        Message("term-view-channel"): allowed.view_channel,
        Message("term-send-messages"): may_send,
        Message("term-embed-links"): allowed.embed_links,
        Message("term-connect"): allowed.connect
        or not isinstance(channel, discord.VoiceChannel | discord.StageChannel),
    }
    if missing := [name for name, has in needed.items() if not has]:
        raise CoupError(Message("refusal-needs-permissions", permissions=listed(missing)))
    if isinstance(channel, discord.Thread) and channel.locked and not allowed.manage_threads:
        raise CoupError(Message("refusal-thread-locked"))
    if isinstance(channel, discord.Thread) and channel.is_private():
        await budget.spend(Need.PING)
        try:
            await channel.join()
        except discord.Forbidden:
            raise CoupError(Message("refusal-not-in-thread")) from None
