import pytest

from core.game.game import Game
from tests.helpers import narrate
from tests.room import buttons, cards_in, text_of


@pytest.fixture
async def game(room):
    await room.slash(room.ann, "track", players="Ann, Bob, Cy", me="Ann")
    await room.slash(room.ann, "hand", cards="duke captain")
    for text in ("Ann tax", "Bob income", "Cy fa", "Ann tax", "Bob income", "Cy income", "Ann coup Bob"):
        await room.slash(room.ann, "log", text=text)
    return room


async def told(room):
    return [narrate(event) for event in (await room.record(room.cy)).events]


async def test_redo_puts_back_what_undo_took_until_the_game_moves_on(game):
    whole = await told(game)
    assert "nothing to put back" in await game.say(game.ann, "redo")
    for command in ("undo", "undo", "redo", "redo"):
        await game.slash(game.ann, command)
    assert await told(game) == whole
    await game.slash(game.ann, "undo")
    await game.slash(game.ann, "log", text="Ann income")
    assert "nothing to put back" in await game.say(game.ann, "redo")


async def test_an_earlier_entry_is_changed_and_the_later_ones_stay(game):
    whole = await told(game)
    (offered,) = await game.ann.autocomplete(game.channel, "edit", "entry", "foreign")
    assert "takes the place of" in await game.say(game.ann, "edit", entry=offered["value"], text="Cy tax")
    assert await told(game) == [*whole[:2], "Cy claims Duke for Tax", *whole[3:]]


async def test_an_entry_is_removed(game):
    await game.slash(game.ann, "log", text="Bob lose duke; Bob coins 9; Bob income")
    assert "Removed" in await game.say(game.ann, "edit", entry="9")
    assert Game.replay(await game.record(game.ann)).settled().table.coins[1] == 5


async def test_the_first_entry_that_no_longer_fits_is_named_and_nothing_is_lost(game):
    whole = await told(game)
    refusal = await game.say(game.ann, "edit", entry="1", text="Ann income")
    assert "entry 7 (Ann launches a Coup on Bob)" in refusal and "needs 7" in refusal and await told(game) == whole
    await game.slash(game.ann, "edit", entry="1", text="Ann income", drop_the_rest=True)
    assert await told(game) == ["Ann takes Income", *whole[1:6]]


async def test_a_stranger_cannot_mend_my_game(game):
    assert "Only whoever started" in await game.say(game.member("Di"), "edit", entry="2", text="Bob tax")


async def test_after_missed_turns_it_goes_on_with_what_was_learned(game):
    await game.slash(game.ann, "log", text="Bob lose contessa; Bob tax")
    box = await game.press(game.ann, game.newest(game.ann), "I missed some turns")
    await game.ann.submit_modal(box, {"coins": "Ann 4, Bob 1, Cy 6", "lost": "Cy assassin", "turn": "Ann"})
    assert cards_in(text_of(game.newest(game.ann))) == ["duke", "captain"]
    table = Game.replay(await game.record(game.ann)).table
    assert (table.coins[:3].tolist(), table.influence[:3].tolist(), table.actor) == ([4, 1, 6], [2, 1, 1], 0)
    assert table.said[1, 0]
    await game.slash(game.ann, "undo")
    assert (await told(game))[-1] == "Bob claims Duke for Tax"
    await game.slash(game.ann, "missed", turn="Cy", coins="Cy 3")
    assert "Accuracy" in await game.say(game.ann, "audit")
    assert "whose turn" in await game.say(game.ann, "missed", coins="Cy 3")


@pytest.mark.parametrize("text", ["Ann saw Bob contessa", "Bob has contessa assassin"])
async def test_a_card_that_i_have_seen_is_certain_for_me_and_tells_nobody_else(room, text):
    await room.slash(room.ann, "track", players="Ann, Bob, Cy", me="Ann", coins="Ann 3")
    await room.slash(room.ann, "log", text="me has assassin duke; Ann kill Bob; Bob block")
    before = await room.say(room.cy, "hand", seat="Cy")
    await room.slash(room.ann, "undo")
    await room.slash(room.ann, "log", text=f"me has assassin duke; {text}; Ann kill Bob; Bob block")
    assert "**100%** that Bob has the Contessa" in await room.say(room.ann, "advise")
    assert await room.say(room.cy, "advise") == before
    assert not any(event.private for event in (await room.record(room.bob)).events)


@pytest.mark.parametrize("players", [3, 6, 10])
async def test_a_claim_has_at_most_twelve_buttons_and_my_bluffs_are_marked(room, players):
    names = ["Bob", "Ann", *(f"P{number}" for number in range(players - 2))]
    await room.slash(room.ann, "track", players=", ".join(names), me="Ann", rules="inquisitor")
    await room.slash(room.ann, "log", text="me has captain duke; Bob steal Ann")
    shown = buttons(room.newest(room.ann))
    assert len(shown) <= 12 and {"Block with Captain", "Block with Inquisitor (bluff)"} <= set(shown)
    assert len(buttons(room.board)) <= 12 and "bluff" not in repr(buttons(room.board))
