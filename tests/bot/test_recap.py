"""What makes an evening: the recap, guesses, sharing and the daily puzzle."""

import re

import pytest

from bot.services.move_ids import move_id
from tests.room import buttons, cards_in, do, room_in, rows_in, text_of


async def duel_with_a_bluff(room, **options):
    """Ann gets one Tax through, is caught at the next, and leaves."""
    await room.start_game(room.ann, room.bob, **options)
    await do(room, room.ann, "Tax +3")
    await do(room, room.bob, "Let it go")
    await do(room, room.bob, "Income +1")
    await do(room, room.ann, "Tax +3")
    await do(room, room.cy, "Guess", "Bluff")
    await do(room, room.bob, "Challenge")
    await do(room, room.ann, "Lose a card", "Lose Captain")
    await do(room, room.bob, "Income +1")
    await do(room, room.ann, "Leave", "Leave the game")
    return text_of(room.board)


async def test_the_recap_has_the_winner_the_turn_the_best_call_and_the_guesses(room, stack_the_deck):
    stack_the_deck("captain contessa duke assassin")
    recap = await duel_with_a_bluff(room)
    assert "Bob wins" in recap and "The turning point" in recap and "got through" not in recap
    assert re.search(r"Bob caught Ann's Duke, which looked \d+% true", recap) and "Cy 1 of 1" in recap
    assert (await room.board.attachments[0].read()).startswith(b"\x89PNG")
    assert list(buttons(room.board)) == ["Rematch", "My review", "Share"]


async def test_with_hands_shown_it_tells_who_got_away_with_what(room, stack_the_deck):
    stack_the_deck("captain contessa duke assassin")
    assert "**Bluffs that got through:** Ann: Duke\n" in await duel_with_a_bluff(room, reveal=True)


async def test_with_hands_secret_it_is_the_same_whatever_the_winner_held(tmp_path, stack_the_deck):
    recaps = []
    for hand in ("duke duke", "assassin ambassador"):
        stack_the_deck(f"captain contessa {hand}")
        async with room_in(tmp_path / hand) as room:
            recaps.append((await duel_with_a_bluff(room), await room.board.attachments[0].read()))
    assert recaps[0] == recaps[1]


async def test_a_guess_changes_nothing_and_is_marked_only_by_what_the_table_saw(table):
    di = table.member("Di")
    await do(table, table.ann, "Tax +3")
    before = table.seen_by(table.bob), await table.record(table.ann)
    panel = (await table.press(di, table.board, "Guess")).response
    stale = buttons(panel)["Bluff"]
    await table.press(di, panel, "True")
    assert table.seen_by(table.bob) == before[0] and await table.record(table.ann) == before[1]
    assert "Bluff" not in buttons((await table.press(table.bob, table.board, "Guess")).response)
    for user in (table.bob, table.cy):
        await do(table, user, "Let it go")
    await do(table, table.bob, "Tax +3")
    assert "Right so far: 0 of 0" in text_of(panel) and buttons(panel)["Bluff"] != stale
    assert rows_in(table, "guesses")
    await table.forget(di)
    assert not rows_in(table, "guesses")


@pytest.mark.parametrize("choice", ["Post it", "Keep it private"])
async def test_share_shows_me_what_it_reveals_first(room, stack_the_deck, choice):
    stack_the_deck("captain contessa duke assassin")
    await duel_with_a_bluff(room)
    review = (await room.slash(room.ann, "audit")).response
    before = room.seen_by(room.bob)
    await room.press(room.ann, review, "Share")
    preview = room.newest(room.ann)
    shown = text_of(preview)
    assert "Everyone here will see this" in shown and cards_in(shown) and room.seen_by(room.bob) == before
    await room.press_at_once([(room.ann, preview, buttons(preview)[choice])] * 2)
    if choice == "Post it":
        assert shown.endswith(text_of(room.newest(room.bob))) and len(room.seen_by(room.bob)) == len(before) + 1
    else:
        assert room.seen_by(room.bob) == before


async def solve_the_daily(room, user, is_right):
    puzzle = (await room.slash(user, "practice", daily=True)).response
    posed, day = text_of(puzzle), int(next(iter(buttons(puzzle).values())).split(":")[2])
    position = await room.env.bot.services.practising.daily_position(day)
    answer = move_id(position.view.players, position.advice.options[0].move)
    await room.press(
        user, puzzle, next(label for label, press in buttons(puzzle).items() if press.endswith(answer) == is_right)
    )
    return posed, puzzle


async def test_the_daily_puzzle_is_everyones_has_a_streak_and_is_shared_unspoiled(room):
    (first, _), (same, missed) = [await solve_the_daily(room, *each) for each in ((room.ann, True), (room.bob, False))]
    assert first == same and "Missed" in text_of(missed)
    assert "Missed" in await room.say(room.bob, "practice", daily=True)
    await room.env.advance_time(86_400)
    second, solved = await solve_the_daily(room, room.ann, True)
    assert second != first and "Streak: 2 days" in text_of(solved) and not room.seen_by(room.cy)
    await room.press(room.ann, solved, "Share my result")
    assert re.fullmatch(
        r"\*\*Daily puzzle, .+\*\* \u00b7 Ann\n\S Solved. Streak: 2 days.", text_of(room.newest(room.cy))
    )
    await room.forget(room.ann)
    assert "What is your best move" in await room.say(room.ann, "practice", daily=True)
