"""Puts a moderated game's board and its calls to act into a channel, by whatever way is open."""

import secrets
from contextlib import suppress
from dataclasses import dataclass

import discord

from bot.delivery.call import Call, Reply
from bot.delivery.faults import FAULTS, THREAD_ARCHIVED, TOO_MANY_EDITS, code_of, may_pass
from bot.delivery.messages import as_edit, as_new_message
from bot.render.screen import Screen
from core.text.locale import Locale

BURIED_AFTER = 8  # Messages of chat.


@dataclass
class Posting:
    channel: discord.PartialMessageable
    message_id: int | None
    chat: int = 0  # Since the board was posted.
    drawn: Screen | None = None
    reply: Reply | None = None  # The last interaction that can edit the board.
    nonce: str | None = None  # Of a post that may have arrived although its connection dropped,
    arrived: int | None = None  # and its id, if the gateway has told of it.
    pinged: int = -1  # The revision.
    ping: discord.Message | None = None

    async def draw(self, screen: Screen, call: Call | None) -> None:
        """Raises if the players cannot see it."""
        if call and call.on_public_message:
            await self._delete_unless_current(call.interaction.message)
        if self.message_id and self.chat < BURIED_AFTER:
            try:
                return await self._edit(screen, call)
            except discord.HTTPException as error:
                # A new message opens an archived thread again.
                if not isinstance(error, discord.NotFound) and error.code not in (TOO_MANY_EDITS, THREAD_ARCHIVED):
                    raise
            # A dropped post may have arrived, so a retry must not go back to this board.
            self.chat = BURIED_AFTER
        try:
            await self._post(screen)
        except discord.Forbidden:
            if not await self._edit_by_token(screen):
                raise
            self.chat = 0

    async def take_over(self, message_id: int, screen: Screen | None, reply: Reply | None = None) -> None:
        old, self.message_id, self.drawn, self.reply, self.chat = self.message_id, message_id, screen, reply, 0
        if old and old != message_id:
            with suppress(*FAULTS):
                await self.channel.get_partial_message(old).delete()

    async def call_on(self, say: Locale, users: list[int], revision: int) -> None:
        """An edit pings nobody, so the call to act is a short message of its own, which replaces the last."""
        old, self.ping, self.pinged = self.ping, None, revision
        with suppress(*FAULTS):
            if old:
                await old.delete()
        with suppress(*FAULTS):
            if users:
                self.ping = await self.channel.send(
                    say("board-your-move", mentions=" ".join(f"<@{user}>" for user in users)),
                    allowed_mentions=discord.AllowedMentions(users=[discord.Object(user) for user in users]),
                )

    async def _delete_unless_current(self, pressed: discord.Message | None) -> None:
        """A second board is left if a deletion fails, or if a restart loses track of a post."""
        if pressed and self.message_id and pressed.id not in (self.message_id, self.arrived):
            with suppress(*FAULTS):
                await self.channel.get_partial_message(pressed.id).delete()

    async def _edit(self, screen: Screen, call: Call | None) -> None:
        if screen == self.drawn:
            return
        pressed, self.drawn = call.interaction.message if call else None, None
        # An interaction's own edit needs no permission and has no rate limit.
        if call and pressed and pressed.id == self.message_id and call.is_deferred:
            self.reply = await call.replace(screen)
        else:
            try:
                await self.channel.get_partial_message(self.message_id or 0).edit(**as_edit(screen))
            except discord.Forbidden as error:
                if code_of(error) == THREAD_ARCHIVED or not await self._edit_by_token(screen):
                    raise
        self.drawn = screen

    async def _edit_by_token(self, screen: Screen) -> bool:
        if not self.reply or self.reply.is_expired():
            return False
        await self.reply.edit(**as_edit(screen))
        self.drawn = screen
        return True

    async def _post(self, screen: Screen) -> None:
        """Discord answers a repeated nonce with the first message, which then has to be brought up to date."""
        is_repeat, self.nonce = self.nonce is not None, self.nonce or secrets.token_hex(12)
        try:
            message_id = self.arrived or (await self.channel.send(**as_new_message(screen), nonce=self.nonce)).id
        except discord.HTTPException as error:
            if not may_pass(error) and not is_repeat:
                self.nonce = None
            raise
        self.nonce = self.arrived = None
        await self.take_over(message_id, None if is_repeat else screen)
        await self._edit(screen, None)
