from collections import defaultdict
from itertools import combinations

import discord
import pytest

from bot.render.advice import advice_at_a_glance
from bot.render.labels import action_label, move_label
from core import api
from core.advice.loading import load_advisor
from core.game.events import make_record
from core.game.game import Game
from core.game.rules import HANDS, ROLES
from core.records.writer import write_event
from core.text.locale import ENGLISH
from tests.helpers import FIXTURES, FOREIGN, RULE_SETS, advise, foreign, narrate, order, public, simulated, title
from tests.room import buttons, cards_in, menu, text_of

PLAYERS = "Ann, Bob, Cy"


def whole_game(number):
    if FOREIGN.is_dir():
        return make_record(foreign("treason.jsonl.gz")[number])
    return next(simulated(["varied"] * 4, 1, number)).record()


async def told(room, user):
    return [narrate(event) for event in (await room.record(user)).events]


def labels_for(event, game, panel):
    """What to press: a button, and a target after it, or else an entry of the menu."""

    def offered(label):
        return next((each for each in (*buttons(panel), *menu(panel)) if each.replace(" (bluff)", "") == label), None)

    if event.action:
        if whole := offered(move_label(ENGLISH, event, game)) or offered(
            f"{event.actor}: {move_label(ENGLISH, event, game)}"
        ):
            return [whole]
        return [offered(f"{action_label(ENGLISH, event.action, game)}\u2026"), event.target]
    if event.actor == "P1":
        return [offered(order(event))]
    labels = {
        "challenge": f"{event.actor} challenges",
        "block": f"{event.actor} blocks: {title(event.role)}",
    }
    return [labels.get(event.type, f"{'Shows' if event.type == 'show' else 'Loses'} {title(event.role)}")]


@pytest.fixture
def known_seed(monkeypatch):
    """A duel's headline is drawn from a secret seed, so only the same seed gives the same advice."""
    monkeypatch.setattr("bot.services.advising.seed_for", lambda stored, user_id: 0)


def advice_in(game):
    return advice_at_a_glance(ENGLISH, load_advisor().advise(game.view(game.seat_of(game.header.seat)), seed=0), True)


async def test_a_whole_game_by_buttons_alone(room, known_seed):
    record = whole_game(0).view("P1")
    await room.slash(room.bob, "track", players=", ".join(record.players), me="P1")
    game = Game(record)
    for event in record.events:
        if event.private:
            shown = buttons(room.newest(room.bob))
            kept = f"Keep {' and '.join(map(title, sorted(event.roles, key=ROLES.index)))}"
            new = list(event.roles)
            for role in HANDS[game.known.hands[0]] if event.type == "hand" and kept not in shown else ():
                new.remove(ROLES[role])
            labels = [kept] if event.type == "hand" and kept in shown else list(map(title, new))
        else:
            labels = labels_for(event, game, room.newest(room.bob))
        for label in labels:
            await room.press(room.bob, room.newest(room.bob), label)
        assert len(buttons(room.newest(room.bob))) <= 12
        game.apply(event)
        assert advice_in(game) in text_of(room.newest(room.bob))
    assert public((await room.record(room.bob)).events) == public(record.events)
    assert "Audit" in buttons(room.board) and "\N{CROWN}" in text_of(room.board)


async def test_a_whole_game_by_log_with_the_command_lines_advice(room, known_seed):
    record = whole_game(2).view("P2")
    coins = ", ".join(f"{name} {count}" for name, count in record.start.coins.items())
    await room.slash(
        room.bob, "track", players=", ".join(record.players), me="P2", **({"coins": coins} if coins else {})
    )
    game = Game(record)
    for _, event in game.walk():
        await room.slash(room.bob, "log", text=write_event(event))
        assert advice_in(game) in await room.say(room.bob, "advise")
    assert (await room.record(room.bob)).events == record.events and game.winner


async def test_an_advised_move_with_a_target_takes_one_tap(room):
    await room.slash(room.ann, "track", players=PLAYERS, me="Ann", coins="Ann 10")
    panel = (await room.slash(room.ann, "hand", cards="duke contessa")).response
    advised = text_of(panel).splitlines()[0].removeprefix("### ")
    await room.press(room.ann, panel, advised)
    assert (await told(room, room.ann))[-1] == f"Ann launches a Coup on {advised.split()[-1]}"


