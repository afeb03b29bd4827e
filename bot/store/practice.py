"""How each user played their games, and their puzzles."""

import json
from collections.abc import Sequence
from sqlite3 import Connection
from typing import NamedTuple

from bot.store.database import Database
from bot.store.stored_game import StoredGame

DAY = 86_400


class Review(NamedTuple):
    accuracy: float | None
    habits: dict[str, float]


class StoredPuzzle(NamedTuple):
    id: int
    game_id: int | None
    place: int | None
    record: str | None
    tries: int


class Daily(NamedTuple):
    day: int  # Since 1970, in UTC.
    streak: int  # Days solved in a row, up to that one. 0 if it was missed.


_PUZZLE = ", ".join(StoredPuzzle._fields)
_ALL_TRIES = "(SELECT total(tries) FROM puzzles WHERE user_id = ?1)"


class PracticeStore:
    def __init__(self, database: Database) -> None:
        self.database = database

    async def unreviewed(self, user_id: int, most: int) -> list[int]:
        """The games that may be over, newest first."""
        rows = await self.database.query(
            "SELECT id FROM seats JOIN games ON games.id = seats.game_id LEFT JOIN reviews USING (user_id, game_id)"
            " WHERE user_id = ? AND (status IN ('finished', 'ended') OR (kind, status) = ('tracked', 'running'))"
            " AND game_updated_at IS NOT updated_at ORDER BY id DESC LIMIT ?",
            user_id,
            most,
        )
        return [row["id"] for row in rows]

    async def save_review(self, user_id: int, game: StoredGame, review: Review, slips: Sequence[int]) -> None:
        """`slips` are the places of the choices to practise, costliest first."""

        def write(connection: Connection) -> None:
            key = user_id, game.id
            if not connection.execute("SELECT 1 FROM seats WHERE user_id = ? AND game_id = ?", key).fetchall():
                return
            row = *key, game.updated_at, review.accuracy, json.dumps(review.habits)
            connection.execute("INSERT OR REPLACE INTO reviews VALUES (?, ?, ?, ?, ?)", row)
            connection.execute("DELETE FROM puzzles WHERE user_id = ? AND game_id = ? AND tries = 0", key)
            connection.executemany(
                "INSERT OR IGNORE INTO puzzles (user_id, game_id, place, due_at, updated_at) VALUES (?, ?, ?, 0, ?)",
                [(*key, place, game.updated_at) for place in slips],
            )

        await self.database.transaction(write)

    async def reviews(self, user_id: int, most: int) -> list[Review]:
        """The latest, oldest first."""
        latest = "SELECT * FROM reviews WHERE user_id = ? AND accuracy IS NOT NULL ORDER BY game_id DESC LIMIT ?"
        rows = await self.database.query(latest, user_id, most)
        return [Review(row["accuracy"], json.loads(row["habits"])) for row in reversed(rows)]

    async def due(self, user_id: int, now: float) -> StoredPuzzle | None:
        """Missed ones first, then mistakes from the latest game."""
        return await self._one(
            f"SELECT {_PUZZLE} FROM puzzles WHERE user_id = ?1 AND (due_at <= ?2 OR due_after <= {_ALL_TRIES})"
            " ORDER BY game_id IS NULL, tries = 0, game_id DESC, id LIMIT 1",
            user_id,
            now,
        )

    async def puzzle(self, user_id: int, puzzle_id: int) -> StoredPuzzle | None:
        return await self._one(f"SELECT {_PUZZLE} FROM puzzles WHERE user_id = ? AND id = ?", user_id, puzzle_id)

    async def records(self, user_id: int) -> set[str]:
        """Of the simulated puzzles that they have been given."""
        rows = await self.database.query("SELECT record FROM puzzles WHERE user_id = ? AND record NOTNULL", user_id)
        return {row["record"] for row in rows}

    async def add(self, user_id: int, record: str, now: float) -> StoredPuzzle:
        insert = "INSERT INTO puzzles (user_id, record, updated_at) VALUES (?, ?, ?)"
        (row,) = await self.database.query(f"{insert} RETURNING {_PUZZLE}", user_id, record, now)
        return StoredPuzzle(*row)

    async def note_try(self, user_id: int, puzzle: StoredPuzzle, now: float, again: tuple[float, int] | None) -> None:
        """`again` is for a miss: the seconds, or else the other tries, until it comes back. A second tap is ignored."""
        await self.database.query(
            "UPDATE puzzles SET tries = tries + 1, is_solved = ?5 IS NULL, updated_at = ?4, due_at = ?4 + ?5,"
            f" due_after = {_ALL_TRIES} + 1 + ?6 WHERE user_id = ?1 AND id = ?2 AND tries = ?3",
            user_id,
            puzzle.id,
            puzzle.tries,
            now,
            *(again or (None, None)),
        )

    async def rating(self, user_id: int) -> float | None:
        rows = await self.database.query("SELECT rating FROM solvers WHERE user_id = ?", user_id)
        return rows[0]["rating"] if rows else None

    async def puzzle_ratings(self) -> dict[str, float]:
        """Of those that have been tried, by fingerprint."""
        return dict(map(tuple, await self.database.query("SELECT * FROM rated_puzzles")))

    async def save_ratings(self, user_id: int, own: float, fingerprint: str, puzzles: float) -> None:
        def write(connection: Connection) -> None:
            connection.execute("INSERT OR REPLACE INTO solvers VALUES (?, ?)", (user_id, own))
            connection.execute("INSERT OR REPLACE INTO rated_puzzles VALUES (?, ?)", (fingerprint, puzzles))

        await self.database.transaction(write)

    async def score(self, user_id: int) -> tuple[int, int]:
        """Puzzles solved, and tried."""
        counts = "SELECT total(is_solved), total(tries > 0) FROM puzzles WHERE user_id = ?"
        ((solved, tried),) = await self.database.query(counts, user_id)
        return int(solved), int(tried)

    async def daily(self, user_id: int) -> Daily | None:
        """The last that they answered."""
        rows = await self.database.query("SELECT day, streak FROM dailies WHERE user_id = ?", user_id)
        return Daily(*rows[0]) if rows else None

    async def note_daily(self, user_id: int, day: int, is_solved: bool) -> None:
        """Only a day's first answer counts."""
        await self.database.query(
            "INSERT INTO dailies VALUES (?1, ?2, ?3) ON CONFLICT (user_id) DO UPDATE"
            " SET day = ?2, streak = ?3 * (1 + streak * (day = ?2 - 1)) WHERE day < ?2",
            user_id,
            day,
            is_solved,
        )

    async def delete(self, puzzle_id: int) -> None:
        await self.database.query("DELETE FROM puzzles WHERE id = ?", puzzle_id)

    async def expire(self, before: float) -> None:
        await self.database.query("DELETE FROM puzzles WHERE game_id IS NULL AND updated_at < ?", before)
        await self.database.query("DELETE FROM dailies WHERE day < ?", before // DAY)

    async def _one(self, sql: str, *values: object) -> StoredPuzzle | None:
        return next((StoredPuzzle(*row) for row in await self.database.query(sql, *values)), None)
