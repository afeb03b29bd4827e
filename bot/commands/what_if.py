"""/whatif, and the buttons that look further into a position. A what-if board's moves are a tracked panel's."""

import asyncio
from contextlib import suppress

from bot.commands.base import on_press, slash
from bot.commands.entering import Entering
from bot.delivery.boxes import Field, open_box, typed_in
from bot.delivery.call import Call
from bot.delivery.members import mentioned_in
from bot.render.review.puzzle import why_screen
from bot.render.screen import Screen
from bot.render.tracked.panel import private_panel
from bot.services.advising import require_coaching
from bot.services.entries import whole_game_in
from bot.services.mentions import with_names
from bot.services.shared import worked_out
from bot.services.views import public_game
from bot.store.stored_game import StoredGame
from core.machinery.errors import CoupError
from core.records.writer import write_coins
from core.review.positions import Position


class WhatIf(Entering):
    @slash()
    async def whatif(self, call: Call, text: str | None = None) -> None:
        await self._open(call, text)

    @on_press("refix")
    async def fix(self, call: Call, token: int, choice: int) -> None:
        await self._open(call, self.services.tracking.take_drafts(call.caller, token).drafts[choice])

    @on_press("fork")
    async def open_from(self, call: Call, source: str, number: int, place: int = 0) -> None:
        """The board is a message of its own, so that what it was opened from stays."""
        self.services.rate_limit.spend(call.caller.user_id, 2)
        boards, caller = self.services.what_ifs, call.caller
        if source == "game":
            board = (await boards.of_game(caller, await self.shared.game(number))).stored
        else:
            position, game = await self._position_from(call, source, number, place)
            board = (await boards.of_view(caller, position.record, game)).stored
        await call.send(private_panel(call.say, await self.services.advising.counsel(board, call.caller.user_id)))

    @on_press("explain")
    async def explain(self, call: Call, source: str, number: int, place: int = 0) -> None:
        self.services.rate_limit.spend(call.caller.user_id, 2)
        await call.send(why_screen(call.say, (await self._position_from(call, source, number, place))[0]))

    @on_press("afresh")
    async def start_over(self, call: Call, game_id: int) -> None:
        await self._own_panel(call, await self.services.what_ifs.start_over(call.caller, game_id))

    @on_press("shut")
    async def close(self, call: Call, game_id: int) -> None:
        with suppress(CoupError):  # A newer board has taken its place.
            await self.services.what_ifs.close(call.caller, game_id)
        await call.replace(Screen(call.say("whatif-closed")))

    @on_press("purses")
    async def ask_for_coins(self, call: Call, game_id: int) -> None:
        board = await self.shared.game(game_id)
        field = Field("coins", call.say("mend-coins-now"), write_coins(await worked_out(board, public_game, board)))
        await open_box(call.interaction, call.say("whatif-coins"), [field], "coins", game_id)

    @on_press("coins")
    async def set_coins(self, call: Call, game_id: int) -> None:
        text = typed_in(call.interaction)["coins"]
        await self._enter(call, self.services.mending.set_coins(call.caller.at_own_board(), game_id, text))

    async def _open(self, call: Call, text: str | None) -> None:
        boards, source = self.services.what_ifs, await self.game_if_any(call)
        if source and source.kind == "moderated" and not source.log:
            source = None
        if source:
            require_coaching(source)
        if view := await asyncio.to_thread(whole_game_in, text or "", call.caller):
            return await self._enter(call, boards.of_view(call.caller, view))
        text = text and with_names(text, await mentioned_in(text, call.interaction, self.boards.budget))
        opening = boards.of_game(call.caller, source, text) if source else boards.of_nothing(call.caller, text)
        await self._enter(call, opening)

    async def _position_from(
        self, call: Call, source: str, number: int, place: int
    ) -> tuple[Position, StoredGame | None]:
        """With the game that it is from, if any."""
        services, caller = self.services, call.caller
        if source == "review":
            reviewed = await services.reviewing.review(caller, await self.shared.game(number))
            return await asyncio.to_thread(reviewed.position, place), reviewed.stored
        if source == "daily":
            return await services.practising.daily_position(number), None
        puzzle = await services.practising.finished(caller.user_id, number)
        return puzzle.position, await self.shared.games.by_id(puzzle.stored.game_id or 0)
