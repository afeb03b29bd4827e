import re
from random import Random

import pytest

from bot.render.names import short_names
from bot.render.screen import escape
from core.game.game import Game
from core.records.rule_names import read_rules
from tests.helpers import RULE_SETS
from tests.room import buttons, cards_in, do, menu, room_in, text_of

TOOLS = {
    "Leave",
    "Refresh",
    "Back",
    "Rules",
    "My cards",
    "Advice",
    "+30 s",
    "I'm back",
    "Why?",
    "Ask only what concerns me",
    "Ask me about every claim",
}
LONG_NAMES = [f"{'_*' * 14} {letter}~~" for letter in "ABCDEFGHIJ"]


def assert_fits(room, user):
    """Simcord refuses what is too long, so what is left to catch is what we cut short to fit."""
    for text, _ in room.seen_by(user):
        assert len(text) not in (2000, 4096) or not text.endswith("\u2026")


async def play_out(room, people, random):
    """Everyone presses any move that their private message offers. The bot is restarted once, part-way."""
    for presses in range(3000):
        if "Rematch" in buttons(board := room.board):
            return
        if presses == 12:
            await room.restart()
        waited_for = text_of(board).partition("Waiting for")[2].partition("\n")[0]
        names = [f"**{escape(name)}**" for name in short_names([each.name for each in people], 20)]
        user = next((each for each, name in zip(people, names, strict=True) if name in waited_for), None)
        if user is None:
            await room.env.advance_time(2.1)
            continue
        await room.press(user, board, "My cards")
        label = "\u2026"
        while label.endswith("\u2026"):
            moves = sorted(set(buttons(room.newest(user))) - TOOLS)
            await room.press(user, room.newest(user), label := random.choice(moves))
        assert_fits(room, user)
    raise AssertionError("The game does not end.")


@pytest.mark.parametrize(("rules", "seats"), [*((rules, 4) for rules in RULE_SETS), ("both", 10)])
async def test_a_moderated_game_finishes_and_survives_a_restart(room, rules, seats):
    people = [room.member(name) for name in LONG_NAMES[: 2 if seats == 4 else 7]]
    await room.slash(people[0], "play", rules=rules, reveal=True, coaching=True)
    for user in people[1:]:
        await room.press(user, room.board, "Join")
    for level in ("medium", "hard", "easy")[: seats - len(people)]:
        await room.press(people[0], room.board, "Add bot")
        await room.choose(people[0], level=[level])
    await room.press(people[0], room.board, "Start")
    await play_out(room, people, Random(1))
    record = await room.record(people[0])
    assert (record.rules, len(record.players)) == (read_rules(rules), seats)
    assert f"{escape(Game.replay(record).winner)} wins in" in text_of(room.board)
    await room.slash(people[0], "table")
    await room.slash(people[0], "audit")
    assert_fits(room, people[0])


async def test_the_lobby_changes_the_rules_and_the_board_shows_them(room, stack_the_deck):
    stack_the_deck("")
    await room.slash(room.ann, "play", rules="inquisitor")
    await room.choose(room.ann, rules=["reformation"])
    for _ in range(9):
        await room.press(room.ann, room.board, "Add bot")
    assert "Coup takes 10 players" in await do(room, room.bob, "Join")
    await do(room, room.ann, "Start")
    await do(room, room.ann, "Convert\u2026", "Yourself")
    board = text_of(room.board)
    assert "Reformation \u00b7 deck: 5 cards, from 5 of each role" in board and "Reserve \N{COIN}1" in board
    assert "\N{LARGE RED CIRCLE} **Ann**" in board
    card = await do(room, room.cy, "Rules")
    assert "Embezzle" in card and "Examine**" not in card and "5 each of Duke" in card


async def test_an_unknown_rule_opens_no_game(room):
    for command, options in (("play", {}), ("track", {"players": "Ann, Bob"})):
        assert "no rule called 'anarchy'" in await room.say(room.ann, command, rules="anarchy", **options)
    assert "No game here" in await room.say(room.ann, "advise")


async def test_an_examined_card_reaches_its_owner_and_the_examiner(room, stack_the_deck):
    stack_the_deck("inquisitor duke  assassin contessa  captain captain  duke")
    await room.start_game(room.ann, room.bob, room.cy, rules="inquisitor")
    await do(room, room.ann, "Examine\u2026", "Bob")
    for user in (room.bob, room.cy):
        await do(room, user, "Let it go")
    await do(room, room.bob, "Offer a card", "Offer Contessa")
    await room.restart()
    assert "Bob offers you :contessa:" in await do(room, room.ann, "See the card")
    await room.press(room.ann, room.newest(room.ann), "Force a swap")
    assert cards_in(await room.say(room.bob, "hand")) == ["duke", "assassin"]
    exports = [[event.type for event in (await room.record(user)).events] for user in (room.ann, room.bob, room.cy)]
    assert ["offer" in types for types in exports] == [True, True, False]


