"""/help, /settings, /stats and /forget."""

from dataclasses import replace
from functools import partial
from typing import Any, Literal

import discord
from discord import app_commands
from discord.ext import commands

from bot.commands.base import Feature, on_press
from bot.delivery.call import Call
from bot.render.account import forget_question, help_screen, settings_screen, stats_screen
from bot.render.screen import Screen
from core.advice.results import Risk
from core.machinery.errors import CoupError


class Account(Feature):
    @app_commands.command(description="How to use it, and Coup's rules")
    async def help(self, interaction: discord.Interaction) -> None:
        async with Call(interaction) as call:
            await self.turn_page(call, "Start")

    @app_commands.command(description="Your risk mode, model and memory")
    @app_commands.describe(
        risk="How readily to challenge",
        model="bayes is the accurate one",
        remember="Let your advice learn the habits of people you play with",
        be_remembered="Let other people's advice learn yours",
        share_games="For server managers: let finished /play games improve the model, without names",
    )
    async def settings(
        self,
        interaction: discord.Interaction,
        risk: Risk | None = None,
        model: Literal["bayes", "paper", "paper-strict"] | None = None,
        share_games: bool | None = None,
        remember: bool | None = None,
        be_remembered: bool | None = None,
    ) -> None:
        async with Call(interaction) as call:
            if share_games is not None:
                if interaction.guild_id is None or not interaction.permissions.manage_guild:
                    raise CoupError("Only someone with Manage Server can decide that, in that server.")
                await self.shared.people.set_sharing(interaction.guild_id, share_games)
            given = {"risk": risk, "model": model, "remembers": remember, "is_remembered": be_remembered}
            await self._set(call, {name: value for name, value in given.items() if value is not None})

    @app_commands.command(description="Your progress, costliest habit and rating")
    @app_commands.describe(player="Someone other than you")
    async def stats(self, interaction: discord.Interaction, player: discord.User | None = None) -> None:
        async with Call(interaction) as call:
            people, guild = self.shared.people, interaction.guild_id
            if player and guild is None and player != interaction.user:
                raise CoupError("Other people's ratings are shown only in a server.")
            whose = player or interaction.user
            standing = await people.standing(guild, whose.id)
            progress = await self.services.practising.progress(whose.id) if whose.id == interaction.user.id else None
            leaders = await people.leaders(guild) if guild else []
            await call.send(stats_screen(whose.display_name, standing, leaders, progress))

    @app_commands.command(description="Delete all your data")
    async def forget(self, interaction: discord.Interaction) -> None:
        async with Call(interaction) as call:
            if await self.shared.people.is_rated(call.caller.user_id):
                await call.send(forget_question())
            else:
                await self.forget_confirmed(call)

    @on_press("help")
    async def turn_page(self, call: Call, page: str) -> None:
        await call.replace(help_screen(page, self.services.settings.coupvisor_privacy_url))

    @on_press("set")
    async def set_pressed(self, call: Call, name: str, value: str | int) -> None:
        await self._set(call, {name: value if isinstance(value, str) else bool(value)})

    @on_press("forget")
    async def forget_confirmed(self, call: Call) -> None:
        changed = await self.services.privacy.forget(call.caller)
        self.services.reviewing.forget_audits()
        self.services.tracking.forget(call.caller.user_id)
        call.afterwards += [partial(self.boards.refresh, game_id) for game_id in changed]
        await call.replace(
            Screen("Your settings, ratings, cards, practice and regulars are deleted, and so is your name in games.")
        )

    @commands.Cog.listener()
    async def on_guild_remove(self, guild: discord.Guild) -> None:
        await self.shared.games.delete_guild(guild.id)
        await self.shared.people.delete_guild(guild.id)
        self.services.reviewing.forget_audits()

    async def _set(self, call: Call, changes: dict[str, Any]) -> None:
        people, caller = self.shared.people, call.caller
        before = await people.preferences(caller.user_id)
        chosen = replace(before, **changes)
        if changes:
            await self.services.remembering.choose(caller.user_id, before, chosen)
        await call.replace(
            settings_screen(chosen, await people.shares_games(caller.guild_id) if caller.guild_id else None)
        )
