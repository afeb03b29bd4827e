"""Every kind of change to a tracked game can be undone and redone, and none leaves it illegal."""

import json
from random import Random

import pytest

from bot.services import history
from core.game.game import Game
from core.game.next_events import next_events
from core.game.rules import ROLES
from core.records.writer import write_event
from tests.helpers import narrate, play
from tests.room import buttons, cards_in, menu, rows_in, run_sql, text_of

CHANGED = ("Logged", "Took back", "Put back", "Removed", "Taken back", "Corrected")


@pytest.fixture
async def game(room):
    await room.slash(room.ann, "track", players="Ann, Bob, Cy", me="Ann")
    await room.slash(room.bob, "hand", seat="Bob")
    return room


async def log(room, *texts, user=None):
    return [await room.say(user or room.ann, "log", text=text) for text in texts][-1]


async def events_of(room, user=None):
    return (await room.record(user or room.cy)).events


def a_change(random, record, me):
    """A command and its options. Some are refused, as a person's would be."""
    game, kind = Game.replay(record), random.choices(range(9), (8, 2, 2, 2, 1, 3, 1, 1, 1))[0]
    moves = [write_event(each) for each in next_events(game)] or ["Ann income"]
    hand = " ".join(random.choices(ROLES, k=int(game.table.influence[game.seat_of(me)]) or 1))
    public = [event for event in record.events if not event.private]
    number = random.randrange(len(public) or 1)
    earlier = Game.replay(record.model_copy(update={"events": public[:number]}))
    instead = write_event(random.choice(next_events(earlier)))
    return [
        ("log", {"text": random.choice(moves)}),
        ("log", {"text": f"me has {hand}; {random.choice(moves)}"}),
        ("hand", {"cards": hand}),
        ("log", {"text": random.choice(("never mind", "*income", "no wait, tax", "*Cy", "*duke"))}),
        ("log", {"text": f"me saw Cy {random.choice(ROLES)}"}),
        ("edit", {"entry": str(number + 1), "text": instead, "drop_the_rest": random.random() < 0.5}),
        ("edit", {"entry": str(number + 1), "drop_the_rest": random.random() < 0.5}),
        ("edit", {"entry": str(number + 1), "text": instead, "whole_turn": True}),
        ("missed", {"turn": random.choice(record.players), "coins": f"me {random.randrange(9)}"}),
    ][kind]


@pytest.mark.parametrize("seed", range(4))
async def test_any_mix_of_changes_by_two_people_with_restarts(game, seed):
    random, people = Random(seed), {"Ann": game.ann, "Bob": game.bob}
    past, future, reversed_count = [], [], 0  # Of the public game.

    async def state():
        stored = await game.env.bot.services.shared.game(1)
        assert Game.replay(stored.record(row.event for row in stored.standing if not row.event.private))
        return [(row.user_id, row.event) for row in stored.standing]

    def public(rows):
        return [event for _, event in rows if not event.private]

    def seen_by(user, rows):
        return [event for writer, event in rows if not event.private or writer == user.id]

    for _ in range(70):
        name, user = random.choice(list(people.items()))
        before, roll = await state(), random.random()
        if roll < 0.03:
            await game.restart()
            assert await state() == before
            continue
        if roll < 0.08:
            await game.slash(user, "whatif")
            await game.slash(user, "undo")
            await game.slash(user, "advise")
            assert await state() == before
            continue
        mine = await game.record(user)
        command, options = ("undo", {}) if roll < 0.3 else ("redo", {}) if roll < 0.45 else a_change(random, mine, name)
        revision = run_sql(game, "SELECT revision FROM games WHERE id = 1")
        reply = await game.say(user, command, **options)
        after = await state()
        is_public = run_sql(game, "SELECT revision FROM games WHERE id = 1") != revision
        if after == before and not is_public:
            is_same_hand = command == "log" and "*" in options["text"]
            assert is_same_hand or not any(word in reply for word in CHANGED), reply
            continue
        for line in reply.splitlines():
            if line.startswith(("*Put back: ", "*Logged: ")):
                told = line.strip("*.").partition(": ")[2].split("; ")
                assert set(told) <= set(map(narrate, await events_of(game, user))), reply
        if not is_public:
            assert public(after) == public(before)
            other = game.bob if user is game.ann else game.ann
            assert seen_by(other, after) == seen_by(other, before)
        elif command == "undo":
            assert public(after) == past.pop()
            future.append(public(before))
        elif command == "redo":
            assert public(after) == future.pop()
            past.append(public(before))
        else:
            past, future = [*past, public(before)], []
        if command not in ("undo", "redo") and random.random() < 0.4:
            await game.slash(user, "undo")
            assert await state() == before
            await game.slash(user, "redo")
            assert await state() == after
            reversed_count += 1
    assert reversed_count >= 3 and len(past) >= 3


