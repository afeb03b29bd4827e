"""Every word on a screen comes from the catalogue. The players' names are Greek, so that no Latin letter may remain."""

import json
import re
from random import Random

import discord
import pytest
import simcord.interactions

from bot.render import picture
from core.text import locale
from core.text.locale import ENGLISH, Locale
from tests.helpers import simulated
from tests.pseudo_locale import TAG, english_in, write_catalogue
from tests.room import room_in, text_of

NAMES = ["Ζωή", "Ξένη", "Φώφη", "Ψυχή"]
ENDS_SOMETHING = ("cv:quit", "cv:stand_in", "cv:forget", "cv:rematch", "cv:box", "cv:undo", "cv:setup", "cv:guide")


@pytest.fixture
async def abroad(tmp_path, monkeypatch):
    write_catalogue(tmp_path / "catalogue")
    monkeypatch.setattr(locale, "CATALOGUE", tmp_path / "catalogue")
    in_english = simcord.interactions.base_payload

    def in_our_locale(*arguments, **named):  # Simcord has no setting for a user's locale.
        record, payload = in_english(*arguments, **named)
        return record, payload | {"locale": TAG}

    monkeypatch.setattr(simcord.interactions, "base_payload", in_our_locale)
    async with room_in(tmp_path) as room:
        room.env.bot.get_guild(room.guild.id).preferred_locale = discord.Locale(TAG)
        yield Visitor(room)


class Visitor:
    def __init__(self, room):
        self.room, self.user, self.random = room, room.member(NAMES[0]), Random(1)
        self.pressed, self.screens = set(), set()

    async def slash(self, command, **options):
        await self.room.slash(self.user, command, **options)
        self.look()

    async def press(self, message, custom_id):
        assert (await self.user.click(message, custom_id=custom_id)).acknowledged
        self.pressed.add(custom_id.split(":")[1])
        self.look()

    async def wander(self, presses, message=None):
        """Press buttons of the newest message at random, trying each kind before any twice."""
        for _ in range(presses):
            shown = message() if message else self.room.newest(self.user)
            if offered := [each for each in ids_on(shown) if not each.startswith(ENDS_SOMETHING)]:
                new = [each for each in offered if each.split(":")[1] not in self.pressed]
                await self.press(shown, self.random.choice(new or offered))

    def look(self):
        for message in self.room.channel.history(viewer=self.user)[-4:]:
            labels = [button.label for row in message.components for button in row.children]
            text = "\n".join([text_of(message), *labels])
            assert not english_in(text), text
            self.screens.add(text)


def ids_on(message):
    return [button.custom_id for row in message.components for button in row.children if not button.disabled]


def in_greek(text):
    return re.sub(r"\bP(\d)\b", lambda found: NAMES[int(found[1]) - 1], text)


@pytest.mark.parametrize("rules", ["base", "both"])
async def test_a_tracked_game(abroad, rules):
    await abroad.slash("track", players=", ".join(NAMES), me=NAMES[0], rules=rules)
    await abroad.wander(60, lambda: abroad.room.panel(abroad.user))
    await abroad.wander(6, lambda: abroad.room.board)
    for command in ("advise", "table", "undo", "export", "end", "settings", "help", "regulars", "stats"):
        await abroad.slash(command)
        await abroad.wander(3)
    assert {"tap", "aim", "cards", "mine", "table", "rules", "help"} <= abroad.pressed and len(abroad.screens) > 50


async def test_a_refusal(abroad):
    await abroad.slash("track", players=", ".join(NAMES), me=NAMES[0])
    await abroad.slash("hand", cards="duke duke duke")
    await abroad.slash("play")
    assert len(abroad.screens) >= 4


@pytest.mark.parametrize("rules", ["base", "both"])
async def test_a_moderated_game(abroad, rules):
    room = abroad.room
    await abroad.slash("play", coaching=True, reveal=True, rules=rules)
    for name in ("add", "add", "start"):
        await abroad.press(room.board, next(each for each in ids_on(room.board) if each.endswith(f":{name}")))
    while not any(each.startswith("cv:rematch") for each in ids_on(room.board)):
        await abroad.wander(2, lambda: room.panel(abroad.user))
        await room.env.advance_time(2.1)
        abroad.look()
    assert {"move", "hand"} <= abroad.pressed and len(abroad.screens) > 15


async def test_a_review_its_pictures_and_its_report(abroad):
    record = in_greek(next(simulated(["random", "varied", "varied"], 1, rules="both")).record().to_json())
    await abroad.slash("audit", file=("game.json", record.encode()), seat=NAMES[0])
    for wanted in ("cv:retry", "cv:guess", "cv:audit", "cv:audit", "cv:report"):
        shown = abroad.room.panel(abroad.user)
        await abroad.press(shown, next(each for each in ids_on(shown) if each.startswith(wanted)))
    page = (await abroad.room.newest(abroad.user).attachments[0].read()).decode()
    data = json.loads(re.search("const game = (.*);", page)[1])
    shown = [moment[part] for moment in data["moments"] for part in ("heading", "key", "before", "move", "verdict")]
    shown += [moment.get("advice", "") + moment["reserve"] + moment["seats"][0]["purse"] for moment in data["moments"]]
    body = re.sub(r"(?s)<(script|style)>.*?</\1>|<[^>]*>|&#?\w+;", "", page)
    assert not english_in("\n".join([body, *shown]))


def test_the_table_picture_is_lettered_from_the_catalogue(tmp_path):
    write_catalogue(tmp_path)
    view = next(simulated(["varied"] * 3, 1, rules="both")).view(0)
    assert picture.table_picture(Locale(tmp_path / TAG), view, None) != picture.table_picture(ENGLISH, view, None)
