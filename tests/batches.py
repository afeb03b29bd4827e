"""Typed inputs with the games that they mean, from `fixtures/typed`. They are model-written.

A `.jsonl` case has `text`, the plain notation that it is the `same_as`, its `kind`, and perhaps a `seat` and a `lang`.
In a `.txt` file, `@ TEXT` sets the scene for the lines below it. Each of those is `typed = plain notation`, with ` / `
for a new line. One that starts with `?` may be refused. If it means `-`, it must be refused or add nothing.
"""

import json
from typing import NamedTuple

from core.machinery.errors import CoupError
from core.records.reader import read_one
from core.records.typed.glossary import ONLY_ENGLISH, glossary_of
from core.text.locale import locale_for
from tests.helpers import FIXTURES

BATCHES = sorted((FIXTURES / "typed").glob("batch-*.txt"))
BLIND_BATCHES = sorted((FIXTURES / "typed").glob("blind-*.jsonl"))


class Case(NamedTuple):
    scene: str
    typed: str
    meant: str
    kind: str  # A trap may be refused.
    seat: str | None = None
    lang: str | None = None


def cases_in(path):
    for line in path.read_text("utf-8").splitlines():
        if path.suffix == ".jsonl":
            case = json.loads(line)
            kind = "trap" if case.get("or_refused") else case["kind"]
            yield Case("", case["text"], case["same_as"], kind, case.get("seat"), case.get("lang"))
        elif line.startswith("@"):
            scene = line[1:].strip().replace(" / ", "\n")
        else:
            typed, meant = line.removeprefix("? ").replace(" / ", "\n").rsplit(" = ", 1)
            yield Case(
                scene, typed, "" if meant in ("-", "pass") else meant, "trap" if line[:2] == "? " else "everyday"
            )


def game_in(text, seat=None, glossary=ONLY_ENGLISH):
    """Passes may be left out of a record, a hand has no order, and a name's case is as it was typed."""
    record = read_one(text.encode(), seat, [], glossary).record()
    events = [event.model_copy(update={"roles": tuple(sorted(event.roles or ()))}) for event in record.events]
    return str(
        [record.rules, record.players, record.start, [each for each in events if each.type != "pass"]]
    ).casefold()


def verdict(case, glossary=None):
    meant = game_in(f"{case.scene}\n{case.meant}") if case.scene or case.meant else None
    try:
        read = game_in(f"{case.scene}\n{case.typed}", case.seat, glossary or glossary_of(locale_for(case.lang)))
    except CoupError:
        return "refused"
    return "understood" if read == meant else "misread"
