"""/help, /settings, /stats and /forget."""

from dataclasses import replace
from functools import partial
from typing import Any, Literal

import discord
from discord import app_commands
from discord.ext import commands

from bot.commands.base import LANGUAGES, Feature, on_press, slash
from bot.delivery.call import Call
from bot.delivery.languages import chosen_language, described
from bot.render.account import forget_question, forgotten, help_screen, settings_screen, stats_screen
from core.advice.results import Risk
from core.game.view import Opponents
from core.machinery.errors import CoupError
from core.text.message import Message

AUTOMATIC = "auto"


class Account(Feature):
    @slash()
    async def help(self, call: Call) -> None:
        await self.turn_page(call, "Start")

    @slash()
    @app_commands.choices(
        language=[*LANGUAGES, app_commands.Choice(name=described("command-as-in-discord"), value=AUTOMATIC)]
    )
    async def settings(
        self,
        call: Call,
        risk: Risk | None = None,
        model: Literal["bayes", "paper", "paper-strict"] | None = None,
        share_games: bool | None = None,
        remember: bool | None = None,
        be_remembered: bool | None = None,
        opponents: Opponents | None = None,
        language: str | None = None,
    ) -> None:
        if share_games is not None:
            if call.interaction.guild_id is None or not call.interaction.permissions.manage_guild:
                raise CoupError(Message("refusal-needs-manage-server"))
            await self.shared.people.set_sharing(call.interaction.guild_id, share_games)
        given = {"risk": risk, "model": model, "remembers": remember, "is_remembered": be_remembered}
        changes = {name: value for name, value in (given | {"opponents": opponents}).items() if value is not None}
        await self._set(call, changes | ({"language": None if language == AUTOMATIC else language} if language else {}))

    @slash()
    async def stats(self, call: Call, player: discord.User | None = None) -> None:
        people, guild = self.shared.people, call.interaction.guild_id
        if player and guild is None and player != call.interaction.user:
            raise CoupError(Message("refusal-ratings-in-servers"))
        whose = player or call.interaction.user
        standing = await people.standing(guild, whose.id)
        is_own = whose.id == call.interaction.user.id
        progress = await self.services.practising.progress(whose.id) if is_own else None
        in_private = await people.standing(None, whose.id) if is_own and guild else None
        leaders = await people.leaders(guild) if guild else []
        await call.send(stats_screen(call.say, whose.display_name, standing, leaders, progress, in_private))

    @slash()
    async def forget(self, call: Call) -> None:
        user = call.caller.user_id
        games, chosen = await self.services.privacy.games_at_stake(user), await self.shared.people.preferences(user)
        await call.send(forget_question(call.say, games, chosen))

    @on_press("help")
    async def turn_page(self, call: Call, page: str) -> None:
        await call.replace(help_screen(call.say, page, self.services.settings.coupvisor_privacy_url))

    @on_press("set")
    async def set_pressed(self, call: Call, name: str, value: str | int) -> None:
        await self._set(call, {name: value if isinstance(value, str) else bool(value)})

    @on_press("forget")
    async def forget_confirmed(self, call: Call) -> None:
        caller, privacy = call.caller, self.services.privacy
        live = await self.shared.games.live_with(caller.user_id)
        for stored in await privacy.games_at_stake(caller.user_id):
            await privacy.leave(caller, stored)
            await self.boards.refresh(stored.id)  # It may be about to be deleted.
        kept = await privacy.forget(caller)
        self.services.reviewing.forget_audits()
        self.services.tracking.forget(caller.user_id)
        call.afterwards += [partial(self.boards.refresh, game_id) for game_id in live]
        await call.replace(forgotten(call.say, kept))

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
            call.say = await chosen_language(call.interaction)
        shares_games = await people.shares_games(caller.guild_id) if caller.guild_id else None
        await call.replace(settings_screen(call.say, chosen, shares_games))
