"""What each user has learned of the people that they play with."""

import json
from collections.abc import Sequence
from dataclasses import astuple, dataclass
from sqlite3 import Connection
from typing import NamedTuple

from bot.store.database import Database
from bot.store.stored_game import StoredGame

_PLAYED = (
    "FROM seats JOIN games ON games.id = seats.game_id WHERE seats.user_id = ?1"
    " AND kind IN ('tracked', 'moderated') AND status NOT IN ('proposed', 'lobby')"
)
_SAVE = (
    "INSERT INTO regulars VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT (id) DO UPDATE SET"
    " name = ?5, user_id = ?6, guild_id = ?7, reputation = ?8, updated_at = max(updated_at, ?9),"
    " last_game_id = ?10, last_revision = ?11, earlier_reputation = ?12"
)


@dataclass
class Regular:
    id: int | None
    observer: int
    channel_id: int
    known_as: str | None
    name: str
    user_id: int | None
    guild_id: int | None
    reputation: str
    updated_at: float
    # The last game that it was learned from, and what it was before, in case that game is then changed.
    last_game_id: int | None = None
    last_revision: int | None = None
    earlier_reputation: str | None = None


class Recalled(NamedTuple):
    regular_id: int
    seat: int
    body: str


class Nearby(NamedTuple):
    id: int
    channel_id: int
    is_tracked: bool
    players: list[str]
    own: str | None  # The user's seat.


