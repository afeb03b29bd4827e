"""What is kept about users and servers, apart from their games."""

from collections.abc import Sequence
from dataclasses import astuple, dataclass, replace
from sqlite3 import Connection
from typing import Any

from bot.store.database import Database
from core.advice.results import Risk
from core.game.view import DEFAULT_OPPONENTS, Opponents

CAUTION = 3  # A rating is so many sigmas below the estimate of skill.


@dataclass(frozen=True)
class Preferences:
    risk: Risk = "balanced"
    model: str = "bayes"
    remembers: bool = True  # The people that they play with.
    is_remembered: bool = True  # By them.
    lets_go: bool = False  # Of the claims that do not concern them, in a moderated game.
    opponents: Opponents = DEFAULT_OPPONENTS
    language: str | None = None  # With none, that of their Discord.
    opts_out: bool = False  # Of a table's choice to let such claims go.


@dataclass
class Standing:
    guild_id: int
    user_id: int
    mu: float = 25.0
    sigma: float = 25 / 3
    games: int = 0
    wins: int = 0
    # Counted only in games whose hands were revealed.
    claims: int = 0
    bluffs: int = 0
    challenges: int = 0
    catches: int = 0
    name: str | None = None  # In their last game.

    @property
    def rating(self) -> int:
        """A cautious estimate of skill, scaled so that a newcomer has 1000."""
        return round(1000 + 20 * (self.mu - CAUTION * self.sigma))


def save_standings(connection: Connection, standings: Sequence[Standing]) -> None:
    if standings:
        save = "INSERT OR REPLACE INTO standings VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)"
        connection.executemany(save, map(astuple, standings))


class PeopleStore:
    def __init__(self, database: Database) -> None:
        self.database = database

    async def preferences(self, user_id: int) -> Preferences:
        for row in await self.database.query("SELECT * FROM preferences WHERE user_id = ?", user_id):
            chosen = Preferences(**{name: row[name] for name in ("risk", "model", "opponents", "language")})
            switches: dict[str, Any] = {
                name: bool(row[name]) for name in ("remembers", "is_remembered", "lets_go", "opts_out")
            }
            return replace(chosen, **switches)
        return Preferences()

    async def set_preferences(self, user_id: int, chosen: Preferences) -> None:
        save = "INSERT OR REPLACE INTO preferences VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)"
        await self.database.query(save, user_id, *astuple(chosen))

    async def shares_games(self, guild_id: int) -> bool:
        return bool(await self.database.query("SELECT 1 FROM sharing_guilds WHERE guild_id = ?", guild_id))

    async def set_sharing(self, guild_id: int, shares: bool) -> None:
        add = "INSERT OR IGNORE INTO sharing_guilds SELECT ?, coalesce(max(id), 0) FROM games"
        await self.database.query(add if shares else "DELETE FROM sharing_guilds WHERE guild_id = ?", guild_id)

    async def standing(self, guild_id: int | None, user_id: int) -> Standing:
        key = guild_id or 0, user_id
        rows = await self.database.query("SELECT * FROM standings WHERE guild_id = ? AND user_id = ?", *key)
        return Standing(*rows[0]) if rows else Standing(*key)

    async def leaders(self, guild_id: int) -> list[Standing]:
        best = f"SELECT * FROM standings WHERE guild_id = ? ORDER BY mu - {CAUTION} * sigma DESC LIMIT 10"
        return [Standing(*row) for row in await self.database.query(best, guild_id)]

    async def games_and_wins(self, user_id: int) -> tuple[int, int]:
        """In every server."""
        totals = "SELECT total(games), total(wins) FROM standings WHERE user_id = ?"
        ((games, wins),) = await self.database.query(totals, user_id)
        return int(games), int(wins)

    async def delete_user(self, user_id: int) -> None:
        tables = "preferences", "standings", "reviews", "puzzles", "guesses", "dailies", "solvers"
        await self._delete(tables, "user_id", user_id)

    async def delete_guild(self, guild_id: int) -> None:
        detach = "UPDATE jobs SET channel_id = NULL, guild_id = NULL, message_id = NULL WHERE guild_id = ?"
        await self.database.query(detach, guild_id)
        await self._delete(("standings", "sharing_guilds", "regulars", "seasons", "results"), "guild_id", guild_id)

    async def _delete(self, tables: tuple[str, ...], column: str, key: int) -> None:
        def write(connection: Connection) -> None:
            for table in tables:
                connection.execute(f"DELETE FROM {table} WHERE {column} = ?", (key,))

        await self.database.transaction(write)
        await self.database.scrub()
