"""The computer players of a moderated game. Each has a level, and a way of playing that a person can come to know."""

from typing import Literal, NamedTuple

from core.advice.bayes_advisor import BayesAdvisor
from core.advice.results import Risk
from core.agents.players import agent_move
from core.agents.styles import AT_ATTACKER, AT_LEADER, AT_WEAKEST
from core.game.events import Event
from core.game.moves import Kind, join
from core.game.table import Table, claim_is_open, claimant, claimed_role, is_denial
from core.game.view import View

Level = Literal["easy", "medium", "hard"]


class Character(NamedTuple):
    face: str
    level: Level
    agent: str
    aim: int | None = None  # Of a scripted agent.
    risk: Risk = "balanced"  # Of the advisor.


# The names are a stored format. The first of each level also stands for a bot that has no character.
CHARACTERS = {
    "Rex": Character("\N{T-REX}", "easy", "aggressive", AT_WEAKEST),
    "Fifi": Character("\N{FOX FACE}", "easy", "bluffer", AT_LEADER),
    "Bruno": Character("\N{BOAR}", "easy", "aggressive", AT_ATTACKER),
    "Otto": Character("\N{OWL}", "medium", "honest", AT_LEADER),
    "Tess": Character("\N{TURTLE}", "medium", "cautious", AT_ATTACKER),
    "Milo": Character("\N{CAT}", "medium", "honest", AT_WEAKEST),
    "Vera": Character("\N{SNAKE}", "hard", "advisor"),
    "Kaz": Character("\N{SHARK}", "hard", "advisor", risk="aggressive"),
    "Ida": Character("\N{ELEPHANT}", "hard", "advisor", risk="conservative"),
}


def characters_of(level: Level) -> list[str]:
    return [name for name, character in CHARACTERS.items() if character.level == level]


def character_move(character: Character, view: View, seed: int, advisor: BayesAdvisor) -> Event:
    if character.agent == "advisor":
        return advisor.play(view, seed, character.risk)
    if character.level == "medium" and _repeats_a_caught_bluff(view.table):
        return view.event(join(Kind.CHALLENGE))
    return agent_move(character.agent, view, seed, advisor, character.aim)


def _repeats_a_caught_bluff(table: Table) -> bool:
    """The claimant failed to prove this very claim, and has drawn no card since."""
    if not claim_is_open(table):
        return False
    speaker = claimant(table)
    return bool(table.exposed[speaker] if is_denial(table) else table.denied[speaker, claimed_role(table)])
