"""The shipped puzzles. Finding one and checking its answer takes longer than a player would wait."""

import gzip
import hashlib
import json
from collections.abc import Iterable
from functools import cache
from typing import Literal, NamedTuple

from core.machinery.model_files import SHIPPED, write_atomically

# By the question, since a theme such as "challenges" would give away the answer.
Theme = Literal["turns", "replies", "cards", "endings"]
USUAL_RATING = 1200  # Of a new player, and of a puzzle that half of them would solve.
ELO_SCALE = 400
BANK = SHIPPED / "puzzles.jsonl.gz"


class BankedPuzzle(NamedTuple):
    record: str  # As JSON: one seat's view, which ends at that seat's decision.
    # These say how to play its game again.
    seed: int
    steps: int
    theme: Theme
    rating: int  # Elo, before anyone has tried it.

    @property
    def fingerprint(self) -> str:
        return hashlib.sha256(self.record.encode()).hexdigest()[:16]


@cache
def banked_puzzles() -> list[BankedPuzzle]:
    return [BankedPuzzle(**json.loads(line)) for line in gzip.decompress(BANK.read_bytes()).splitlines()]


def save_bank(puzzles: Iterable[BankedPuzzle]) -> None:
    text = "".join(json.dumps(puzzle._asdict()) + "\n" for puzzle in puzzles)
    write_atomically(BANK, gzip.compress(text.encode(), mtime=0))
