import re
import shutil

import pytest

from bot.render.review.report import html_report
from core import api
from core.advice.loading import load_advisor
from core.text.locale import ENGLISH
from tests.helpers import FIXTURES, simulated
from tests.room import buttons, cards_in, text_of

GAME = "players: Ann, Bob\nlost: Ann captain\nAnn has contessa\nBob has duke duke\n"
GAME += "Ann tax; Bob pass; Bob tax; Ann challenge; Bob show; Ann lose"
RASH = "players: Ann, Bob\nlost: Ann captain, Bob captain\nAnn has contessa\n"
RASH += "Ann income; Bob exchange; Ann challenge; Bob show; Ann lose"


async def test_it_opens_on_my_costliest_moment_which_i_can_try_again(room):
    await room.slash(room.ann, "log", file=("game.txt", RASH.encode()))
    review = (await room.slash(room.ann, "audit")).response
    opening = text_of(review)
    for part in (
        "Bob won",
        "You went out in turn 2",
        "Accuracy",
        "Luck",
        "Costliest moment",
        "You chose **Challenge**",
    ):
        assert part in opening
    assert cards_in(opening) == ["contessa"] and re.search(r"\|\|\*\*Let it go.+\|\|", opening) and review.ephemeral
    assert (await review.attachments[0].read()).startswith(b"\x89PNG")
    await room.restart()
    await room.press(room.ann, review, "Try again")
    assert set(buttons(review)) == {"Let it go", "Challenge"} and "%" not in text_of(review)
    await room.press(room.ann, review, "Let it go")
    assert "Right: Let it go" in text_of(review) and "You have one card" in text_of(review)
    await room.press(room.ann, review, "Back to the review")
    assert text_of(review) == opening
    await room.press(room.ann, review, "Everyone")
    await room.press(room.ann, review, "Bob")
    assert "**Bob**: accuracy" in text_of(review) and not cards_in(text_of(review))


async def test_someone_with_no_seat_gets_everyone_and_no_hand(room):
    await room.slash(room.ann, "log", file=("game.txt", GAME.encode()))
    review = (await room.slash(room.cy, "audit")).response
    assert "Where the hand is unknown" in text_of(review)
    for name in ("Ann", "Bob"):
        await room.press(room.cy, review, name)
        assert not cards_in(text_of(review)) and "Try again" not in buttons(review)
        await room.press(room.cy, review, "Everyone")


async def test_every_moment_of_a_ten_player_variant_game_fits(room):
    (game,) = simulated(["random"] * 10, 1, rules="both")
    text = game.record().view("P3").to_json().replace('"P', '"Somebody with a very long name, P'.replace(",", ""))
    review, seen = (await room.slash(room.ann, "audit", file=("game.json", text.encode()))).response, 0
    while "Next slip" in buttons(review):
        await room.press(room.ann, review, "Try again")
        assert 2 <= len(buttons(review)) <= 10
        for label in (next(iter(buttons(review))), "Back to the review", "Next slip"):
            await room.press(room.ann, review, label)
        seen += 1
    await room.press(room.ann, review, "Everyone")
    assert seen and len(buttons(review)) == 11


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
        html_report(ENGLISH, api.audit(record), load_advisor(), "balanced", "Bob"), encoding="utf-8"
    )
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(
            executable_path=shutil.which("chromium"), args=["--disable-background-networking"]
        )
        page, problems = browser.new_page(viewport={"width": 360, "height": 740}), []
        page.on("pageerror", lambda error: problems.append(error))
        page.on("request", lambda request: request.url.startswith(("file:", "data:")) or problems.append(request.url))
        page.goto((tmp_path / "report.html").as_uri())

        def shown():
            marked = page.inner_text("#moves [aria-current]")
            assert re.sub(r"^Turn \d+\. ", "", page.inner_text("#told")).split(":")[0] in marked
            return page.inner_text("#told"), page.inner_text("#table"), page.get_attribute("#cursor", "x1")

        page.keyboard.press("Home")
        first = shown()
        assert first[0].startswith(f"Turn 1. {name}: Tax (bluff)") and "Duk" in first[1]
        page.keyboard.press("ArrowRight")
        assert shown()[0].startswith("Turn 1. Bob: Let it go") and f"{name} claims Duke" in page.inner_text("#before")
        assert "has the Duke" in page.text_content("#advice") and "was a bluff" in page.inner_text("#verdict")
        page.locator("#moves button").last.click()
        assert all(before != after for before, after in zip(first, shown(), strict=True))
        page.click("#chart", position={"x": 5, "y": 50})
        assert shown() == first
        page.select_option("#seat", "Bob")
        assert name not in page.inner_text("#moves") and page.locator("#moves .grade").first.inner_text()
        assert page.locator("img").count() == 0 and page.locator("td").count() == 10
        assert page.evaluate("document.documentElement.scrollWidth") <= 360 and not problems


async def test_audit_opens_my_last_finished_game_wherever_it_was_and_not_a_running_one(room):
    await room.slash(room.ann, "track", players="Ann, Zed", me="Ann", coins="Ann 7", lost="Zed duke")
    await room.slash(room.ann, "log", text="Ann coup Zed; Zed lose captain")
    room.channel = room.guild.create_text_channel("another")
    await room.slash(room.ann, "track", players="Ann, Bob", me="Ann")
    await room.slash(room.ann, "log", text="Ann income")
    assert "You won" in await room.say(room.ann, "audit")
    assert "Zed" not in await room.say(room.bob, "audit")
