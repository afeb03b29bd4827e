"""Release 1's own code, taken from git, to measure against."""

import io
import json
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path
from typing import Any

from core.game.moves import BLOCK, CHALLENGE, DETAILS, DRAW, HOLD, KEEP, LOSE, PASS, SHOW, join, split
from core.game.rules import N_BASE_ACTIONS
from core.game.view import View
from tests.helpers import ROOT

COMMIT = "dea586d"
# Release 1's kinds of move, in the order of its numbers.
KINDS = [*range(N_BASE_ACTIONS), PASS, CHALLENGE, BLOCK, SHOW, LOSE, KEEP, HOLD, DRAW]
# This runs in that checkout. Each line in is a view, and each line out its advisor's move.
SEAT = """
import json, sys
import numpy as np
from core.advice.advisor import load_advisor
from core.agents.thinkers import choose, minds_for, wake
from core.game.step import step_first
from core.game.table import new_table

advisor = load_advisor()
minds, known = minds_for(["advisor"] * 6, advisor.opponents), {}
for number, line in enumerate(sys.stdin):
    seats, seat, hand, draw, steps = json.loads(line)
    table, before = known.get(seat, (None, None))
    if before is None or steps[: len(before)] != before or len(steps) == len(before) or table.seats != seats:
        table, before = new_table(seats), []
        wake(minds[seat], advisor.opponents, table, seat, number)
    for each in steps[len(before) :]:
        step_first(table.base, *each)
    known[seat] = table, steps
    view = table, hand, draw, np.array(steps, np.int16)
    print(choose(minds[seat], advisor.network, advisor.opponents, *view), flush=True)
"""


def checkout() -> Path:
    folder = Path(tempfile.gettempdir()) / "coupvisor-release-1"
    if not folder.exists():
        archive = subprocess.run(["git", "archive", "--format=zip", COMMIT], check=True, capture_output=True, cwd=ROOT)
        zipfile.ZipFile(io.BytesIO(archive.stdout)).extractall(folder)
    return folder


class FirstAdvisor:
    """A player for `Match.outsiders`, in the base game with two coins each."""

    def __init__(self) -> None:
        pipes: Any = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
        self.process: Any = subprocess.Popen([sys.executable, "-c", SEAT], cwd=checkout(), text=True, **pipes)

    def __call__(self, view: View) -> int:
        steps = [(seat, KINDS.index(move // DETAILS) * DETAILS + move % DETAILS) for seat, move in view.steps.tolist()]
        question = [len(view.players), int(view.seat), int(view.hand), int(view.draw), steps]
        print(json.dumps(question), file=self.process.stdin, flush=True)
        kind, detail = split(int(self.process.stdout.readline()))
        return join(KINDS[kind], detail)