async def test_a_correction_ends_what_could_be_redone(game):
    await log(game, "Ann tax", "Bob income")
    await game.slash(game.ann, "undo")
    assert "Nothing new" not in await log(game, "never mind")
    assert "nothing to put back" in await game.say(game.ann, "redo") and await events_of(game) == []
    assert "Put back: Ann claims Duke for Tax" in await game.say(game.ann, "undo")


@pytest.mark.parametrize("body", [{"type": "action", "actor": "Ann", "action": "tax"}, {"type": "sneeze"}])
async def test_a_game_stored_with_a_bad_event_opens_up_to_it_and_stops_nothing_else(game, body):
    await log(game, "me has duke duke", "Ann tax", "Bob income", "Cy income")
    run_sql(game, f"UPDATE events SET body = '{json.dumps(body)}' WHERE sequence = 2")
    await game.restart()
    here, game.channel = game.channel, game.guild.create_text_channel("other")
    await game.slash(game.ann, "track", players="Ann, Di", me="Ann")
    assert (await game.say(game.ann, "hand", cards="duke duke")).startswith("### ")
    assert "Tax +3" in buttons(game.newest(game.ann))
    assert "no rating" in await game.say(game.ann, "stats") and "A puzzle" in await game.say(game.ann, "practice")
    game.channel = here
    assert await events_of(game) == play("Ann tax").events and "Accuracy" in await game.say(game.ann, "audit")
    await log(game, "Bob fa")
    assert await events_of(game, game.ann) == play("Ann has duke duke; Ann tax; Bob fa").events


async def test_an_edit_is_undone_with_all_that_it_dropped(game):
    await log(game, "Ann tax", "Bob income", "Cy income", "Ann tax", "Bob income", "Cy income", "Ann coup Bob")
    await log(game, "Bob lose duke", "me has captain", user=game.bob)
    whole = await events_of(game, game.bob)
    await game.slash(game.ann, "edit", entry="1", text="Ann income", drop_the_rest=True)
    await game.restart()
    reply = await game.say(game.ann, "undo")
    assert "Took back: Ann takes Income" in reply and "Captain" not in reply
    assert await events_of(game, game.bob) == whole


async def test_two_people_who_remove_the_same_entry_remove_one(game):
    await log(game, "Ann income", "Bob coins 5", "Cy coins 6", "Bob income")
    assert "Removed: Bob is corrected" in await game.say(game.ann, "edit", entry="2")
    assert "no entry 2" in await game.say(game.bob, "edit", entry="2")
    assert await events_of(game) == play("Ann income; Cy coins 6; Bob income").events


async def test_an_entry_that_has_moved_since_it_was_listed_is_not_taken_for_another(game):
    await log(game, "Ann tax", "Bob coins 5", "Bob income")
    (offered,) = await game.bob.autocomplete(game.channel, "edit", "entry", "corrected")
    await game.slash(game.ann, "edit", entry="1", text="Ann tax; pass")
    assert "now something else" in await game.say(game.bob, "edit", entry=offered["value"])


@pytest.mark.parametrize(
    ("logged", "entry", "options", "meant"),
    [
        ("Ann steal Bob; Bob block captain", "1", {}, "Ann steal Cy; Cy block captain"),
        ("Ann tax; Bob challenge; Ann show; Bob lose duke", "2", {}, "Ann tax; Cy challenge; Ann show; Cy lose duke"),
        ("Ann tax; Bob challenge; Ann show; Bob lose duke", "3", {"whole_turn": True}, "Ann income"),
    ],
)
async def test_a_whole_turn_is_rewritten(game, logged, entry, options, meant):
    await log(game, logged, "Bob income")
    await game.slash(game.ann, "edit", entry=entry, text=meant, **options)
    assert await events_of(game) == play(f"{meant}; Bob income").events


