"""What each style is like, in terms that mean the same for any fitted model: its chances in a few set positions."""

from functools import cache

import numpy as np

from core.belief.opponent.choices import BLOCK_CHOICES, habit_of
from core.belief.opponent.likelihood import ChoiceOdds, fill_choice_odds, likelihood
from core.belief.opponent.model import FIRST_STYLE, N_STYLES, STRONG, OpponentModel
from core.game.moves import Kind, join
from core.game.rules import COST, HAND_INDEX, Action, Role
from core.game.step import step
from core.game.table import Table, new_table
from core.machinery.structs import Array

_NO_BLOCKER = HAND_INDEX[Role.DUKE, Role.ASSASSIN]
_NO_DUKE = HAND_INDEX[Role.ASSASSIN, Role.CONTESSA]
# At a table of three: the first seat's move if any, then the next player's hand and choice.
_POSITIONS = {
    "taxes_with_duke": (None, _NO_BLOCKER, Action.TAX),
    "bluffs_tax": (None, _NO_DUKE, Action.TAX),
    "bluffs_steal": (None, _NO_DUKE, Action.STEAL),
    "doubts_tax": (join(Action.TAX), _NO_DUKE, Kind.CHALLENGE),
    "doubts_steal": (join(Action.STEAL, 1), _NO_BLOCKER, Kind.CHALLENGE),
    "bluffs_captain": (join(Action.STEAL, 1), _NO_BLOCKER, BLOCK_CHOICES + Role.CAPTAIN),
    "bluffs_contessa": (join(Action.ASSASSINATE, 1), _NO_BLOCKER, BLOCK_CHOICES + Role.CONTESSA),
}
RATES = ("strong", *_POSITIONS)
N_RATES = len(RATES)


def style_rates(model: OpponentModel, odds: ChoiceOdds) -> Array:
    """A row for each of HABITS, and a column for each style."""
    rates = np.zeros((N_RATES, N_STYLES))
    rates[0, FIRST_STYLE[STRONG] :] = 1
    for row, (move, hand, choice) in zip(rates[1:], _POSITIONS.values(), strict=True):
        fill_choice_odds(model, *_position(move), odds)
        likelihood(odds, hand, choice, row)
    return rates


def with_offsets(rates: Array, offsets: Array) -> Array:
    """The same for a player with habits of their own."""
    odds = rates[1:] * np.exp(offsets[_habit_indices()])[:, None]
    return np.vstack([rates[:1], odds / (odds + 1 - rates[1:])])


@cache
def _habit_indices() -> list[int]:
    return [habit_of(*_position(move), hand, choice) for move, hand, choice in _POSITIONS.values()]


def _position(move: int | None) -> tuple[Table, int]:
    table = new_table(3)
    if move is None:
        return table, 0
    table.coins[0] = COST[Action.ASSASSINATE]
    step(table, 0, move)
    return table, 1