async def test_why_opens_every_option_in_place(room):
    await room.slash(room.ann, "track", players="Ann, Bob", me="Ann", coins="Ann 7", lost="Bob duke")
    advice = await room.say(room.ann, "hand", cards="duke contessa")
    assert advice.startswith("### Coup Bob\nIt wins by force") and "Income" not in advice
    await room.press(room.ann, room.newest(room.ann), "Why?")
    assert all(part in text_of(room.newest(room.ann)) for part in ("Coup Bob, wins 100%", "Income", "Duk Asn Cap"))


async def test_the_panel_says_once_whose_the_buttons_are(room):
    await room.slash(room.cy, "track", players=PLAYERS, me="Cy")
    assert (await room.say(room.cy, "hand", cards="duke contessa")).count("Ann's turn") == 1
    await room.slash(room.cy, "log", text="Ann tax")
    assert list(buttons(room.newest(room.cy)))[:3] == ["Let it go", "Challenge", "Bob challenges"]
    assert room.newest(room.cy).components[1].children[0].label == "Bob \u25b8"
    assert "Then: **" in await room.say(room.cy, "log", text="Bob tax")
    await room.press(room.cy, room.newest(room.cy), "Let it go")
    assert "Ann challenges" in buttons(room.newest(room.cy))
    await room.press(room.cy, room.newest(room.cy), "All let it go")
    assert "Bob takes 3 coins." in text_of(room.newest(room.cy))
    assert (await told(room, room.cy))[-1] == "Everyone lets it go"


async def test_the_panel_opens_the_paste_box_and_is_redrawn_in_place(room):
    await room.slash(room.cy, "track", players=PLAYERS, me="Cy")
    await room.press(room.cy, room.newest(room.cy), "Skip")
    panel = room.newest(room.cy)
    await room.cy.submit_modal(
        await room.press(room.cy, panel, "Paste"), {"text": "Ann income\nBob income\nCy tax\npass"}
    )
    assert room.newest(room.cy).id == panel.id
    assert "Logged everything up to: Cy claims Duke for Tax" in text_of(room.newest(room.cy))


async def test_log_is_all_or_nothing(room):
    await room.slash(room.ann, "track", players=PLAYERS)
    refusal = await room.slash(room.ann, "log", text="Ann tax; Bob coup Ann")
    assert refusal.ephemeral and "Bob has 2 coins and needs 7 to Coup" in text_of(refusal)
    assert await told(room, room.ann) == []


async def test_autocomplete_offers_what_can_follow_the_typed_events(room):
    await room.slash(room.ann, "track", players=PLAYERS)
    offered = await room.ann.autocomplete(room.channel, "log", "text", "Ann steal Bob; bob bl")
    assert [choice["value"] for choice in offered] == [
        "Ann steal Bob; Bob block captain",
        "Ann steal Bob; Bob block ambassador",
    ]


async def test_a_hand_belongs_to_whoever_entered_it(room):
    await room.slash(room.ann, "track", players=PLAYERS)
    await room.slash(room.ann, "log", text="Ann tax")
    before = await room.say(room.cy, "hand", seat="Cy"), room.seen_by(room.cy)
    assert cards_in(await room.say(room.bob, "hand", cards="duke duke")) == ["duke"] * 2
    assert before[1] == room.seen_by(room.cy) and before[0] == await room.say(room.cy, "advise")
    assert cards_in(await room.say(room.ann, "hand", cards="duke duke")), "a clash must not give Bob away"
    assert not any(event.private for event in (await room.record(room.cy)).events)
    assert "Took back: Ann claims Duke for Tax" in await room.say(room.cy, "undo")
    assert await told(room, room.bob) == ["Bob holds Duke and Duke"]


