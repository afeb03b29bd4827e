"""From each move's chance to win to the advice: the threshold, the headline, and how often to play each move.

In a crowd the headline is the most played move. In a duel it is drawn, since a player who never varies can be read.
"""

import math
from typing import NamedTuple

from core.advice.evaluate.blind import Blind
from core.advice.evaluate.values import Values, argmax
from core.game.moves import MAX_OPTIONS
from core.game.rules import N_ACTIONS, N_HANDS
from core.game.table import N_PHASES, Table
from core.machinery.dice import Dice, pick, reseed, uniform
from core.machinery.jit import inlined, kernel
from core.machinery.structs import Array, Struct, floats
from core.network.action_space import CHALLENGED, STANDS

GAP = 0.06  # No move is advised that trails the best by more than this.
LEAST_SHARE = 0.02  # Less would not be worth a line on a screen.
# In a duel a challenge is a logit choice: its odds grow by e for each TEMPERATURE that it gains in the chance to win.
# The policy, which has learned what a rival would make of our habits, may move the log-odds by up to MOST_BIAS.
TEMPERATURE, MOST_BIAS = 0.015, 3.0
TOSS_UP = 0.1  # Each side of a toss-up has at least this share.
NO_DRAW = -1  # In place of a seed.


class Mix(Struct):
    """The advice on one decision. A move goes by its place among the `Values`."""

    headline: int
    drawn: int  # From the shares.
    best_reply: int  # To a claim, short of challenging it.
    break_even: float
    threshold: float  # The break-even, moved by the risk mode and by a duel's draw.
    is_toss_up: bool
    dice: Dice
    policy: Array = floats(MAX_OPTIONS)  # The network's, masked to the moves that may be advised.
    shares: Array = floats(MAX_OPTIONS)


class Judged(NamedTuple):
    """All the numbers behind one piece of advice."""

    values: Values
    mix: Mix
    blind: Blind | None


@kernel
def choose_mix(table: Table, values: Values, shift: float, seed: int, mix: Mix) -> None:
    """Fill `mix`. `shift` is what the risk mode adds to the threshold."""
    mask_policy(GAP, values, mix)
    mix.headline, mix.is_toss_up = argmax(mix.policy, values.count), False
    most = mix.policy[mix.headline]
    for option in range(values.count):
        mix.shares[option] = mix.policy[option] if mix.policy[option] >= min(LEAST_SHARE, most) else 0.0
    if values.challenge >= 0:
        _set_threshold(table, shift, values, mix)
        mix.headline = values.challenge if values.decision.p_truth < mix.threshold else mix.best_reply
        _share_replies(table, values, mix)
    _normalise(mix.shares, values.count)
    mix.drawn = mix.headline
    if seed != NO_DRAW:
        _draw(table, values, seed, mix)


@kernel
def mask_policy(gap: float, values: Values, mix: Mix) -> None:
    """Fill `policy` with the policy, among the best-ranked moves that are within the gap."""
    best_rank, best, top = values.ranks[argmax(values.ranks, values.count)], 0.0, -1e9
    for option in range(values.count):
        if values.ranks[option] == best_rank:
            best = max(best, values.wins[option])
    for option in range(values.count):
        mix.policy[option] = values.ranks[option] == best_rank and best - values.wins[option] < gap
        if mix.policy[option]:
            top = max(top, values.logits[option])
    for option in range(values.count):
        if mix.policy[option]:
            mix.policy[option] = math.exp(max(values.logits[option] - top, -30.0))
    _normalise(mix.policy, values.count)


@kernel
def _set_threshold(table: Table, shift: float, values: Values, mix: Mix) -> None:
    challenge, reply = values.challenge, -1
    for option in range(values.count):
        if option != challenge and (reply < 0 or _is_better(values, option, reply)):
            reply = option
    if table.alive > 2:
        reply = _most_played_reply(values, mix.policy, reply)
    mix.best_reply = reply
    break_even = (values.reply_wins[challenge, CHALLENGED] - values.wins[reply]) / _stakes(values)
    # A risk mode may shift the threshold only as far as the gap allows.
    room = 0.999 * GAP / _stakes(values)
    mix.break_even = _clipped(break_even, 0, 1)
    mix.threshold = _clipped(break_even + _clipped(shift, -room, room), 0, 1)
    if values.ranks[challenge] > values.ranks[reply]:
        mix.break_even = mix.threshold = 1.0
    elif values.ranks[challenge] < values.ranks[reply]:
        mix.break_even = mix.threshold = min(mix.break_even, values.decision.p_truth)


