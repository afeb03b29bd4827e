import re

from tests.room import buttons, cards_in, rows_in, text_of

RASH = "players: Ann, Bob; lost: Ann captain, Bob captain; Ann has contessa\n"
RASH += "Ann income; Bob income; Ann fa; Bob exchange; Ann challenge; Bob show; Ann lose"


async def answer(room, puzzle, label=None):
    await room.press(room.ann, puzzle, label or next(iter(buttons(puzzle))))
    verdict = text_of(puzzle)
    await room.press(room.ann, puzzle, "Next")
    return verdict


async def test_someone_with_no_games_gets_puzzles_at_once(room):
    puzzle, seen = (await room.slash(room.ann, "practice")).response, set()
    for _ in range(3):
        assert puzzle.ephemeral and puzzle.attachments and 2 <= len(buttons(puzzle)) <= 11 and cards_in(text_of(puzzle))
        seen.add(text_of(puzzle))
        await room.restart()
        assert re.search(r"### (Right|Better): .+\n.+\.", await answer(room, puzzle))
    assert len(seen) == 3 and " of 3." in await room.say(room.ann, "stats")


async def test_my_own_mistake_comes_first_and_comes_back_until_i_solve_it(room):
    await room.slash(room.ann, "log", text=RASH)
    puzzle = (await room.slash(room.ann, "practice")).response
    assert "From one of your games" in text_of(puzzle) and "Bob" in text_of(puzzle)
    assert "A puzzle" in await room.say(room.bob, "practice")
    assert "Better: Let it go" in await answer(room, puzzle, "Challenge")
    assert "missed before" not in text_of(puzzle)
    await room.env.advance_time(3700)
    puzzle = (await room.slash(room.ann, "practice")).response
    assert "missed before" in text_of(puzzle) and "Right" in await answer(room, puzzle, "Let it go")
    await room.env.advance_time(10 * 3700)
    assert "missed before" not in await room.say(room.ann, "practice")


async def test_a_puzzle_is_the_same_whatever_the_others_held(room):
    shown = []
    for user, hand in ((room.ann, "ambassador"), (room.bob, "duke")):
        game = RASH.replace("; Bob show; Ann lose", "").replace("Ann income", f"Bob has {hand}; Ann income")
        await room.slash(user, "audit", file=("game.txt", game.encode()), seat="Ann")
        puzzle = (await room.slash(user, "practice")).response
        shown.append((text_of(puzzle), list(buttons(puzzle)), await puzzle.attachments[0].read()))
    assert shown[0] == shown[1] and "one of your games" in shown[0][0]


async def test_stats_name_my_habit_to_me_alone_and_forget_deletes_it_all(room):
    assert "Too few games" in await room.say(room.ann, "stats")
    for _ in range(3):
        await room.slash(room.ann, "audit", file=("game.txt", RASH.encode()), seat="Ann")
    stats = await room.say(room.ann, "stats")
    assert "challenging too many Ambassadors" in stats and "3 of the 8 needed" in stats
    assert "habit" not in await room.say(room.bob, "stats", player=room.ann)
    puzzle = (await room.slash(room.ann, "practice")).response
    assert rows_in(room, "puzzles") and rows_in(room, "reviews")
    await room.forget(room.ann)
    assert not rows_in(room, "puzzles") and not rows_in(room, "reviews")
    assert "no longer kept" in text_of(await room.press(room.ann, puzzle, "Challenge"))


async def test_a_lobby_that_never_started_teaches_nothing(room):
    await room.slash(room.ann, "play")
    await room.env.advance_time(1900)
    assert "0 of the 8" in await room.say(room.ann, "stats") and "no regulars" in await room.say(room.ann, "regulars")