async def test_a_hand_that_the_table_disproves_is_asked_for_again(room):
    await room.slash(room.bob, "track", players=PLAYERS, me="Bob")
    await room.slash(room.bob, "hand", cards="duke duke")
    await room.slash(room.ann, "log", text="Ann tax; Bob challenge; Ann show; Bob lose captain")
    assert "Tap the cards you hold" in await room.say(room.bob, "advise")


async def test_the_new_hand_is_asked_for_after_a_redraw_and_an_exchange(room):
    await room.slash(room.ann, "track", players=PLAYERS, me="Ann")
    assert "Tap your new card" in await room.say(room.ann, "log", text="me has duke amb; tax; Bob challenge; show")
    text = "me has amb contessa; Bob lose duke; income; income; exchange"
    assert "two cards you drew" in await room.say(room.ann, "log", text=text)
    assert "Tap the cards you hold" in await room.say(room.ann, "log", text="Bob income")


async def test_stale_and_doubled_taps_log_once_and_buttons_outlive_a_restart(room):
    await room.slash(room.ann, "track", players=PLAYERS)
    panel = room.board
    await room.restart()
    results = await room.press_at_once(
        [(user, panel, buttons(panel)["Income +1"]) for user in (room.ann, room.ann, room.bob)]
    )
    assert all(result.acknowledged for result in results)
    assert await told(room, room.ann) == ["Ann takes Income"]
    await room.press(room.ann, room.board, "Undo")
    assert "Took back: Ann takes Income." in text_of(room.board)
    assert await told(room, room.ann) == []


async def test_a_new_track_asks_before_ending_a_running_game(room):
    await room.slash(room.ann, "track", players=PLAYERS)
    question = (await room.slash(room.ann, "track", players="Di, Ed")).response
    assert (await room.record(room.ann)).players == ["Ann", "Bob", "Cy"]
    await room.press(room.ann, question, "End it and start")
    assert (await room.record(room.ann)).players == ["Di", "Ed"]


async def test_table_steps_back_and_forth(room):
    await room.slash(room.ann, "track", players=PLAYERS)
    await room.slash(room.ann, "log", text="Ann tax; Bob income")
    assert "\N{COIN}5" in await room.say(room.ann, "table")
    await room.press(room.ann, room.newest(room.ann), "Back")
    shown = text_of(room.newest(room.ann))
    assert "Step 1 of 2" in shown and "claims Duke" in shown and "\N{COIN}5" not in shown


async def test_names_can_neither_ping_nor_format(room):
    await room.slash(room.ann, "track", players=f"@everyone, **{room.bob.mention}**, ```[a](http://b.c)")
    shown = text_of(room.board) + await room.say(room.ann, "table") + await room.say(room.ann, "log", text="@here tax")
    assert not any(piece in shown for piece in ("```", "@everyone", "@here", room.bob.mention, "[a](http://", "**<"))


async def test_settings_choose_the_papers_model(room):
    await room.slash(room.bob, "settings", model="paper", risk="aggressive")
    await room.slash(room.bob, "track", players=f"{PLAYERS}, Di", me="Bob")
    assert "**37%** that Ann has the Duke. Challenge below **32%**" in await room.say(room.bob, "log", text="Ann tax")


async def test_direct_messages_and_threads_each_have_their_own_game(room):
    await room.ann.user.slash("track", players="Di, Ed", me="Ed")
    assert "Di has the Duke" in text_of(await room.ann.user.slash("log", text="tax"))
    await room.env.bot.get_channel(room.channel.id).create_thread(name="side", type=discord.ChannelType.public_thread)
    await room.ann.slash(room.channel.threads[0], "track", players="Flo, Gus")
    assert "Flo's turn" in text_of(await room.ann.slash(room.channel.threads[0], "advise"))
    assert "No game here" in await room.say(room.ann, "advise")


