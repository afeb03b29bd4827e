"""What a learner keeps of each decision, and what it learns of it once the game is over."""

from typing import NamedTuple

import numpy as np

from core.game.dealer import MAX_STEPS
from core.game.moves import BLOCK, CHALLENGE, LOSE, PASS, detail_of, kind_of
from core.game.rules import CONVERT, COUP, EMBEZZLE, FOREIGN_AID, INCOME, N_ACTIONS, STEAL, TAX
from core.game.table import OVER, Table
from core.machinery.jit import inlined, kernel
from core.machinery.structs import Array, Struct, small
from core.network.action_space import CHALLENGED, IS_BLOCKED, N_INDICES, N_REPLIES, STANDS, may_follow
from core.network.inputs import N_INPUTS

# How much of a turn's work each action does when nothing stops it. A lost card does all of it.
_PROGRESS = {INCOME: 0.33, FOREIGN_AID: 0.67, TAX: 1.0, STEAL: 0.2, CONVERT: -0.4, EMBEZZLE: 0.5}
PROGRESS = np.array([_PROGRESS.get(action, 0.0) for action in range(N_ACTIONS)])


class Experience(Struct):
    network: int
    seat: int
    step: int  # Its place in the deal's steps.
    move: int
    slot: int
    others: int
    has_company: bool  # Another copy of its network is at the table.
    weight: float  # Towards what the network says will follow a move.
    explored: bool  # Made at random, only so that its value is learned.
    leaning: float  # The policy's chance of it,
    share: float  # and the advice's, by which it was drawn.
    value: float
    # Known afterwards.
    spoiled: bool  # Followed by another player's random move, which would flatter it.
    target: float
    reply: int
    attacked: bool
    progress: float
    replies: Array = small(N_REPLIES)  # Those that could have followed.


class Batch(NamedTuple):
    decisions: Array
    inputs: Array
    allowed: Array  # By slot.
    taught: Array  # By slot: a teacher's shares, out of ON. All 0 without one.


def new_batch(size: int) -> Batch:
    rows = size + MAX_STEPS
    return Batch(
        Experience.many(rows),
        np.zeros((rows, N_INPUTS), np.uint8),
        np.zeros((rows, N_INDICES), np.bool_),
        np.zeros((rows, N_INDICES), np.uint8),
    )


@kernel
def note_outcomes(decisions: Array, steps: Array) -> None:
    for decision in decisions:
        kind, later = kind_of(decision.move), steps[decision.step + 1 :]
        decision.reply, decision.attacked, decision.progress = STANDS, False, 0.0
        for reply in range(N_REPLIES):
            decision.replies[reply] = may_follow(decision.move, reply)
        if kind == CHALLENGE:
            decision.reply = CHALLENGED if len(later) and kind_of(later[0, 1]) == LOSE else STANDS
        elif kind < N_ACTIONS or kind == BLOCK:
            decision.reply = _first_reply(later)
        if kind < N_ACTIONS:
            decision.attacked, decision.progress = _is_attacked(decision.seat, later), _progress(kind, later)


@inlined
def _first_reply(later: Array) -> int:
    for index in range(len(later)):
        kind = kind_of(later[index, 1])
        if kind != PASS:
            return CHALLENGED if kind == CHALLENGE else IS_BLOCKED if kind == BLOCK else STANDS
    return STANDS


@inlined
def _is_attacked(seat: int, later: Array) -> bool:
    for index in range(len(later)):
        kind = kind_of(later[index, 1])
        if kind < N_ACTIONS and later[index, 0] == seat:
            break
        if COUP <= kind <= STEAL and detail_of(later[index, 1]) == seat:
            return True
    return False


@inlined
def _progress(action: int, later: Array) -> float:
    progress = PROGRESS[action]
    for index in range(len(later)):
        kind = kind_of(later[index, 1])
        if kind < N_ACTIONS or kind == LOSE:
            return 1.0 if kind == LOSE else progress
        if kind == BLOCK:
            progress = 0.0
    return progress


@kernel
def assign_credit(decisions: Array, table: Table, trace: float) -> None:
    """Give each of a finished game's decisions its lambda-return. A stalled game is nobody's win."""
    for seat in range(table.seats):
        ahead = 1.0 if table.phase == OVER and table.actor == seat else 0.0
        spoiled = False
        for row in range(len(decisions) - 1, -1, -1):
            decision = decisions[row]
            if decision.seat != seat:
                spoiled |= decision.explored
                continue
            decision.target, decision.spoiled = ahead, spoiled
            ahead = decision.value if decision.explored or spoiled else trace * ahead + (1 - trace) * decision.value
            spoiled = False
