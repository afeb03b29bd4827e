"""Following a game played elsewhere: /track, /log, Log this, /undo and the panels' buttons."""

import asyncio
from collections.abc import Awaitable, Sequence
from typing import Any

import discord
from discord import app_commands

from bot.commands.base import Feature, choices, on_press, suggest_rules
from bot.delivery.call import Call, content_of
from bot.delivery.languages import described
from bot.delivery.members import mentioned_in
from bot.render.screen import PREFIX, PRIVATE, PUBLIC, Screen
from bot.render.tracked.event_buttons import REPLIES
from bot.render.tracked.panel import entered, private_panel, public_panel, readings_question, replace_question
from bot.services.entries import Misread, suggestions
from bot.services.rate_limit import HEAVY
from bot.services.shared import Caller, Stale, worked_out
from bot.services.tracking import Entered
from bot.services.views import public_game
from bot.store.stored_game import StoredGame
from core.game.rules import ACTIONS
from core.machinery.errors import CoupError
from core.text.message import Message, Text

BOX = 4000
BOX_FULL = Message("tracked-box-full")


class Track(Feature):
    async def cog_load(self) -> None:
        # A message command cannot be declared by a decorator inside a cog.
        command = app_commands.ContextMenu(name=described("command-log-this"), callback=self.log_this)
        self.bot.tree.add_command(command, override=True)

    @app_commands.command(description=described("command-track"))
    @app_commands.describe(
        players=described("command-track-players"),
        me=described("command-track-me"),
        coins=described("command-track-coins"),
        lost=described("command-track-lost"),
        rules=described("command-rules"),
        turn=described("command-track-turn"),
        sides=described("command-track-sides"),
        reserve=described("command-track-reserve"),
    )
    @app_commands.autocomplete(rules=suggest_rules)
    async def track(
        self,
        interaction: discord.Interaction,
        players: str,
        me: str | None = None,
        coins: str | None = None,
        lost: str | None = None,
        rules: str | None = None,
        turn: str | None = None,
        sides: str | None = None,
        reserve: str | None = None,
    ) -> None:
        async with Call(interaction, public=True) as call:
            headers = {"rules": rules, "coins": coins, "lost": lost, "turn": turn, "sides": sides, "reserve": reserve}
            mentioned = await mentioned_in(players, interaction)
            await self._opened(call, await self.services.tracking.start(call.caller, players, me, headers, mentioned))

    @app_commands.command(description=described("command-log"))
    @app_commands.describe(text=described("command-log-text"), file=described("command-log-file"))
    async def log(
        self, interaction: discord.Interaction, text: str | None = None, file: discord.Attachment | None = None
    ) -> None:
        async with Call(interaction) as call:
            if text and file:
                raise CoupError(Message("refusal-text-or-file"))
            if file:
                self.services.rate_limit.spend(call.caller.user_id, HEAVY)
                await self._enter(call, self.services.tracking.log(call.caller, await content_of(file)))
            elif text:
                await self._log(call, text)
            else:
                await self.open_box(call)

    async def log_this(self, interaction: discord.Interaction, message: discord.Message) -> None:
        async with Call(interaction) as call:
            if not message.content.strip():
                raise CoupError(Message("refusal-message-has-no-text"))
            author = call.caller._replace(user_id=message.author.id, name=message.author.display_name)
            await self._log(call, message.content, author=author)

    @log.autocomplete("text")
    async def suggest(self, interaction: discord.Interaction, typed: str) -> list[app_commands.Choice[str]]:
        stored = await self.shared.games.latest(interaction.channel_id or 0)
        found = await asyncio.to_thread(suggestions, stored, Call(interaction).caller, typed)
        return choices([(text, text) for text in found])

    @app_commands.command(description=described("command-undo"))
    async def undo(self, interaction: discord.Interaction) -> None:
        async with Call(interaction) as call:
            stored, events, notes = await self.services.tracking.undo(call.caller)
            self.boards.redraw_after(call, stored.id)
            await self._own_panel(call, stored, entered(stored.rules, events, notes, is_undone=True))

    @on_press("box")
    async def open_box(self, call: Call) -> None:
        box = discord.ui.Modal(title=call.say("tracked-box-title"), custom_id=f"{PREFIX}:paste")
        field: Any = discord.ui.TextInput(style=discord.TextStyle.paragraph, custom_id="text", max_length=BOX)
        box.add_item(discord.ui.Label(text=call.say("tracked-box-label"), component=field))
        box.stop()
        await call.interaction.response.send_modal(box)

    @on_press("paste")
    async def pasted(self, call: Call) -> None:
        data: Any = call.interaction.data
        (holder,) = data["components"]
        text = (holder.get("component") or holder["components"][0])["value"]
        await self._log(call, text, [BOX_FULL] if len(text) > BOX - 20 else [])

    @on_press("fix")
    async def fix(self, call: Call, token: int, choice: int) -> None:
        await self._enter(call, self.services.tracking.log_fixed(call.caller, token, choice))

    @on_press("setup")
    async def set_up(self, call: Call, game_id: int, panel: int, choice: str) -> None:
        stored = await self.services.tracking.set_up(call.caller, game_id, choice)
        self.boards.redraw_after(call, game_id)
        await self._panel(call, stored, panel, None)

    @on_press("confirm")
    async def confirm(self, call: Call, game_id: int) -> None:
        stored = await self.services.tracking.confirm(call.caller, game_id)
        await call.replace(Screen(call.say("tracked-replaced")))
        await self._opened(call, stored)

    @on_press("reopen")
    async def reopen(self, call: Call, game_id: int) -> None:
        await self._opened(call, await self.services.tracking.reopen(call.caller, game_id))

    @on_press("tap")
    async def tap(self, call: Call, game_id: int, revision: int, panel: int, seat: int, move: str | int) -> None:
        await self._change(call, game_id, panel, self.services.tracking.tap(call.caller, game_id, revision, seat, move))

    @on_press("undo")
    async def undo_pressed(self, call: Call, game_id: int, revision: int, panel: int) -> None:
        await self._change(call, game_id, panel, self.services.tracking.undo(call.caller, game_id, revision), True)

    @on_press("aim")
    async def aim(self, call: Call, game_id: int, revision: int, panel: int, action: str | int) -> None:
        stored = await self.shared.game(game_id)
        await self._panel(
            call,
            stored,
            panel,
            None,
            str(action) if action in (*ACTIONS, *REPLIES) and revision == stored.revision else None,
        )

    @on_press("sit")
    async def sit(self, call: Call, game_id: int, seat: int) -> None:
        await self._own_panel(call, await self.services.tracking.sit(call.caller, game_id, seat))

    @on_press("cards")
    async def cards(self, call: Call, game_id: int, kind: str, move: str | int) -> None:
        """`kind` is `pick` while a further card is still to be tapped."""
        if kind == "pick":
            return await self._own_panel(
                call, await self.shared.game(game_id), picked=[move] if isinstance(move, str) else []
            )
        note: Text | None = None
        try:
            stored = (await self.services.tracking.tap(call.caller, game_id, 0, None, move)).stored
        except Stale as stale:
            stored, note = await self.shared.game(game_id), stale.message
        await self._own_panel(call, stored, note)

    async def _opened(self, call: Call, stored: StoredGame) -> None:
        if stored.status == "proposed":
            await call.send(replace_question(call.say, stored))
            return
        # In a direct message there is nobody else, so the private panel is enough.
        alone = call.interaction.context.dm_channel
        if not alone:
            await self.boards.post(call, stored.id)
        if alone or call.caller.user_id in stored.seats:
            await call.send(private_panel(call.say, await self.services.advising.counsel(stored, call.caller.user_id)))

    async def _log(
        self, call: Call, text: str, warnings: list[Message] | None = None, author: Caller | None = None
    ) -> None:
        # The reply is private, because Discord shows a command's text to whoever can see its reply.
        content, mentioned = text.encode(errors="replace"), await mentioned_in(text, call.interaction)
        await self._enter(call, self.services.tracking.log(call.caller, content, mentioned, author), warnings)

    async def _enter(self, call: Call, entry: Awaitable[Entered], warnings: list[Message] | None = None) -> None:
        try:
            stored, events, notes = await entry
        except Misread as misread:
            await call.send(readings_question(call.say, misread))
            return
        if stored.status == "proposed":
            await call.send(replace_question(call.say, stored))
            return
        self.boards.redraw_after(call, stored.id)
        await self._own_panel(call, stored, entered(stored.rules, events, [*(warnings or []), *notes]))

    async def _change(
        self, call: Call, game_id: int, panel: int, change: Awaitable[Entered], is_undone: bool = False
    ) -> None:
        try:
            stored, events, notes = await change
        except Stale as stale:
            return await self._panel(call, await self.shared.game(game_id), panel, stale.message)
        if (call.interaction.message and call.interaction.message.id) != stored.message_id:
            self.boards.redraw_after(call, game_id)
        await self._panel(call, stored, panel, entered(stored.rules, events, notes, is_undone))

    async def _panel(
        self, call: Call, stored: StoredGame, panel: int, note: Text | None, aiming: str | None = None
    ) -> None:
        if panel == PUBLIC:
            await call.replace(
                await worked_out(
                    stored, lambda: public_panel(call.say_in_public, stored, public_game(stored), note, aiming)
                )
            )
        else:
            await self._own_panel(call, stored, note, aiming, panel=panel)

    async def _own_panel(
        self,
        call: Call,
        stored: StoredGame,
        note: Text | None = None,
        aiming: str | None = None,
        picked: Sequence[str] = (),
        panel: int = PRIVATE,
    ) -> None:
        counsel = await self.services.advising.counsel(stored, call.caller.user_id)
        await call.replace(private_panel(call.say, counsel, note, aiming, picked, panel))
