"""The opening chart, puzzles with their themes and ratings, and the guided game."""

import io
import re

import pytest
from PIL import Image

from bot.services.lessons import downfall_of, lesson_for
from core.advice.loading import load_advisor
from core.game.rule_set import BASE
from core.records.rule_names import read_rules
from core.review.openings import openings
from core.review.puzzle_bank import banked_puzzles
from tests.helpers import RULE_SETS, play
from tests.room import buttons, cards_in, menu, rows_in, run_sql, seeded, text_of


@pytest.mark.parametrize("rules", RULE_SETS)
@pytest.mark.parametrize("seats", [2, 4, 10])
def test_each_of_the_15_openings_is_a_whole_mix_with_its_bluffs_marked(rules, seats):
    found = openings(load_advisor(), seats, read_rules(rules), "regular")
    assert len({each.hand for each in found}) == 15
    for hand, moves in found:
        assert sum(move.share for move in moves) == pytest.approx(1, abs=1e-3)
        assert all(move.is_bluff == ("duke" not in hand) for move in moves if move.action == "tax")


async def test_a_hand_of_the_opening_chart_opens_on_the_board_with_the_charts_advice(room):
    chart = (await room.slash(room.ann, "openings", seats=3, opponents="expert")).response
    picture = await chart.attachments[0].read()
    assert chart.ephemeral and Image.open(io.BytesIO(picture)).width <= 650 and len(menu(chart)) == 15
    await room.restart()
    board = text_of(await room.press(room.ann, chart, "Duke and Contessa"))
    assert cards_in(board) == ["duke", "contessa"] and "against experts" in board
    (opening,) = (each for each in openings(load_advisor(), 3, BASE, "expert") if each.hand == ("duke", "contessa"))
    assert re.search("### (.+)", board)[1].lower().replace(" ", "_").startswith(opening.moves[0].action)
    await room.press(room.ann, chart, "2")
    assert "2 players" in text_of(chart) and await chart.attachments[0].read() != picture
    assert "rule" in await room.say(room.ann, "openings", rules="poker")


def last_puzzle(room):
    ((record,),) = run_sql(room, "SELECT record FROM puzzles ORDER BY id DESC LIMIT 1")
    return next(each for each in banked_puzzles() if each.record == record)


async def test_a_theme_holds_from_one_puzzle_to_the_next_and_why_follows_the_answer(room):
    puzzle = (await room.slash(room.ann, "practice", theme="endings")).response
    for _ in range(3):
        banked = last_puzzle(room)
        assert banked.theme == "endings" and "Why?" not in buttons(puzzle)
        assert text_of(puzzle).count("\n> ") == banked.record.count('"type":"action"')
        await room.press(room.ann, puzzle, next(iter(buttons(puzzle))))
        assert "wins 100%" in text_of(await room.press(room.ann, puzzle, "Why?"))
        await room.press(room.ann, puzzle, "Next")
    assert "no theme" in await room.say(room.ann, "practice", theme="turns", daily=True)


async def test_a_first_answer_moves_both_ratings_and_the_next_puzzle_fits(room):
    puzzle = (await room.slash(room.ann, "practice")).response
    banked, press = last_puzzle(room), next(iter(buttons(puzzle).values()))
    await room.press_at_once([(room.ann, puzzle, press)] * 2)
    ((_, own),), ((_, its),) = rows_in(room, "solvers"), rows_in(room, "rated_puzzles")
    sign = 1 if re.search("### (Right|Good)", text_of(puzzle)) else -1
    assert 15 < sign * (own - 1200) < 25 and 5 < sign * (banked.rating - its) < 11
    assert f"Puzzle rating: {round(own)}" in await room.say(room.ann, "stats")
    for rating, theme in ((1050, "replies"), (1700, "turns")):
        run_sql(room, f"UPDATE solvers SET rating = {rating}")
        await room.slash(room.ann, "practice", theme=theme)
        assert abs(last_puzzle(room).rating - rating) < 150
    await room.forget(room.ann)
    assert rows_in(room, "solvers") == []


ONE_CARD = "coins: Ann 3; lost: Bob duke; Bob has captain; Ann assassinate Bob"


@pytest.mark.parametrize(
    ("text", "lesson"),
    [
        (ONE_CARD, "last_card"),
        (f"{ONE_CARD}; Cy challenge; Ann show; Cy lose duke", "last_block"),
        ("coins: Ann 3; lost: Bob duke; Bob has contessa; Ann assassinate Bob", "true_contessa"),
        ("coins: Ann 3; Bob has duke duke; Ann assassinate Bob", "assassinate"),
        ("Bob has duke duke; Ann steal Bob; Cy challenge; Ann show; Cy lose captain", "still_block"),
        ("Bob has duke duke; Ann income; Bob tax; Cy challenge", "prove"),
        ("Bob has captain captain; Ann income; Bob tax; Cy challenge", "caught"),
        ("Bob has duke duke; Ann income", "saving"),
        ("coins: Bob 3; Bob has duke duke; Ann income", "attacking"),
    ],
)
def test_a_tip_fits_its_position(text, lesson):
    view = play(text).view(1)
    assert lesson_for(view.table, 1, view.hand, ("first_turn", "bluffing"), False) == lesson


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Ann coins 7; Ann coup Bob; Bob lose", "coup"),
        ("Ann coins 3; Ann assassinate Bob; Bob lose", "assassinated"),
        ("Ann tax; Bob challenge; Ann show; Bob lose", "wrong_challenge"),
        ("Ann steal Bob; Bob block captain; Ann challenge; Bob lose", "caught"),
    ],
)
def test_what_put_a_player_out(text, cause):
    game = play(f"Ann income; Bob tax; Cy challenge; Bob lose captain; Cy income; {text} contessa")
    assert downfall_of(game, 1) == (4, cause) and downfall_of(game, 0) is None


def test_a_caught_contessa_that_costs_both_cards_is_what_put_the_player_out():
    game = play("coins: Ann 3; Ann assassinate Bob; Bob block; Ann challenge; Bob lose duke; Bob lose captain")
    assert downfall_of(game, 1) == (1, "caught")


async def test_the_guided_game_says_what_put_the_player_out_and_ends_on_one_lesson(room):
    with seeded(1):
        await room.slash(room.ann, "play")
        await room.press(room.ann, room.newest(room.ann), "Guided game")
        await room.play_from_the_panel(room.ann)
    ending = text_of(room.panel(room.ann))
    assert re.match(r"\*\*You are out:\*\* .+\n> .*Ann loses \w+ and is out", ending) or "Ann wins" in ending
    assert ending.count("\N{ELECTRIC LIGHT BULB}") == 1 and "\N{ELECTRIC LIGHT BULB}" in ending.splitlines()[-1]
