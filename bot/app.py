"""The Discord bot."""

import logging
import sys
from functools import partial
from typing import Any

import discord
from discord import app_commands
from discord.ext import commands, tasks

from bot.commands.account import Account
from bot.commands.admin import Admin
from bot.commands.game import CurrentGame
from bot.commands.league import Leagues
from bot.commands.listening import Listening
from bot.commands.lobbies import Lobbies
from bot.commands.mend import Mend
from bot.commands.openings import Openings
from bot.commands.play import Play
from bot.commands.practice import Practice
from bot.commands.regulars import KnownPlayers
from bot.commands.review import Review
from bot.commands.share import Share
from bot.commands.track import Track
from bot.commands.what_if import WhatIf
from bot.delivery.alarms import Alarms
from bot.delivery.boards import Boards
from bot.delivery.call import Call, finish_calls
from bot.delivery.command_sync import sync_commands
from bot.delivery.emoji import install_emoji
from bot.delivery.faults import FAULTS, back_off, may_pass, report
from bot.delivery.languages import Descriptions
from bot.delivery.presses import Presses
from bot.host import host_problem
from bot.kernels import start_kernels
from bot.services.services import Services
from bot.services.warm_up import warm_up
from bot.settings import Settings, load_settings
from core.machinery.errors import CoupError

__all__ = ["create_bot"]

FEATURES = (
    Track, CurrentGame, Mend, WhatIf, Play, Lobbies, Listening, Review, Share, Practice, KnownPlayers, Account, Admin,
    Leagues, Openings,
)  # fmt: skip


def create_bot() -> commands.AutoShardedBot:
    """The bot, set up from the environment and not yet connected."""
    bot = Bot(load_settings())
    start_kernels(warm_up)
    return bot


def _without_ids_or_text(record: logging.LogRecord) -> bool:
    """discord.py logs a failed autocomplete itself, with the user, the server and the error's text."""
    if record.exc_info and record.exc_info[1]:
        report(record.exc_info[1])
    return not record.exc_info


logging.getLogger("discord.app_commands.tree").addFilter(_without_ids_or_text)


class Tree(app_commands.CommandTree["Bot"]):
    async def interaction_check(self, interaction: discord.Interaction["Bot"]) -> bool:
        if self.client.is_stopping or interaction.type == discord.InteractionType.autocomplete:
            return not self.client.is_stopping
        try:
            self.client.services.rate_limit.spend(interaction.user.id, 1)
        except CoupError as error:
            await Call(interaction).explain(error)
            return False
        return True

    async def on_error(self, interaction: discord.Interaction["Bot"], error: app_commands.AppCommandError) -> None:
        """Only what fails before a handler begins arrives here."""
        async with Call(interaction):
            raise error


class Bot(commands.AutoShardedBot):
    def __init__(self, settings: Settings) -> None:
        if problem := host_problem():
            raise CoupError(problem)
        super().__init__(
            commands.when_mentioned,
            help_command=None,
            tree_cls=Tree,
            # Neither is privileged. Messages are only counted, to know when a board is buried.
            intents=discord.Intents(guilds=True, messages=True),
            max_messages=None,
            allowed_mentions=discord.AllowedMentions.none(),
            allowed_installs=app_commands.AppInstallationType(guild=True, user=True),
            allowed_contexts=app_commands.AppCommandContext(guild=True, dm_channel=True, private_channel=True),
            shard_count=settings.coupvisor_shards or None,
        )
        self.services = Services(settings, lambda: discord.utils.utcnow().timestamp())
        self._alarms = Alarms()
        self.boards = Boards(self, self.services, self._alarms)
        self._presses = Presses()
        self.is_stopping = False

    async def setup_hook(self) -> None:
        await self.services.open()
        self._housekeeping.start()
        for kind in FEATURES:
            feature = kind(self, self.services, self.boards, self._alarms)
            await self.add_cog(feature, override=True)
            self._presses.add(feature.handlers())
            if isinstance(feature, Admin):
                self._alarms.set("jobs", 0, partial(feature.watch, await self.services.jobs.recover()))
        await self.boards.resume()
        await install_emoji(self)
        await self.tree.set_translator(Descriptions())
        await self._sync()

    async def on_interaction(self, interaction: discord.Interaction) -> None:
        self.boards.saw(interaction.channel_id, interaction.user.id)
        is_press = interaction.type in (discord.InteractionType.component, discord.InteractionType.modal_submit)
        if self.is_stopping or not is_press:
            return
        async with Call(interaction) as call:
            self.services.rate_limit.spend(interaction.user.id, 1)
            await self._presses.answer(call)

    async def on_error(self, event: str, /, *arguments: Any, **named: Any) -> None:
        """discord.py's own would log the error's text."""
        if error := sys.exception():
            report(error)

    async def on_message(self, message: discord.Message) -> None:
        """There are no prefix commands to look for."""

    async def close(self) -> None:
        self.is_stopping = True
        await finish_calls()
        self._alarms.clear_all()
        await super().close()
        await self._let_go()

    async def _sync(self, failures: int = 0) -> None:
        """Meanwhile the bot serves the commands that Discord has."""
        try:
            await sync_commands(self.tree, self.services.settings.coupvisor_data / "commands.sha256")
        except FAULTS as error:
            if not may_pass(error):
                raise
            report(error)
            self._alarms.set("sync", back_off(failures + 1), partial(self._sync, failures + 1))

    @tasks.loop(hours=24)
    async def _housekeeping(self) -> None:
        try:
            await self.services.privacy.expire(self.services.settings.coupvisor_keep_days)
        except CoupError as error:
            report(error)

    @_housekeeping.after_loop
    async def _let_go(self) -> None:
        """Also runs if the bot's tasks are cancelled without `close`, so that no job or connection is left."""
        self._alarms.clear_all()
        await self.services.close()
