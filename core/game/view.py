"""What one seat knows at one moment: all that a model or an agent is ever given."""

from typing import NamedTuple

from core.game.rules import NOBODY, SIZE
from core.game.table import Table
from core.machinery.structs import Array


class View(NamedTuple):
    players: tuple[str, ...]
    seat: int  # NOBODY for a spectator.
    opening: Table
    table: Table
    hand: int  # The seat's own cards, as far as they are known.
    draw: int
    steps: Array  # (seat, move) since the opening, with passes filled in and without anyone else's cards.

    @property
    def knows_hand(self) -> bool:
        return self.seat != NOBODY and bool(SIZE[self.hand] == self.table.influence[self.seat])
