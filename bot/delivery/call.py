"""One interaction. Whatever its handler does or raises, it is answered, and in time."""

import asyncio
from collections.abc import Awaitable, Callable
from contextlib import suppress
from functools import partial
from types import TracebackType
from typing import Any, NamedTuple, Self

import discord

from bot.delivery.faults import DROPPED, FAULTS, report, retried
from bot.delivery.languages import chosen_language, own_language, server_language
from bot.delivery.messages import as_edit, as_new_message, with_picture_if_possible
from bot.render.screen import Screen, notice
from bot.services.shared import Caller
from core.machinery.errors import CoupError, Unreadable
from core.records.text import MAX_GAME_BYTES, TOO_BIG
from core.text.locale import Locale

PATIENCE = 1.5  # Discord waits three seconds for a first answer.
LAST_ANSWERS = 5.0  # How long the calls in flight may take, once the bot is stopping.
_in_flight: set[asyncio.Task[Any]] = set()


class Reply(NamedTuple):
    """A message that answered an interaction, and can be changed through it for 15 minutes."""

    message_id: int | None
    edit: Callable[..., Awaitable[object]]
    delete: Callable[[], Awaitable[object]]
    is_expired: Callable[[], bool]


class Call:
    def __init__(self, interaction: discord.Interaction, public: bool = False) -> None:
        """`public` says whether a reply that comes late will be for everyone to see."""
        self.interaction, self._public = interaction, public
        self.afterwards: list[Callable[[], Awaitable[object]]] = []  # Run even if the reply fails.
        self._answering = asyncio.Lock()
        self._has_answered = self._thinking = self._owns_pressed = False
        is_press = interaction.type == discord.InteractionType.component
        self._is_menu_stuck = is_press and "values" in (interaction.data or {})
        user = interaction.user
        moderates = interaction.guild_id is not None and interaction.permissions.manage_messages
        self.say, channel = own_language(interaction), interaction.channel_id or 0
        self.caller = Caller(user.id, user.display_name, channel, interaction.guild_id, moderates, self.say)

    async def __aenter__(self) -> Self:
        self._watch = asyncio.create_task(self._defer_if_slow())
        if task := asyncio.current_task():
            _in_flight.add(task)
            task.add_done_callback(_in_flight.discard)
        await self.find_language()
        return self

    async def find_language(self) -> None:
        self.say = await chosen_language(self.interaction)
        self.caller = self.caller._replace(say=self.say, say_in_public=self.say_in_public)

    async def __aexit__(self, kind: object, error: BaseException | None, trace: TracebackType | None) -> bool:
        try:
            if isinstance(error, Exception):
                await self.explain(error)
            elif error is None:
                await self._free_the_menu()
                await self.acknowledge()
        except FAULTS as failure:
            report(failure)
        finally:
            self._watch.cancel()
        if error is not None and not isinstance(error, Exception):
            return False
        for task in self.afterwards:
            try:
                await task()
            except Exception as failure:
                report(failure)
        return True

    @property
    def say_in_public(self) -> Locale:
        return server_language(self.interaction.client, self.interaction.guild_id) or self.say

    @property
    def on_public_message(self) -> bool:
        return self.interaction.message is not None and not self.interaction.message.flags.ephemeral

    @property
    def pressed_message(self) -> Reply | None:
        """If the press was acknowledged silently or redrew its own message, that can still be edited through it."""
        message = self.interaction.message
        return self._first_reply(message.id) if message and self._owns_pressed else None

    @property
    def is_voiceless(self) -> bool:
        """The bot is only user-installed here, so it can speak only in answer to an interaction."""
        asked = self.interaction
        is_in_a_strange_server = asked.guild_id is not None and not asked.client.get_guild(asked.guild_id)
        return asked.context.private_channel or is_in_a_strange_server

    @property
    def must_whisper(self) -> bool:
        """Without Use External Apps, Discord makes every answer private."""
        asked = self.interaction
        return self.is_voiceless and asked.guild_id is not None and not asked.permissions.use_external_apps

    async def explain(self, error: Exception) -> None:
        if isinstance(error, CoupError):
            text = self.say.text(error.message)
        else:
            report(error)
            is_refusal, is_drop = isinstance(error, discord.HTTPException), isinstance(error, DROPPED)
            text = self.say("fault-refused" if is_refusal else "fault-dropped" if is_drop else "fault-ours")
        await self.send(notice(text))

    async def send(self, screen: Screen) -> Reply:
        """A new message."""
        await self._free_the_menu()
        return await with_picture_if_possible(self._send, screen)

    async def replace(self, screen: Screen) -> Reply:
        """Redraw the message that was pressed. A private screen never replaces a public message."""
        if self.interaction.message is None or screen.private == self.on_public_message:
            return await self.send(screen)
        await with_picture_if_possible(self._edit, screen)
        return self._first_reply(self.interaction.message.id)

    async def acknowledge(self) -> None:
        async with self._answering:
            if not self._is_done:
                pressed = self.interaction.type == discord.InteractionType.component
                response = self.interaction.response
                await retried(lambda: response.defer(ephemeral=not self._public, thinking=not pressed))
                self._has_answered, self._thinking, self._owns_pressed = True, not pressed, pressed

    @property
    def _is_done(self) -> bool:
        """discord.py does not know of an answer that arrived although its connection dropped."""
        return self._has_answered or self.interaction.response.is_done()

    async def _send(self, screen: Screen) -> Reply:
        asked = self.interaction
        async with self._answering:
            if not self._is_done:
                send = partial(asked.response.send_message, ephemeral=screen.private)
                answer = await retried(lambda: send(**as_new_message(screen)))
                self._has_answered, message_id = True, answer.message_id if answer else None
                message_id = message_id or (None if screen.private else (await asked.original_response()).id)
                return self._first_reply(message_id)
            if self._thinking and screen.private != self._public:
                message = await retried(lambda: asked.edit_original_response(**as_edit(screen)))
                self._thinking = False
                return self._first_reply(message.id if message else None)
            if self._thinking:
                # "Thinking" cannot change who sees it, so it makes way for a message of its own.
                await retried(lambda: asked.edit_original_response(content="\u2026"))
                self.afterwards.append(asked.delete_original_response)
                self._thinking = False
            return await self._follow_up(screen)

    async def _follow_up(self, screen: Screen) -> Reply:
        """It is never tried twice, since nothing would tell whether the first had arrived."""
        message = await self.interaction.followup.send(**as_new_message(screen), ephemeral=screen.private, wait=True)
        return Reply(message.id, message.edit, message.delete, self.interaction.is_expired)

    async def _free_the_menu(self) -> None:
        """Discord ignores the same choice from a menu until its message has been updated."""
        if self._is_menu_stuck and (message := self.interaction.message):
            same = discord.ui.View.from_message(message, timeout=None)
            same.stop()
            with suppress(discord.HTTPException):
                await self._update(lambda: {"view": same})

    async def _edit(self, screen: Screen) -> None:
        await self._update(lambda: as_edit(screen))

    async def _update(self, fields: Callable[[], dict[str, Any]]) -> None:
        """Of the message that was pressed. A try uses up its files, so each asks for the fields afresh."""
        self._is_menu_stuck = False
        async with self._answering:
            asked = self.interaction
            edit: Any = asked.edit_original_response if self._is_done else asked.response.edit_message
            self._owns_pressed |= not self._is_done
            await retried(lambda: edit(**fields()))
            self._has_answered = True

    def _first_reply(self, message_id: int | None) -> Reply:
        asked = self.interaction
        return Reply(message_id, asked.edit_original_response, asked.delete_original_response, asked.is_expired)

    async def _defer_if_slow(self) -> None:
        await asyncio.sleep(PATIENCE)
        try:
            await self.acknowledge()
        except FAULTS as failure:
            report(failure)


async def finish_calls() -> None:
    """Let the calls in flight end, or else cancel them, before their connection closes under them."""
    if calls := _in_flight - {asyncio.current_task()}:
        for late in (await asyncio.wait(calls, timeout=LAST_ANSWERS))[1]:
            late.cancel()


async def content_of(file: discord.Attachment) -> bytes:
    if file.size > MAX_GAME_BYTES:
        raise Unreadable(TOO_BIG)
    return await file.read()
