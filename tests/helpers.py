import gzip
import json
from pathlib import Path

import pytest

from core.advice.in_words import in_words
from core.advice.loading import load_advisor
from core.game import narration
from core.game.game import Game
from core.records.reader import read_one
from core.records.rule_names import read_rules
from core.simulation.lineup import Lineup
from core.simulation.match import Match
from core.text.locale import ENGLISH
from core.text.message import term

ROOT = Path(__file__).parent.parent
FOREIGN = ROOT.parent / "shared" / "games"
FIXTURES = ROOT / "tests" / "fixtures"
RULE_SETS = ("base", "inquisitor", "reformation", "inquisitor, reformation")
needs_foreign_games = pytest.mark.skipif(not FOREIGN.is_dir(), reason="the games from other engines are not here")


def play(text, players="Ann, Bob, Cy"):
    return read_one(f"players: {players}\n{text}".encode(), None, [])


def english(notes):
    return [ENGLISH.text(note) for note in notes]


def title(name):
    return ENGLISH.text(term(name))


def order(event):
    return ENGLISH.text(narration.order(event))


def narrate(event):
    return ENGLISH.text(narration.narrate(event))


def advise(*position, **options):
    """With its words in English."""
    return in_words(advice_as_data(*position, **options), ENGLISH)


def advice_as_data(text, seat, players="Ann, Bob, Cy", model="bayes", **options):
    game = play(text, players)
    return load_advisor(model).advise(game.view(game.seat_of(seat)), **options)


def simulated(agents, count, seed=1, rules=""):
    match = Match(Lineup(tuple(agents), seed, rules=read_rules(rules)))
    for number in range(count):
        match.play(number)
        yield Game.replay(match.record(number))


def foreign(name):
    with gzip.open(FOREIGN / name, "rt", encoding="utf-8") as file:
        return [json.loads(line) for line in file]


def public(events):
    return [event for event in events if not event.private and event.type != "pass"]
