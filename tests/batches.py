"""Typed inputs with the games that they mean, from `fixtures/typed`. They are model-written.

`@ TEXT` sets the scene for the lines below it. Each of those is `typed = plain notation`, with ` / ` for a new line.
One that starts with `?` may be refused. If it means `-`, it must be refused or add nothing.
"""

from typing import NamedTuple

from core.machinery.errors import CoupError
from core.records.reader import read_one
from core.records.typed.glossary import ONLY_ENGLISH
from tests.helpers import FIXTURES

BATCHES = sorted((FIXTURES / "typed").glob("batch-*.txt"))


class Case(NamedTuple):
    scene: str
    typed: str
    meant: str
    is_everyday: bool


def cases_in(path):
    for line in path.read_text("utf-8").splitlines():
        if line.startswith("@"):
            scene = line[1:].strip()
        else:
            typed, meant = line.removeprefix("? ").rsplit(" = ", 1)
            yield Case(scene, typed, "" if meant in ("-", "pass") else meant, not line.startswith("? "))


def game_in(scene, text, glossary=ONLY_ENGLISH):
    """Passes may be left out of a record, and a hand has no order."""
    record = read_one(f"{scene}\n{text}".replace(" / ", "\n").encode(), None, [], glossary).record()
    events = [event.model_copy(update={"roles": tuple(sorted(event.roles or ()))}) for event in record.events]
    return record.players, record.start, [event for event in events if event.type != "pass"]


def verdict(case, glossary=ONLY_ENGLISH):
    meant = game_in(case.scene, case.meant) if case.scene or case.meant else None
    try:
        return "understood" if game_in(case.scene, case.typed, glossary) == meant else "misread"
    except CoupError:
        return "refused"
