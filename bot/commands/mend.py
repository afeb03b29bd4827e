"""Mending a tracked game: /redo, /edit and /missed."""

import discord
from discord import app_commands

from bot.commands.base import choices, on_press
from bot.commands.entering import Entering
from bot.delivery.boxes import Field, open_box, typed_in
from bot.delivery.call import Call
from bot.delivery.languages import chosen_language, described
from bot.services.mending import numbered
from bot.services.tracking import require_running
from bot.services.views import public_game
from core.game.events import fold
from core.game.narration import narrate
from core.machinery.errors import CoupError
from core.records.writer import write_coins, write_name
from core.text.message import Message

MOST_LISTED = 300  # Of the latest events.


class Mend(Entering):
    @app_commands.command(description=described("command-redo"))
    async def redo(self, interaction: discord.Interaction) -> None:
        async with Call(interaction) as call:
            await self._enter(call, self.services.mending.redo(call.caller))

    @app_commands.command(description=described("command-edit"))
    @app_commands.describe(
        entry=described("command-edit-entry"),
        text=described("command-edit-text"),
        drop_the_rest=described("command-edit-drop_the_rest"),
    )
    async def edit(
        self, interaction: discord.Interaction, entry: str, text: str | None = None, drop_the_rest: bool = False
    ) -> None:
        async with Call(interaction) as call:
            number = entry.partition(".")[0].strip()
            if not (number.isascii() and number.isdigit() and len(number) < 9):
                raise CoupError(Message("mend-choose-an-entry"))
            await self._enter(call, self.services.mending.change(call.caller, int(number), text, drop_the_rest))

    @edit.autocomplete("entry")
    async def entries(self, interaction: discord.Interaction, typed: str) -> list[app_commands.Choice[str]]:
        stored, say = await self.shared.games.latest(interaction.channel_id or 0), await chosen_language(interaction)
        if not stored or stored.kind != "tracked":
            return []
        latest = list(numbered(stored).items())[:-MOST_LISTED:-1]
        named = [(f"{number}. {say.text(narrate(row.event, stored.rules))}", str(number)) for number, row in latest]
        return choices([pair for pair in named if fold(typed) in fold(pair[0])])

    @app_commands.command(description=described("command-missed"))
    @app_commands.describe(
        turn=described("command-missed-turn"),
        coins=described("command-missed-coins"),
        lost=described("command-missed-lost"),
    )
    async def missed(
        self,
        interaction: discord.Interaction,
        turn: str | None = None,
        coins: str | None = None,
        lost: str | None = None,
    ) -> None:
        async with Call(interaction) as call:
            if turn or coins or lost:
                await self._enter(
                    call, self.services.mending.resume(call.caller, None, {"turn": turn, "coins": coins, "lost": lost})
                )
            else:
                await self.ask_what_changed(call, (await self.shared.current(call.caller.channel_id)).id)

    @on_press("missed")
    async def ask_what_changed(self, call: Call, game_id: int) -> None:
        """The box is filled in with the table as it was, so that only the changes need typing."""
        require_running(stored := await self.shared.game(game_id))
        game, say = public_game(stored).settled(), call.say
        fields = (
            Field("coins", say("mend-coins-now"), write_coins(game)),
            Field("lost", say("mend-lost-since"), hint=say("mend-lost-hint")),
            Field("turn", say("mend-turn-now"), write_name(game.players[game.table.actor])),
        )
        await open_box(call.interaction, say("mend-missed"), fields, "resume", game_id)

    @on_press("resume")
    async def resume(self, call: Call, game_id: int) -> None:
        await self._enter(call, self.services.mending.resume(call.caller, game_id, typed_in(call.interaction)))
