"""Moderated games: /play, and the buttons of the lobby and the board."""

from collections.abc import Callable

import discord
from discord import app_commands
from discord.ext import commands

from bot.commands.base import RULES_HELP, Feature, on_press, suggest_rules
from bot.commands.call import Call
from bot.render.board import leave_question
from bot.render.screen import Screen
from bot.services.referee import Options, Referee
from core.machinery.errors import CoupError
from core.records.rule_names import read_rules
from core.sentences.grammar import listed


class Play(Feature):
    @app_commands.command(description="Play here, with people or bots")
    @app_commands.describe(
        coaching="Allow /advise during the game",
        reveal="Show all hands afterwards",
        clock="Seconds for a move; 0 is no clock",
        rules=RULES_HELP,
    )
    @app_commands.autocomplete(rules=suggest_rules)
    async def play(
        self,
        interaction: discord.Interaction,
        coaching: bool = False,
        reveal: bool = False,
        clock: app_commands.Range[int, 0, 3600] = 60,
        rules: str | None = None,
    ) -> None:
        async with Call(interaction, public=True) as call:
            _require_a_voice(interaction)
            options = Options(coaching=coaching, reveal=reveal, clock=clock and max(clock, 15))
            await self.boards.post(
                call, (await self.services.moderating.open(call.caller, options, read_rules(rules or ""))).id
            )

    @on_press("lobby")
    async def lobby(self, call: Call, game_id: int, name: str) -> None:
        self.boards.redraw_after(call, game_id)
        await self.services.moderating.press(call.caller, game_id, name)
        if name == "start":
            await call.acknowledge()
            await self.boards.private.show(call, game_id)

    @on_press("rematch")
    async def rematch(self, call: Call, game_id: int) -> None:
        stored = await self.services.moderating.rematch(call.caller, game_id)
        await self.boards.post(call, stored.id)
        if stored.status == "running":
            await self.boards.private.show(call, stored.id)

    @on_press("move")
    async def move(self, call: Call, game_id: int, revision: int, move: str | int) -> None:
        await self._act(call, game_id, revision, lambda referee, seat: referee.play(seat, move))
        private = self.boards.private
        if not call.on_public_message or (
            str(move).startswith("show") and not private.is_showing(game_id, call.caller.user_id)
        ):
            await private.show(call, game_id)

    @on_press("target")
    async def target(self, call: Call, game_id: int, revision: int, action: str | int) -> None:
        await self._act(call, game_id, revision, Referee.require_awaited)
        await self.boards.private.show(call, game_id, action if isinstance(action, str) else None)

    @on_press("hand")
    async def hand(self, call: Call, game_id: int, *_: str) -> None:
        await self.boards.private.show(call, game_id)

    @on_press("time")
    async def more_time(self, call: Call, game_id: int, revision: int) -> None:
        await self._act(call, game_id, revision, Referee.extend)

    @on_press("back")
    async def back(self, call: Call, game_id: int) -> None:
        await self._act(call, game_id, None, lambda referee, seat: None)
        await self.boards.private.show(call, game_id)

    @on_press("quit")
    async def leave(self, call: Call, game_id: int, confirmed: int) -> None:
        await self._act(call, game_id, None, Referee.leave if confirmed else Referee.require_in)
        await call.replace(Screen("You have left the game.") if confirmed else leave_question(game_id))

    @commands.Cog.listener()
    async def on_message(self, message: discord.Message) -> None:
        if message.author != self.bot.user:
            await self.boards.heard_chat(message.channel.id)

    @commands.Cog.listener()
    async def on_raw_message_delete(self, deleted: discord.RawMessageDeleteEvent) -> None:
        await self.boards.heard_deletion(deleted.channel_id, deleted.message_id)

    async def _act(
        self, call: Call, game_id: int, revision: int | None, action: Callable[[Referee, int], object]
    ) -> None:
        self.boards.redraw_after(call, game_id)
        await self.services.moderating.act(call.caller, game_id, revision, action)


def _require_a_voice(interaction: discord.Interaction) -> None:
    """Clocks and computer players change the board with no interaction to answer, so the bot must be able to post."""
    if interaction.context.dm_channel:
        return
    if interaction.guild_id is None or interaction.client.get_guild(interaction.guild_id) is None:
        raise CoupError(
            "To moderate a game the bot must be in this server. Add it, or use /play in a direct message with it."
        )
    allowed = interaction.app_permissions
    may_send = (
        allowed.send_messages_in_threads if isinstance(interaction.channel, discord.Thread) else allowed.send_messages
    )
    needed = {"View Channel": allowed.view_channel, "Send Messages": may_send, "Embed Links": allowed.embed_links}
    if missing := [name for name, has in needed.items() if not has]:
        raise CoupError(f"To keep a board here the bot needs {listed(missing)}. Ask a moderator to allow that.")
