"""Finds positions in simulated games where one move is clearly best."""

from collections.abc import Callable, Iterator
from itertools import count
from typing import NamedTuple

from core.advice.advisor import Advisor, Readings
from core.advice.results import Advice
from core.game.events import Record
from core.game.game import Game
from core.game.moves import DRAW, HOLD, split
from core.game.rule_set import BASE, Rules
from core.game.table import ACTING
from core.game.view import View
from core.simulation.lineup import Lineup
from core.simulation.match import Match

NAMES = ("Ann", "Bob", "Cy", "Di", "Ed")
CLEAR = 0.2  # The lead in chance to win that the answer needs over every other move.
SEATS = (2, 3, 3, 4, 5)
PATIENCE = 150  # Decisions to look through for a theme, before any will do.


def _is_ending(view: View, advice: Advice) -> bool:
    return advice.options[0].win == 1 and view.table.phase == ACTING


# Most clear decisions are dull ones, so each puzzle looks for one kind.
THEMES: tuple[Callable[[View, Advice], bool], ...] = (
    lambda view, advice: advice.options[0].move.type == "challenge",
    lambda view, advice: advice.decision == "action",
    lambda view, advice: advice.claim is not None and advice.options[0].move.type != "challenge",
    _is_ending,
    lambda view, advice: advice.decision in ("keep", "lose") or advice.options[0].move.type == "block",
)


class Found(NamedTuple):
    record: Record  # One seat's view, which ends at that seat's decision.
    advice: Advice
    lineup: Lineup  # With the next two, it says how to play the game again.
    game: int
    steps: int


def find_puzzle(advisor: Advisor, seed: int, rules: Rules = BASE) -> Found:
    theme = THEMES[seed % len(THEMES)]
    return next(
        found
        for looked, (view, found) in enumerate(_decisions(advisor, seed, rules))
        if _is_clear(view, found.advice) and (looked > PATIENCE or theme(view, found.advice))
    )


def _is_clear(view: View, advice: Advice) -> bool:
    best, second = advice.options[:2]
    # Nobody needs telling to end the game with a Coup, or to show a card that they hold.
    is_trivial = advice.decision == "prove" or (best.move.action == "coup" and best.win == 1)
    return (best.win or 0) - (second.win or 0) >= CLEAR and not is_trivial and view.table.turn > 0


def _decisions(advisor: Advisor, seed: int, rules: Rules) -> Iterator[tuple[View, Found]]:
    """Those of the first agent, whose seat moves round from game to game."""
    for number in count():
        seats = SEATS[(seed + number) % len(SEATS)]
        match = Match(Lineup(("varied",) * seats, seed, rules=rules))
        match.play(number)
        seat, readings = -number % seats, Readings()
        game = Game(Record(players=list(NAMES[:seats]), rules=rules, seat=NAMES[seat]))
        for place, (mover, move) in enumerate(match.steps.tolist()):
            if mover == seat and split(move)[0] not in (HOLD, DRAW):
                view = game.view(seat)
                advice = advisor.advise(view, replies=False, readings=readings)
                if len(advice.options) > 1 and not advice.missing:
                    yield view, Found(game.record().view(NAMES[seat]), advice, match.lineup, number, place)
            game.apply(game.event(mover, move))
