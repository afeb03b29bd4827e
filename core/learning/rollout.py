"""Plays self-play games inside one kernel, and keeps what the learners saw and did."""

import math
from functools import cache
from typing import NamedTuple

import numpy as np

from core.advice.features import N_INPUTS, N_SLOTS, encode, slot_of
from core.advice.hard_rules import rank_moves
from core.advice.network import N_GUESSES, POLICY, SELF_PLAY, VALUE, Network, Thought, output, sigmoid, think
from core.agents.scripted import styled_move
from core.agents.styles import exaggerate, vary
from core.game.dealer import MAX_STEPS, Deal, is_running, play, shuffle_and_deal
from core.game.legal import legal_moves
from core.game.moves import MAX_OPTIONS
from core.game.rules import HELD, MAX_SEATS, MIN_SEATS, N_ROLES
from core.game.table import OVER, Table, claim_is_open, claimant, claimed_role, new_table, next_alive, next_to_move
from core.machinery.dice import below, chance, pick
from core.machinery.jit import kernel
from core.machinery.structs import Array, Struct, floats, ints

STYLED = -1  # In a seating, in place of a network's index.


class Seating(Struct):
    """One game to play."""

    opening: int
    kind: int  # Which of the network's VALUE heads this table trains.
    alike: bool  # The scripted players share one style, as a table of somebody's bots would.
    extreme: float  # Chance that a scripted player's habits are exaggerated.
    winner: int
    players: Array = ints(MAX_SEATS)


class Decision(Struct):
    network: int
    seat: int
    kind: int
    slot: int
    explored: bool  # Made at random, only so that its value is learned.
    spoiled: bool  # Followed by another player's random move, which would flatter it.
    duel: bool
    log_share: float
    value: float
    target: float


class Batch(NamedTuple):
    decisions: Array
    inputs: Array
    allowed: Array
    truths: Array  # 1 or 0 for each GUESS output, and -1 where there is nothing to guess.


class Scratch(Struct):
    thought: Thought
    ranks: Array = ints(MAX_OPTIONS)
    slots: Array = ints(MAX_OPTIONS)
    shares: Array = floats(MAX_OPTIONS)


@cache
def openings() -> Array:
    """Two players with the starter on 1 coin, then each size of table."""
    tables = np.array([new_table(seats) for seats in (MIN_SEATS, *range(MIN_SEATS, MAX_SEATS + 1))], Table.dtype)
    tables[0].coins[0] = 1
    return tables


def new_batch(size: int) -> Batch:
    rows = size + MAX_STEPS
    return Batch(
        Decision.many(rows),
        np.zeros((rows, N_INPUTS), np.uint8),
        np.zeros((rows, N_SLOTS), np.bool_),
        np.zeros((rows, N_GUESSES), np.int8),
    )


@kernel
def play_seatings(
    seatings: Array,
    openings: Array,
    networks: Array,
    learners: int,
    styles: Array,
    seated: Array,
    deal: Deal,
    scratch: Scratch,
    batch: Batch,
    seed: int,
    exploration: float,
    trace: float,
) -> tuple[int, int]:
    """Play until the batch is full. The first `learners` networks are recorded. Returns (games, rows)."""
    rows = games = 0
    while games < len(seatings) and rows + MAX_STEPS <= len(batch.decisions):
        seating, first_row = seatings[games], rows
        shuffle_and_deal(deal, openings[seating.opening], seed, games)
        table = deal.table
        for seat in range(table.seats):
            if seating.alike and seat > 0:
                seated[seat] = seated[0]
            elif seating.alike or seating.players[seat] == STYLED:
                seated[seat] = styles[below(deal.dice, len(styles))]
                vary(seated[seat], deal.dice)
                if chance(deal.dice, seating.extreme):
                    exaggerate(seated[seat], deal.dice)
        while is_running(table):
            seat = next_to_move(table)
            player = seating.players[seat]
            if player == STYLED:
                move = styled_move(seated[seat], table, seat, deal.hands[seat], deal.draw, deal.dice, deal.options)
            elif legal_moves(table, seat, deal.hands[seat], deal.draw, deal.options) == 1:
                move = deal.options[0]
            else:
                explore = exploration if seating.kind == SELF_PLAY else 0.0
                move = decide(networks[player], deal, seat, seating.kind, explore, scratch, batch, rows)
                batch.decisions[rows].network = player
                rows += player < learners
            play(deal, seat, move)
        seating.winner = table.actor if table.phase == OVER else -1
        assign_credit(batch.decisions[first_row:rows], table, trace)
        games += 1
    return games, rows


@kernel
def decide(
    network: Network,
    deal: Deal,
    seat: int,
    kind: int,
    exploration: float,
    scratch: Scratch,
    batch: Batch,
    row: int,
) -> int:
    """Draw a move from the network's policy, and write the decision into `row`."""
    table, hand, decision = deal.table, deal.hands[seat], batch.decisions[row]
    count = legal_moves(table, seat, hand, deal.draw, deal.options)
    encode(table, seat, hand, deal.draw, batch.inputs[row])
    think(network, batch.inputs[row], scratch.thought)
    best_rank = rank_moves(table, seat, hand, deal.options, count, scratch.ranks)
    batch.allowed[row] = False
    total = 0.0
    for option in range(count):
        slot = scratch.slots[option] = slot_of(table, seat, deal.options[option])
        batch.allowed[row, slot] = scratch.ranks[option] == best_rank
        scratch.shares[option] = math.exp(output(network, scratch.thought, POLICY + slot)) * batch.allowed[row, slot]
        total += scratch.shares[option]
    decision.explored = chance(deal.dice, exploration)
    option = below(deal.dice, count) if decision.explored else pick(deal.dice, scratch.shares, count)
    decision.seat, decision.kind, decision.slot, decision.duel = seat, kind, scratch.slots[option], table.alive == 2
    decision.log_share = math.log(scratch.shares[option] / total + 1e-30)
    decision.value = sigmoid(output(network, scratch.thought, VALUE + kind))
    _write_truths(deal, seat, batch.truths[row])
    return deal.options[option]


@kernel
def _write_truths(deal: Deal, seat: int, truths: Array) -> None:
    table, other = deal.table, seat
    truths[:] = -1
    for place in range(table.alive - 1):
        other = next_alive(table, other)
        for role in range(N_ROLES):
            truths[place * N_ROLES + role] = HELD[deal.hands[other], role] > 0
    if claim_is_open(table):
        truths[-1] = HELD[deal.hands[claimant(table)], claimed_role(table)] > 0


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
