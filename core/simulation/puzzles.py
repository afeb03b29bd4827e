"""Makes the puzzle bank, from simulated games: python -m core.simulation.puzzles [COUNT]

A puzzle is a position where one move is clearly best, play-outs agree, and most players would make another.
"""

import math
import sys
from collections.abc import Callable, Iterator
from itertools import count, cycle, islice
from typing import NamedTuple

from core.advice.advisor import Advisor, Histories
from core.advice.loading import load_advisor, load_bayes_advisor
from core.advice.results import Advice, Option
from core.agents.players import agent_move
from core.game.dealer import play
from core.game.events import Record
from core.game.game import Game
from core.game.moves import Kind, split
from core.game.next_events import moves_open_to
from core.game.table import WINDOWS, Phase
from core.game.view import View
from core.review.puzzle_bank import ELO_SCALE, USUAL_RATING, BankedPuzzle, Theme, save_bank
from core.simulation.lineup import Lineup
from core.simulation.match import Match
from core.simulation.play_outs import win_rates

NAMES = ("Ann", "Bob", "Cy", "Di", "Ed")
CLEAR = 0.16  # The lead in chance to win that the answer needs over every other move.
SURE = 0.12  # The lead that it needs in play-outs.
TRIALS = 40


class Quest(NamedTuple):
    """Most clear decisions are dull ones, so each puzzle looks for one kind."""

    seats: tuple[int, ...]
    phases: tuple[int, ...]
    fits: Callable[[Option], bool]  # The answer.


QUESTS = (
    Quest((2, 2, 3), WINDOWS, lambda best: best.move.type == "challenge"),
    Quest((2, 3), (Phase.ACTING,), lambda best: best.win != 1),
    Quest((2,), (Phase.ACTING, Phase.LOSING, Phase.KEEPING, *WINDOWS), lambda best: best.win == 1),
    Quest((2, 3, 4), (*WINDOWS, Phase.LOSING, Phase.KEEPING), lambda best: best.move.type != "challenge"),
    Quest((2, 3), (Phase.ACTING,), lambda best: best.win != 1 and not best.bluff),
)


def make_puzzles(advisor: Advisor) -> Iterator[BankedPuzzle]:
    """The quests take turns, however hard each is to find."""
    seeds, match, made = count(), Match(Lineup(("advisor",) * 2)), set[str]()
    for quest in cycle(QUESTS):
        for seed in seeds:
            puzzle = next(_puzzles_in(advisor, quest, seed), None)
            if puzzle and puzzle.record not in made and lead_in_play(puzzle, advisor, match, TRIALS, seed) >= SURE:
                made.add(puzzle.record)
                yield puzzle
                break


def lead_in_play(puzzle: BankedPuzzle, advisor: Advisor, match: Match, trials: int, seed: int) -> float:
    """Of the answer over the best other move. The advisor plays on, against the styles that were at the table."""
    record = Record.model_validate_json(puzzle.record)
    seat, agents = record.players.index(record.seat or ""), ["varied"] * len(record.players)
    played = Match(Lineup(tuple(agents), puzzle.seed))
    played.play(0)
    agents[seat] = "advisor"
    match.reseat(Lineup(tuple(agents), puzzle.seed))
    match.start(0)
    for mover, move in played.steps[: puzzle.steps].tolist():
        if split(move)[0] not in (Kind.HOLD, Kind.DRAW):
            play(match.deal, mover, move)
    view = Game.replay(record).view(seat)
    legal = {view.event(move): move for move in moves_open_to(view.table, seat, view.hand, view.draw)}
    moves = [legal[option.move] for option in advisor.advise(view, replies=False).options]
    answer, *others = win_rates(match, 0, seat, moves, trials, seed)
    return answer - max(others)


def _puzzles_in(advisor: Advisor, quest: Quest, seed: int) -> Iterator[BankedPuzzle]:
    seats = quest.seats[seed % len(quest.seats)]
    match, histories = Match(Lineup(("varied",) * seats, seed)), Histories()
    match.play(0)
    game = Game(Record(players=list(NAMES[:seats])))
    for place, (seat, move) in enumerate(match.steps.tolist()):
        if game.table.turn and game.table.phase in quest.phases and split(move)[0] not in (Kind.HOLD, Kind.DRAW):
            advice = advisor.judge(game.view(seat), "balanced", histories)
            if is_a_puzzle(advice) and quest.fits(advice.options[0]):
                view, record = game.view(seat), game.record().view(NAMES[seat]).to_json()
                yield BankedPuzzle(record, seed, place, theme_of(advice), first_rating(view, advice))
        game.apply(game.event(seat, move))


def theme_of(advice: Advice) -> Theme:
    if advice.options[0].win == 1:
        return "endings"
    return "turns" if advice.decision == "action" else "replies" if advice.decision == "respond" else "cards"


def first_rating(view: View, advice: Advice) -> int:
    """By how often scripted players of varied styles find the answer."""
    tries = (agent_move("varied", view, seed, load_bayes_advisor()) for seed in range(TRIALS))
    solved = sum(move == advice.options[0].move for move in tries)
    return round(USUAL_RATING + ELO_SCALE * math.log10((TRIALS - solved + 1) / (solved + 1)))


def is_a_puzzle(advice: Advice) -> bool:
    if len(advice.options) < 2 or advice.missing:
        return False
    best, second = advice.options[:2]
    if best.move == advice.natural:
        return False
    if best.win == 1:
        return (second.win or 0) <= 1 - CLEAR / 2
    # Of two moves, one that allows a forced win is not clearly worse than a gamble, since few players would find it.
    allows_a_win = any(option.win == 0 and option.move == advice.natural for option in advice.options)
    return (best.win or 0) - (second.win or 0) >= CLEAR and not (allows_a_win and len(advice.options) == 2)


if __name__ == "__main__":
    save_bank(islice(make_puzzles(load_advisor()), int(sys.argv[1]) if sys.argv[1:] else 400))
