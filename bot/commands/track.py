"""Following a game played elsewhere: /track, /log, Log this, /undo and the panels' buttons."""

import asyncio
from collections.abc import Awaitable
from dataclasses import replace

import discord
from discord import app_commands

from bot.commands.base import LANGUAGES, choices, on_press, slash
from bot.commands.entering import Entering
from bot.delivery.boxes import BOX, Field, FileField, file_in, open_box, typed_in
from bot.delivery.call import Call, content_of
from bot.delivery.languages import described, table_language
from bot.delivery.members import mentioned_in
from bot.render.screen import PRIVATE, PUBLIC, Screen
from bot.render.tracked.entries import entered, replace_question
from bot.render.tracked.event_buttons import REPLIES
from bot.render.tracked.panel import private_panel, public_panel
from bot.services.changing import Entered
from bot.services.entries import suggestions
from bot.services.rate_limit import HEAVY
from bot.services.shared import Stale, worked_out
from bot.services.views import public_game
from bot.store.stored_game import StoredGame
from core.game.rules import ACTIONS
from core.game.view import Opponents
from core.machinery.errors import CoupError
from core.text.locale import locale_for
from core.text.message import Message, Text


class Track(Entering):
    async def cog_load(self) -> None:
        # A message command cannot be declared by a decorator inside a cog.
        command = app_commands.ContextMenu(name=described("command-log-this"), callback=self.log_this)
        self.bot.tree.add_command(command, override=True)

    @slash(public=True)
    @app_commands.choices(language=LANGUAGES)
    async def track(
        self,
        call: Call,
        players: str,
        me: str | None = None,
        coins: str | None = None,
        lost: str | None = None,
        rules: str | None = None,
        turn: str | None = None,
        sides: str | None = None,
        reserve: str | None = None,
        opponents: Opponents | None = None,
        language: str | None = None,
    ) -> None:
        if language:
            call.caller = call.caller._replace(say_in_public=locale_for(language))
        headers = {"rules": rules, "coins": coins, "lost": lost, "turn": turn, "sides": sides, "reserve": reserve}
        mentioned = await mentioned_in(players, call.interaction, self.boards.budget)
        stored = await self.services.tracking.start(call.caller, players, me, headers, mentioned, opponents)
        await self._opened(call, stored)

    @slash()
    async def log(self, call: Call, text: str | None = None, file: discord.Attachment | None = None) -> None:
        await (self._log_either(call, text or "", file) if text or file else self.open_box(call))

    async def _log_either(self, call: Call, text: str, file: discord.Attachment | None) -> None:
        if text and file:
            raise CoupError(Message("refusal-text-or-file"))
        if file:
            self.services.rate_limit.spend(call.caller.user_id, HEAVY)
            await self._enter(call, self.services.tracking.log(call.caller, await content_of(file)))
        else:
            is_cut_short = call.interaction.type == discord.InteractionType.modal_submit and len(text) > BOX - 20
            await self._log(call, text, [Message("tracked-box-full")] if is_cut_short else [])

    async def log_this(self, interaction: discord.Interaction, message: discord.Message) -> None:
        async with Call(interaction) as call:
            forwarded = "\n".join(each.content for each in message.message_snapshots)
            if not (forwarded or message.content).strip():
                raise CoupError(Message("refusal-message-has-no-text"))
            author = call.caller._replace(user_id=message.author.id, name=message.author.display_name)
            # Discord does not say who wrote a forwarded message, so its "I" is nobody.
            nobody = author._replace(user_id=0, name="")
            await self._log(call, forwarded or message.content, author=nobody if forwarded else author)

    @log.autocomplete("text")
    async def suggest(self, interaction: discord.Interaction, typed: str) -> list[app_commands.Choice[str]]:
        stored = await self.shared.games.latest(interaction.channel_id or 0)
        call = Call(interaction)
        await call.find_language()
        found = await asyncio.to_thread(suggestions, stored, call.caller, typed)
        return choices([(text, text) for text in found])

    @on_press("box")
    async def open_box(self, call: Call, board: int = 0) -> None:
        """For the channel's game, or for that what-if board."""
        title = call.say("whatif-type" if board else "tracked-box-title")
        text = Field("text", call.say("tracked-box-label"), hint="", is_long=True)
        await open_box(call.interaction, title, [text, FileField(call.say("tracked-box-file"))], "paste", board)

    @on_press("paste")
    async def pasted(self, call: Call, board: int = 0) -> None:
        if board:
            call.caller = await self.caller_at(call, (await self.shared.game(board)).id)
        await self._log_either(call, typed_in(call.interaction)["text"], file_in(call.interaction))

    @on_press("fix")
    async def fix(self, call: Call, token: int, choice: int) -> None:
        tracking = self.services.tracking
        await self._enter(call, tracking.log_fixed(call.caller, tracking.take_drafts(call.caller, token), choice))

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
    async def tap(self, call: Call, game_id: int, revision: int, panel: int, seat: int, move: str) -> None:
        caller = await self.caller_at(call, game_id)
        tapped = self.services.tracking.tap(caller, game_id, revision, seat, move)
        await self._change(call, game_id, panel, tapped, is_tapped=True)

    @on_press("undo")
    async def undo_pressed(
        self, call: Call, game_id: int, revision: int, panel: int, version: int | None = None
    ) -> None:
        caller = await self.caller_at(call, game_id)
        await self._change(call, game_id, panel, self.services.mending.undo_pressed(caller, game_id, revision, version))

    @on_press("aim")
    async def aim(self, call: Call, game_id: int, revision: int, panel: int, action: str) -> None:
        stored = await self.shared.game(game_id)
        is_open = action in (*ACTIONS, *REPLIES) and revision == stored.revision
        await self._panel(call, stored, panel, None, action if is_open else None)

    @on_press("sit")
    async def sit(self, call: Call, game_id: int, seat: int) -> None:
        stored = await self.services.tracking.sit(await self.caller_at(call, game_id), game_id, seat)
        await self._own_panel(call, stored)

    @on_press("free")
    async def free_seat(self, call: Call, game_id: int, seat: int) -> None:
        stored = await self.services.tracking.free_seat(call.caller, game_id, seat)
        await self._own_panel(call, stored, Message("tracked-seat-freed", name=stored.players[seat]))

    @on_press("pick")
    async def pick(self, call: Call, game_id: int, role: str) -> None:
        """A card is still to be tapped. `role` is the first of two, or empty."""
        await self._own_panel(call, await self.shared.game(game_id), picked=[role] if role else [])

    @on_press("cards")
    async def cards(self, call: Call, game_id: int, version: int, move: str) -> None:
        caller = await self.caller_at(call, game_id)
        tapped = self.services.tracking.tap_cards(caller, game_id, version, move)
        await self._change(call, game_id, PRIVATE, tapped, is_tapped=True)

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

    async def _change(
        self, call: Call, game_id: int, panel: int, change: Awaitable[Entered], is_tapped: bool = False
    ) -> None:
        try:
            stored, outcome = await change
        except Stale as stale:
            return await self._panel(call, await self.shared.game(game_id), panel, stale.message)
        if (call.interaction.message and call.interaction.message.id) != stored.message_id:
            self.boards.redraw_after(call, game_id)
        await self._panel(call, stored, panel, entered(stored.rules, outcome, is_tapped=is_tapped))

    async def _panel(
        self, call: Call, stored: StoredGame, panel: int, note: Text | None, aiming: str | None = None
    ) -> None:
        if panel == PUBLIC:
            say = table_language(self.bot, stored)
            screen = await worked_out(stored, lambda: public_panel(say, stored, public_game(stored), note, aiming))
            # Where Discord has made the panel private, it is still redrawn in place.
            await call.replace(replace(screen, private=not call.on_public_message))
            self.boards.panels.note_tap(call, stored, screen)
        else:
            await self._own_panel(call, stored, note, aiming, panel=panel)
