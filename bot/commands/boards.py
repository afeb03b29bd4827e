"""Keeps each game's one public message up to date, and its clock wound."""

import asyncio
from contextlib import suppress
from dataclasses import dataclass
from functools import partial

import discord

from bot.commands.alarms import Alarms
from bot.commands.call import Call, as_edit, as_new_message, report
from bot.commands.private_messages import PrivateMessages
from bot.render.board import board, to_ping
from bot.render.panel import public_panel
from bot.render.screen import Screen
from bot.services.referee import State
from bot.services.services import Services
from bot.services.shared import Locks
from bot.services.views import public_game
from bot.store.games import StoredGame

BURIED_AFTER = 8  # Messages of chat.
REDRAW_AFTER = 10.0
CANNOT_DRAW = (
    "The game is saved, but the board could not be updated. /table shows it again. If this keeps happening, "
    "give the bot View Channel, Send Messages and Embed Links here."
)


@dataclass
class Live:
    """A channel's running game. None of this needs to outlive a restart."""

    game_id: int
    message_id: int | None = None
    chat: int = 0
    drawn: Screen | None = None
    pinged: int = -1  # The revision.
    ping: discord.Message | None = None


class Boards:
    def __init__(self, client: discord.Client, services: Services, alarms: Alarms) -> None:
        self._client, self._services, self._alarms = client, services, alarms
        self.private = PrivateMessages(services)
        self._lock = Locks()
        self._live: dict[int, Live] = {}

    async def resume(self) -> None:
        for game_id, channel_id in await self._services.shared.games.live_moderated():
            stored = await self._services.moderating.resume(channel_id, game_id)
            self._live[channel_id] = Live(game_id, stored.message_id, pinged=stored.revision)
            self._wind(stored)
            self._alarms.set(("draw", game_id), 1, partial(self.refresh, game_id))

    async def post(self, call: Call, game_id: int, note: str | None = None) -> None:
        """Answer the call with the game's public message, which takes over from the last one."""
        call.afterwards.append(partial(self.refresh, game_id))
        async with self._lock(game_id):
            stored = await self._services.shared.game(game_id)
            screen = await asyncio.to_thread(_screen, stored, note)
            await self._moved(stored, (await call.send(screen)).message_id, screen)

    def redraw_after(self, call: Call, game_id: int) -> None:
        call.afterwards.append(partial(self.refresh, game_id, call))

    async def refresh(self, game_id: int, call: Call | None = None) -> None:
        await self._refresh_board(game_id, call)
        await self.private.refresh(game_id)

    async def _refresh_board(self, game_id: int, call: Call | None) -> None:
        """Always draws the stored game, one drawing at a time, so a slow edit cannot bring back an old board."""
        async with self._lock(game_id):
            stored = await self._services.shared.games.by_id(game_id)
            if stored is None or (stored.kind != "moderated" and stored.message_id is None):
                return
            if stored.kind != "moderated":
                return await self._edit_panel(stored)
            self._wind(stored)
            live = self._live_of(stored)
            try:
                await self._draw(stored, live, call)
                await self._ping(stored, live)
            except discord.HTTPException as error:
                report(error)
                if error.status == 429 or error.status >= 500:
                    self._alarms.set(("draw", game_id), REDRAW_AFTER, partial(self.refresh, game_id))
                if call:
                    await call.send(Screen(CANNOT_DRAW))
                # Even a finished game stays live until its last board is drawn, in case that is deleted first.
                return
            if stored.status not in ("lobby", "running") and self._live.get(stored.channel_id) is live:
                del self._live[stored.channel_id]

    async def heard_chat(self, channel_id: int) -> None:
        if live := self._live.get(channel_id):
            live.chat += 1
            if live.chat == BURIED_AFTER:
                await self.refresh(live.game_id)

    async def heard_deletion(self, channel_id: int, message_id: int) -> None:
        if (live := self._live.get(channel_id)) and live.message_id == message_id:
            live.chat = BURIED_AFTER
            await self.refresh(live.game_id)

    def _live_of(self, stored: StoredGame) -> Live:
        live = self._live.get(stored.channel_id)
        if live is None or live.game_id != stored.id:
            live = Live(stored.id, stored.message_id)
            if stored.status in ("lobby", "running"):
                self._live[stored.channel_id] = live
        return live

    def _wind(self, stored: StoredGame) -> None:
        due = State.model_validate(stored.state).due
        if due and stored.status in ("lobby", "running"):
            self._alarms.set(
                stored.id, due - self._services.shared.now(), partial(self._ring, stored.channel_id, stored.id)
            )
        else:
            self._alarms.clear(stored.id)

    async def _ring(self, channel_id: int, game_id: int) -> None:
        if await self._services.shared.games.by_id(game_id) is None:
            self._live.pop(channel_id, None)
        else:
            await self._services.moderating.wake(channel_id, game_id)
        await self.refresh(game_id)

    async def _draw(self, stored: StoredGame, live: Live, call: Call | None) -> None:
        screen, channel = (
            await asyncio.to_thread(board, stored),
            self._client.get_partial_messageable(stored.channel_id),
        )
        if stored.message_id and live.chat < BURIED_AFTER:
            if screen == live.drawn:
                return
            pressed = call.interaction.message if call else None
            try:
                # An interaction's own edit needs no permission and has no rate limit.
                if call and pressed and pressed.id == stored.message_id and call.is_deferred:
                    await call.replace(screen)
                else:
                    await channel.get_partial_message(stored.message_id).edit(**as_edit(screen))
                live.drawn = screen
                return
            except discord.HTTPException as error:
                if not isinstance(error, discord.NotFound) and error.code != 30046:  # Too many edits of an old message.
                    raise
        await self._moved(stored, (await channel.send(**as_new_message(screen))).id, screen)

    async def _moved(self, stored: StoredGame, message_id: int | None, screen: Screen) -> None:
        if message_id is None:
            return
        await self._services.shared.games.set_message(stored.id, message_id)
        if stored.kind == "moderated":
            live = self._live_of(stored)
            live.message_id, live.chat, live.drawn = message_id, 0, screen
        if stored.message_id:
            with suppress(discord.HTTPException):
                await (
                    self._client.get_partial_messageable(stored.channel_id)
                    .get_partial_message(stored.message_id)
                    .delete()
                )

    async def _ping(self, stored: StoredGame, live: Live) -> None:
        """An edit pings nobody, so the call to act is a short message of its own, which replaces the last."""
        if live.pinged == stored.revision and stored.status == "running":
            return
        old, live.ping, live.pinged = live.ping, None, stored.revision if stored.log else -1
        if old:
            with suppress(discord.HTTPException):
                await old.delete()
        if users := await asyncio.to_thread(to_ping, stored):
            live.ping = await self._client.get_partial_messageable(stored.channel_id).send(
                " ".join(f"<@{user}>" for user in users) + ", your move.",
                allowed_mentions=discord.AllowedMentions(users=[discord.Object(user) for user in users]),
            )

    async def _edit_panel(self, stored: StoredGame) -> None:
        """Where the bot is only user-installed this is refused, and the panel catches up at its next tap."""
        message = self._client.get_partial_messageable(stored.channel_id).get_partial_message(stored.message_id or 0)
        if stored.guild_id is None or self._client.get_guild(stored.guild_id):
            with suppress(discord.HTTPException):
                await message.edit(**as_edit(await asyncio.to_thread(_screen, stored, None)))


def _screen(stored: StoredGame, note: str | None) -> Screen:
    return board(stored) if stored.kind == "moderated" else public_panel(stored, public_game(stored), note)
