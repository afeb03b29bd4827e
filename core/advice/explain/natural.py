"""The move that most players would make, which is what a reason has to argue with."""

from core.advice.evaluate.hard_rules import goes_out
from core.advice.evaluate.paper_rules import WORTH
from core.advice.evaluate.values import Values
from core.game.legal import is_bluff
from core.game.moves import Kind, split
from core.game.rules import CARDS, HANDS, HOSTILE, N_ACTIONS, N_ROLES, Action
from core.game.table import expects_a_duke, is_easy, threat_of
from core.game.view import View

# How much a plain player likes each action that is no bluff.
APPEAL = {
    Action.COUP: 7.0,
    Action.ASSASSINATE: 6.0,
    Action.TAX: 5.0,
    Action.STEAL: 4.0,
    Action.FOREIGN_AID: 3.0,
    Action.EXCHANGE: 2.0,
    Action.INCOME: 1.5,
}


def by_appeal(view: View, values: Values) -> list[int]:
    """The places of the moves, the most natural first."""
    moves, truth = values.moves[: values.count].tolist(), float(values.decision.p_truth)
    return sorted(range(len(moves)), key=lambda place: -_appeal(view, moves[place], truth))


def is_idle_bluff(view: View, move: int) -> bool:
    """An action that few would think of. Tax is the one bluff that everybody does."""
    kind = split(move)[0]
    return kind < N_ACTIONS and kind != Action.TAX and view.knows_hand and bool(is_bluff(view.hand, move))


def _appeal(view: View, move: int, truth: float) -> float:
    table, (kind, detail) = view.table, split(move)
    bluffs = view.knows_hand and is_bluff(view.hand, move)
    if kind < N_ACTIONS:
        return _of_action(view, kind, detail) - 10 * bluffs
    if kind == Kind.PASS:
        return -9.0 if goes_out(table, view.seat, move) else 0.0
    if kind == Kind.CHALLENGE:
        return 0.5 - truth
    if kind == Kind.BLOCK:
        is_true = view.knows_hand and not bluffs
        return 1.0 if is_true else -0.2 if table.said[view.seat, detail] else -0.3
    if kind in (Kind.LOSE, Kind.OFFER):
        return float(-WORTH[detail])
    if kind == Kind.KEEP:
        return float(sum(WORTH[role] for role in set(HANDS[detail])))
    return float(WORTH[CARDS[view.draw, 0]] - WORTH[:N_ROLES].mean()) if kind == Kind.FORCE else 0.0


def _of_action(view: View, action: int, target: int) -> float:
    table = view.table
    if action == Action.EMBEZZLE:
        return 2.0 + float(table.reserve) if table.reserve > 1 else 1.0
    meets_a_duke = action == Action.FOREIGN_AID and expects_a_duke(table, view.seat)
    is_futile = meets_a_duke or not is_easy(table, target, action)
    threat = threat_of(table, target, action) if HOSTILE[action] else 0
    return (1.0 if is_futile else APPEAL.get(action, 0.5)) + float(threat) / 200
