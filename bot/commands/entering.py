"""What the commands share that add to a tracked game or a what-if board."""

from collections.abc import Awaitable, Sequence

from bot.commands.base import Feature
from bot.delivery.call import Call
from bot.delivery.members import mentioned_in
from bot.render.screen import PRIVATE
from bot.render.tracked.entries import entered, readings_question, replace_question
from bot.render.tracked.panel import private_panel
from bot.services.changing import Entered
from bot.services.entries import Misread
from bot.services.shared import Caller
from bot.store.stored_game import StoredGame
from core.text.message import Message, Text


class Entering(Feature):
    async def _enter(self, call: Call, entry: Awaitable[Entered], warnings: list[Message] | None = None) -> None:
        try:
            stored, outcome = await entry
        except Misread as misread:
            self.services.tracking.keep_drafts(call.caller, misread)
            await call.send(readings_question(call.say, misread))
            return
        if stored.status == "proposed":
            await call.send(replace_question(call.say, stored))
            return
        self.boards.redraw_after(call, stored.id)
        await self._own_panel(call, stored, entered(stored.rules, outcome, warnings or []))

    async def _own_panel(
        self,
        call: Call,
        stored: StoredGame,
        note: Text | None = None,
        aiming: str | None = None,
        picked: Sequence[str] | None = None,
        panel: int = PRIVATE,
    ) -> None:
        counsel = await self.services.advising.counsel(stored, call.caller.user_id)
        await call.replace(private_panel(call.say, counsel, note, aiming, picked, panel))

    async def _log(
        self, call: Call, text: str, warnings: list[Message] | None = None, author: Caller | None = None
    ) -> None:
        # The reply is private, because Discord shows a command's text to whoever can see its reply.
        content = text.encode(errors="replace")
        mentioned = await mentioned_in(text, call.interaction, self.boards.budget)
        await self._enter(call, self.services.tracking.log(call.caller, content, mentioned, author), warnings)
