"""/audit and its buttons. Every reply is private, since an audit uses the caller's own cards."""

import asyncio
from datetime import UTC, datetime

import discord
from discord import app_commands

from bot.commands.base import Feature, choices, on_press
from bot.commands.call import Call, content_of
from bot.render.chart import win_chart
from bot.render.report import html_report
from bot.render.review import EVERYONE, audit_screen
from bot.render.screen import UPLOAD_BYTES, Screen, escape, lines
from bot.services.levels import bots_in
from bot.services.rate_limit import HEAVY
from bot.store.games import StoredGame
from core.game.events import fold
from core.machinery.errors import CoupError


class Review(Feature):
    @app_commands.command(description="Grade a finished game's decisions")
    @app_commands.describe(
        game="An earlier game", file="A record, notation or a site's log", seat='In a site\'s log, who "you" is'
    )
    async def audit(
        self,
        interaction: discord.Interaction,
        game: str | None = None,
        file: discord.Attachment | None = None,
        seat: str | None = None,
    ) -> None:
        async with Call(interaction) as call:
            self.services.rate_limit.spend(call.caller.user_id, HEAVY)
            await call.acknowledge()
            notes: list[str] = []
            if game and file:
                raise CoupError("Give either a game or a file, not both.")
            if file:
                stored = await self.services.advising.upload(call.caller, await content_of(file), seat, notes)
            elif game:
                if not (game.isascii() and game.isdigit() and len(game) < 15):
                    raise CoupError("Choose a game from the list that appears as you type.")
                stored = await self.shared.game(int(game))
            else:
                stored = await self.current_game(call)
            screen = await self._screen(call, stored, EVERYONE, -1)
            screen.text = lines(screen.text, map(escape, notes))
            await call.send(screen)

    @audit.autocomplete("game")
    async def earlier_games(self, interaction: discord.Interaction, typed: str) -> list[app_commands.Choice[str]]:
        games = await self.shared.games.visible_to(interaction.user.id, interaction.channel_id or 0)
        named = [
            (
                f"{each.id}: {datetime.fromtimestamp(each.updated_at, UTC):%d %b}, {each.kind}, "
                f"{', '.join(each.players)}",
                str(each.id),
            )
            for each in games
            if (each.kind, each.status) != ("moderated", "running") and len(each.players) > 1
        ]
        return choices([pair for pair in named if fold(typed) in fold(pair[0])])

    @on_press("audit")
    async def step(self, call: Call, game_id: int, player: int, step: int, which: str) -> None:
        self.services.rate_limit.spend(call.caller.user_id, HEAVY if which == "open" else 2)
        await call.acknowledge()
        screen = await self._screen(call, await self.shared.game(game_id), player, step)
        await (call.send(screen) if which == "open" else call.replace(screen))

    @on_press("report")
    async def report(self, call: Call, game_id: int) -> None:
        self.services.rate_limit.spend(call.caller.user_id, HEAVY)
        await call.acknowledge()
        stored, audit, advisor, risk = await self.services.advising.review(call.caller, await self.shared.game(game_id))
        page = (
            await asyncio.to_thread(
                html_report, audit, advisor, risk, stored.seats.get(call.caller.user_id), bots_in(stored)
            )
        ).encode()
        if len(page) > UPLOAD_BYTES:
            raise CoupError("That game's report is too large for Discord. Use /export, then coupvisor audit --html.")
        await call.send(
            Screen("Open this in a browser to step through the game.", files={f"audit-{game_id}.html": page})
        )

    async def _screen(self, call: Call, stored: StoredGame, player: int, step: int) -> Screen:
        audit = (await self.services.advising.review(call.caller, stored)).audit
        return audit_screen(stored.id, audit, player, step, await asyncio.to_thread(win_chart, audit))
