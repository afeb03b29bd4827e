import shutil

import pytest

from bot.render.report import html_report
from core import api
from core.advice.loading import load_advisor
from tests.helpers import FIXTURES
from tests.room import buttons, text_of

GAME = "players: Ann, Bob\nlost: Ann captain\nAnn has contessa\nBob has duke duke\n"
GAME += "Ann tax; Bob pass; Bob tax; Ann challenge; Bob show; Ann lose"


async def test_a_tracked_game_with_its_chart_and_key_moments(room):
    await room.slash(room.ann, "log", file=("game.txt", GAME.encode()))
    summary = (await room.slash(room.ann, "audit")).response
    assert "Bob won" in text_of(summary) and "Model: bayes" in text_of(summary) and summary.ephemeral
    assert (await summary.attachments[0].read()).startswith(b"\x89PNG")
    await room.restart()
    await room.press(room.ann, summary, "Bob")
    assert "accuracy" in text_of(summary)
    await room.press(room.ann, summary, "Next moment")
    assert "Bob: Let it go" in text_of(summary) and "It was a bluff" in text_of(summary)
    assert "public information" in await room.say(room.cy, "audit")


async def test_earlier_games_are_offered_only_to_those_who_may_see_them(room):
    await room.slash(room.ann, "audit", file=("log.txt", (FIXTURES / "treason.txt").read_bytes()))
    await room.ann.user.slash("track", players="Di, Ed")
    offered = [await user.autocomplete(room.channel, "audit", "game", "") for user in (room.ann, room.bob)]
    assert (len(offered[0]), offered[1]) == (2, [])
    for choice in offered[0]:
        assert "no longer kept" in await room.say(room.bob, "audit", game=choice["value"])
        assert "Full report" in buttons((await room.slash(room.ann, "audit", game=choice["value"])).response)


@pytest.mark.skipif(not shutil.which("chromium"), reason="needs Chromium")
def test_the_report_in_a_browser_at_phone_width(tmp_path):
    sync_playwright = pytest.importorskip("playwright.sync_api").sync_playwright
    name = "</script><img src=x>"
    record = next(api.read(GAME.replace("Ann", name)))
    (tmp_path / "report.html").write_text(
        html_report(api.audit(record), load_advisor(), "balanced", "Bob"), encoding="utf-8"
    )
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(
            executable_path=shutil.which("chromium"), args=["--disable-background-networking"]
        )
        page, problems = browser.new_page(viewport={"width": 360, "height": 740}), []
        page.on("pageerror", lambda error: problems.append(error))
        page.on("request", lambda request: request.url.startswith(("file:", "data:")) or problems.append(request.url))
        page.goto((tmp_path / "report.html").as_uri())
        page.click("#next")
        page.click("#next")
        assert f"{name} claims Duke" in page.inner_text("#told") and "A challenge pays" in page.inner_text("#advice")
        assert page.locator("img").count() == 1 and page.locator("td").count() == 10
        assert page.evaluate("document.documentElement.scrollWidth") <= 360 and not problems
