import re

import pytest

from tests.room import do, rows_in, run_sql, text_of

CAUGHT = "players: Bob, Ann; Ann has captain contessa; Bob tax; Ann challenge; Bob lose assassin; Ann income\n"
CAUGHT += "Bob tax; Ann challenge; Bob lose ambassador"
OPENING = "players: Bob, Ann; Ann has captain contessa; Bob tax"


def odds(text):
    return int(re.search(r"\*\*(\d+)%\*\* that Bob", text)[1])


@pytest.fixture
async def stranger(room):
    """The odds on Bob's Duke before Ann had seen him caught in six games."""
    before = odds(await room.say(room.ann, "log", text=OPENING))
    for _ in range(6):
        await room.slash(room.ann, "end")
        await room.slash(room.ann, "log", text=CAUGHT)
    return before


async def reopened(room, user=None, keeper=None):
    await room.slash(keeper or room.ann, "end")
    return (await room.slash(user or room.ann, "log", text=OPENING)).response


async def test_the_advice_uses_what_i_saw_and_says_so_to_me_alone(room, stranger):
    panel = await reopened(room)
    assert odds(text_of(panel)) < stranger - 15 and "earlier games lower" in text_of(panel)
    await room.press(room.ann, panel, "Why?")
    assert "Over 6 games, 12 of Bob's 12 Dukes that you saw tested were bluffs" in text_of(panel)
    assert "often bluffs Duke" in await room.say(room.ann, "regulars")
    assert "no regulars" in await room.say(room.cy, "regulars")
    assert odds(text_of(await reopened(room, room.cy))) == stranger
    assert odds(text_of(await room.ann.slash(room.guild.create_text_channel("other"), "log", text=OPENING))) == stranger


async def test_a_name_can_be_somebody_new_and_earlier_audits_stay_as_they_were(room, stranger):
    async def report():
        review = (await room.slash(room.ann, "audit", game="4")).response
        return await (await room.press(room.ann, review, "Full report")).followups[0].attachments[0].read()

    before = await report()
    panel = await reopened(room)
    for label in ("Somebody new?", "Bob is new"):
        await room.press(room.ann, panel, label)
    assert odds(text_of(panel)) == stranger
    await room.restart()
    assert b"earlier games lower" in before and await report() == before


@pytest.mark.parametrize("way", ["Clear Bob", "Clear all", "off", "unwilling", "Bob forgets", "Ann forgets"])
async def test_each_way_to_stop_it(room, stranger, way):
    await room.slash(room.bob, "hand", seat="Bob")
    listed = (await room.slash(room.ann, "regulars")).response
    if way.startswith("Clear"):
        await room.press(room.ann, listed, way)
    elif way == "off":
        await room.press(room.ann, (await room.slash(room.ann, "settings")).response, "Stop remembering others")
    elif way == "unwilling":
        await room.slash(room.bob, "settings", be_remembered=False)
    else:
        await room.forget(room.bob if way == "Bob forgets" else room.ann)
    assert len(rows_in(room, "regulars")) == (way == "off") and bool(rows_in(room, "impressions")) == (way == "off")
    assert odds(text_of(await reopened(room, room.ann, room.bob if way == "Ann forgets" else room.ann))) == stranger


@pytest.mark.parametrize(
    "damage",
    [
        "UPDATE regulars SET reputation = '{\"weights\": [1]}'",
        "UPDATE regulars SET reputation = x'ff00'",
        "DROP TABLE impressions",
    ],
)
async def test_a_damaged_memory_gives_the_ordinary_advice_with_a_note(room, stranger, damage):
    await room.slash(room.ann, "end")  # A game that changes is learned from again, which would mend the damage.
    await room.slash(room.ann, "regulars")
    run_sql(room, damage)
    advice = text_of(await reopened(room))
    assert odds(advice) == stranger and "could not be read" in advice


async def test_it_expires_with_the_games(room, stranger):
    await room.slash(room.ann, "regulars")
    assert rows_in(room, "regulars")
    await room.env.advance_time(182 * 86_400)
    assert not rows_in(room, "regulars") and not rows_in(room, "meetings")


async def test_in_moderated_games_it_goes_by_user_and_only_with_coaching(room, stack_the_deck):
    async def bob_taxes(**options):
        stack_the_deck("assassin ambassador captain contessa")
        await room.start_game(room.bob, room.ann, **options)
        await room.press(room.bob, room.board, "Tax +3")

    await bob_taxes(coaching=True)
    before = odds(await room.say(room.ann, "advise"))
    for _ in range(6):
        await room.press(room.ann, room.board, "Challenge")
        await do(room, room.bob, "My cards", "Lose Assassin")
        await do(room, room.bob, "Leave", "Leave the game")
        await bob_taxes()
    assert "Coaching is off" in await room.say(room.ann, "advise")
    await do(room, room.bob, "Leave", "Leave the game")
    assert "earlier games" not in await room.say(room.ann, "audit")
    await bob_taxes(coaching=True)
    assert odds(await room.say(room.ann, "advise")) < before - 10
    assert "*7 games in /play: often bluffs" in await room.say(room.ann, "regulars")
