"""From each move's chance to win to the advice: the threshold, the headline, and how often to play each move."""

import math

from core.advice.evaluate.evaluation import Evaluation
from core.game.rules import N_ACTIONS, N_HANDS
from core.game.table import N_PHASES, Table
from core.machinery.dice import pick, reseed
from core.machinery.jit import inlined, kernel
from core.machinery.structs import Array
from core.network.action_space import CHALLENGED, STANDS

# No move is advised that trails the best by more than this. A duel needs more room to be unreadable.
CROWD_GAP, DUEL_GAP = 0.03, 0.06
LEAST_SHARE = 0.02  # Less would not be worth a line on a screen.


@inlined
def allowed_gap(table: Table) -> float:
    return DUEL_GAP if table.alive == 2 else CROWD_GAP


@kernel
def choose_mix(gap: float, shift: float, out: Evaluation) -> None:
    """The headline is the most played move, and on a claim it is on the side of the threshold."""
    mask_policy(gap, out)
    out.headline = argmax(out.policy, out.count)
    if out.challenge >= 0:
        _set_threshold(gap, shift, out)
        out.headline = out.challenge if out.decision.p_truth < out.threshold else out.best_reply
    most = out.policy[argmax(out.policy, out.count)]
    for option in range(out.count):
        out.shares[option] = out.policy[option] if out.policy[option] >= min(LEAST_SHARE, most) else 0.0
    out.shares[out.headline] = most
    _normalise(out.shares, out.count)


@kernel
def mask_policy(gap: float, out: Evaluation) -> None:
    """Fill `policy` with the policy, among the best-ranked moves that are within the gap."""
    best_rank, best, top = out.ranks[argmax(out.ranks, out.count)], 0.0, -1e9
    for option in range(out.count):
        if out.ranks[option] == best_rank:
            best = max(best, out.wins[option])
    for option in range(out.count):
        out.policy[option] = out.ranks[option] == best_rank and best - out.wins[option] < gap
        if out.policy[option]:
            top = max(top, out.logits[option])
    for option in range(out.count):
        if out.policy[option]:
            out.policy[option] = math.exp(max(out.logits[option] - top, -30.0))
    _normalise(out.policy, out.count)


@kernel
def _set_threshold(gap: float, shift: float, out: Evaluation) -> None:
    challenge, reply = out.challenge, -1
    for option in range(out.count):
        if option != challenge and (reply < 0 or _is_better(out, option, reply)):
            reply = option
    out.best_reply = reply
    caught, wrong = out.reply_wins[challenge, CHALLENGED], out.reply_wins[challenge, STANDS]
    stakes = max(caught - wrong, 1e-9)
    # A risk mode may shift the threshold only as far as the gap allows.
    room = 0.999 * gap / stakes
    out.threshold = min(max((caught - out.wins[reply]) / stakes + min(max(shift, -room), room), 0.0), 1.0)
    if out.ranks[challenge] > out.ranks[reply]:
        out.threshold = 1.0
    elif out.ranks[challenge] < out.ranks[reply]:
        out.threshold = min(out.threshold, out.decision.p_truth)


@inlined
def _is_better(out: Evaluation, option: int, other: int) -> bool:
    if out.ranks[option] != out.ranks[other]:
        return out.ranks[option] > out.ranks[other]
    if out.wins[option] != out.wins[other]:
        return out.wins[option] > out.wins[other]
    return out.logits[option] > out.logits[other]


@inlined
def argmax(values: Array, count: int) -> int:
    best = 0
    for option in range(count):
        if values[option] > values[best]:
            best = option
    return best


@inlined
def _normalise(shares: Array, count: int) -> None:
    total = 0.0
    for option in range(count):
        total += shares[option]
    for option in range(count):
        shares[option] /= total


@kernel
def draw_move(table: Table, hand: int, seed: int, out: Evaluation) -> int:
    """The place of a move drawn from the shares. The same seed and the same view always draw the same."""
    view = ((table.turn * N_PHASES + table.phase) * N_ACTIONS + table.action) * N_HANDS + hand
    for seat in range(table.seats):
        view = (view * 1000003 + 3 * table.coins[seat] + table.influence[seat]) % 1099511627689
    reseed(out.dice, seed, view)
    return pick(out.dice, out.shares, out.count)
