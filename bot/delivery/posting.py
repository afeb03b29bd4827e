"""Puts a game's public message into its channel and keeps it there, by the cheapest way that is open."""

import secrets
from collections.abc import Awaitable, Callable
from contextlib import suppress
from dataclasses import dataclass
from datetime import timedelta

import discord

from bot.delivery.budget import Budget, Need
from bot.delivery.call import Call, Reply
from bot.delivery.faults import FAULTS, THREAD_ARCHIVED, TOO_MANY_EDITS, TooSlow, may_pass, within
from bot.delivery.messages import as_edit, as_new_message, with_picture_if_possible
from bot.render.screen import Screen

BURIED_AFTER = 8  # Messages of chat.
# Discord caps the edits of an older message, and discord.py sleeps on its refusal rather than raising it.
EDITABLE_FOR = timedelta(minutes=59)
LONGEST_REQUEST = 8.0  # Seconds. It may be sleeping on a rate limit, and the game waits for it.


@dataclass
class Posting:
    channel: discord.PartialMessageable
    message_id: int | None
    budget: Budget
    chat: int = 0  # Since the message was posted.
    is_refused: bool = False  # The bot may not edit it, and each further try would count towards a ban.
    drawn: Screen | None = None
    reply: Reply | None = None  # The last interaction that can edit it.
    nonce: str | None = None  # Of a post that may have arrived although its connection dropped,
    arrived: int | None = None  # and its id, if the gateway has told of it.

    async def draw(self, screen: Screen, call: Call | None) -> None:
        """Edit the message, or post it afresh. Raises if the players cannot see it."""
        if call and call.on_public_message:
            await self._delete_unless_current(call.interaction.message)
            self.note_press(call)
        if self.message_id and self.chat < BURIED_AFTER:
            try:
                if await self.edit_by_token(screen) or await self.edit_in_channel(screen):
                    return
            except discord.HTTPException as error:
                # A new message opens an archived thread again.
                if not isinstance(error, discord.NotFound) and error.code not in (TOO_MANY_EDITS, THREAD_ARCHIVED):
                    raise
            # A dropped post may have arrived, so a retry must not go back to this message.
            self.chat = BURIED_AFTER
        try:
            await self._post(screen)
        except discord.Forbidden:
            if not (self.reply and await self.edit_by_token(screen)):
                raise
            self.chat = 0

    def note_press(self, call: Call) -> None:
        """A press on the message can edit it for 15 minutes, with no permission and outside the global limit."""
        if (reply := call.pressed_message) and reply.message_id == self.message_id:
            self.reply = reply

    async def take_over(
        self, message_id: int, screen: Screen | None, reply: Reply | None = None, may_delete: bool = True
    ) -> None:
        old, self.message_id, self.drawn, self.reply, self.chat = self.message_id, message_id, screen, reply, 0
        if old and old != message_id and may_delete:
            await self._delete(old)

    async def edit_by_token(self, screen: Screen) -> bool:
        """Returns whether the message now shows the screen."""
        if screen == self.drawn:
            return True
        if not (reply := self.reply) or reply.is_expired():
            return False
        try:
            return await self._edit(screen, reply.edit)
        except discord.HTTPException as error:
            if may_pass(error) or error.code == THREAD_ARCHIVED:
                raise
            self.reply = None
            return False

    async def edit_in_channel(self, screen: Screen) -> bool:
        """As `edit_by_token`."""
        message = self.channel.get_partial_message(self.message_id or 0)
        if discord.utils.utcnow() - message.created_at > EDITABLE_FOR:
            return False
        await self.budget.spend(Need.BOARD)
        return await self._edit(screen, message.edit)

    async def _edit(self, screen: Screen, edit: Callable[..., Awaitable[object]]) -> bool:
        self.drawn = None
        try:
            await within(LONGEST_REQUEST, with_picture_if_possible(lambda shown: edit(**as_edit(shown)), screen))
        except TooSlow:
            return False
        self.drawn = screen
        return True

    async def _post(self, screen: Screen) -> None:
        """Discord answers a repeated nonce with the first message, which then has to be brought up to date."""
        is_repeat, self.nonce = self.nonce is not None, self.nonce or secrets.token_hex(12)
        try:
            message_id = self.arrived or (await with_picture_if_possible(self._send, screen)).id
        except discord.HTTPException as error:
            if not may_pass(error) and not is_repeat:
                self.nonce = None
            raise
        self.nonce = self.arrived = None
        await self.take_over(message_id, None if is_repeat else screen)
        if is_repeat:
            await self.edit_in_channel(screen)

    async def _send(self, screen: Screen) -> discord.Message:
        await self.budget.spend(Need.BOARD)
        return await within(LONGEST_REQUEST, self.channel.send(**as_new_message(screen), nonce=self.nonce or ""))

    async def _delete_unless_current(self, pressed: discord.Message | None) -> None:
        """A second board is left if a deletion fails, or if a restart loses track of a post."""
        if pressed and self.message_id and pressed.id not in (self.message_id, self.arrived):
            await self._delete(pressed.id)

    async def _delete(self, message_id: int) -> None:
        await self.budget.spend(Need.BOARD)
        with suppress(*FAULTS):
            await within(LONGEST_REQUEST, self.channel.get_partial_message(message_id).delete())
