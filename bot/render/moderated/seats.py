"""What a moderated game's screens say beside a player's name."""

from bot.services.computer_players import character_at
from bot.services.referee import Referee
from core.agents.characters import Character
from core.text.locale import Locale
from core.text.message import term


def seat_labels(say: Locale, referee: Referee) -> dict[int, str]:
    """By seat: a bot's face and level, or that a person is away."""
    labels = {seat: say("board-away") for seat in referee.state.timeouts if referee.state.is_away(seat)}
    for seat, name in enumerate(referee.stored.players):
        if character := character_at(referee.stored, name):
            labels[seat] = bot_label(say, character)
    return labels


def bot_label(say: Locale, character: Character) -> str:
    return say("board-bot", face=character.face, level=term(character.level))
