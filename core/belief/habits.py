"""What each style is like, in terms that mean the same for any fitted model: its chances in a few set positions."""

from functools import cache

import numpy as np

from core.belief.choices import BLOCK_CHOICES, habit_of
from core.belief.opponents import FIRST_STYLE, N_STYLES, STRONG, Odds, OpponentModel, likelihood, weigh_choices
from core.game.moves import CHALLENGE, join
from core.game.rules import ASSASSIN, ASSASSINATE, CAPTAIN, CONTESSA, COST, DUKE, HAND_INDEX, STEAL, TAX
from core.game.step import step
from core.game.table import Table, new_table
from core.machinery.structs import Array

_NO_BLOCKER = HAND_INDEX[DUKE, ASSASSIN]
_NO_DUKE = HAND_INDEX[ASSASSIN, CONTESSA]
# At a table of three: the first seat's move if any, then the next player's hand and choice.
_POSITIONS = {
    "taxes_with_duke": (None, _NO_BLOCKER, TAX),
    "bluffs_tax": (None, _NO_DUKE, TAX),
    "bluffs_steal": (None, _NO_DUKE, STEAL),
    "doubts_tax": (join(TAX), _NO_DUKE, CHALLENGE),
    "doubts_steal": (join(STEAL, 1), _NO_BLOCKER, CHALLENGE),
    "bluffs_captain": (join(STEAL, 1), _NO_BLOCKER, BLOCK_CHOICES + CAPTAIN),
    "bluffs_contessa": (join(ASSASSINATE, 1), _NO_BLOCKER, BLOCK_CHOICES + CONTESSA),
}
HABITS = ("strong", *_POSITIONS)
N_HABITS = len(HABITS)


def habits_of(model: OpponentModel, odds: Odds) -> Array:
    """A row for each of HABITS, and a column for each style."""
    habits = np.zeros((N_HABITS, N_STYLES))
    habits[0, FIRST_STYLE[STRONG] :] = 1
    for row, (move, hand, choice) in zip(habits[1:], _POSITIONS.values(), strict=True):
        weigh_choices(model, *_position(move), odds)
        likelihood(odds, hand, choice, row)
    return habits


def tilted(habits: Array, tilts: Array) -> Array:
    """The same for a player with habits of their own."""
    odds = habits[1:] * np.exp(tilts[_tilt_places()])[:, None]
    return np.vstack([habits[:1], odds / (odds + 1 - habits[1:])])


@cache
def _tilt_places() -> list[int]:
    return [habit_of(*_position(move), hand, choice) for move, hand, choice in _POSITIONS.values()]


def _position(move: int | None) -> tuple[Table, int]:
    table = new_table(3)
    if move is None:
        return table, 0
    table.coins[0] = COST[ASSASSINATE]
    step(table, 0, move)
    return table, 1
