"""/league and its buttons."""

import discord
from discord import app_commands

from bot.commands.base import Feature, on_press, slash
from bot.delivery.call import Call
from bot.render.league import ending_question, meeting_screen, meetings_screen, season_screen, seasons_screen
from bot.render.screen import Screen
from core.machinery.errors import CoupError
from core.text.message import Message


class Leagues(Feature):
    @slash(public=True)
    async def league(
        self, call: Call, player: discord.User | None = None, season: app_commands.Range[int, 1, 9999] | None = None
    ) -> None:
        league, server, say, caller = self.services.league, _server_of(call), call.say_in_public, call.caller
        shown = await league.season(server, season)
        if not player:
            before = await league.before(server, shown.number, 1)
            await call.send(season_screen(say, shown, before[0] if before else None))
            return
        if player.id == caller.user_id:
            raise CoupError(Message("league-somebody-else"))
        meetings = await league.store.meetings(server, caller.user_id, season)
        meeting = next((each for each in meetings if each.user_id == player.id), None)
        await call.send(meeting_screen(say, caller.name, player.display_name, meeting, season))

    @on_press("meetings")
    async def head_to_head(self, call: Call) -> None:
        meetings = await self.services.league.store.meetings(_server_of(call), call.caller.user_id, None)
        await call.send(meetings_screen(call.say, meetings))

    @on_press("seasons")
    async def earlier_seasons(self, call: Call) -> None:
        league, server = self.services.league, _server_of(call)
        await call.send(seasons_screen(call.say, await league.before(server, await league.store.season(server))))

    @on_press("end_season")
    async def ask_to_end(self, call: Call, number: int) -> None:
        await call.send(ending_question(call.say, await self.services.league.ending(_managed_server(call), number)))

    @on_press("new_season", once=True)
    async def end_season(self, call: Call, number: int) -> None:
        ended, say = await self.services.league.end(_managed_server(call), number), call.say_in_public
        await call.replace(Screen(call.say("league-has-begun", season=number + 1)))
        await call.send(season_screen(say, ended, None, say("league-has-begun", season=number + 1)))


def _server_of(call: Call) -> int:
    if call.caller.guild_id is None or call.is_voiceless:
        raise CoupError(Message("league-only-in-servers"))
    return call.caller.guild_id


def _managed_server(call: Call) -> int:
    if not call.interaction.permissions.manage_guild:
        raise CoupError(Message("refusal-needs-manage-server"))
    return _server_of(call)
