"""Each benchmark runs to its end at a tiny size, so that none can rot between two measurements."""

import re
import shutil
import subprocess
import sys

import pytest

from tests.helpers import ROOT

# The arguments, and the last thing that it prints.
TINY = {
    "agreement": ("1 --seats 3", "| 3 | "),
    "beliefs": ("tests/fixtures/database-6-network-2/record.json --scale 0.002", "| 2 varied | 0."),
    "capacity": ("1 --seconds 3", "1 games, "),
    "chances": ("5", "| `expert` | 0."),
    "chaos": ("1", "1 games finished"),
    "enumeration": ("--positions 2", "| copies 5 | 0."),
    "exploiters": ("{folder} --decisions 2000 --opponents expert --start warm", "expert-warm: "),
    "forced_moves": ("3 --games 1", "| bots, 6 | 0."),
    "habits": ("tests/fixtures/database-6-network-2/record.json", "| 6 | "),
    "kills": ("--kills 2 --migrations 1", "2 kills over"),
    "load": ("10 10 --seconds 1", "ms of CPU for each"),
    "pieces": ("tests/fixtures/database-6-network-2/record.json", "."),
    "population": ("--count 1", "share of tax: 0."),
    "reading": ("20 --smallest 100", "one piece repeated to 10,000"),
    "reasons": ("1", "name a card, coins or a player"),
    "regulars": ("--scale 0.001", "bytes"),
    "review": ("--scale 0.002", "/practice: median"),
    "scaling": ("--steps 1", "gzip bomb"),
    "screens": ("{folder} what_if", "px of 844"),
    "stalls": ("40", "40 events: at most"),
    "start_up": ("--count 1 --no-compile", "the same text in 1 of 1"),
    "strength": ("0.005", "base, 10 seats | "),
    "taps": ("2", "with claims let go, acting at random: "),
    "tracking_taps": ("1", "taps a game"),
    "typed": ("tests/fixtures/typed/blind-12.jsonl", "of 120 everyday"),
}


def test_none_is_left_out():
    assert {path.stem for path in (ROOT / "benchmarks").glob("[a-z]*.py")} == {*TINY, "figures", "hosting"}


@pytest.mark.parametrize("name", TINY)
def test_it_runs(name, tmp_path):
    if name == "screens" and not shutil.which("chromium"):
        pytest.skip("Chromium is not installed")
    arguments, last = TINY[name]
    command = [
        sys.executable,
        "-m",
        f"benchmarks.{name}",
        *(each.format(folder=tmp_path) for each in arguments.split()),
    ]
    result = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, timeout=400)
    assert result.returncode == 0, result.stderr[-2000:]
    assert last in result.stdout.splitlines()[-1] and not re.search(r"\bnan\b", result.stdout.splitlines()[-1])
