"""The shipped puzzles. Finding one and checking its answer takes longer than a player would wait."""

import gzip
import json
from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

from core.machinery.model_files import SHIPPED, write_atomically

BANK = SHIPPED / "puzzles.jsonl.gz"


class BankedPuzzle(NamedTuple):
    record: str  # As JSON: one seat's view, which ends at that seat's decision.
    # These say how to play its game again.
    seed: int
    steps: int


@cache
def banked_puzzles() -> list[BankedPuzzle]:
    return [BankedPuzzle(**json.loads(line)) for line in gzip.decompress(BANK.read_bytes()).splitlines()]


def save_bank(puzzles: Iterable[BankedPuzzle]) -> None:
    text = "".join(json.dumps(puzzle._asdict()) + "\n" for puzzle in puzzles)
    write_atomically(BANK, gzip.compress(text.encode(), mtime=0))
