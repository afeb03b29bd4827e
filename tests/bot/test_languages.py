"""The real catalogues, as their speakers meet them."""

import re

import pytest

from core.game.events import MAX_NAME
from core.game.rules import ROLE_INDEX
from core.simulation.puzzles import NAMES
from core.text.locale import CATALOGUE, ENGLISH, languages, locale_for
from core.text.message import listed, term
from tests.room import buttons, text_of
from tests.visitor import Visitor, abroad_in

WORD = re.compile(r"[^\W\d_]{2,}")
DISCORD_TAGS = {"pt-BR": "pt-BR", "es": "es-419", "fr": "fr", "de": "de"}


def words_of(tag):
    """Of a catalogue's texts, without its keys, comments, placeholders and selectors."""
    text = "\n".join(path.read_text("utf-8") for path in (CATALOGUE / tag).glob("*.ftl") if path.stem != "words")
    return set(
        re.findall(r"[^\W\d_]{2,}", re.sub(r"(?m)^#.*|^\s*\.?[\w-]+ =|\$\w+|\[\w+\]|FORM\(.*?\)", "", text).lower())
    )


def english_in(screens, tag):
    text = re.sub(r"<[:t@][^>]*>|:\w+:", "", "\n".join(screens)).lower()
    return set(WORD.findall(text)) & words_of(ENGLISH.tag) - words_of(tag) - set(map(str.lower, NAMES))


def test_each_language_is_tried():
    assert {ENGLISH.tag, *DISCORD_TAGS} <= set(languages())


@pytest.mark.parametrize("tag", DISCORD_TAGS)
async def test_a_game_and_its_review_have_no_english(tmp_path, tag):
    async with abroad_in(tmp_path, DISCORD_TAGS[tag]) as room:
        visitor = Visitor(room, room.member("Zoë"))
        await visitor.play_a_game(rules="both" if tag in ("de", "es") else "base")
        for command in ("audit", "stats", "practice", "help", "whatif", "undo"):
            await visitor.slash(command)
            await visitor.wander(4)
    assert len(visitor.screens) > 25 and not english_in(visitor.screens, tag)


async def test_a_private_screen_follows_the_person_and_the_board_the_table(tmp_path):
    async with abroad_in(tmp_path, "pt-BR", server_tag="de") as room:
        assert "companheiro" in await room.say(room.ann, "help")
        await room.slash(room.ann, "play")
        assert "Mitspielen" in buttons(room.board)
        await room.slash(room.ann, "end")
        await room.slash(room.ann, "play", language="es")
        assert locale_for("es")("lobby-join") in buttons(room.board)
        await room.slash(room.ann, "settings", language="en")
        assert "companion" in await room.say(room.ann, "help") and "companheiro" in await room.say(room.bob, "help")


async def test_in_an_ordinary_server_a_board_is_in_its_openers_language(tmp_path):
    async with abroad_in(tmp_path, "pt-BR") as room:
        await room.slash(room.bob, "settings", language="en")
        await room.slash(room.ann, "track", players="Ana, Beto")
        await room.slash(room.bob, "log", text="Ana taxa")
        assert "Duque" in text_of(room.board)
        await room.slash(room.ann, "end")
        await room.slash(room.ann, "track", players="Ana, Beto", language="de")
        await room.slash(room.bob, "log", text="Ana tax")
        assert "Herzog" in text_of(room.board)
        await room.slash(room.ann, "end")
        await room.slash(room.ann, "play")
        assert locale_for("pt-BR")("lobby-join") in buttons(room.board)


async def test_a_locale_that_we_lack_gets_english(tmp_path):
    async with abroad_in(tmp_path, "ja") as room:
        assert "companion" in await room.say(room.ann, "help")


async def test_moves_are_typed_in_the_games_language_and_stored_in_none(tmp_path):
    async with abroad_in(tmp_path, "pt-BR") as room:
        await room.slash(room.ann, "track", players="Ana, Beto", me="Ana")
        await room.slash(room.ann, "hand", cards="duque capitão")
        await room.slash(room.ann, "log", text="Ana income; Beto ajuda externa; Ana bloqueia duque")
        assert "não é ninguém da partida" in await room.say(room.ann, "log", text="acho que o Beto vai contestar")
        events = (await room.record(room.ann)).events
        assert events[0].roles == ("duke", "captain") and (events[-1].type, events[-1].role) == ("block", "duke")
        assert "Duque" in text_of(room.board)


async def test_commands_fit_discords_limits_in_every_language(room):
    def check(item):
        translated = item.get("description_localizations") or {}
        assert all(len(text) <= 100 for text in translated.values())
        assert set(DISCORD_TAGS.values()) <= set(translated), item["name"]
        for option in item.get("options", ()):
            check(option)

    tree = room.env.bot.tree
    payloads = [await each.get_translated_payload(tree, tree.translator) for each in tree.get_commands()]
    for payload in payloads:
        if payload["type"] == 1 and payload["name"] != "admin":  # The operator's tools are in English.
            check(payload)
    for tag in DISCORD_TAGS.values():
        names = [each["name_localizations"][tag] for each in payloads if each["type"] == 1 and each["name"] != "admin"]
        assert len(set(names)) == len(names) and all(
            re.fullmatch(r"[-\w]{1,32}", each) and each.islower() for each in names
        )


@pytest.mark.parametrize("tag", languages())
def test_labels_fit_discords_limits_with_the_longest_names(tag):
    say, name = locale_for(tag), "W" * MAX_NAME
    role = max(map(term, ROLE_INDEX), key=lambda each: len(say.text(each)))
    values = {"name": name, "target": name, "role": role, "cards": listed([role, role]), "reserve": 50}
    keys = [*say.keys("order-"), *say.keys("label-"), "tracked-challenges", "tracked-blocks", "tracked-i-am"]
    for key in {*keys, "regulars-clear-one", "regulars-is-new"} - {"order-quoted"}:
        assert len(say("advice-bluff", move=say(key, **values))) < 80, key
    for key in ("mend-missed", "mend-coins-now", "mend-lost-since", "mend-turn-now", "tracked-box-title"):
        assert len(say(key)) <= 45, key
    assert max(len(say(key)) for key in ("tracked-box-label", "whatif-coins", "whatif-type")) <= 45
    assert len(say("command-log-this")) <= 32
    assert all(len(say(key, timeouts=3, turns=30)) <= 2000 for key in say.keys("help-page-"))
