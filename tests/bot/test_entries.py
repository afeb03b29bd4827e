"""What /log and /track make of text that is unclear, partial or in another language."""

from core.game.game import Game
from tests.helpers import FIXTURES, play
from tests.room import buttons, text_of

COUPGAME = (FIXTURES / "coupgame.txt").read_text(encoding="utf-8")


async def paste(room, user, text):
    return text_of(await user.submit_modal(await room.slash(user, "log"), {"text": text}))


async def test_a_line_that_is_not_understood_offers_its_readings_as_buttons(room):
    await room.slash(room.ann, "track", players="Ann, Bob and Cy")
    reply = (await room.slash(room.ann, "log", text="Ann tax; challenge; Ann shows")).response
    assert '"challenge"' in text_of(reply) and (await room.record(room.ann)).events == []
    assert set(buttons(reply)) == {"Bob challenges", "Cy challenges"}
    await room.press(room.ann, reply, "Cy challenges")
    assert (await room.record(room.ann)).events == play("Ann tax; Cy challenge; Ann show").events


async def test_a_reading_goes_stale_when_the_game_moves_on(room):
    await room.slash(room.ann, "track", players="Ann, Bob, Cy")
    reply = (await room.slash(room.ann, "log", text="Ann taks stuff")).response
    await room.slash(room.ann, "log", text="Ann income")
    await room.press(room.ann, reply, next(iter(buttons(reply))))
    assert (await room.record(room.ann)).events == play("Ann income").events


async def test_a_duel_offers_the_starter_one_coin_in_one_tap(room):
    reply = await room.slash(room.ann, "track", players="Ann vs Bob", me="Ann")
    offer = room.newest(room.ann)
    assert "usually" in text_of(reply)
    await room.press(room.ann, offer, next(label for label in buttons(offer) if "1 coin" in label))
    assert (await room.record(room.ann)).start.coins == {"Ann": 1}


async def test_joining_part_way_takes_whose_turn_it_is(room):
    await room.slash(room.ann, "track", players="Ann, Bob, Cy", coins="Cy 7", turn="Cy")
    await room.slash(room.ann, "log", text="coup Ann")
    assert (await room.record(room.ann)).events[0].actor == "Cy"


async def test_a_first_paste_gives_only_the_odds_until_the_player_says_who_they_are(room):
    assert "Leave out the players: line" in await paste(room, room.ann, f"players: Kim, Max, Lee Ann\n{COUPGAME}")
    reply = await paste(room, room.ann, COUPGAME[: COUPGAME.index("Max took")] + "Max is trying to collect Tax")
    assert "that Max has the Duke" in reply and "Which player are you?" in reply and "if right" not in reply


async def test_missed_turns_are_told_and_mended_with_the_coins_and_lost_cards(room):
    await paste(room, room.ann, COUPGAME[: COUPGAME.index("Max took")])
    before, later = await room.record(room.ann), COUPGAME[COUPGAME.index("Kim is trying to Assassinate") :]
    assert "Turns were missed" in await paste(room, room.ann, later)
    assert await room.record(room.ann) == before
    await paste(room, room.ann, f"coins: Kim 2, Max 5, Lee Ann 3\nlost: Max duke, Lee Ann contessa\n{later}")
    record = await room.record(room.ann)
    assert record.start.lost == {"Lee Ann": ("contessa",)}
    assert Game.replay(record).table.coins[:3].tolist() == [2, 5, 3]


async def test_a_log_in_another_language_says_what_to_do(room):
    await room.slash(room.ann, "track", players="Ann, Bob")
    reply = await paste(room, room.ann, "Ann versucht, Steuern zu erhalten\nAnn hat Steuern erhalten")
    assert "language to English" in reply
