"""/openings and its buttons."""

import asyncio
from typing import cast

from discord import app_commands

from bot.commands.base import Feature, on_press, slash
from bot.delivery.call import Call
from bot.render.openings import openings_screen
from bot.render.tracked.panel import private_panel
from bot.services.what_if import table_for
from core.game.rules import MAX_SEATS, MIN_SEATS
from core.game.view import Opponents
from core.records.rule_names import read_rules, write_rules
from core.review.openings import first_turn, hands_of, openings


class Openings(Feature):
    @slash()
    async def openings(
        self,
        call: Call,
        seats: app_commands.Range[int, MIN_SEATS, MAX_SEATS] = 4,
        rules: str | None = None,
        opponents: Opponents | None = None,
    ) -> None:
        opponents = opponents or (await self.shared.people.preferences(call.caller.user_id)).opponents
        await self.chart(call, seats, write_rules(read_rules(call.caller.glossary().words(rules or ""))), opponents)

    @on_press("openings")
    async def chart(self, call: Call, seats: int, rule_names: str, opponents: str) -> None:
        self.services.rate_limit.spend(call.caller.user_id, 2)
        rules, advisor = read_rules(rule_names), self.shared.models.player(self.shared.models.active)
        rules.check_deck(seats)
        table = seats, rules, cast(Opponents, opponents)
        found = await asyncio.to_thread(openings, advisor, *table)
        await call.replace(await asyncio.to_thread(openings_screen, call.say, found, *table))

    @on_press("opening")
    async def try_hand(self, call: Call, seats: int, rule_names: str, opponents: str, hand: int) -> None:
        self.services.rate_limit.spend(call.caller.user_id, 2)
        caller, rules = call.caller, read_rules(rule_names)
        view = first_turn(table_for(caller, seats), rules, hands_of(rules)[hand])
        board = (await self.services.what_ifs.of_view(caller, view, opponents=cast(Opponents, opponents))).stored
        await call.send(private_panel(call.say, await self.services.advising.counsel(board, caller.user_id)))