async def test_an_edit_that_breaks_its_turn_says_how_to_rewrite_it(game):
    await log(game, "Ann steal Bob; Bob block captain")
    refusal = await game.say(game.ann, "edit", entry="1", text="Ann steal Cy")
    assert "whole\\_turn: True" in refusal and "Ann steal Bob; Bob block captain" in refusal


@pytest.mark.parametrize(
    ("logged", "lost", "coins", "cards"),
    [
        ("Ann tax", None, [5, 1, 2], [2, 2, 2]),
        ("Ann coins 7; Ann coup Cy", None, [0, 1, 2], [2, 2, 1]),
        ("Ann coins 7; Ann coup Cy", "Cy duke", [0, 1, 2], [2, 2, 1]),
        ("Ann coins 3; Ann kill Cy", None, [0, 1, 2], [2, 2, 2]),
        ("Ann coins 3; Ann kill Cy", "Cy duke", [0, 1, 2], [2, 2, 1]),
        ("Ann tax; Cy challenge", "Cy duke", [5, 1, 2], [2, 2, 1]),
        ("Ann tax; Cy challenge", "me captain", [2, 1, 2], [1, 2, 2]),
    ],
)
async def test_missed_turns_first_finish_the_one_that_was_under_way(game, logged, lost, coins, cards):
    await log(game, logged)
    await game.slash(game.ann, "missed", turn="me", coins="Bob 1", **({"lost": lost} if lost else {}))
    table = Game.replay(await game.record(game.cy)).table
    assert (table.coins[:3].tolist(), table.influence[:3].tolist(), table.actor) == (coins, cards, 0)


async def test_missed_turns_ask_who_lost_an_open_challenge(game):
    await log(game, "Ann tax; Cy challenge")
    assert "Ann or Cy has lost a card" in await game.say(game.ann, "missed", turn="Bob")


async def test_missed_turns_set_the_sides_and_the_reserve_and_read_back(room):
    await room.slash(room.ann, "track", players="Ann, Bob, Cy", me="Ann", rules="reformation")
    await room.slash(room.ann, "missed", turn="Cy", sides="me reformist, Bob reformist", reserve="3")
    record = await room.record(room.ann)
    table = Game.replay(record).table
    assert (table.reformists, table.reserve) == (0b011, 3)
    written = await (await room.slash(room.ann, "export", format="notation")).response.attachments[0].read()
    assert play(written.decode().partition("\n")[2]).events == record.events


async def test_a_card_that_was_seen_is_no_longer_sure_after_missed_turns(game):
    await log(game, "me has assassin captain; me saw Cy contessa")
    await game.slash(game.ann, "missed", turn="me", coins="me 3")
    chance = int((await log(game, "Ann kill Cy; Cy block")).partition("%** that Cy")[0].rpartition("**")[2])
    assert 85 <= chance < 99


async def test_undoing_anothers_entry_leaves_the_hand_that_was_typed_with_it(game):
    await log(game, "me has duke captain; Ann tax", user=game.bob)
    assert "Captain" not in await game.say(game.ann, "undo")
    assert await events_of(game, game.bob) == play("Bob has duke captain").events


async def test_a_hand_that_was_told_after_a_redraw_goes_and_comes_back_with_it(game):
    await log(game, "me has duke captain; Ann tax; Bob challenge")
    await log(game, "Ann show", user=game.bob)
    await game.slash(game.ann, "hand", cards="captain contessa")
    await game.slash(game.bob, "undo")
    assert cards_in(await game.say(game.ann, "advise")) == ["duke", "captain"]
    assert "Contessa" not in await game.say(game.bob, "redo")
    assert cards_in(await game.say(game.ann, "advise")) == ["captain", "contessa"]


