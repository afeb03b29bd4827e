"""Fuzzes and times the readers: python -m benchmarks.reading [ROUNDS]"""

import json
import random
import time
from collections import Counter
from itertools import cycle, islice
from typing import Annotated

import typer
from typer import Argument

from core.machinery.errors import CoupError
from core.records.reader import read_one
from core.records.typed.machine import machine
from core.records.typed.parsing import parse
from tests.helpers import FIXTURES
from tests.wordings import outcome, retold

LOGS = {name: (FIXTURES / f"{name}.txt").read_text(encoding="utf-8") for name in ("treason", "eighttp", "coupgame")}
CASES = [
    json.loads(line)["text"] for line in (FIXTURES / "typed" / "cases.jsonl").read_text(encoding="utf-8").splitlines()
]
JUNK = [*"\n\n;,.:#\"'*()[]<>@-+?", "Ann", "Bob", "You", "duke", "captain", "7", "players:", "rules: both"]
HEAD = "players: Ann, Bob, Cy\n"
# A round that can be played for ever, as typed and on each site.
STEALS = (("Ann", "Bob"), ("Bob", "Cy"), ("Cy", "Ann"))
ROUNDS = {
    "typed": "{a} tries to steal from {t}, but {t} blocks with the Captain // {n}\n",
    "typed on one line": "{a} steals from {t} but {t} blocks with Captain, ",
    "coupgame.com": "{a} is trying to Steal from {t}\n{t} is trying to block {a} as Captain\n",
    "treason": "\uf00c {t} attempted to steal from {a}\n{a} blocked with captain\n",
    "bga": "Move {n} :\n{a} claims the Captain to steal from {t}...\n{t} claims the Captain to block {a}...\n",
    "typed, with corrections": "{a} tax\nno wait, steals from {t} and he blocks, claims captain\n",
    "8tp": "{a} claims Captain to Steal targeting {t}.\n{t} blocks with Captain!\n",
}
HOSTILE = (
    "Ann ",
    "a ",
    "a her it ",
    "* ",
    '"',
    "#",
    "1 ",
    "tax, ",
    "pass and ",
    " attempted to ",
    "; Ann revealed duke",
    "\n.",
    "lol ",
    "no wait, ",
    "\nAnn reveals the",
    "(a) ",
)


def milliseconds(text: str) -> tuple[float, bool]:
    """The time to read it or refuse it, and whether it was read."""
    parse.cache_clear()
    start = time.process_time()
    try:
        is_read = bool(read_one(text.encode(), None, []))
    except CoupError:
        is_read = False
    return 1000 * (time.process_time() - start), is_read


def paste_of(name: str, size: int) -> str:
    count = size // len(ROUNDS[name].format(a="Ann", t="Bob", n=10))
    turns = [ROUNDS[name].format(a=a, t=t, n=n) for n, (a, t) in enumerate(islice(cycle(STEALS), count))]
    return (HEAD if name.startswith("typed") else "") + "".join(turns)


def mutated(dice: random.Random, words: list[str]) -> str:
    parts = dice.choice([dice.choice(CASES), dice.choice([*LOGS.values()]), retold(dice.randrange(50))[1]]).split(" ")
    for _ in range(dice.randint(1, 6)):
        at, source = dice.randrange(len(parts) + 1), dice.randrange(len(parts) + 1)
        new = dice.choice([parts[source : source + 8], [dice.choice(JUNK)], dice.choices(words, k=2), []])
        parts[at : at + dice.randrange(3)] = new
    return " ".join(parts)


def main(rounds: Annotated[int, Argument()] = 3_000, smallest: int = 1_000) -> None:
    dice, sizes = random.Random(1), (smallest, 10 * smallest, 100 * smallest)
    print("games retold:", dict(Counter(outcome(*retold(seed)) for seed in range(rounds // 10))))
    words = sorted(symbol.removesuffix("~") for symbol in machine().symbols)
    times = [milliseconds(mutated(dice, words))[0] for _ in range(rounds)]
    print(f"{rounds:,} damaged inputs: no crash, and the slowest took {max(times):.0f} ms")
    for name in ROUNDS:
        results = [milliseconds(paste_of(name, size)) for size in sizes]
        assert all(is_read for _, is_read in results), name
        print(f"{name}, at {sizes} characters:", [f"{spent:.0f} ms" for spent, _ in results])
    for size in sizes:
        spent = {
            head + piece: milliseconds(head + piece * (size // len(piece)))[0]
            for piece in HOSTILE
            for head in ("", HEAD)
        }
        slowest = max(spent, key=spent.__getitem__)
        print(
            f"one piece repeated to {size:,} characters: at most {spent[slowest]:.0f} ms, for {slowest!r}", flush=True
        )


if __name__ == "__main__":
    typer.run(main)
