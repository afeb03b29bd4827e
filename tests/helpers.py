import gzip
import json
from pathlib import Path

import pytest

from core.advice.loading import load_advisor
from core.game.game import Game
from core.records.reader import read_one
from core.records.rule_names import read_rules
from core.simulation.lineup import Lineup
from core.simulation.match import Match

ROOT = Path(__file__).parent.parent
FOREIGN = ROOT.parent / "shared" / "games"
FIXTURES = ROOT / "tests" / "fixtures"
RULE_SETS = ("base", "inquisitor", "reformation", "inquisitor, reformation")
needs_foreign_games = pytest.mark.skipif(not FOREIGN.is_dir(), reason="the games from other engines are not here")


def play(text, players="Ann, Bob, Cy"):
    return read_one(f"players: {players}\n{text}".encode(), None, [])


def advise(text, seat, players="Ann, Bob, Cy", model="bayes", **options):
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