async def test_the_hand_that_redo_reports_is_the_one_that_is_held(game):
    await game.slash(game.ann, "hand", cards="duke duke")
    await game.slash(game.ann, "undo")
    await game.slash(game.ann, "hand", cards="captain contessa")
    reply = await game.say(game.ann, "redo")
    assert "Put back: Ann holds Duke and Duke" in reply and cards_in(reply) == ["duke", "duke"]


async def test_a_stale_keep_button_leaves_the_present_hand(game):
    old = (await game.slash(game.ann, "log", text="me has duke captain; exchange; me draws contessa assassin")).response
    await game.press(game.ann, (await game.slash(game.ann, "advise")).response, "Keep Assassin and Contessa")
    await log(game, "Bob income")
    await game.press(game.ann, old, "Keep Duke and Captain")
    assert "moved on" in text_of(old) and cards_in(text_of(old)) == ["assassin", "contessa"]


async def test_a_wrongly_tapped_hand_is_undone_once_or_changed(game):
    panel = (await game.slash(game.ann, "log", text="Ann income")).response
    for label in ("Duke", "Duke", "Change my cards", "Duke", "Captain"):
        await game.press(game.ann, panel, label)
    assert cards_in(text_of(panel)) == ["duke", "captain"]
    await game.press_at_once([(game.ann, panel, buttons(panel)["Undo"])] * 2)
    assert await events_of(game, game.ann) == play("Ann income; Ann has duke duke").events


async def test_a_change_of_the_set_up_is_undone(room):
    await room.slash(room.ann, "track", players="Ann, Bob", me="Ann")
    await room.press(room.ann, room.board, "Starter has 1 coin")
    for command, coins in (("undo", {}), ("redo", {"Ann": 1})):
        await room.slash(room.ann, command)
        assert (await room.record(room.ann)).start.coins == coins


async def test_regulars_do_not_keep_an_ending_that_was_undone(room):
    caught = "Ann has captain contessa; Bob tax; Ann challenge; Bob lose assassin; Ann income"
    await log(room, f"players: Bob, Ann; {caught}", "Bob tax; Ann challenge; Bob lose ambassador")
    assert "2 of 2" in await room.say(room.ann, "regulars")
    await room.slash(room.ann, "undo")
    assert "no regulars" in await room.say(room.ann, "regulars")
    await log(room, "Bob tax; Ann challenge; Bob show; Ann lose captain; Ann leave")
    assert "1 of 2" in (listed := await room.say(room.ann, "regulars")) and "1 game" in listed


async def test_undone_rows_have_a_cap(game, monkeypatch):
    monkeypatch.setattr(history, "MOST_UNDONE", 10)
    await log(game, "Ann income")
    for _ in range(5):
        await log(game, "Ann coins 1; Ann coins 2; Ann coins 3; Ann coins 4")
        await game.slash(game.ann, "undo")
    assert len(rows_in(game, "events")) == 5
    for _ in range(30):
        await game.slash(game.ann, "edit", entry="1", text="Ann tax")
    assert len(rows_in(game, "events")) == 11


async def test_a_pair_that_i_have_seen_counts_twice(game):
    reply = await log(game, "me has duke captain; Bob has duke duke; Ann income; Bob income; Cy tax")
    assert "**0%** that Cy has the Duke" in reply


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("me has duke duke; me saw Bob duke; me saw Cy duke", "a fourth Duke"),
        ("me has duke captain; Bob has duke duke; me saw Cy duke", "a fourth Duke"),
        ("me saw Bob duke; me saw Bob captain; me saw Bob contessa", "too many"),
        ("me saw Bob captain; Bob has duke duke", "too many"),
    ],
)
async def test_an_impossible_sighting_is_refused(game, text, cause):
    *earlier, last = text.split("; ")
    await log(game, *earlier)
    before = await events_of(game, game.ann)
    assert cause in await log(game, last) and await events_of(game, game.ann) == before


async def test_a_hand_can_be_seen_afresh_once_it_has_changed(game):
    await log(game, "Bob has duke captain; Ann income; Bob exchange; Cy income")
    assert "Logged" in await log(game, "Bob has contessa assassin")
    assert "Change my cards" in menu((await game.slash(game.ann, "hand", cards="duke duke")).response)