@kernel
def _share_replies(table: Table, values: Values, mix: Mix) -> None:
    """Give the challenge its share, which in a crowd is all or nothing, and the other replies the rest."""
    challenge, truth, others = values.challenge, values.decision.p_truth, 0.0
    for option in range(values.count):
        if option != challenge:
            others += mix.policy[option]
    share = 1.0 if mix.headline == challenge else 0.0
    if table.alive == 2 and others > 0 and mix.policy[challenge] > 0 and 0 < truth < 1:
        by_value = (values.wins[challenge] - values.wins[mix.best_reply]) / TEMPERATURE
        bias = _clipped(math.log(mix.policy[challenge] / others) - by_value, -MOST_BIAS, MOST_BIAS)
        by_risk = (mix.threshold - mix.break_even) * _stakes(values) / TEMPERATURE
        mixed = 1 / (1 + math.exp(-by_value - bias - by_risk))
        if LEAST_SHARE <= mixed <= 1 - LEAST_SHARE:
            share = mixed
    for option in range(values.count):
        mix.shares[option] = mix.policy[option] if mix.policy[option] >= LEAST_SHARE * others else 0.0
    if others == 0:
        mix.shares[mix.best_reply] = 1
    mix.shares[challenge] = 0
    _normalise(mix.shares, values.count)
    for option in range(values.count):
        mix.shares[option] *= 1 - share
    mix.shares[challenge], mix.is_toss_up = share, TOSS_UP <= share <= 1 - TOSS_UP
    if mix.headline != challenge:
        mix.headline = _most_played_reply(values, mix.shares, mix.best_reply)


@inlined
def _most_played_reply(values: Values, shares: Array, best: int) -> int:
    """Short of a challenge. It is `best` unless another is played more."""
    for option in range(values.count):
        if option != values.challenge and shares[option] > shares[best]:
            best = option
    return best


@kernel
def _draw(table: Table, values: Values, seed: int, mix: Mix) -> None:
    """The same seed and the same view always draw the same. In a duel the move drawn is the headline."""
    view = ((table.turn * N_PHASES + table.phase) * N_ACTIONS + table.action) * N_HANDS + values.decision.hand
    for seat in range(table.seats):
        view = (view * 1000003 + 3 * table.coins[seat] + table.influence[seat]) % 1099511627689
    reseed(mix.dice, seed, view)
    is_reply = table.alive == 2 and values.challenge >= 0
    mix.drawn = _draw_reply(values, mix) if is_reply else pick(mix.dice, mix.shares, values.count)
    if table.alive == 2:
        mix.headline = mix.drawn


@kernel
def _draw_reply(values: Values, mix: Mix) -> int:
    """The threshold moves with the draw, so that a challenge is still advised exactly when the probability is below."""
    challenge, truth, share = values.challenge, values.decision.p_truth, mix.shares[values.challenge]
    draw = _clipped(uniform(mix.dice), 1e-9, 1 - 1e-9)
    mix.is_toss_up |= (draw < share) != (truth < mix.threshold)
    if mix.is_toss_up:
        log_odds = math.log(share / (1 - share)) - math.log(draw / (1 - draw))
        mix.threshold = _clipped(truth + log_odds * TEMPERATURE / _stakes(values), 0, 1)
    if truth < mix.threshold or share == 1:
        return challenge
    mix.shares[challenge] = 0
    reply = pick(mix.dice, mix.shares, values.count)
    mix.shares[challenge] = share
    return reply


@inlined
def _stakes(values: Values) -> float:
    return max(values.reply_wins[values.challenge, CHALLENGED] - values.reply_wins[values.challenge, STANDS], 1e-9)


@inlined
def _clipped(value: float, least: float, most: float) -> float:
    return min(max(value, least), most)


@inlined
def _is_better(values: Values, option: int, other: int) -> bool:
    if values.ranks[option] != values.ranks[other]:
        return values.ranks[option] > values.ranks[other]
    if values.wins[option] != values.wins[other]:
        return values.wins[option] > values.wins[other]
    return values.logits[option] > values.logits[other]


@inlined
def _normalise(shares: Array, count: int) -> None:
    total = 0.0
    for option in range(count):
        total += shares[option]
    for option in range(count):
        shares[option] /= total
