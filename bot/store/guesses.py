"""What onlookers guessed of a moderated game's claims."""

from typing import NamedTuple

from bot.store.database import Database


class Guess(NamedTuple):
    user_id: int
    claim: int
    is_true: bool
    name: str


class GuessStore:
    def __init__(self, database: Database) -> None:
        self.database = database

    async def save(self, game_id: int, guess: Guess) -> None:
        """It replaces their earlier guess at that claim."""
        await self.database.query("INSERT OR REPLACE INTO guesses VALUES (?, ?, ?, ?, ?)", game_id, *guess)

    async def of_game(self, game_id: int, user_id: int | None = None) -> list[Guess]:
        """With no user, everyone's."""
        guesses = "SELECT * FROM guesses WHERE game_id = ? AND user_id = coalesce(?, user_id) ORDER BY claim"
        rows = await self.database.query(guesses, game_id, user_id)
        return [Guess(row["user_id"], row["claim"], bool(row["is_true"]), row["name"]) for row in rows]
