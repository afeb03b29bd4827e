"""Inputs as people really type and paste them, each beside a plain spelling of the same game."""

import json

import pytest

from core.machinery.errors import CoupError
from core.records.reader import read_one
from tests.helpers import FIXTURES

CASES = [json.loads(line) for line in (FIXTURES / "typed" / "cases.jsonl").read_text(encoding="utf-8").splitlines()]


def gist(text, seat):
    record = read_one(text.encode(), seat, []).record()
    return record.players, record.rules, record.start, [event for event in record.events if event.type != "pass"]


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["id"])
def test_it_is_the_game_that_was_meant(case):
    meant = gist(case["same_as"], case.get("seat"))
    try:
        assert gist(case["text"], case.get("seat")) == meant
    except CoupError:
        if not case.get("or_refused"):
            raise
