"""Moderated games: /play, and the buttons of the lobby and the board."""

from collections.abc import Callable

import discord
from discord import app_commands

from bot.commands.base import Feature, on_press, suggest_rules
from bot.delivery.call import Call
from bot.delivery.languages import described
from bot.render.moderated.board import leave_question
from bot.render.rules_card import guide_offer
from bot.render.screen import WHY, Screen
from bot.services.referee import Options, Referee
from bot.services.shared import Caller
from bot.store.stored_game import StoredGame
from core.game.rule_set import BASE
from core.machinery.errors import CoupError
from core.records.rule_names import read_rules
from core.text.message import Message, listed


class Play(Feature):
    @app_commands.command(description=described("command-play"))
    @app_commands.describe(
        coaching=described("command-play-coaching"),
        reveal=described("command-play-reveal"),
        clock=described("command-play-clock"),
        rules=described("command-rules"),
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
            if not call.is_voiceless:
                await _require_a_voice(interaction)
            options = Options(
                coaching=coaching, reveal=reveal, clock=clock and max(clock, 15), private=call.is_voiceless
            )
            await self._show(call, await self.services.moderating.open(call.caller, options, read_rules(rules or "")))
            await self._offer_the_guide(call)

    @on_press("guide")
    async def guide(self, call: Call) -> None:
        options = Options(private=True, guided=True, level="easy", reveal=True)
        await self._show(call, await self.services.moderating.open(call.caller, options, BASE))

    @on_press("lobby")
    async def lobby(self, call: Call, game_id: int, name: str) -> None:
        self.boards.redraw_after(call, game_id)
        stored = await self.services.moderating.press(await self._caller_at(call, game_id), game_id, name)
        if name in ("start", "join") or stored.is_private:
            await call.acknowledge()
            await (self._offer_the_guide(call) if name == "join" else self.boards.private.show(call, game_id))

    @on_press("rematch")
    async def rematch(self, call: Call, game_id: int) -> None:
        await self._show(call, await self.services.moderating.rematch(await self._caller_at(call, game_id), game_id))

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
    async def hand(self, call: Call, game_id: int, step: str | None = None) -> None:
        await self.boards.private.show(call, game_id, step if step == WHY else None)

    @on_press("let_go")
    async def let_go(self, call: Call, game_id: int, wanted: int) -> None:
        self.boards.redraw_after(call, game_id)
        await self.services.moderating.let_claims_go(await self._caller_at(call, game_id), game_id, bool(wanted))
        await self.boards.private.show(call, game_id)

    @on_press("stand_in")
    async def stand_in(self, call: Call, game_id: int) -> None:
        await self._act(call, game_id, None, Referee.hand_to_a_bot)
        await call.replace(Screen(call.say("board-bot-sits-in")))

    @on_press("time")
    async def more_time(self, call: Call, game_id: int, revision: int) -> None:
        await self._act(call, game_id, revision, Referee.extend)

    @on_press("back")
    async def back(self, call: Call, game_id: int) -> None:
        await self._act(call, game_id, None, lambda referee, seat: None)
        await self.boards.private.show(call, game_id)

    @on_press("quit")
    async def leave(self, call: Call, game_id: int, confirmed: int) -> None:
        stored = await self._act(call, game_id, None, Referee.leave if confirmed else Referee.require_in)
        if stored.is_private:
            self.boards.private.stop_showing(game_id, call.caller.user_id)
        await call.replace(Screen(call.say("board-you-have-left")) if confirmed else leave_question(call.say, stored))

    async def _act(
        self, call: Call, game_id: int, revision: int | None, action: Callable[[Referee, int], object]
    ) -> StoredGame:
        self.boards.redraw_after(call, game_id)
        return await self.services.moderating.act(await self._caller_at(call, game_id), game_id, revision, action)

    async def _caller_at(self, call: Call, game_id: int) -> Caller:
        """A private table's buttons work in whichever channel they were shown."""
        is_own = not call.on_public_message and await self.shared.games.channel_of(game_id) == call.caller.user_id
        return call.caller.in_private() if is_own else call.caller

    async def _show(self, call: Call, stored: StoredGame) -> None:
        if stored.is_private:
            self.boards.redraw_after(call, stored.id)
        else:
            await self.boards.post(call, stored.id)
        if stored.is_private or stored.status == "running":
            await self.boards.private.show(call, stored.id)

    async def _offer_the_guide(self, call: Call) -> None:
        if not await self.shared.games.has_played(call.caller.user_id):
            await call.send(guide_offer(call.say))


async def _require_a_voice(interaction: discord.Interaction) -> None:
    """Clocks and computer players change the board with no interaction to answer, so the bot must be able to post."""
    if interaction.context.dm_channel:
        return
    allowed, thread = interaction.app_permissions, interaction.channel
    may_send = allowed.send_messages_in_threads if isinstance(thread, discord.Thread) else allowed.send_messages
    needed = {
        Message("term-view-channel"): allowed.view_channel,
        Message("term-send-messages"): may_send,
        Message("term-embed-links"): allowed.embed_links,
    }
    if missing := [name for name, has in needed.items() if not has]:
        raise CoupError(Message("refusal-needs-permissions", permissions=listed(missing)))
    if isinstance(thread, discord.Thread) and thread.locked and not allowed.manage_threads:
        raise CoupError(Message("refusal-thread-locked"))
    if isinstance(thread, discord.Thread) and thread.is_private():
        try:
            await thread.join()
        except discord.Forbidden:
            raise CoupError(Message("refusal-not-in-thread")) from None