async def secrets_seen(folder, stack, cards, offer):
    stack(cards)
    async with room_in(folder) as room:
        await room.start_game(room.ann, room.bob, room.cy, coaching=True, rules="both")
        boards = []
        for user, *labels in (
            (room.ann, "Examine Bob"), (room.bob, "Let it go"), (room.cy, "Let it go"), (room.cy, "Offer a card"),
            (room.bob, "Offer a card", f"Offer {offer}"), (room.cy, "See the card"),
            (room.ann, "See the card", "Hand it back"), (room.bob, "Convert\u2026", "Ann"), (room.cy, "Income +1"),
            (room.ann, "Embezzle +2"), (room.cy, "Advice"), (room.cy, "Challenge"),
            (room.cy, "Prove it or lose a card"),
            (room.ann, "Prove it or lose a card", "Lose Captain"),
        ):  # fmt: skip
            await do(room, user, *labels)
            boards.append(room.seen_by(room.cy))
        await room.slash(room.cy, "table")
        return re.sub(r"<[t@]:?\d+(:R)?>", "", repr([boards, room.seen_by(room.cy)])), await room.record(room.cy)


async def test_an_examine_and_an_embezzle_look_the_same_whatever_is_held(tmp_path, stack_the_deck):
    one = await secrets_seen(
        tmp_path / "one", stack_the_deck, "captain duke contessa contessa assassin assassin", "Contessa"
    )
    other = await secrets_seen(
        tmp_path / "other", stack_the_deck, "captain inquisitor duke captain assassin assassin", "Duke"
    )
    assert one == other


async def test_an_honest_embezzler_is_dealt_a_new_hand_after_the_challengers_loss(room, stack_the_deck):
    stack_the_deck("duke duke  captain contessa  assassin assassin")
    await room.start_game(room.ann, room.bob, rules="reformation")
    await do(room, room.ann, "Convert yourself")
    await do(room, room.bob, "Embezzle +1")
    await do(room, room.ann, "Challenge")
    await do(room, room.bob, "Prove it or lose a card", "Show Captain and Contessa")
    await do(room, room.ann, "Lose a card", "Lose Duke")
    assert [event.type for event in (await room.record(room.bob)).events[-3:]] == ["show", "lose", "hand"]
    assert cards_in(await room.say(room.bob, "hand")) == ["assassin"] * 2


async def test_an_examine_is_tracked_by_buttons_and_its_card_stays_with_whoever_entered_it(room):
    await room.slash(room.ann, "track", players="Ann, Bob, Cy", me="Ann", rules="inquisitor")
    for label in ("Inquisitor", "Duke", "Examine\u2026", "Bob", "Contessa"):
        await room.press(room.ann, room.newest(room.ann), label)
    assert "Bob offers you :contessa:" in text_of(room.newest(room.ann))
    await room.press(room.ann, room.newest(room.ann), "Force a swap")
    assert [event.type for event in (await room.record(room.ann)).events] == ["hand", "action", "offer", "force"]
    assert [event.type for event in (await room.record(room.bob)).events] == ["action", "force"]
    assert "Contessa" not in repr(room.seen_by(room.bob))


async def test_a_tracked_table_of_ten_offers_every_event_on_every_screen(room):
    names = [name.replace("_*", "__") + "12345678" for name in LONG_NAMES]
    await room.slash(room.ann, "track", players=", ".join(names), me=names[1], rules="both", reserve="3")
    await room.slash(room.ann, "log", text="me has duke captain; tax")
    panel = room.newest(room.ann)
    assert {"Challenge\u2026", "Undo"} <= set(buttons(panel)) and "Refresh" in menu(panel)
    assert all(any(action in label for label in (*buttons(panel), *menu(panel))) for action in ("Embezzle", "Convert"))
    await room.press(room.ann, panel, "Challenge\u2026")
    challengers = [label for label in buttons(room.newest(room.ann)) if label.endswith("challenges")]
    assert len(challengers) == 8
    await room.press(room.ann, room.newest(room.ann), challengers[-1])
    assert (await room.record(room.ann)).events[-1].actor == names[-1]
    await room.slash(room.ann, "table")
    await room.slash(room.bob, "advise")
    assert_fits(room, room.ann)


async def test_the_papers_model_says_that_it_does_not_cover_a_variant(room):
    await room.slash(room.bob, "settings", model="paper")
    await room.slash(room.bob, "track", players="Ann, Bob", me="Bob", rules="inquisitor")
    assert "covers only the base game" in await room.say(room.bob, "log", text="Ann tax")


async def test_a_tracked_games_variant_is_switched_on_its_rules_card_if_the_game_allows(room):
    async def switch(name):
        card = (await room.press(room.ann, room.board, "Rules")).response
        label = next(label for label, press in buttons(card).items() if press.endswith(name))
        return text_of(await room.press(room.ann, card, label))

    await room.slash(room.ann, "track", players="Ann, Bob, Cy", me="Ann")
    await room.slash(room.ann, "log", text="Ann steal Bob; Bob block ambassador; pass")
    assert "Ambassador" in await switch("inquisitor")
    await switch("reformation")
    record = await room.record(room.ann)
    assert record.rules == read_rules("reformation") and record.start.sides["Ann"] != record.start.sides["Bob"]
    await room.slash(room.ann, "undo")
    assert (await room.record(room.ann)).rules == read_rules("")
