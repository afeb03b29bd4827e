"""Which computer players sit at a stored game."""

from bot.store.stored_game import StoredGame
from core.agents.characters import CHARACTERS, Character, characters_of


def character_at(stored: StoredGame, name: str) -> Character | None:
    """None for a person."""
    if (level := stored.state.bots.get(name)) is None:
        return None
    return CHARACTERS[stored.state.characters.get(name) or characters_of(level)[0]]


def bots_in(stored: StoredGame) -> tuple[str | None, ...]:
    """The agent behind each computer player, which the whole table knows."""
    characters = [character_at(stored, name) for name in stored.players] if stored.state.bots else []
    return tuple(each.agent if each else None for each in characters)
