"""One interaction. Whatever its handler does or raises, it is answered, and in time."""

import asyncio
import io
import logging
import traceback
from collections.abc import Awaitable, Callable
from types import TracebackType
from typing import Any, NamedTuple, Self

import discord

from bot.render.screen import Screen, notice
from bot.services.shared import Caller
from core.machinery.errors import CoupError, Unreadable
from core.records.text import MAX_GAME_BYTES, TOO_BIG

PATIENCE = 1.5  # Discord waits three seconds for a first answer.
log = logging.getLogger("coupvisor")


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
        self._thinking = False
        user = interaction.user
        moderates = interaction.guild_id is not None and interaction.permissions.manage_messages
        self.caller = Caller(user.id, user.display_name, interaction.channel_id or 0, interaction.guild_id, moderates)

    async def __aenter__(self) -> Self:
        self._watch = asyncio.create_task(self._defer_if_slow())
        return self

    async def __aexit__(self, kind: object, error: BaseException | None, trace: TracebackType | None) -> bool:
        try:
            if isinstance(error, Exception):
                await self.explain(error)
            elif error is None:
                await self.acknowledge()
        except discord.HTTPException as failure:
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
    def on_public_message(self) -> bool:
        return self.interaction.message is not None and not self.interaction.message.flags.ephemeral

    @property
    def is_deferred(self) -> bool:
        """The press was acknowledged silently, so its own message can still be redrawn through it."""
        return self.interaction.response.type == discord.InteractionResponseType.deferred_message_update

    async def explain(self, error: Exception) -> None:
        if isinstance(error, CoupError):
            text = str(error)
        elif isinstance(error, discord.HTTPException):
            report(error)
            text = "Discord refused that reply, but nothing is lost. /table shows where the game stands."
        else:
            report(error)
            text = "Something went wrong on our side. /table shows where the game stands."
        await self.send(notice(text))

    async def send(self, screen: Screen) -> Reply:
        """A new message."""
        async with self._answering:
            fields: dict[str, Any] = {**as_new_message(screen), "ephemeral": screen.private}
            if self._thinking and screen.private == self._public:
                # The first reply after "thinking" is as public as that was, whatever it asks for.
                await self.interaction.edit_original_response(content="\u2026")
                self.afterwards.append(self.interaction.delete_original_response)
            self._thinking = False
            if self.interaction.response.is_done():
                message: discord.WebhookMessage = await self.interaction.followup.send(**fields, wait=True)
                return Reply(message.id, message.edit, message.delete, self.interaction.is_expired)
            answer = await self.interaction.response.send_message(**fields)
            if answer.message_id or screen.private:
                return self._first_reply(answer.message_id)
            return self._first_reply((await self.interaction.original_response()).id)

    async def replace(self, screen: Screen) -> Reply:
        """Redraw the message that was pressed. A private screen never replaces a public message."""
        if self.interaction.message is None or screen.private == self.on_public_message:
            return await self.send(screen)
        async with self._answering:
            if self.interaction.response.is_done():
                await self.interaction.edit_original_response(**as_edit(screen))
            else:
                await self.interaction.response.edit_message(**as_edit(screen))
        return self._first_reply(self.interaction.message.id)

    async def acknowledge(self) -> None:
        async with self._answering:
            if not self.interaction.response.is_done():
                pressed = self.interaction.type == discord.InteractionType.component
                await self.interaction.response.defer(ephemeral=not self._public, thinking=not pressed)
                self._thinking = not pressed

    def _first_reply(self, message_id: int | None) -> Reply:
        asked = self.interaction
        return Reply(message_id, asked.edit_original_response, asked.delete_original_response, asked.is_expired)

    async def _defer_if_slow(self) -> None:
        await asyncio.sleep(PATIENCE)
        try:
            await self.acknowledge()
        except discord.HTTPException as failure:
            report(failure)


def report(error: BaseException) -> None:
    """Log where it happened, but not its message, which could hold somebody's cards."""
    status = f" {error.status}, code {error.code}" if isinstance(error, discord.HTTPException) else ""
    log.error("%s%s\n%s", type(error).__name__, status, "".join(traceback.format_tb(error.__traceback__)))


async def content_of(file: discord.Attachment) -> bytes:
    if file.size > MAX_GAME_BYTES:
        raise Unreadable(TOO_BIG)
    return await file.read()


def as_edit(screen: Screen) -> dict[str, Any]:
    fields: dict[str, Any] = {"content": _cut(screen.text, 2000), "embed": None, "view": None}
    if screen.colour is not None:
        embed = discord.Embed(description=_cut(screen.text, 4096), colour=screen.colour)
        if picture := next((name for name in screen.files if name.endswith(".png")), None):
            embed.set_image(url=f"attachment://{picture}")
        fields |= {"content": None, "embed": embed}
    if screen.rows:
        view = fields["view"] = discord.ui.View(timeout=None)
        for row, buttons in enumerate(screen.rows):
            for label, custom_id, style, disabled in buttons:
                view.add_item(
                    discord.ui.Button(
                        label=label, custom_id=custom_id, style=discord.ButtonStyle[style], disabled=disabled, row=row
                    )
                )
        # Presses are routed by their custom id, so discord.py need not keep the view in memory.
        view.stop()
    return fields | {"attachments": [discord.File(io.BytesIO(data), name) for name, data in screen.files.items()]}


def as_new_message(screen: Screen) -> dict[str, Any]:
    fields = as_edit(screen)
    fields["files"] = fields.pop("attachments") or None
    return {name: value for name, value in fields.items() if value is not None}


def _cut(text: str, limit: int) -> str:
    return text if len(text) <= limit else text[: limit - 1] + "\u2026"
