"""Finds positions in simulated games where one move is clearly best."""

from collections.abc import Callable, Iterator
from itertools import count
from typing import NamedTuple

from core.advice.advisor import Advisor, Readings
from core.advice.results import Advice, Option
from core.game.events import Record
from core.game.game import Game
from core.game.moves import DRAW, HOLD, split
from core.game.table import ACTING, KEEPING, LOSING, WINDOWS
from core.sentences.advice import PASS_IS_FATAL
from core.simulation.lineup import Lineup
from core.simulation.match import Match

NAMES = ("Ann", "Bob", "Cy", "Di", "Ed")
CLEAR = 0.28  # The lead in chance to win that the answer needs over every other move.
PATIENCE = 40  # Games to look through for one theme, before trying the next.


class Theme(NamedTuple):
    """Most clear decisions are dull ones, so each puzzle looks for one kind."""

    seats: tuple[int, ...]
    phases: tuple[int, ...]
    fits: Callable[[Option], bool]  # The answer.


THEMES = (
    Theme((2, 2, 3), WINDOWS, lambda best: best.move.type == "challenge"),
    Theme((2, 3), (ACTING,), lambda best: best.win != 1),
    Theme((2,), (ACTING, LOSING, KEEPING, *WINDOWS), lambda best: best.win == 1),
    Theme((2, 3, 4), (*WINDOWS, LOSING, KEEPING), lambda best: best.move.type != "pass"),
    Theme((3, 4, 5), WINDOWS, lambda best: best.move.type == "pass"),
)


class Found(NamedTuple):
    record: Record  # One seat's view, which ends at that seat's decision.
    advice: Advice
    lineup: Lineup  # With the next two, it says how to play the game again.
    game: int
    steps: int


def find_puzzle(advisor: Advisor, seed: int) -> Found:
    games = ((THEMES[(seed + number // PATIENCE) % len(THEMES)], number) for number in count())
    return next(found for theme, number in games for found in _puzzles_in(advisor, theme, seed, number))


def _puzzles_in(advisor: Advisor, theme: Theme, seed: int, number: int) -> Iterator[Found]:
    seats = theme.seats[(seed + number) % len(theme.seats)]
    match, readings = Match(Lineup(("varied",) * seats, seed)), Readings()
    match.play(number)
    game = Game(Record(players=list(NAMES[:seats])))
    for place, (seat, move) in enumerate(match.steps.tolist()):
        if game.table.turn and game.table.phase in theme.phases and split(move)[0] not in (HOLD, DRAW):
            advice = advisor.advise(game.view(seat), replies=False, readings=readings)
            if _is_clear(advice) and theme.fits(advice.options[0]):
                yield Found(game.record().view(NAMES[seat]), advice, match.lineup, number, place)
        game.apply(game.event(seat, move))


def _is_clear(advice: Advice) -> bool:
    if len(advice.options) < 2 or advice.missing:
        return False
    best, second = advice.options[:2]
    if best.win == 1:
        # Nobody needs telling to end the game with a Coup.
        return (second.win or 0) <= 1 - CLEAR / 2 and best.move.action != "coup"
    # Few players find every forced win, so a move that allows one is not clearly worse than a gamble.
    allows_a_win = any(option.win == 0 for option in advice.options) and PASS_IS_FATAL not in advice.rules
    return (best.win or 0) - (second.win or 0) >= CLEAR and not allows_a_win
