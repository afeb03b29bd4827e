"""The public table as each turn of a game began."""

from core.game.moves import join, kind_of
from core.game.rules import N_ACTIONS
from core.game.step import step
from core.game.table import Table
from core.machinery.jit import kernel
from core.machinery.structs import Array, clone


def turn_tables(opening: Table, steps: Array) -> Array:
    """One for each action."""
    tables = Table.many(int((steps[:, 1] < join(N_ACTIONS)).sum()))
    _note_turns(clone(opening), steps, tables)
    return tables


@kernel
def _note_turns(table: Table, steps: Array, tables: Array) -> None:
    turn = 0
    for index in range(len(steps)):
        if kind_of(steps[index, 1]) < N_ACTIONS:
            tables[turn] = table
            turn += 1
        step(table, steps[index, 0], steps[index, 1])
