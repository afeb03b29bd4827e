"""A server's league: which games count, what is noted of them, and its seasons."""

from collections.abc import Collection
from typing import NamedTuple

from bot.services.referee import Referee
from bot.store.league import LeagueStore, Result
from bot.store.people import Standing
from core.game.rules import START_CARDS
from core.machinery.errors import CoupError
from core.review.claims import claims_in
from core.text.message import Message

FEWEST_CALLS = 3  # For an award.
SEASONS_LISTED = 20


class Season(NamedTuple):
    number: int
    is_over: bool
    games: int
    table: list[Result]

    @property
    def champions(self) -> list[Result]:
        """More than one, if neither wins nor games part them."""
        best = self.table[0] if self.table else None
        return [
            each for each in self.table if best and each.wins and (each.wins, each.games) == (best.wins, best.games)
        ]

    @property
    def awards(self) -> dict[str, Result]:
        """A share of right calls counts for more, the more calls it rests on."""
        merits = {
            "caller": [(each.calls >= FEWEST_CALLS) * each.right_calls / (each.calls + 2) for each in self.table],
            "flawless": [float(each.flawless) for each in self.table],
            "bluffer": [float(each.bluffs) for each in self.table],
        }
        return {name: self.table[each.index(max(each))] for name, each in merits.items() if any(each)}


class League:
    def __init__(self, store: LeagueStore) -> None:
        self.store = store

    async def season(self, guild_id: int, number: int | None = None) -> Season:
        """With no number, the one that is being played."""
        latest = await self.store.season(guild_id)
        if (number := number or latest) > latest:
            raise CoupError(Message("league-no-such-season", season=number, latest=latest))
        games, table = await self.store.games_in(guild_id, number), await self.store.table(guild_id, number)
        return Season(number, number < latest, games, table)

    async def before(self, guild_id: int, number: int, most: int = SEASONS_LISTED) -> list[Season]:
        """The latest first."""
        return [await self.season(guild_id, each) for each in range(number - 1, 0, -1)[:most]]

    async def ending(self, guild_id: int, number: int) -> Season:
        """That season, if it can be ended."""
        season = await self.season(guild_id, number)
        if season.is_over or not season.games:
            key = "league-already-over" if season.is_over else "league-nothing-to-end"
            raise CoupError(Message(key, season=number))
        return season

    async def end(self, guild_id: int, number: int) -> Season:
        await self.ending(guild_id, number)
        await self.store.start_season(guild_id, number + 1)
        return await self.season(guild_id, number)


def results_of(referee: Referee, standings: dict[str, Standing], gone: Collection[str]) -> list[Result]:
    """None unless two people or more finished it in a server. Hands count only if the table chose to show them."""
    stored, game, state = referee.stored, referee.game, referee.state
    if stored.status != "finished" or not stored.guild_id or len(standings) < 2:
        return []
    claims, results = claims_in(game.record() if state.options.reveal else game.record().view(None)), []
    for name, own in standings.items():
        seat, counted = game.players.index(name), [] if name in gone else claims
        has_won = seat == state.winner and name not in gone
        calls = [claim.is_true is False for claim in counted if claim.challenger == name]
        unchallenged = (each for each in counted if each.event.actor == name and not each.challenger)
        bluffs = sum(each.is_true is False and not each.event.chosen_by for each in unchallenged)
        is_flawless = has_won and bool(game.table.influence[seat] == START_CARDS)
        results.append(Result(own.user_id, name, own.rating, has_won, is_flawless, len(calls), sum(calls), bluffs))
    return results
