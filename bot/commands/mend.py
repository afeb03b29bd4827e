"""Mending a tracked game: /undo, /redo, /edit and /missed."""

import discord
from discord import app_commands

from bot.commands.base import choices, on_press, slash
from bot.commands.entering import Entering
from bot.delivery.boxes import Field, open_box, typed_in
from bot.delivery.call import Call
from bot.delivery.languages import chosen_language
from bot.services.changing import require_running
from bot.services.editing import label_of, numbered
from bot.services.shared import worked_out
from bot.services.views import public_game
from core.game.events import fold
from core.records.writer import write_coins, write_name, write_sides

MOST_LISTED = 300  # Of the latest events.


class Mend(Entering):
    @slash()
    async def undo(self, call: Call) -> None:
        await self._enter(call, self.services.mending.undo(call.caller))

    @slash()
    async def redo(self, call: Call) -> None:
        await self._enter(call, self.services.mending.redo(call.caller))

    @slash()
    async def edit(
        self, call: Call, entry: str, text: str | None = None, whole_turn: bool = False, drop_the_rest: bool = False
    ) -> None:
        await self._enter(call, self.services.mending.edit(call.caller, entry, text, whole_turn, drop_the_rest))

    @edit.autocomplete("entry")
    async def entries(self, interaction: discord.Interaction, typed: str) -> list[app_commands.Choice[str]]:
        stored, say = await self.shared.games.latest(interaction.channel_id or 0), await chosen_language(interaction)
        if not stored or stored.kind != "tracked":
            return []
        latest = list(numbered(stored).items())[:-MOST_LISTED:-1]
        labels = [label_of(say, stored, number, row) for number, row in latest]
        return choices([(label, label) for label in labels if fold(typed) in fold(label)])

    @slash()
    async def missed(
        self,
        call: Call,
        turn: str | None = None,
        coins: str | None = None,
        lost: str | None = None,
        sides: str | None = None,
        reserve: str | None = None,
    ) -> None:
        told = {"turn": turn, "coins": coins, "lost": lost, "sides": sides, "reserve": reserve}
        if any(told.values()):
            await self._enter(call, self.services.mending.resume(call.caller, None, told))
        else:
            await self.ask_what_changed(call, (await self.shared.current(call.caller.channel_id)).id)

    @on_press("missed")
    async def ask_what_changed(self, call: Call, game_id: int) -> None:
        """The box is filled in with the table as it was, so that only the changes need typing."""
        require_running(stored := await self.shared.game(game_id))
        game, say = (await worked_out(stored, public_game, stored)).settled(), call.say
        fields = [
            Field("coins", say("mend-coins-now"), write_coins(game)),
            Field("lost", say("mend-lost-since"), hint=say("mend-lost-hint")),
            Field("turn", say("mend-turn-now"), write_name(game.players[game.table.actor])),
        ]
        if game.rules.reformation:
            fields.append(Field("sides", say("mend-sides-now"), write_sides(game)))
            fields.append(Field("reserve", say("mend-reserve-now"), str(game.table.reserve)))
        await open_box(call.interaction, say("mend-missed"), fields, "resume", game_id)

    @on_press("resume")
    async def resume(self, call: Call, game_id: int) -> None:
        await self._enter(call, self.services.mending.resume(call.caller, game_id, typed_in(call.interaction)))
