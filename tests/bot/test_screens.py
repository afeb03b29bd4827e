"""What a newcomer sees."""

import io
import re

import pytest
from PIL import Image

from bot.render.advice import brief_advice
from bot.render.picture import table_picture
from core.advice.loading import load_advisor
from core.game.story import story
from core.review.decisions import choices_in
from core.text.locale import ENGLISH
from tests.helpers import RULE_SETS, order, play, simulated
from tests.real_discord import refusing
from tests.room import buttons, cards_in, do, last_event, text_of


@pytest.mark.parametrize("rules", RULE_SETS)
def test_the_first_advice_is_the_headline_with_at_most_four_numbers(rules):
    for game in simulated(["varied"] * 4, 2, rules=rules):
        for choice in choices_in(game.record()):
            advice = load_advisor().advise(choice.view, replies=False)
            text = brief_advice(ENGLISH, advice)
            assert text.startswith(order(advice.headline))
            assert len(re.findall(r"(?<!\N{COIN})\b\d+\b(?! coin)", text)) <= 4, text


@pytest.mark.parametrize(
    ("text", "told"),
    [
        ("Ann tax; Cy challenge; Ann lose captain", "Cy challenges, and Ann shows no Duke. Ann loses Captain."),
        (
            "Ann tax; Cy challenge; Ann show; Cy lose duke",
            "but Ann shows Duke and redraws. Cy loses Duke. Ann takes 3 coins.",
        ),
        ("coins: Bob 1; Ann steal Bob; pass", "Ann steals 1 coin from Bob."),
        ("Ann fa; Bob block; pass", "Bob blocks with Duke. The block stands."),
        ("Ann fa; Bob block; Cy challenge; Bob lose captain", "Bob loses Captain. Ann takes 2 coins."),
        ("Ann fa; Bob block; Cy challenge; Bob show; Cy lose captain", "Cy loses Captain. The block stands."),
        ("coins: Ann 3; Ann kill Bob; Cy challenge; Ann lose duke", "Ann loses Duke. Ann gets 3 coins back."),
        ("coins: Ann 7; lost: Bob duke; Ann coup Bob; Bob lose duke", "Bob loses Duke and is out."),
        ("rules: both; reserve: 4; Ann embezzle; pass", "Ann takes 4 coins from the reserve."),
        ("Ann has duke duke; Ann exchange; Ann draws captain captain; pass", "Exchange. Ann draws from the deck."),
    ],
)
def test_the_story_tells_how_a_turn_came_out(text, told):
    assert ENGLISH.text(story(play(text), 1)[0]).endswith(told)


async def test_the_panel_has_the_event_the_table_my_cards_and_my_moves_with_bluffs_marked(table):
    await do(table, table.bob, "My cards")
    await table.press(table.ann, table.panel(table.ann), "Income +1")
    text = text_of(panel := table.panel(table.bob))
    places = [
        text.index(part) for part in ("Ann takes 1 coin", "Your turn", "**Cy** \N{COIN}2", "**Contessa** blocks an")
    ]
    assert places == sorted(places) and cards_in(text) == ["assassin", "contessa"]
    assert {"Income +1", "Tax +3 (bluff)", "Steal 2 (bluff)\u2026"} <= set(buttons(panel))
    assert "bluff" not in repr(buttons(table.board))


async def test_claims_are_let_go_until_one_concerns_me_or_i_take_it_back(table):
    await do(table, table.cy, "My cards", "Ask only what concerns me")
    await do(table, table.ann, "Tax +3")
    assert "Waiting for **Bob** " in text_of(table.board)
    await do(table, table.bob, "Let it go")
    await do(table, table.bob, "Steal 2\u2026", "Cy")
    assert "Waiting for **Ann** and **Cy**" in text_of(table.board)
    for user, label in ((table.ann, "Let it go"), (table.cy, "Let it go"), (table.cy, "Income +1")):
        await do(table, user, label)
    await table.press(table.cy, table.panel(table.cy), "Ask me about every claim")
    await do(table, table.ann, "Tax +3")
    assert "Waiting for **Bob** and **Cy**" in text_of(table.board)


