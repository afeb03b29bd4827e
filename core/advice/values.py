"""Weighs one decision: each move's chance to win, the challenge threshold, and how often to play each move."""

import math

import numpy as np

from core.advice.features import N_INPUTS, encode, slot_of
from core.advice.hard_rules import FATAL, SURE_WIN, rank_moves
from core.advice.network import MOVE_VALUE, POLICY, VALUE, WRONG_VALUE, Network, Thought, output, sigmoid, think
from core.game.legal import legal_moves
from core.game.moves import CHALLENGE, MAX_OPTIONS, detail_of, kind_of
from core.game.rules import BLOCKS, N_ROLES, TARGETED
from core.game.table import ACTING, Table, claimant
from core.machinery.dice import Dice, pick, reseed
from core.machinery.jit import kernel
from core.machinery.structs import Array, Struct, floats, ints, small

NOISE = 0.03  # Chances to win that differ by less than this are a close call.
DOUBT, MOST_SHUNNED = 0.04, 5.0  # Log-odds off a move's value for each nat that the policy shuns it by, up to five.
LEAST_SHARE = 0.1
LEAST_THRESHOLD = 0.01
LEAN, DUEL_LEAN = 60.0, 6.0  # Log-odds on challenging for each unit that the threshold exceeds the probability.
WEARINESS, MOST_REBUFFS = 0.7, 20  # Log-odds off repeating a blocked action, with which a crowd can stall for ever.
# Log-odds by which the network's chances to win were too high in self-play, by the number of players left.
OPTIMISM = np.array([0, 0, 0.04, 0.05, 0.14, 0.34, 0.5])


class Weighing(Struct):
    dice: Dice
    thought: Thought
    count: int
    challenge: int  # The challenge's place among the moves, or -1.
    p_truth: float
    threshold: float
    if_let_go: float
    if_caught: float
    if_wrong: float
    duel: bool
    raw: bool  # Set it to get the network's own mix, neither leaning nor weary.
    moves: Array = ints(MAX_OPTIONS)
    ranks: Array = ints(MAX_OPTIONS)
    wins: Array = floats(MAX_OPTIONS)
    shares: Array = floats(MAX_OPTIONS)
    inputs: Array = small(N_INPUTS)


@kernel
def weigh(
    network: Network, table: Table, seat: int, hand: int, draw: int, p_truth: float, shift: float, out: Weighing
) -> None:
    """For an awaited seat whose cards are known. `p_truth` is of the open claim, if there is one."""
    ask_network(network, table, seat, hand, draw, out)
    conclude(p_truth, shift, out)


@kernel
def ask_network(network: Network, table: Table, seat: int, hand: int, draw: int, out: Weighing) -> None:
    out.count, out.challenge = legal_moves(table, seat, hand, draw, out.moves), -1
    out.duel = table.alive == 2
    encode(table, seat, hand, draw, out.inputs)
    think(network, out.inputs, out.thought)
    best_rank = rank_moves(table, seat, hand, out.moves, out.count, out.ranks)
    value, top = output(network, out.thought, VALUE) - OPTIMISM[table.alive], -1e9
    for option in range(out.count):
        out.shares[option] = output(network, out.thought, POLICY + slot_of(table, seat, out.moves[option]))
        top = max(top, out.shares[option]) if out.ranks[option] == best_rank else top
    for option in range(out.count):
        slot, rank, shunned = slot_of(table, seat, out.moves[option]), out.ranks[option], top - out.shares[option]
        # The best of several noisy values is flattered, and the policy is a second opinion on which that is.
        prior = value - DOUBT * min(max(shunned, 0.0), MOST_SHUNNED)
        win = sigmoid(prior + output(network, out.thought, MOVE_VALUE + slot))
        out.wins[option] = 0.0 if rank == FATAL else 1.0 if rank >= SURE_WIN else win
        rebuffs = 0 if out.duel or out.raw else min(_rebuffs(table, seat, out.moves[option]), MOST_REBUFFS)
        out.shares[option] = math.exp(-shunned - WEARINESS * rebuffs) if rank == best_rank else 0.0
        if kind_of(out.moves[option]) == CHALLENGE:
            out.challenge = option
            out.if_caught = 1.0 if out.duel and table.influence[claimant(table)] == 1 else out.wins[option]
            out.if_wrong = sigmoid(prior + output(network, out.thought, WRONG_VALUE)) * (table.influence[seat] > 1)
    _normalise(out)


@kernel
def _rebuffs(table: Table, seat: int, move: int) -> int:
    """For a repeat of the seat's last action, how often someone able to block it has claimed the card."""
    action, most = kind_of(move), 0
    if table.phase == ACTING and action == table.last_action[seat]:
        for other in range(table.seats):
            if other != seat and table.influence[other] > 0 and (not TARGETED[action] or other == detail_of(move)):
                for role in range(N_ROLES):
                    most = max(most, table.said[other, role] * BLOCKS[action, role])
    return most


@kernel
def conclude(p_truth: float, shift: float, out: Weighing) -> None:
    """Price the challenge by `p_truth`, and turn the network's policy into the mix that we advise."""
    out.p_truth = p_truth
    if out.challenge >= 0:
        _price_challenge(shift, out)
    most = 0.0
    for option in range(out.count):
        most = max(most, out.shares[option])
    for option in range(out.count):
        out.shares[option] *= out.shares[option] >= min(LEAST_SHARE, most)
    _normalise(out)


@kernel
def _price_challenge(shift: float, out: Weighing) -> None:
    challenge, best_rank = out.challenge, FATAL
    out.if_let_go = 0.0
    for option in range(out.count):
        if option != challenge:
            out.if_let_go, best_rank = max(out.if_let_go, out.wins[option]), max(best_rank, out.ranks[option])
    # The network sometimes says that catching a bluff is bad, or being wrong good. That is noise more often than not.
    out.if_wrong = min(out.if_wrong, out.if_let_go * 0.98)
    out.if_caught = max(out.if_caught, out.if_let_go + 0.02 * (1 - out.if_let_go))
    out.wins[challenge] = out.p_truth * out.if_wrong + (1 - out.p_truth) * out.if_caught
    threshold = (out.if_caught - out.if_let_go) / max(out.if_caught - out.if_wrong, 1e-9)
    out.threshold = min(max(threshold + shift, LEAST_THRESHOLD), 1 - LEAST_THRESHOLD)
    if out.ranks[challenge] > best_rank:
        out.threshold = 1.0
    elif out.p_truth == 0 or out.p_truth == 1:
        out.shares[challenge] = 1e9 * (out.p_truth == 0)
    elif not out.raw:
        out.shares[challenge] *= math.exp((DUEL_LEAN if out.duel else LEAN) * (out.threshold - out.p_truth))
    _normalise(out)


@kernel
def _normalise(out: Weighing) -> None:
    total = 0.0
    for option in range(out.count):
        total += out.shares[option]
    for option in range(out.count):
        out.shares[option] /= total


@kernel
def draw_move(table: Table, seed: int, out: Weighing) -> int:
    """The place of a move drawn from the shares. The same seed and the same view always draw the same."""
    view = table.turn
    for index in range(N_INPUTS):
        view = (view * 1000003 + out.inputs[index]) % 1099511627689
    reseed(out.dice, seed, view)
    return pick(out.dice, out.shares, out.count)
