"""What the gateway tells of channels and of itself, as far as it bears on a board."""

import discord
from discord.ext import commands

from bot.commands.base import Feature


class Listening(Feature):
    @commands.Cog.listener()
    async def on_message(self, message: discord.Message) -> None:
        if message.author == self.bot.user:
            self.boards.heard_own(message)
        else:
            await self.boards.heard_chat(message.channel.id)

    @commands.Cog.listener()
    async def on_raw_message_delete(self, deleted: discord.RawMessageDeleteEvent) -> None:
        await self.boards.heard_deletion(deleted.channel_id, {deleted.message_id})

    @commands.Cog.listener()
    async def on_raw_bulk_message_delete(self, deleted: discord.RawBulkMessageDeleteEvent) -> None:
        await self.boards.heard_deletion(deleted.channel_id, deleted.message_ids)

    @commands.Cog.listener()
    async def on_guild_channel_delete(self, channel: discord.abc.GuildChannel) -> None:
        for gone in (channel.id, *(thread.id for thread in channel.guild.threads if thread.parent_id == channel.id)):
            await self.boards.give_up(gone)

    @commands.Cog.listener()
    async def on_raw_thread_delete(self, deleted: discord.RawThreadDeleteEvent) -> None:
        await self.boards.give_up(deleted.thread_id)

    @commands.Cog.listener()
    async def on_shard_disconnect(self, shard: int) -> None:
        self.boards.lost_shard(shard)

    @commands.Cog.listener("on_shard_ready")
    @commands.Cog.listener()
    async def on_shard_resumed(self, shard: int) -> None:
        self.boards.regained_shard(shard)