@pytest.mark.parametrize(("site", "first"), [("eighttp", slice(0, 9)), ("treason", slice(5, None))])
async def test_a_paste_starts_a_game_and_the_next_keeps_the_hand(room, site, first):
    text = (FIXTURES / f"{site}.txt").read_text(encoding="utf-8")
    await room.bob.submit_modal(await room.slash(room.bob, "log"), {"text": "\n".join(text.split("\n")[first])})
    await room.slash(room.bob, "hand", cards="assassin contessa" if site == "treason" else "captain assassin")
    await room.slash(room.bob, "log", file=("log.txt", text.encode("utf-16")))
    record, whole = await room.record(room.bob), next(api.read(text))
    assert (record.players, record.seat, public(record.events)) == (whole.players, whole.seat, public(whole.events))
    assert sum(event.private for event in record.events) == 1
    assert "Nothing new" in await room.say(room.bob, "log", file=("log.txt", text.encode()))
    assert "contradicts" in await room.say(
        room.bob,
        "log",
        file=(
            "log.txt",
            text.replace("Kim drew tax", "Kim drew income").replace("Duke to Tax", "Ambassador to Exchange").encode(),
        ),
    )
    assert await room.record(room.bob) == record


async def test_an_ended_game_takes_no_more_and_help_has_the_rules(room):
    await room.slash(room.ann, "track", players=PLAYERS)
    await room.slash(room.ann, "end")
    assert "has been ended" in await room.say(room.ann, "undo")
    page = (await room.slash(room.ann, "help")).response
    assert len(buttons(page)) == 3
    for label in (next(iter(buttons(page))), "Rules"):
        await room.press(room.ann, page, label)
    assert "forced at 10 coins" in text_of(room.newest(room.ann))


async def test_a_duels_draw_is_kept_for_each_player_and_differs_between_games(room):
    def most_played(hand):
        return max(option.share for option in advise(hand, "Ann", "Ann, Bob").options)

    told, hand = set(), min((f"Ann has {first} {second}" for first, second in combinations(ROLES, 2)), key=most_played)
    for _ in range(30):
        await room.slash(room.ann, "track", players="Ann, Bob", me="Ann")
        await room.slash(room.ann, "log", text=hand)
        told.add(first := await room.say(room.ann, "advise"))
        assert await room.say(room.ann, "advise") == first
        await room.slash(room.ann, "end")
    assert len(told) > 1


async def test_the_opponents_come_from_the_game_or_else_the_settings(room):
    await room.slash(room.ann, "settings", opponents="casual")
    for options, against in (({}, "against casual players"), ({"opponents": "expert"}, "against experts")):
        await room.slash(room.ann, "track", players=PLAYERS, me="Ann", **options)
        await room.slash(room.ann, "hand", cards="duke captain")
        await room.press(room.ann, room.newest(room.ann), "Why?")
        assert against in text_of(room.newest(room.ann))
        await room.slash(room.ann, "end")


async def test_a_forced_coup_takes_one_tap(room):
    await room.slash(room.ann, "track", players="Ann, Bob, Cy", coins="Ann 10")
    assert {"Coup Bob", "Coup Cy"} <= set(buttons(room.board))


@pytest.mark.parametrize("rules", RULE_SETS)
async def test_each_button_keeps_its_place_and_a_row_says_whose_move_it_is(room, rules):
    record, places = next(simulated(["varied"] * 4, 1, rules=rules)).record().view("P2"), defaultdict(set)
    await room.slash(room.bob, "track", players=", ".join(record.players), me="P2", rules=rules)
    for event in record.events[:-1]:
        for panel in ((await room.slash(room.bob, "log", text=write_event(event))).response.message, room.board):
            rows = [[getattr(each, "label", "") for each in row.children] for row in panel.components]
            for row, labels in enumerate(rows):
                for column, label in enumerate(labels):
                    places[label.split(" ")[0].rstrip("\u2026")].add((row, column))
                assert "Income +1" not in labels or labels[0].endswith("\u25b8")
    assert [places[each] for each in ("Income", "Tax", "Undo", "Why?")] == [{(1, 1)}, {(1, 3)}, {(3, 0)}, {(3, 1)}]


async def test_a_seat_is_taken_with_a_tap(room):
    await room.slash(room.ann, "track", players="Ann, Di, Ed", me="Ann")
    panel = (await room.slash(room.bob, "advise")).response
    assert "I am Ann" not in buttons(panel)
    await room.press(room.bob, panel, "I am Ed")
    assert (await room.record(room.bob)).seat == "Ed"
