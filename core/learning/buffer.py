"""The rollout buffer: a sample for each decision, and its targets once the game is over."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from core.game.dealer import MAX_STEPS
from core.game.moves import DETAILS, Kind, detail_of, join, kind_of
from core.game.rules import N_ACTIONS, Action
from core.game.table import Phase, Table
from core.machinery.jit import inlined, kernel
from core.machinery.structs import Array, Struct, small
from core.network.action_space import CHALLENGED, IS_BLOCKED, N_INDICES, N_REPLIES, STANDS, may_follow
from core.network.inputs import N_INPUTS

NO_MOVE = -1  # In a sample of a seat that is only waiting, which teaches the value alone.


class Sample(Struct):
    network: int
    seat: int
    step: int  # Its place in the deal's steps.
    move: int
    index: int  # The move's, in the action space.
    others: int  # Opponents still in.
    strong: float  # In a duel, the posterior probability that the opponent is a strong player.
    haste: float  # What progress is worth here: the more of them are networks, the more.
    is_routine: bool  # An onlooker's, whose policy is all but sure.
    strayed: bool  # The advice would not have made it, so what followed is no measure of `value`.
    explored: bool  # It strayed at random, only so that its own value is learned.
    probability: float  # Of the move, under the policy.
    behaviour: float  # Of the move, under the mix that it was drawn from.
    value: float

    # Known afterwards.
    off_policy: bool  # Another seat's random move came before this seat's next sample, and would flatter it.
    target: float  # For the value and the advantage.
    move_target: float  # For the value of the move after its reply.
    reply: int
    attacked: bool
    was_blocked: bool  # At any point in the turn.
    cost_a_card: bool  # Anyone's.
    advantage: float
    entropy_weight: float
    replies: Array = small(N_REPLIES)  # 1 for each that could have followed.


class Buffer(NamedTuple):
    """Each has a row for each sample."""

    samples: Array
    inputs: Array
    masks: Array  # Over the action space: the moves that the policy chose among,
    plain: Array  # and in a crowd, those that are plain play.


def new_buffer(size: int) -> Buffer:
    """It has room for `size` samples, and for the rest of the game that fills it."""
    rows = size + MAX_STEPS
    masks = np.zeros((rows, N_INDICES), np.bool_)
    return Buffer(Sample.many(rows), np.zeros((rows, N_INPUTS), np.uint8), masks, masks.copy())


def is_action(samples: Array) -> Array:
    return (samples["move"] != NO_MOVE) & (samples["move"] < join(N_ACTIONS))


def set_advantages(samples: Array, scale: float, progress: Sequence[float] = (0.0,) * N_ACTIONS) -> None:
    """Shaped, scaled, and weighed for importance. The shaping moves the policy alone, so the values stay true."""
    unopposed = np.take(progress, samples["move"] // DETAILS, mode="clip")
    made = np.where(samples["cost_a_card"], 1.0, unopposed * ~samples["was_blocked"])
    shaping = is_action(samples) * samples["haste"] * (made - 0.5)
    is_drawn = ~samples["explored"] & (samples["move"] != NO_MOVE)
    importance = is_drawn * samples["probability"] / (samples["behaviour"] + 1e-20)
    samples["advantage"] = importance * (samples["target"] - samples["value"] + shaping) / scale


@kernel
def label_outcomes(samples: Array, steps: Array) -> None:
    """Note what followed each move of a finished game: the targets of the network's forecasts."""
    for sample in samples:
        kind, later = kind_of(sample.move), steps[sample.step + 1 :]
        sample.reply, sample.attacked, sample.was_blocked, sample.cost_a_card = STANDS, False, False, False
        if sample.move == NO_MOVE:
            continue
        for reply in range(N_REPLIES):
            sample.replies[reply] = may_follow(sample.move, reply)
        if kind == Kind.CHALLENGE:
            sample.reply = CHALLENGED if len(later) and kind_of(later[0, 1]) == Kind.LOSE else STANDS
        elif kind < N_ACTIONS or kind == Kind.BLOCK:
            sample.reply = _first_reply(later)
        if kind < N_ACTIONS:
            sample.attacked = _is_attacked(sample.seat, later)
            sample.was_blocked, sample.cost_a_card = _turn_has(Kind.BLOCK, later), _turn_has(Kind.LOSE, later)


@inlined
def _first_reply(later: Array) -> int:
    for index in range(len(later)):
        kind = kind_of(later[index, 1])
        if kind != Kind.PASS:
            return CHALLENGED if kind == Kind.CHALLENGE else IS_BLOCKED if kind == Kind.BLOCK else STANDS
    return STANDS


@inlined
def _is_attacked(seat: int, later: Array) -> bool:
    for index in range(len(later)):
        kind = kind_of(later[index, 1])
        if kind < N_ACTIONS and later[index, 0] == seat:
            break
        if Action.COUP <= kind <= Action.STEAL and detail_of(later[index, 1]) == seat:
            return True
    return False


@inlined
def _turn_has(wanted: int, later: Array) -> bool:
    for index in range(len(later)):
        kind = kind_of(later[index, 1])
        if kind < N_ACTIONS or kind == wanted:
            return kind == wanted
    return False


@kernel
def set_targets(samples: Array, table: Table, gae_lambda: float, move_lambda: float) -> None:
    """Give each sample of a finished game its lambda-returns. A stalled game is nobody's win.

    A move's value leans mostly on the seat's next value, so that it agrees with what will be said there. The return is
    cut where the seat strayed, as in Watkins's Q(lambda), so that it is of following the advice. It is also cut at a
    random move, whoever made it.
    """
    for seat in range(table.seats):
        next_value = next_target = 1.0 if table.phase == Phase.OVER and table.actor == seat else 0.0
        off_policy = False
        for row in range(len(samples) - 1, -1, -1):
            sample = samples[row]
            if sample.seat != seat:
                off_policy |= sample.explored
                continue
            sample.off_policy = off_policy
            sample.target = next_value + gae_lambda * (next_target - next_value)
            sample.move_target = next_value + move_lambda * (next_target - next_value)
            next_value, next_target = sample.value, sample.value if sample.strayed or off_policy else sample.target
            off_policy = False
