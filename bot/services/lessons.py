"""Which thing a guided game explains at a decision, and at the end. Each is the end of a key in `guide.ftl`."""

from collections.abc import Container

from core.game.game import Game
from core.game.rules import ACTIONS, COST, HELD, START_CARDS, Action, Role
from core.game.table import Phase, Table, claim_is_open, is_true_of


def lesson_for(table: Table, seat: int, hand: int, taught: Container[str], may_ignore: bool) -> str:
    """`may_ignore` says that what is on the table does not concern the seat."""
    if table.phase == Phase.ACTING:
        if table.coins[seat] >= COST[Action.COUP]:
            return "coup"
        attack = "attacking" if table.coins[seat] >= COST[Action.ASSASSINATE] else "saving"
        return next((lesson for lesson in ("first_turn", "bluffing") if lesson not in taught), attack)
    if table.phase == Phase.PROVING:
        return "prove" if is_true_of(table, hand) else "caught"
    if table.phase in (Phase.LOSING, Phase.KEEPING, Phase.BLOCKED):
        return {Phase.LOSING: "lose", Phase.KEEPING: "keep", Phase.BLOCKED: "blocked"}[int(table.phase)]
    if table.action == Action.ASSASSINATE and seat == table.target:
        if HELD[hand, Role.CONTESSA]:
            return "true_contessa"
        if table.influence[seat] == 1:
            return "last_card" if claim_is_open(table) else "last_block"
    if seat == table.target and not claim_is_open(table):
        return "still_block"
    if table.action == Action.FOREIGN_AID or seat == table.target:
        return ACTIONS[table.action]
    return "letting_go" if "claim" in taught and may_ignore else "claim"


def downfall_of(game: Game, seat: int) -> tuple[int, str] | None:
    """The turn, from 1, in which the seat lost its last card, and what took it. None if it did not."""
    name, events = game.players[seat], [each for each in game.events if not each.private and each.type != "pass"]
    losses = [at for at, event in enumerate(events) if (event.type, event.actor) == ("lose", name)]
    if len(losses) < START_CARDS:
        return None
    earlier = events[: losses[0] if losses[0] + 1 == losses[-1] else losses[-1]]  # Both may go to one challenge.
    actions = [event.action for event in earlier if event.action]
    cause = {"challenge": "caught", "show": "wrong_challenge"}.get(earlier[-1].type)
    return len(actions), cause or ("coup" if actions[-1] == "coup" else "assassinated")
