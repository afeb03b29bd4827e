"""What /log and /track make of text that is unclear, partial or in another language."""

from core.game.game import Game
from tests.bga_logs import as_panel, log_of
from tests.helpers import FIXTURES, play, public, simulated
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
    reply = (await room.slash(room.ann, "log", text="Ann tax whoopee")).response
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


async def test_a_guess_is_logged_only_after_one_tap(room):
    await room.slash(room.ann, "track", players="Ann, Bob, Cy")
    reply = (await room.slash(room.ann, "log", text="Ann tax; steals from Cy")).response
    assert reply.ephemeral and (await room.record(room.ann)).events == []
    await room.press(room.ann, reply, "Bob claims Captain to Steal from Cy")
    assert (await room.record(room.ann)).events == play("Ann tax; Bob steal Cy").events


async def test_a_correction_replaces_the_last_entry_and_says_so(room):
    await room.slash(room.ann, "track", players="Ann, Bob, Cy")
    await room.slash(room.ann, "log", text="Ann income; Bob tax")
    assert "Corrected" in text_of((await room.slash(room.ann, "log", text="no wait, income")).response)
    assert (await room.record(room.ann)).events == play("Ann income; Bob income").events
    await room.slash(room.ann, "log", text="Cy steal Ann")
    await room.slash(room.ann, "log", text="*Bob")
    assert (await room.record(room.ann)).events == play("Ann income; Bob income; Cy steal Bob").events


async def test_a_correction_that_is_a_guess_is_confirmed_as_one(room):
    await room.slash(room.ann, "track", players="Ann, Bob, Cy")
    await room.slash(room.ann, "log", text="Ann tax")
    reply = (await room.slash(room.ann, "log", text="oops, steal")).response
    await room.press(room.ann, reply, "Change the last entry to: Ann claims Captain to Steal from Cy")
    assert (await room.record(room.ann)).events == play("Ann steal Cy").events


async def test_only_a_keeper_corrects_another_persons_entry(room):
    await room.slash(room.ann, "track", players="Ann, Bob, Cy")
    await room.slash(room.ann, "log", text="Ann tax")
    await room.slash(room.member("Passer-by"), "log", text="*income")
    assert (await room.record(room.ann)).events == play("Ann tax").events


async def test_mentions_give_those_members_display_names(room):
    zoe = room.member("Zoë, the Bold")
    await room.slash(room.ann, "track", players=f"<@{room.ann.id}> <@!{zoe.id}> Cy")
    await room.slash(zoe, "log", text=f"<@{room.ann.id}> steals from me")
    record = await room.record(zoe)
    assert (record.players, record.seat) == (["Ann", "Zoë, the Bold", "Cy"], None)
    assert (await room.record(room.ann)).seat == "Ann"
    assert record.events[0].target == "Zoë, the Bold"
    assert "mention" in text_of((await room.slash(room.ann, "track", players="<@1>, Cy")).response)


async def log_this(room, author, text):
    return (await room.ann.context_menu(room.channel, "Log this", await author.send(room.channel, text))).response


async def test_log_this_reads_a_message_in_its_authors_voice_and_keeps_only_the_events(room, tmp_path):
    await room.slash(room.ann, "track", players="Ann, Bob, Cy")
    assert (await log_this(room, room.ann, "I steal from Bob // xyzzy")).ephemeral
    await log_this(room, room.bob, "I have the ambassador")
    assert "may be a bluff" in text_of(await log_this(room, room.ann, "I have duke and captain"))
    assert "which player" in text_of(await log_this(room, room.member("Passer-by"), "I challenge"))
    assert (await room.record(room.ann)).events == play("Ann steal Bob; Bob block ambassador").events
    assert not any(b"xyzzy" in path.read_bytes() for path in tmp_path.rglob("*.sqlite3*"))


async def test_a_guess_in_a_message_is_confirmed_in_the_same_voice(room):
    await room.slash(room.ann, "track", players="Ann, Bob, Cy")
    await room.slash(room.ann, "log", text="Ann steal Bob")
    reply = await log_this(room, room.bob, "I block\nAnn challenges\nI show it")
    await room.press(room.ann, reply, "Bob blocks with Captain")
    assert (await room.record(room.ann)).events == play(
        "Ann steal Bob; Bob block captain; Ann challenge; Bob show"
    ).events


async def test_log_this_needs_a_tracked_game(room):
    assert "/track" in text_of(await log_this(room, room.bob, "Bob tax"))


async def test_a_board_game_arena_panel_is_pasted_again_as_it_grows(room):
    (game,) = simulated(["varied"] * 4, 1, 2, "both")
    lines = log_of(game.record())
    for count in (8, 8, 20):
        await paste(room, room.ann, as_panel(lines[:count]))
    events = public((await room.record(room.ann)).events)
    assert len(events) > 10 and events == public(game.events)[: len(events)]


async def test_a_contessas_block_of_an_examine_is_advised_on_and_played_out(room):
    log = (
        "The deck has 15 cards with 3 copies of each character.\nBob takes ₤1 as income.\nCy takes ₤1 as income.\n"
        "Ann claims the Inquisitor to examine Bob's card...\nBob claims the Contessa to block Ann...\n"
    )
    assert "Contessa" in await paste(room, room.ann, log)
    assert "%" in text_of((await room.slash(room.ann, "advise")).response)
    await paste(
        room, room.ann, f"{log}Ann challenges Bob to reveal the Contessa!\nBob loses the Duke.\nBob keeps the card."
    )
    assert [event.type for event in (await room.record(room.ann)).events[-3:]] == ["challenge", "lose", "return"]
    assert "Bob" in text_of((await room.slash(room.ann, "table")).response)


async def test_log_this_reads_a_forwarded_message_in_nobodys_voice(room):
    await room.slash(room.ann, "track", players="Ann, Bob, Cy")
    replies = []
    for text in ("I tax", "Ann income"):
        forwarded = await room.ann.forward(await room.bob.send(room.channel, text), room.channel)
        replies.append(text_of((await room.ann.context_menu(room.channel, "Log this", forwarded)).response))
    assert "I do not know which player" in replies[0]
    assert [event.action for event in (await room.record(room.ann)).events] == ["income"]


async def test_the_paste_box_takes_a_file_or_text_and_not_both(room):
    game = ("game.txt", b"players: Ann, Bob\nAnn tax")
    both = await room.ann.submit_modal(await room.slash(room.ann, "log"), {"text": "Ann income", "file": game})
    neither = await room.ann.submit_modal(await room.slash(room.ann, "log"), {})
    assert "not both" in text_of(both) and "nothing" in text_of(neither)
    await room.ann.submit_modal(await room.slash(room.ann, "log"), {"file": game})
    assert [event.action for event in (await room.record(room.ann)).events] == ["tax"]
