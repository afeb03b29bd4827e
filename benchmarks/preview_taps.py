"""Taps through games in the preview, in Chromium, with nothing compiled: python -m benchmarks.preview_taps"""

import os
import shutil
import subprocess
import sys
import time
from collections import Counter
from contextlib import ExitStack
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

import numpy as np
import typer
from playwright.sync_api import Error, Page, sync_playwright

from tests.helpers import ROOT

PROGRAM = str(Path(sys.executable).with_name("coupvisor"))
FROZEN_AFTER = 120_000  # Milliseconds.
AVOIDED = (
    "Leave",
    "Rules",
    "End",
    "Review",
    "Audit",
    "Share",
    "Play in a thread",
    "Cancel",
    "Remove",
    "More time",
    "Options",
    "Close",
)
IS_IDLE = "window.simcordPreview?.ready && !window.simcordPreview.pendingAction"


def command(page: Page, text: str) -> None:
    page.locator("#channel-composer-input").fill(f"/{text}")
    page.get_by_role("option", name=f"/{text}").first.click()
    with page.expect_response(lambda reply: '"run_command"' in (reply.request.post_data or "")):
        page.locator("form:visible").last.evaluate("form => form.requestSubmit()")
    page.wait_for_function(f"() => {IS_IDLE}")


def tap(page: Page, random: Random) -> str | None:
    """One of the newest buttons. Returns how simcord dealt with it, or None if the button went away first."""
    buttons = page.locator("button[data-control-key]:enabled")
    offered = buttons.evaluate_all("all => all.map(each => [each.dataset.controlKey, each.innerText.trim()])")
    # The page's own controls have no label, or one of several lines.
    ours = [(key, label) for key, label in offered if label and "\n" not in label and not label.startswith(AVOIDED)]
    if not (newest := {label: key for key, label in ours[-10:]}):
        return None
    if ours[-1][1] == "Start":
        label = "Start" if "Remove bot" in [each for _, each in offered] and random.random() < 0.5 else "Add bot"
    else:
        label = "Rematch" if ours[-1][1] == "My review" else random.choice(sorted(newest))
    key = newest.get(label, ours[-1][0])
    try:
        with page.expect_request("**/api/action", timeout=3000) as asked:
            page.locator(f'button[data-control-key="{key}"]').click(timeout=2000)
        reply = asked.value.response()
    except Error:
        return None
    page.wait_for_function(f"() => {IS_IDLE}")
    if not reply or not reply.ok:
        return "frozen"
    receipt = reply.json()
    return receipt["diagnostics"][0]["code"] if receipt["rejected"] else receipt["settlement"]


def main(taps: int = 500, busy: int = typer.Option(2, help="Other processes that spin."), cold: bool = True) -> None:
    with ExitStack() as stack:
        environment = os.environ | {"DISCORD_TOKEN": ""}
        if cold:
            environment["NUMBA_CACHE_DIR"] = stack.enter_context(TemporaryDirectory(ignore_cleanup_errors=True))
        for _ in range(busy):
            stack.callback(subprocess.Popen([sys.executable, "-c", "while True: pass"]).kill)
        bot = subprocess.Popen([PROGRAM, "run"], env=environment, cwd=ROOT, stdout=subprocess.PIPE, text=True)
        stack.callback(bot.terminate)
        url = next(line.split()[1] for line in bot.stdout or () if "Open http" in line)
        browser = stack.enter_context(sync_playwright()).chromium.launch(executable_path=shutil.which("chromium"))
        page = browser.new_page(viewport={"width": 390, "height": 844})
        page.set_default_timeout(FROZEN_AFTER)
        page.goto(url)
        page.wait_for_function(f"() => {IS_IDLE}")
        command(page, "end")
        command(page, "play")
        random, outcomes, seconds = Random(1), Counter[str](), []
        while outcomes.total() < taps and not outcomes["frozen"]:
            time.sleep(random.random() / 5)
            began = time.perf_counter()
            if outcome := tap(page, random):
                outcomes[outcome] += 1
                seconds.append(time.perf_counter() - began)
            print(f"{outcomes.total()} {outcome or 'missed'} {time.perf_counter() - began:.1f} s", file=sys.stderr)
        print(f"{dict(outcomes)}; median {np.median(seconds):.1f} s, slowest {max(seconds):.1f} s")
        print(f"{outcomes.total()} taps, {outcomes['frozen']} froze, and the bot {'died' if bot.poll() else 'lives'}")


if __name__ == "__main__":
    typer.run(main)
