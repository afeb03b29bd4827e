"""Every word on a screen comes from the catalogue. The players' names are Greek, so that no Latin letter may remain."""

import json
import re

import pytest

from bot.render import picture
from core.agents.characters import CHARACTERS
from core.simulation import puzzles
from core.text import locale
from core.text.locale import ENGLISH, Locale
from tests.helpers import simulated
from tests.pseudo_locale import TAG, english_in, write_catalogue
from tests.visitor import Visitor, abroad_in, ids_on

NAMES = ["Ζωή", "Ξένη", "Φώφη", "Ψυχή"]


@pytest.fixture
async def abroad(tmp_path, monkeypatch):
    write_catalogue(tmp_path / "catalogue")
    monkeypatch.setattr(locale, "CATALOGUE", tmp_path / "catalogue")
    async with abroad_in(tmp_path, TAG) as room:
        yield (visitor := Visitor(room, room.member(NAMES[0])))
    for text in visitor.screens:
        assert set(english_in(text)) <= {*CHARACTERS, *puzzles.NAMES}, text


def in_greek(text):
    return re.sub(r"\bP(\d)\b", lambda found: NAMES[int(found[1]) - 1], text)


@pytest.mark.parametrize("rules", ["base", "both"])
async def test_a_tracked_game(abroad, rules):
    await abroad.slash("track", players=", ".join(NAMES), me=NAMES[0], rules=rules)
    room, first = abroad.room, abroad.room.panel(abroad.user).id
    await abroad.wander(90, lambda: next(each for each in room.channel.history(viewer=abroad.user) if each.id == first))
    await abroad.wander(6, lambda: room.board)
    await abroad.slash("whatif")
    await abroad.wander(20, lambda: room.panel(abroad.user))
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
    await abroad.play_a_game(rules=rules)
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