class RegularStore:
    def __init__(self, database: Database) -> None:
        self.database = database

    async def recalled(self, observer: int, game_id: int) -> list[Recalled] | None:
        """None if the observer's impressions for that game are not fixed yet."""
        rows = await self.database.query(
            "SELECT regular_id, seat, body FROM meetings LEFT JOIN ("
            " SELECT regular_id, seat, body FROM impressions JOIN regulars ON regulars.id = regular_id"
            " WHERE game_id = ?2 AND observer = ?1) WHERE meetings.observer = ?1 AND meetings.game_id = ?2",
            observer,
            game_id,
        )
        return [Recalled(*row) for row in rows if row["regular_id"]] if rows else None

    async def unlearned(self, observer: int) -> list[int]:
        """Games, oldest first."""
        learned = "SELECT 1 FROM meetings WHERE observer = ?1 AND game_id = games.id AND is_learned"
        rows = await self.database.query(f"SELECT id {_PLAYED} AND NOT EXISTS ({learned}) ORDER BY id", observer)
        return [row["id"] for row in rows]

    async def changed_since_learned(self, observer: int) -> list[int]:
        rows = await self.database.query(
            "SELECT DISTINCT games.id FROM regulars JOIN games ON games.id = last_game_id"
            " WHERE observer = ? AND kind = 'tracked' AND revision != last_revision",
            observer,
        )
        return [row["id"] for row in rows]

    async def known_by(self, observer: int) -> list[Regular]:
        """The most recently met first."""
        known = "SELECT * FROM regulars WHERE observer = ? AND known_as IS NOT NULL ORDER BY updated_at DESC, id"
        return [Regular(*row) for row in await self.database.query(known, observer)]

    async def unwilling_names(self, game: StoredGame) -> list[str]:
        """Of those who have chosen not to be remembered: their seats in the game, or in its channel's tracked games."""
        rows = await self.database.query(
            "SELECT DISTINCT name FROM games JOIN seats ON game_id = id JOIN preferences USING (user_id)"
            " WHERE channel_id = ? AND NOT is_remembered AND (id = ? OR (kind = 'tracked' AND ? = 'tracked'))",
            game.channel_id,
            game.id,
            game.kind,
        )
        return [row["name"] for row in rows]

    async def unlearnable(self, game_id: int) -> set[int]:
        rows = await self.database.query("SELECT seat FROM unlearnable WHERE game_id = ?", game_id)
        return {row["seat"] for row in rows}

    async def games_near(self, user_id: int) -> list[Nearby]:
        """Every game in a channel where the user has had a seat."""
        rows = await self.database.query(
            "SELECT id, channel_id, kind = 'tracked', players, name FROM games"
            " LEFT JOIN seats AS own ON own.game_id = id AND own.user_id = ?1"
            f" WHERE status != 'lobby' AND channel_id IN (SELECT channel_id {_PLAYED})",
            user_id,
        )
        return [
            Nearby(game, channel, bool(tracked), json.loads(players), own)
            for game, channel, tracked, players, own in rows
        ]

    async def meet(self, observer: int, game_id: int, impressions: Sequence[Recalled], now: float) -> None:
        def write(connection: Connection) -> None:
            meeting = "INSERT OR IGNORE INTO meetings SELECT ?, id, 0 FROM games WHERE id = ? RETURNING 1"
            if not connection.execute(meeting, (observer, game_id)).fetchall():
                return
            for regular_id, seat, body in impressions:
                met = "UPDATE regulars SET updated_at = max(updated_at, ?) WHERE id = ? RETURNING 1"
                if connection.execute(met, (now, regular_id)).fetchall():
                    impression = game_id, regular_id, seat, body
                    connection.execute("INSERT INTO impressions VALUES (?, ?, ?, ?)", impression)

        await self.database.transaction(write)

    async def learn(self, observer: int, game_id: int, regulars: Sequence[Regular]) -> None:
        def write(connection: Connection) -> None:
            mark = "UPDATE meetings SET is_learned = 1 WHERE observer = ? AND game_id = ? AND NOT is_learned"
            if connection.execute(mark, (observer, game_id)).rowcount:
                connection.executemany(_SAVE, map(astuple, regulars))

        await self.database.transaction(write)

    async def relearn(self, observer: int, game: StoredGame, regulars: Sequence[Regular]) -> None:
        """In place of what was learned from that game before."""

        def write(connection: Connection) -> None:
            connection.execute(
                "UPDATE regulars SET reputation = earlier_reputation, last_revision = ?"
                " WHERE observer = ? AND last_game_id = ?",
                (game.revision, observer, game.id),
            )
            connection.executemany(_SAVE, map(astuple, regulars))

        await self.database.transaction(write)

    async def pass_over(self, observer: int, before: int | None = None) -> None:
        """Nothing will be learned from the games that are over, or from those of them before that one."""
        await self.database.query(
            f"INSERT OR REPLACE INTO meetings SELECT ?1, id, 1 {_PLAYED}"
            " AND status != 'running' AND id < coalesce(?2, id + 1)",
            observer,
            before,
        )

    async def retire(self, observer: int, regular_id: int, game_id: int) -> None:
        """From that game on, the name is somebody else's. Earlier games keep their impressions."""

        def write(connection: Connection) -> None:
            retire = "UPDATE regulars SET known_as = NULL WHERE id = ? AND observer = ?"
            if connection.execute(retire, (regular_id, observer)).rowcount:
                later = "DELETE FROM impressions WHERE regular_id = ? AND game_id >= ?"
                connection.execute(later, (regular_id, game_id))

        await self.database.transaction(write)

    async def clear(self, observer: int, regular_id: int | None) -> None:
        """With None, everyone."""
        delete = "DELETE FROM regulars WHERE observer = ? AND id = coalesce(?, id)"
        await self.database.query(delete, observer, regular_id)
        await self.database.scrub()

    async def delete_about(
        self, user_id: int, names: Sequence[tuple[int, str]], seats: Sequence[tuple[int, int]]
    ) -> None:
        """Whatever anyone learned of the user, by their id or by these (channel, folded name) pairs.

        Nothing more will be learned from these (game, seat) pairs.
        """

        def write(connection: Connection) -> None:
            connection.execute("DELETE FROM regulars WHERE user_id = ?", (user_id,))
            # A name that has passed to somebody new is no longer a key, but is still kept.
            by_name = "DELETE FROM regulars WHERE channel_id = ? AND fold(name) = ? AND user_id IS NULL"
            connection.executemany(by_name, names)
            bar = "INSERT OR IGNORE INTO unlearnable SELECT id, ?2 FROM games WHERE id = ?1"
            connection.executemany(bar, seats)

        await self.database.transaction(write)
        await self.database.scrub()

    async def delete_observer(self, observer: int) -> None:
        await self.clear(observer, None)
        await self.database.query("DELETE FROM meetings WHERE observer = ?", observer)

    async def names_taken_by(self, user_id: int) -> list[tuple[int, str]]:
        """(channel, name) for each seat that the user took in a tracked game."""
        taken = f"SELECT DISTINCT channel_id, name {_PLAYED} AND kind = 'tracked'"
        return [(row["channel_id"], row["name"]) for row in await self.database.query(taken, user_id)]

    async def expire(self, before: float) -> None:
        await self.database.query("DELETE FROM regulars WHERE updated_at < ?", before)
