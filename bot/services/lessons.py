"""Which thing a guided game explains at a decision."""

from collections.abc import Container

from core.game.rules import ACTIONS, COST, Action
from core.game.table import Phase, Table

_BY_PHASE = {Phase.PROVING: "prove", Phase.LOSING: "lose", Phase.KEEPING: "keep"}


def lesson_for(table: Table, seat: int, taught: Container[str]) -> str:
    """The end of a key in the catalogue's `guide` file."""
    if table.phase == Phase.ACTING:
        if table.coins[seat] >= COST[Action.COUP]:
            return "coup"
        return next((lesson for lesson in ("first_turn", "bluffing") if lesson not in taught), "attacking")
    if table.phase in _BY_PHASE:
        return _BY_PHASE[int(table.phase)]
    if table.phase == Phase.BLOCKED:
        return "blocked"
    action = ACTIONS[table.action]
    if action == "foreign_aid" or seat == table.target:
        return action
    return "letting_go" if "claim" in taught else "claim"
