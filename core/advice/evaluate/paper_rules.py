"""The paper's decisions: its threshold (appendix A.5) and its two-ply expected-value ranking of moves.

The paper prints no weights for the tree. Ours count in coins, with a card worth what a Coup costs.
"""

import numpy as np

from core.advice.evaluate.hard_rules import OPEN, rank_of
from core.belief.paper import Tracker, hand_probability
from core.game.moves import Kind, detail_of, kind_of
from core.game.rules import (
    BASE_COPIES,
    BLOCKABLE,
    BLOCKS,
    CARDS,
    CLAIMS,
    COST,
    GAIN,
    HELD,
    N_ACTIONS,
    N_ROLES,
    NO_ROLE,
    NOBODY,
    TARGETED,
    Action,
)
from core.game.table import Phase, Table, claimed_role
from core.machinery.jit import kernel
from core.machinery.structs import Array

RISK_SHIFT = {"conservative": -0.05, "balanced": 0.0, "aggressive": 0.07}
CARD = 7.0
# Duke, Assassin, Captain, Ambassador, Contessa: roughly the coins that each is worth over two turns.
WORTH = np.array([4.0, 3.0, 3.2, 2.0, 2.5, 0.0])
CHALLENGE_RATE, BLUFF_BLOCK_RATE = 0.3, 0.15


@kernel
def paper_threshold(table: Table, challenger: int, shift: float) -> float:
    if table.face_up[claimed_role(table)] >= BASE_COPIES:
        threshold = 0.99
    elif table.phase == Phase.BLOCKED and table.action == Action.STEAL:
        threshold = 0.20
    else:
        threshold = 0.35 if table.action == Action.ASSASSINATE else 0.25
    threshold += shift + (0.10 if table.alive == 2 else 0.05 if table.alive == 3 else 0.0)
    if challenger != NOBODY and table.influence[challenger] == 1:
        threshold -= 0.08
    for seat in range(table.seats):
        if seat != challenger and table.influence[seat] > 0 and table.coins[seat] >= COST[Action.COUP]:
            threshold += 0.06
            break
    return min(max(threshold, 0.01), 0.99)


@kernel
def swing(table: Table, action: int, target: int) -> float:
    """What the action gains its player if it goes through, before its cost."""
    if action == Action.COUP or action == Action.ASSASSINATE:
        # The rest of the table shares in the gain, but hitting the richest removes the nearest threat.
        return CARD + 3.0 + 0.2 * table.coins[target]
    if action == Action.STEAL:
        return min(GAIN[Action.STEAL], table.coins[target]) * (1 + 1 / (table.alive - 1))
    return 1.2 if action == Action.EXCHANGE else float(GAIN[action])


@kernel
def chance_challenged(tracker: Tracker, seat: int, role: int) -> float:
    if role == NO_ROLE:
        return 0.0
    if tracker.table.face_up[role] >= BASE_COPIES:
        return 1.0
    return CHALLENGE_RATE * (1 - hand_probability(tracker, seat, role))


@kernel
def chance_of_blocker(tracker: Tracker, seat: int, action: int, target: int) -> float:
    """The chance that someone who may block the action holds a card to do it with."""
    table, none = tracker.table, 1.0
    for other in range(table.seats):
        if other != seat and table.influence[other] > 0 and (other == target or not TARGETED[action]):
            for role in range(N_ROLES):
                if BLOCKS[action, role]:
                    none *= 1 - hand_probability(tracker, other, role)
    return 1 - none


@kernel
def action_value(tracker: Tracker, seat: int, hand: int, move: int, plies: int) -> float:
    """One ply weighs a challenge and a block. The second adds our best answer to that block."""
    action, target = kind_of(move), detail_of(move)
    role, value = CLAIMS[action], swing(tracker.table, action, target)
    if BLOCKABLE[action]:
        held = chance_of_blocker(tracker, seat, action, target)
        blocked = held + (1 - held) * BLUFF_BLOCK_RATE
        answer = (1 - held / blocked) * (CARD + value) - held / blocked * CARD if plies > 1 else 0.0
        value = (1 - blocked) * value + blocked * max(0.0, answer)
    value -= COST[action]
    challenged = chance_challenged(tracker, seat, role)
    if HELD[hand, role] > 0:
        return value + challenged * CARD / (tracker.table.alive - 1)
    return (1 - challenged) * value - challenged * CARD


@kernel
def harm(table: Table, seat: int) -> float:
    """What the seat loses if the claim on the table stands."""
    if table.phase == Phase.BLOCKED:
        return swing(table, table.action, table.target) if seat == table.actor else 0.0
    if seat == table.target:
        return swing(table, table.action, seat)
    return GAIN[table.action] / (table.alive - 1) if table.target == NOBODY else 0.0


@kernel
def expected_value_threshold(table: Table, seat: int) -> float:
    """The paper's G / (G + L). Our own card counts as two of an opponent's, and our last as three."""
    gain = CARD / (table.alive - 1) + harm(table, seat)
    return gain / (gain + CARD * (4 - table.influence[seat]))


@kernel
def move_value(tracker: Tracker, seat: int, hand: int, move: int, plies: int) -> float:
    """In coins. A challenge is not valued here: the threshold decides it."""
    table, kind, detail = tracker.table, kind_of(move), detail_of(move)
    if kind < N_ACTIONS:
        return action_value(tracker, seat, hand, move, plies)
    if kind == Kind.KEEP:
        return WORTH[CARDS[detail, 0]] + WORTH[CARDS[detail, 1]] * (0.3 if CARDS[detail, 0] == CARDS[detail, 1] else 1)
    if kind == Kind.LOSE:
        return -CARD - WORTH[detail]
    if kind == Kind.SHOW:
        return CARD
    if kind == Kind.BLOCK:
        if HELD[hand, detail] > 0:
            return 1.0
        # A caught bluffer loses a card, and the action goes ahead.
        return -chance_challenged(tracker, seat, detail) * (CARD + harm(table, seat)) - 0.5 * CARD
    return -harm(table, seat)


@kernel
def paper_values(
    tracker: Tracker, seat: int, hand: int, moves: Array, count: int, threshold: float, plies: int, values: Array
) -> None:
    """Value each move. A challenge comes first below the threshold, and last above it."""
    for option in range(count):
        if kind_of(moves[option]) == Kind.CHALLENGE:
            values[option] = 4 * CARD if tracker.p_truth < threshold else -4 * CARD
        else:
            values[option] = move_value(tracker, seat, hand, moves[option], plies)
            if tracker.table.phase == Phase.ACTING:
                values[option] += 2 * CARD * (rank_of(tracker.table, seat, hand, moves[option]) - OPEN)
