import re

import pytest

from tests.bot.test_audit import RASH
from tests.room import buttons, cards_in, do, menu, rows_in, run_sql, text_of


@pytest.fixture
async def tracked(room):
    await room.slash(room.ann, "track", players="Ann, Bob, Cy", me="Ann")
    await room.slash(room.ann, "log", text="me has duke captain; Ann income; Bob tax")
    return room


def chance_on(board):
    return int(re.search(r"You would win \*\*(\d+)%", text_of(board))[1])


async def test_i_play_for_anyone_and_step_back_and_the_real_game_stays(tracked):
    before, panel = await tracked.record(tracked.ann), tracked.seen_by(tracked.bob)
    board = (await tracked.slash(tracked.ann, "whatif")).response
    first = chance_on(board)
    assert board.ephemeral and "against regular players" in text_of(board)
    for label in ("Challenge", "Loses Assassin"):
        await tracked.press(tracked.ann, board, label)
    assert chance_on(board) > first and "up from" in text_of(board)
    await tracked.restart()
    for _ in range(2):
        await tracked.press(tracked.ann, board, "Back")
    assert chance_on(board) == first
    await tracked.press(tracked.ann, board, "Back")
    assert "Bob's turn" in text_of(board)
    await tracked.press(tracked.ann, board, "Start over")
    assert chance_on(board) == first
    assert (await tracked.record(tracked.ann), tracked.seen_by(tracked.bob)) == (before, panel)
    await tracked.press(tracked.ann, board, "Close")
    assert len(rows_in(tracked, "games")) == 1


async def test_my_cards_and_anyones_coins_can_be_changed(tracked):
    board = (await tracked.slash(tracked.ann, "whatif")).response
    for label in ("Change my cards", "Duke", "Duke"):
        await tracked.press(tracked.ann, board, label)
    assert cards_in(text_of(board)) == ["duke", "duke"]
    await tracked.ann.submit_modal(await tracked.press(tracked.ann, board, "Change the coins"), {"coins": "Cy 9"})
    assert re.search("Cy.\N{COIN}.9", text_of(board))
    assert cards_in(await tracked.say(tracked.ann, "advise")) == ["duke", "captain"]


@pytest.mark.parametrize("text", ["Cy coup Ann", "Zed tax", "Bob flies to the moon"])
async def test_bad_input_is_refused_as_log_refuses_it(tracked, text):
    assert await tracked.say(tracked.ann, "whatif", text=text) == await tracked.say(tracked.ann, "log", text=text)


async def test_it_opens_on_nothing_or_on_a_typed_game(room):
    assert "Tap the cards you hold" in await room.say(room.cy, "whatif")
    shown = await room.say(room.cy, "whatif", text="players: Di, Ed; coins: Di 7; lost: Ed duke; Di has duke duke")
    assert "Coup Ed" in shown and "100%" in shown
    assert "No game here" in await room.say(room.cy, "advise")


async def test_it_opens_from_a_review_and_a_finished_puzzle_and_counts_for_nothing(room):
    await room.slash(room.ann, "log", text=RASH)
    review = (await room.slash(room.ann, "audit")).response
    await room.press(room.ann, review, "What if\u2026")
    board = room.newest(room.ann)
    assert "Bob has the Ambassador" in text_of(board) and "Costliest" in text_of(review)
    stats = await room.say(room.ann, "stats"), await room.say(room.ann, "regulars")
    for label in ("Challenge", "Shows Ambassador"):
        board = (await room.press(room.ann, board, label)).response
    assert (await room.say(room.ann, "stats"), await room.say(room.ann, "regulars")) == stats
    puzzle = (await room.slash(room.ann, "practice")).response
    assert "What if\u2026" not in buttons(puzzle)
    for label in ("Let it go", "What if\u2026"):
        await room.press(room.ann, puzzle, label)
    assert "You would win" in text_of(room.newest(room.ann))


async def test_in_a_moderated_game_it_follows_the_coaching_option(table):
    assert "Coaching is off" in await table.say(table.ann, "whatif")
    assert "Coaching is off" in await table.say(table.ann, "whatif", text="players: A, B; A has duke duke")


async def test_it_never_knows_a_card_that_i_do_not(room, stack_the_deck):
    stack_the_deck("captain duke  assassin contessa")
    await room.start_game(room.ann, room.bob, coaching=True)
    await do(room, room.ann, "Tax +3")
    board = (await room.slash(room.bob, "whatif")).response
    await room.press(room.bob, board, "Challenge")
    assert {"Shows Duke", "Loses Ambassador"} <= {*buttons(board), *menu(board)}
    copied = repr(run_sql(room, "SELECT state FROM games WHERE kind = 'whatif'"))
    assert "contessa" in copied and "captain" not in copied
    assert "Waiting for **Bob**" in text_of(room.board)


async def test_forget_deletes_the_board(tracked):
    await tracked.slash(tracked.ann, "whatif")
    await tracked.forget(tracked.ann)
    assert not run_sql(tracked, "SELECT * FROM games WHERE kind = 'whatif'")


async def test_undo_means_the_board_until_i_go_back_to_the_real_game(tracked):
    before = await tracked.record(tracked.ann)
    board = (await tracked.slash(tracked.ann, "whatif", text="Ann challenge")).response
    await tracked.restart()
    for command, told in (("undo", "Took back: Ann challenges"), ("redo", "Put back: Ann challenges")):
        assert told in (reply := await tracked.say(tracked.ann, command)) and "What if" in reply
    assert await tracked.record(tracked.ann) == before
    real = (await tracked.slash(tracked.ann, "log", text="Cy income")).response
    assert real.embeds[0].colour != board.embeds[0].colour
    assert "Took back: Cy takes Income" in await tracked.say(tracked.ann, "undo")
    assert await tracked.record(tracked.ann) == before


async def test_a_change_of_coins_is_one_step(tracked):
    board = (await tracked.slash(tracked.ann, "whatif")).response
    first = chance_on(board)
    await tracked.ann.submit_modal(await tracked.press(tracked.ann, board, "Change the coins"), {"coins": "me 9"})
    assert f"up from {first}%" in text_of(board)
    await tracked.press(tracked.ann, board, "Back")
    assert chance_on(board) == first and "Bob claims Duke" in text_of(board)


async def test_a_typo_leaves_the_last_board_and_offers_its_readings(tracked):
    board = (await tracked.slash(tracked.ann, "whatif", text="Ann challenge")).response
    question = (await tracked.slash(tracked.ann, "whatif", text="challenge")).response
    await tracked.press(tracked.ann, board, "Loses Assassin")
    assert "Bob loses Assassin" in text_of(board)
    await tracked.press(tracked.ann, question, "Cy challenges")
    assert "What if" in text_of(question) and "Logged: Cy challenges" in text_of(question)


async def test_moves_typed_into_the_board_leave_the_game_alone(room):
    await room.slash(room.bob, "track", players="Ann, Bob, Cy", me="Bob")
    await room.slash(room.bob, "hand", cards="duke captain")
    board = (await room.slash(room.bob, "whatif")).response
    await room.bob.submit_modal(await room.press(room.bob, board, "Type some moves"), {"text": "Ann tax"})
    assert "Duke" in text_of(room.newest(room.bob)) and "Challenge" in buttons(room.newest(room.bob))
    assert all(event.private for event in (await room.record(room.bob)).events)