async def test_letting_claims_go_holds_for_my_next_game_and_nobody_elses(table):
    await do(table, table.cy, "My cards", "Ask only what concerns me")
    await table.restart()
    table.channel = table.guild.create_text_channel("another")
    await table.start_game(table.bob, table.cy)
    for user, offered in ((table.cy, "Ask me about every claim"), (table.bob, "Ask only what concerns me")):
        await do(table, user, "My cards")
        assert offered in buttons(table.panel(user))


async def test_a_leaver_can_hand_the_seat_to_a_bot(table):
    await do(table, table.ann, "Leave", "Let a bot play for me")
    await table.env.advance_time(3)
    assert (await last_event(table)).startswith("Ann") and "**Ann** (away)" in text_of(table.board)


async def test_a_first_timer_is_offered_a_guided_game_that_teaches_each_thing_once(room):
    await room.slash(room.ann, "play")
    await room.press(room.ann, room.newest(room.ann), "Guided game")
    seen = await room.play_from_the_panel(room.ann)
    lessons = [
        line
        for text in seen
        if "against whom" not in text
        for line in text.splitlines()
        if "\N{ELECTRIC LIGHT BULB}" in line
    ]
    assert "two cards are your lives" in lessons[0] and len(lessons) == len(set(lessons)) >= 3
    assert "1 of 10 seats" in text_of(room.board) and "no rating here yet" in await room.say(room.ann, "stats")
    await room.slash(room.ann, "end")
    assert "New to Coup" not in await room.say(room.ann, "play")


async def test_only_the_cards_are_shown_while_cards_are_chosen_unless_that_is_skipped(room):
    await room.slash(room.ann, "track", players="Ann, Bob, Cy", me="Ann")
    assert list(buttons(room.newest(room.ann))) == ["Duke", "Assassin", "Captain", "Ambassador", "Contessa", "Skip"]
    for label in ("Skip", "Income +1", "Tax +3", "My cards", "Duke", "Captain"):
        await room.press(room.ann, room.newest(room.ann), label)
    assert cards_in(text_of(room.newest(room.ann))) == ["duke", "captain"]


def picture_of(players):
    view = play("", players).view(0)
    return table_picture(ENGLISH, view, load_advisor().holdings(view))


def test_a_name_that_the_font_lacks_is_drawn_as_its_seat_and_long_names_stay_apart():
    assert (
        picture_of("Ann, 李雷, \u05d3\u05e0\u05d4")
        == picture_of("Ann, Player 2, Player 3")
        != picture_of("Ann, Жора, Zoë")
    )
    assert picture_of("Ann \N{UNICORN FACE}, \N{UNICORN FACE}") == picture_of("Ann, Player 2")
    first, second = (f"{'W' * 25} {end}" for end in "12")
    assert picture_of(f"{first}, {second}") != picture_of(f"{second}, {first}")


async def test_table_has_a_picture_and_goes_out_without_it_if_it_must(room):
    await room.slash(room.ann, "track", players="Ann, 李雷")
    reply = (await room.slash(room.ann, "table")).response
    assert Image.open(io.BytesIO(await reply.attachments[0].read())).width == 640 and "`2` **李雷**" in text_of(reply)
    room.env.inject_error("POST", "/interactions/*", status=413, code=40005)
    reply = (await room.slash(room.ann, "table")).response
    assert not reply.attachments and "Duk Asn Cap" in text_of(reply)


async def test_without_its_own_emoji_it_uses_plain_ones(room):
    with refusing(room.env, "/applications/*/emojis", 500):
        await room.restart()
    await room.slash(room.ann, "track", players="Ann, Bob", me="Ann")
    assert "\N{ANCHOR}" in await room.say(room.ann, "hand", cards="captain duke")


async def test_a_challenge_to_my_exchange_is_one_tap_until_i_start_on_the_cards(room):
    await room.slash(room.ann, "track", players="Ann, Bob, Cy", me="Ann")
    panel = (await room.slash(room.ann, "log", text="Ann has duke captain; Ann exchange")).response
    assert {"Contessa", "Bob challenges"} <= set(buttons(panel)) and "Income +1" not in buttons(panel)
    for card in ("Contessa", "Assassin"):
        await room.press(room.ann, panel, card)
        assert "Bob challenges" not in buttons(panel)
