"""Mending a tracked game: /undo, /redo, /edit and /missed."""

import discord
from discord import app_commands

from bot.commands.base import choices, on_press
from bot.commands.entering import Entering
from bot.delivery.boxes import Field, open_box, typed_in
from bot.delivery.call import Call
from bot.delivery.languages import chosen_language, described
from bot.services.changing import require_running
from bot.services.editing import label_of, numbered
from bot.services.shared import worked_out
from bot.services.views import public_game
from core.game.events import fold
from core.records.writer import write_coins, write_name, write_sides

MOST_LISTED = 300  # Of the latest events.


class Mend(Entering):
    @app_commands.command(description=described("command-undo"))
    async def undo(self, interaction: discord.Interaction) -> None:
        async with Call(interaction) as call:
            await self._enter(call, self.services.mending.undo(call.caller))

    @app_commands.command(description=described("command-redo"))
    async def redo(self, interaction: discord.Interaction) -> None:
        async with Call(interaction) as call:
            await self._enter(call, self.services.mending.redo(call.caller))

    @app_commands.command(description=described("command-edit"))
    @app_commands.describe(
        entry=described("command-edit-entry"),
        text=described("command-edit-text"),
        whole_turn=described("command-edit-whole_turn"),
        drop_the_rest=described("command-edit-drop_the_rest"),
    )
    async def edit(
        self,
        interaction: discord.Interaction,
        entry: str,
        text: str | None = None,
        whole_turn: bool = False,
        drop_the_rest: bool = False,
    ) -> None:
        async with Call(interaction) as call:
            await self._enter(call, self.services.mending.edit(call.caller, entry, text, whole_turn, drop_the_rest))

    @edit.autocomplete("entry")
    async def entries(self, interaction: discord.Interaction, typed: str) -> list[app_commands.Choice[str]]:
        stored, say = await self.shared.games.latest(interaction.channel_id or 0), await chosen_language(interaction)
        if not stored or stored.kind != "tracked":
            return []
        latest = list(numbered(stored).items())[:-MOST_LISTED:-1]
        labels = [label_of(say, stored, number, row) for number, row in latest]
        return choices([(label, label) for label in labels if fold(typed) in fold(label)])

    @app_commands.command(description=described("command-missed"))
    @app_commands.describe(
        turn=described("command-missed-turn"),
        coins=described("command-missed-coins"),
        lost=described("command-missed-lost"),
        sides=described("command-missed-sides"),
        reserve=described("command-missed-reserve"),
    )
    async def missed(
        self,
        interaction: discord.Interaction,
        turn: str | None = None,
        coins: str | None = None,
        lost: str | None = None,
        sides: str | None = None,
        reserve: str | None = None,
    ) -> None:
        async with Call(interaction) as call:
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
