from itertools import islice

from core.advice.loading import load_advisor
from core.game.events import Record
from core.game.game import Game
from core.review.puzzle_bank import banked_puzzles
from core.simulation.puzzles import is_a_puzzle, make_puzzles


def test_the_bank_is_what_the_shipped_advisor_would_make():
    assert [each.record for each in islice(make_puzzles(load_advisor()), 2)] == [
        each.record for each in banked_puzzles()[:2]
    ]


def test_banked_puzzles_differ_have_a_clear_answer_and_hold_one_hand():
    assert len({each.record for each in banked_puzzles()}) == len(banked_puzzles())
    for puzzle in banked_puzzles()[::13]:
        record = Record.model_validate_json(puzzle.record)
        game = Game.replay(record)
        assert is_a_puzzle(load_advisor().advise(game.view(game.seat_of(record.seat)), replies=False))
        assert {event.actor for event in record.events if event.private} == {record.seat}
