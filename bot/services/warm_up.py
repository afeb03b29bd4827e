"""Loads or compiles every kernel that the bot uses, so that no player waits for one."""

from functools import cache

from core.advice.loading import load_advisor, load_bayes_advisor
from core.agents.players import agent_move, timeout_move
from core.belief.filter.bayes import load_bayes
from core.belief.memory.reputation import Reputation, after_game
from core.game.game import Game
from core.game.next_events import next_events
from core.records.reader import read_one
from core.review.puzzle_bank import banked_puzzles
from core.review.recap import recap_of
from core.review.timeline import moments

# It has every kind of decision, with a known hand (Ann) and without (Bob).
GAME = b"""players: Ann, Bob, Cy
Ann has duke captain; Ann steal Bob; Bob block captain; Ann challenge; Bob lose duke; Bob tax; Cy challenge
Bob show; Cy lose assassin; Cy steal Ann; Ann block captain; Cy challenge; Ann show; Ann has duke contessa
Cy lose ambassador; Ann exchange; Ann draws captain assassin; Ann has duke assassin; Bob income
"""


@cache
def warm_up() -> None:
    record = read_one(GAME, None, []).record()
    for model, seat in (("bayes", "Ann"), ("bayes", "Bob"), ("paper", "Ann")):
        advisor = load_advisor(model)
        for moment in moments(record, seat, advisor):
            if moment.advice.move and not moment.advice.missing:
                timeout_move(moment.view, 0)
                for name in ("otto", "vera"):
                    agent_move(name, moment.view, 0, load_bayes_advisor())
    game = Game(record)
    for _ in game.walk():
        next_events(game)
    recap_of(game, load_bayes())
    after_game(load_bayes(), game.view(0), {1: Reputation()})
    banked_puzzles()
