"""The computer players of a moderated game. Each has a level, and a way of playing that a person can come to know."""

from typing import Literal, NamedTuple

from core.advice.results import Risk
from core.agents.styles import AT_ATTACKER, AT_LEADER, AT_WEAKEST

Level = Literal["easy", "medium", "hard"]


class Character(NamedTuple):
    name: str
    face: str
    level: Level
    agent: str
    aim: int | None = None  # Of a scripted agent.
    risk: Risk = "balanced"  # Of the advisor.


# The names are a stored format. The first of each level also stands for a bot that has no character.
_ALL = (
    Character("Rex", "\N{T-REX}", "easy", "aggressive", AT_WEAKEST),
    Character("Fifi", "\N{FOX FACE}", "easy", "bluffer", AT_LEADER),
    Character("Bruno", "\N{BOAR}", "easy", "aggressive", AT_ATTACKER),
    Character("Otto", "\N{OWL}", "medium", "honest", AT_LEADER),
    Character("Tess", "\N{TURTLE}", "medium", "cautious", AT_ATTACKER),
    Character("Milo", "\N{CAT}", "medium", "honest", AT_WEAKEST),
    Character("Vera", "\N{SNAKE}", "hard", "advisor"),
    Character("Kaz", "\N{SHARK}", "hard", "advisor", risk="aggressive"),
    Character("Ida", "\N{ELEPHANT}", "hard", "advisor", risk="conservative"),
)
CHARACTERS = {each.name: each for each in _ALL}
AS_AGENTS = {each.name.lower(): each for each in _ALL}


def characters_of(level: Level) -> list[str]:
    return [name for name, character in CHARACTERS.items() if character.level == level]


def agent_behind(name: str) -> str:
    """The agent that a character is made from. Any other agent is its own."""
    return AS_AGENTS[name].agent if name in AS_AGENTS else name
