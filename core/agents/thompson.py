"""Thompson sampling at the three layers where the paper proposes it: beliefs, challenges and actions."""

import math

from core.advice.evaluate.hard_rules import OPEN, rank_of
from core.advice.evaluate.paper_rules import CARD, CHALLENGE_RATE, expected_value_threshold, move_value, swing
from core.belief.paper import Tracker, track
from core.game.legal import legal_moves
from core.game.moves import Kind, detail_of, kind_of
from core.game.rules import BASE_COPIES, BLOCKS, CLAIMS, COST, HELD, MAX_SEATS, N_ACTIONS, N_ROLES, NO_ROLE, TARGETED
from core.game.table import Phase, Table, claimed_role, unseen
from core.machinery.dice import Dice, pick, uniform
from core.machinery.jit import kernel
from core.machinery.structs import Array, Struct, floats, ints

TRUE_CLAIMS, FALSE_CLAIMS = 3, 1  # The Beta prior: about three claims in four are true.
DOUBT = 1.0  # The deviation, in coins, of an untried action's value.


class Sampler(Struct):
    shown: Array = ints(2, N_ROLES)  # Challenges seen, by action or block and by role.
    caught: Array = ints(2, N_ROLES)
    tried: Array = ints(N_ACTIONS)
    world: Array = ints(MAX_SEATS, N_ROLES)
    left: Array = ints(N_ROLES)
    odds: Array = floats(N_ROLES)


@kernel
def forget(sampler: Sampler) -> None:
    sampler.shown[:] = sampler.caught[:] = 0
    sampler.tried[:] = 0


@kernel
def learn(sampler: Sampler, tracker: Tracker, steps: Array, unused: Array) -> None:
    for index in range(len(steps)):
        table, kind = tracker.table, kind_of(steps[index, 1])
        if table.phase == Phase.PROVING:
            sampler.shown[int(table.blocker >= 0), claimed_role(table)] += kind == Kind.SHOW
            sampler.caught[int(table.blocker >= 0), claimed_role(table)] += kind == Kind.LOSE
        track(tracker, steps[index : index + 1], unused)


@kernel
def sample_truth(sampler: Sampler, table: Table, dice: Dice) -> float:
    """A draw from this kind of claim's Beta posterior, as a ratio of sums of exponentials."""
    context, role = int(table.blocker >= 0), claimed_role(table)
    true = false = 0.0
    for _ in range(TRUE_CLAIMS + sampler.shown[context, role]):
        true -= math.log(1 - uniform(dice))
    for _ in range(FALSE_CLAIMS + sampler.caught[context, role]):
        false -= math.log(1 - uniform(dice))
    return true / (true + false)


@kernel
def thompson_move(
    sampler: Sampler, tracker: Tracker, seat: int, hand: int, draw: int, dice: Dice, options: Array
) -> int:
    table = tracker.table
    _sample_world(sampler, tracker, seat, hand, dice)
    best, best_value = 0, -1e9
    for option in range(legal_moves(table, seat, hand, draw, options)):
        move, kind = options[option], kind_of(options[option])
        if kind < N_ACTIONS:
            noise = math.sqrt(-2 * math.log(1 - uniform(dice))) * math.cos(2 * math.pi * uniform(dice))
            doubt = noise * DOUBT / math.sqrt(1 + sampler.tried[kind])
            value = _value_in_world(sampler, table, seat, hand, move) + doubt
        elif kind == Kind.CHALLENGE:
            truth = sample_truth(sampler, table, dice) * (unseen(table, hand, claimed_role(table)) > 0)
            value = 4 * CARD if truth < expected_value_threshold(table, seat) else -4 * CARD
        else:
            value = move_value(tracker, seat, hand, move, 2)
        value += 100 * (rank_of(table, seat, hand, move) - OPEN)
        if value > best_value:
            best, best_value = move, value
    if kind_of(best) < N_ACTIONS:
        sampler.tried[kind_of(best)] += 1
    return best


@kernel
def _sample_world(sampler: Sampler, tracker: Tracker, seat: int, hand: int, dice: Dice) -> None:
    table = tracker.table
    sampler.world[:] = 0
    for role in range(N_ROLES):
        sampler.left[role] = unseen(table, hand, role)
    for other in range(table.seats):
        for _ in range(table.influence[other] * (other != seat)):
            for role in range(N_ROLES):
                sampler.odds[role] = (tracker.scores[other, role] + 1e-6) * sampler.left[role] / BASE_COPIES
            role = pick(dice, sampler.odds, N_ROLES)
            sampler.world[other, role] += 1
            sampler.left[role] -= 1


@kernel
def _value_in_world(sampler: Sampler, table: Table, seat: int, hand: int, move: int) -> float:
    action, target = kind_of(move), detail_of(move)
    value, role = swing(table, action, target), CLAIMS[action]
    seen = 0
    for other in range(table.seats):
        for held in range(N_ROLES):
            if sampler.world[other, held] > 0 and BLOCKS[action, held] and (other == target or not TARGETED[action]):
                value = 0.0
        if role != NO_ROLE:
            seen = max(seen, sampler.world[other, role])
    if role != NO_ROLE and HELD[hand, role] == 0:
        # Whoever sees the most copies is the likeliest to challenge.
        caught = min(1.0, CHALLENGE_RATE * (1 + seen + table.face_up[role]) / 2)
        return (1 - caught) * (value - COST[action]) - caught * CARD
    return value - COST[action]
