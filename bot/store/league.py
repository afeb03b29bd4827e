"""Each server's seasons, and how each person did in their games."""

import secrets
from collections.abc import Sequence
from sqlite3 import Connection
from typing import NamedTuple

from bot.store.database import Database
from bot.store.stored_game import StoredGame

EVENING = 8 * 3600.0
_SEASON = "(SELECT coalesce(max(number), 1) FROM seasons WHERE guild_id = {})"
# With max(), SQLite takes the bare columns from the row that has it: here, the latest game.
_TOTALS = (
    "SELECT user_id, name, rating, sum(has_won), sum(is_flawless), sum(calls), sum(right_calls), sum(bluffs), count(*),"
    " max(finished_at) FROM results WHERE {} GROUP BY user_id ORDER BY sum(has_won) DESC, count(*), rating DESC"
)


class Result(NamedTuple):
    """Of one game, or summed over several."""

    user_id: int
    name: str
    rating: int | None
    wins: int
    flawless: int
    calls: int
    right_calls: int
    bluffs: int
    games: int = 1


class Meeting(NamedTuple):
    """The games that a user has played with one other."""

    user_id: int
    name: str
    games: int
    won: int
    lost: int  # To that one.


def save_results(connection: Connection, game: StoredGame, results: Sequence[Result]) -> None:
    connection.executemany(
        f"INSERT INTO results VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?10, ?, ?, {_SEASON.format('?10')})",
        [(game.id, *result[:-1], game.guild_id, game.channel_id, game.updated_at) for result in results],
    )


class LeagueStore:
    def __init__(self, database: Database) -> None:
        self.database = database

    async def season(self, guild_id: int) -> int:
        """The one that is being played."""
        return int((await self.database.query(f"SELECT {_SEASON.format('?')}", guild_id))[0][0])

    async def start_season(self, guild_id: int, number: int) -> None:
        await self.database.query("INSERT OR IGNORE INTO seasons VALUES (?, ?)", guild_id, number)

    async def table(self, guild_id: int, season: int) -> list[Result]:
        """The most wins first, and of equals whoever needed fewer games."""
        return await self._totals("guild_id = ? AND season = ?", guild_id, season)

    async def games_in(self, guild_id: int, season: int) -> int:
        count = "SELECT count(DISTINCT game_id) FROM results WHERE guild_id = ? AND season = ?"
        return int((await self.database.query(count, guild_id, season))[0][0])

    async def tonight(self, game_id: int) -> list[Result]:
        """Its people's games in that channel, in the hours up to it. None if it was no league game."""
        return await self._totals(
            "EXISTS (SELECT 1 FROM results AS this WHERE this.game_id = ?1 AND this.user_id = results.user_id"
            " AND results.finished_at BETWEEN this.finished_at - ?2 AND this.finished_at)"
            " AND channel_id = (SELECT channel_id FROM results WHERE game_id = ?1)",
            game_id,
            EVENING,
        )

    async def meetings(self, guild_id: int, user_id: int, season: int | None) -> list[Meeting]:
        """The most games first. With no season, in all of them."""
        rows = await self.database.query(
            "SELECT other.user_id, other.name, count(*), sum(own.has_won), sum(other.has_won), max(other.finished_at)"
            " FROM results AS own JOIN results AS other USING (game_id)"
            " WHERE own.guild_id = ?1 AND own.user_id = ?2 AND other.user_id != ?2 AND other.user_id > 0"
            " AND own.season = coalesce(?3, own.season) GROUP BY other.user_id ORDER BY count(*) DESC",
            guild_id,
            user_id,
            season,
        )
        return [Meeting(*row[:-1]) for row in rows]

    async def anonymise(self, user_id: int, name: str) -> None:
        """Their wins stay, under no name, so that nobody else becomes a past champion."""
        await self.database.query(
            "UPDATE results SET user_id = ?, name = ?, rating = NULL, is_flawless = 0, calls = 0, right_calls = 0,"
            " bluffs = 0 WHERE user_id = ?",
            -1 - secrets.randbits(60),
            name,
            user_id,
        )

    async def _totals(self, where: str, *values: object) -> list[Result]:
        return [Result(*row[:-1]) for row in await self.database.query(_TOTALS.format(where), *values)]
