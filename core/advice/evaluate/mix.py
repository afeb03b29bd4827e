"""From each move's chance to win to the advice: the threshold, the headline, and how often to play each move.

In a crowd the headline is the most played move. In a duel it is drawn, since a player who never varies can be read.
"""

import math

from core.advice.evaluate.evaluation import Evaluation
from core.game.rules import N_ACTIONS, N_HANDS
from core.game.table import N_PHASES, Table
from core.machinery.dice import pick, reseed, uniform
from core.machinery.jit import inlined, kernel
from core.machinery.structs import Array
from core.network.action_space import CHALLENGED, STANDS

# No move is advised that trails the best by more than this. A duel needs more room to be unreadable.
CROWD_GAP, DUEL_GAP = 0.03, 0.06
LEAST_SHARE = 0.02  # Less would not be worth a line on a screen.
# In a duel a challenge is a logit choice: its odds grow by e for each TEMPERATURE that it gains in the chance to win.
# The policy, which has learned what a rival would make of our habits, may move the log-odds by up to MOST_BIAS.
TEMPERATURE, MOST_BIAS = 0.015, 3.0
TOSS_UP = 0.1  # Each side of a toss-up has at least this share.


@inlined
def allowed_gap(table: Table) -> float:
    return DUEL_GAP if table.alive == 2 else CROWD_GAP


@kernel
def choose_mix(table: Table, shift: float, out: Evaluation) -> None:
    """Fill in the advice as it stands before any draw. `shift` is what the risk mode adds to the threshold."""
    gap = allowed_gap(table)
    mask_policy(gap, out)
    out.headline, out.is_toss_up = argmax(out.policy, out.count), False
    most = out.policy[out.headline]
    for option in range(out.count):
        out.shares[option] = out.policy[option] if out.policy[option] >= min(LEAST_SHARE, most) else 0.0
    if out.challenge >= 0:
        _set_threshold(gap, shift, out)
        out.headline = out.challenge if out.decision.p_truth < out.threshold else out.best_reply
        if table.alive == 2:
            _mix_challenge(out)
        else:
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
    break_even = (out.reply_wins[challenge, CHALLENGED] - out.wins[reply]) / _stakes(out)
    # A risk mode may shift the threshold only as far as the gap allows.
    room = 0.999 * gap / _stakes(out)
    out.break_even, out.threshold = (
        _clipped(break_even, 0, 1),
        _clipped(break_even + _clipped(shift, -room, room), 0, 1),
    )
    if out.ranks[challenge] > out.ranks[reply]:
        out.break_even = out.threshold = 1.0
    elif out.ranks[challenge] < out.ranks[reply]:
        out.break_even = out.threshold = min(out.break_even, out.decision.p_truth)


@kernel
def _mix_challenge(out: Evaluation) -> None:
    """Give the challenge its share of a duel's mix, and the other replies the rest."""
    challenge, truth, others = out.challenge, out.decision.p_truth, 0.0
    for option in range(out.count):
        if option != challenge:
            others += out.policy[option]
    share = 1.0 if out.headline == challenge else 0.0
    if others > 0 and out.policy[challenge] > 0 and 0 < truth < 1:
        by_value = (out.wins[challenge] - out.wins[out.best_reply]) / TEMPERATURE
        bias = _clipped(math.log(out.policy[challenge] / others) - by_value, -MOST_BIAS, MOST_BIAS)
        by_risk = (out.threshold - out.break_even) * _stakes(out) / TEMPERATURE
        mixed = 1 / (1 + math.exp(-by_value - bias - by_risk))
        if LEAST_SHARE <= mixed <= 1 - LEAST_SHARE:
            share = mixed
    for option in range(out.count):
        out.shares[option] = out.policy[option] if out.policy[option] >= LEAST_SHARE * others else 0.0
    if others == 0:
        out.shares[out.best_reply] = 1
    out.shares[challenge] = 0
    _normalise(out.shares, out.count)
    for option in range(out.count):
        out.shares[option] *= 1 - share
    out.shares[challenge], out.is_toss_up = share, TOSS_UP <= share <= 1 - TOSS_UP
    if out.headline != challenge:
        out.headline = _most_played_reply(out)


@inlined
def _most_played_reply(out: Evaluation) -> int:
    best = out.best_reply
    for option in range(out.count):
        if option != out.challenge and out.shares[option] > out.shares[best]:
            best = option
    return best


@kernel
def draw_move(table: Table, hand: int, seed: int, out: Evaluation) -> int:
    """The place of a move drawn from the shares. In a duel it becomes the headline.

    The same seed and the same view always draw the same.
    """
    view = ((table.turn * N_PHASES + table.phase) * N_ACTIONS + table.action) * N_HANDS + hand
    for seat in range(table.seats):
        view = (view * 1000003 + 3 * table.coins[seat] + table.influence[seat]) % 1099511627689
    reseed(out.dice, seed, view)
    if table.alive > 2:
        return pick(out.dice, out.shares, out.count)
    out.headline = _draw_reply(out) if out.challenge >= 0 else pick(out.dice, out.shares, out.count)
    return out.headline


@kernel
def _draw_reply(out: Evaluation) -> int:
    """The threshold moves with the draw, so that a challenge is still advised exactly when the probability is below."""
    challenge, truth, share = out.challenge, out.decision.p_truth, out.shares[out.challenge]
    draw = _clipped(uniform(out.dice), 1e-9, 1 - 1e-9)
    out.is_toss_up |= (draw < share) != (truth < out.threshold)
    if out.is_toss_up:
        log_odds = math.log(share / (1 - share)) - math.log(draw / (1 - draw))
        out.threshold = _clipped(truth + log_odds * TEMPERATURE / _stakes(out), 0, 1)
    if truth < out.threshold or share == 1:
        return challenge
    out.shares[challenge] = 0
    reply = pick(out.dice, out.shares, out.count)
    out.shares[challenge] = share
    return reply


@inlined
def _stakes(out: Evaluation) -> float:
    return max(out.reply_wins[out.challenge, CHALLENGED] - out.reply_wins[out.challenge, STANDS], 1e-9)


@inlined
def _clipped(value: float, least: float, most: float) -> float:
    return min(max(value, least), most)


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
