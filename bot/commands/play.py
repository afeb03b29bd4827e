"""The buttons of a moderated game that is running."""

from collections.abc import Callable

from bot.commands.base import Feature, on_press
from bot.delivery.call import Call
from bot.render.moderated.board import hurry_question, leave_question
from bot.render.screen import WHY, Screen
from bot.services.referee import Referee
from bot.store.stored_game import StoredGame


class Play(Feature):
    @on_press("move")
    async def move(self, call: Call, game_id: int, revision: int, move: str) -> None:
        await self._act(call, game_id, revision, lambda referee, seat: referee.play(seat, move))
        private = self.boards.private
        if not call.on_public_message or (
            move.startswith("show") and not private.is_showing(game_id, call.caller.user_id)
        ):
            await private.show(call, game_id)

    @on_press("target")
    async def target(self, call: Call, game_id: int, revision: int, action: str) -> None:
        await self._act(call, game_id, revision, Referee.require_awaited)
        await self.boards.private.show(call, game_id, action)

    @on_press("hand")
    async def hand(self, call: Call, game_id: int, step: str | None = None) -> None:
        await self.boards.private.show(call, game_id, step if step == WHY else None)

    @on_press("let_go")
    async def let_go(self, call: Call, game_id: int, wanted: int) -> None:
        self.boards.redraw_after(call, game_id)
        await self.services.moderating.let_claims_go(await self.caller_at(call, game_id), game_id, bool(wanted))
        await self.boards.private.show(call, game_id)

    @on_press("stand_in")
    async def stand_in(self, call: Call, game_id: int) -> None:
        await self._act(call, game_id, None, Referee.hand_to_a_bot)
        await call.replace(Screen(call.say("board-bot-sits-in")))

    @on_press("waiting")
    async def still_waiting(self, call: Call, game_id: int) -> None:
        await call.send(hurry_question(call.say, await self._act(call, game_id, None, Referee.require_in)))

    @on_press("hurry")
    async def hurry(self, call: Call, game_id: int, revision: int, how: str) -> None:
        await self._act(call, game_id, revision, lambda referee, seat: referee.hurry(seat, how == "bot"))
        await call.replace(Screen(call.say("board-bot-seated" if how == "bot" else "board-clock-started")))

    @on_press("call")
    async def guess(self, call: Call, game_id: int, claim: int, is_true: int) -> None:
        await self.services.guessing.guess(call.caller, game_id, claim, bool(is_true))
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
        stored = await self._act(call, game_id, None, Referee.leave if confirmed else Referee.require_in)
        if stored.is_private:
            self.boards.private.stop_showing(game_id, call.caller.user_id)
        await call.replace(Screen(call.say("board-you-have-left")) if confirmed else leave_question(call.say, stored))

    async def _act(
        self, call: Call, game_id: int, revision: int | None, action: Callable[[Referee, int], object]
    ) -> StoredGame:
        self.boards.redraw_after(call, game_id)
        return await self.services.moderating.act(await self.caller_at(call, game_id), game_id, revision, action)
