"""The commands that serve a tracked game and a moderated one alike."""

import asyncio
from typing import Literal

from bot.commands.base import Feature, on_press, slash
from bot.delivery.call import Call
from bot.delivery.languages import table_language
from bot.render.rules_card import rules_card
from bot.render.screen import PRIVATE, WHY, Screen, in_rows
from bot.render.table import history_screen
from bot.render.tracked.panel import private_panel
from bot.render.tracked.tools import after_the_end, audit_button
from bot.services.advising import may_coach, require_coaching
from bot.services.changing import put_board_away
from bot.services.views import game_for
from bot.store.stored_game import StoredGame
from core.machinery.errors import CoupError
from core.records.writer import write_game
from core.text.message import Message


class CurrentGame(Feature):
    @slash()
    async def advise(self, call: Call) -> None:
        await self._advise(call, await self.current_game(call))

    @slash()
    async def hand(self, call: Call, cards: str | None = None, seat: str | None = None) -> None:
        if cards or seat:
            return await self._advise(call, await self.services.tracking.set_hand(call.caller, cards, seat))
        stored = await self.current_game(call)
        if stored.kind != "moderated":
            return await self._advise(call, stored)
        if not stored.log and not stored.is_private:
            raise CoupError(Message("refusal-not-dealt"))
        await self.boards.private.show(call, stored.id)

    @slash()
    async def table(self, call: Call) -> None:
        stored = await self.current_game(call)
        if stored.kind == "moderated" and stored.is_live and not stored.is_private:
            await self.boards.post(call, stored.id)
        if stored.log or stored.kind != "moderated":
            await self._history(call, stored, None)

    @slash(public=True)
    async def end(self, call: Call) -> None:
        moderated = (await self.current_game(call)).kind == "moderated"
        stored = await (self.services.moderating if moderated else self.services.tracking).end(call.caller)
        self.boards.redraw_after(call, stored.id)
        say = call.say if stored.is_private else table_language(self.bot, stored)
        row = after_the_end(say, stored) if not moderated else [audit_button(say, stored)] if stored.log else []
        await call.send(Screen(say("table-ended"), in_rows(row), private=stored.is_private))

    @slash()
    async def export(self, call: Call, format: Literal["json", "notation"] = "json") -> None:
        stored = await self.current_game(call)
        if stored.kind == "moderated" and not stored.log:
            raise CoupError(Message("refusal-not-started"))
        record = (await asyncio.to_thread(game_for, stored, call.caller.user_id)).record()
        name, text = ("json", record.to_json() + "\n") if format == "json" else ("txt", write_game(record))
        await call.send(Screen(call.say("table-exported"), files={f"{record.id}.{name}": text.encode()}))

    @on_press("mine")
    async def advice_pressed(self, call: Call, game_id: int, panel: int = PRIVATE, step: str | None = None) -> None:
        await self._advise(call, await self.shared.game(game_id), panel, step if step == WHY else None)

    @on_press("table")
    async def step(self, call: Call, game_id: int, step: int, which: str) -> None:
        await self._history(call, await self.shared.game(game_id), None if which == "now" else step)

    @on_press("rules")
    async def rules(self, call: Call, game_id: int) -> None:
        stored = await self.shared.game(game_id)
        await call.send(rules_card(call.say, stored))

    @on_press("dismiss")
    async def dismiss(self, call: Call) -> None:
        await call.replace(Screen(call.say("table-nothing-changed")))

    async def _advise(self, call: Call, stored: StoredGame, panel: int = PRIVATE, step: str | None = None) -> None:
        if stored.kind == "moderated":
            require_coaching(stored)
            await self.boards.private.show(call, stored.id)
        else:
            if stored.kind == "tracked":
                await put_board_away(self.shared, call.caller)
            counsel = await self.services.advising.counsel(stored, call.caller.user_id, step == WHY)
            await call.replace(private_panel(call.say, counsel, step=step, panel=panel))

    async def _history(self, call: Call, stored: StoredGame, step: int | None) -> None:
        moment, at, last = await self.services.advising.moment(stored, call.caller.user_id, step)
        screen = await asyncio.to_thread(history_screen, call.say, stored.id, moment, at, last, may_coach(stored))
        await call.replace(screen)
