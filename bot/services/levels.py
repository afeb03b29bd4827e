"""The computer players of a moderated game."""

from typing import Literal

from bot.store.stored_game import StoredGame

Level = Literal["easy", "medium", "hard"]
AGENTS: dict[Level, str] = {"easy": "aggressive", "medium": "honest", "hard": "advisor"}


def bots_in(stored: StoredGame) -> tuple[str | None, ...]:
    """The agent behind each computer player, which the whole table knows."""
    levels = stored.state.get("bots", {})
    return tuple(AGENTS[levels[name]] if name in levels else None for name in stored.players) if levels else ()
