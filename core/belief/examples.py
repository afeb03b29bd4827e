"""Turns games with known hands into what the opponent model is fitted and scored on."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from core.belief.cues import N_CUES, N_KEEP_CUES, read_cues, read_keep_cues, role_in_question
from core.belief.opponents import ANY_LOSS, N_CHOICES, Choices, hand_allows, is_on_offer, list_choices
from core.game.game import Game
from core.game.legal import may_keep, role_claimed_by
from core.game.moves import DRAW, HOLD, KEEP, LOSE, SHOW, detail_of, kind_of
from core.game.rules import FIRST_OF_SIZE, HELD, MAX_SEATS, NO_CARDS, NO_ROLE, SIZE, WITHOUT
from core.game.step import step
from core.game.table import Table
from core.machinery.jit import kernel
from core.machinery.structs import Array, Struct, clone, ints, weights

MOST_KEEPS = 6  # Ways to keep two of four cards.


class Played(NamedTuple):
    """A game in compact form, with every hand that its record tells."""

    opening: Table
    steps: Array

    @classmethod
    def of(cls, game: Game) -> "Played":
        return cls(game.opening, game.steps)


class Example(Struct):
    player: int  # One number for each player of each game, who keeps one style throughout.
    hand: int
    made: int
    holds_claimed: int
    cues: Array = weights(N_CUES)
    offered: Array = ints(N_CHOICES)


class KeepExample(Struct):
    made: int
    count: int
    cues: Array = weights(MOST_KEEPS, N_KEEP_CUES)


def examples_of(games: Sequence[Played]) -> tuple[Array, Array]:
    """Every choice made with a known hand, sorted by player, and every exchange whose draw is known."""
    choices, found, kept = Choices.new(), [], []
    for number, game in enumerate(games):
        examples, keeps = Example.many(len(game.steps) + MAX_SEATS * 8), KeepExample.many(len(game.steps) // 3 + 1)
        count, exchanges = _collect(clone(game.opening), game.steps, choices, examples, keeps)
        examples = examples[np.argsort(examples["player"][:count], kind="stable")]
        examples["player"] += number * MAX_SEATS
        found.append(examples.tobytes())
        kept.append(keeps[:exchanges].tobytes())
    return np.frombuffer(b"".join(found), Example.dtype), np.frombuffer(b"".join(kept), KeepExample.dtype)


@kernel
def _collect(table: Table, steps: Array, choices: Choices, examples: Array, keeps: Array) -> tuple[int, int]:
    hands = np.zeros(MAX_SEATS, np.int64)
    count = exchanges = 0
    draw = NO_CARDS
    for index in range(len(steps)):
        seat, move = steps[index, 0], steps[index, 1]
        list_choices(table, seat, move, choices)
        for place in range(choices.count):
            player, made = choices.players[place], choices.made[place]
            if SIZE[hands[player]] == table.influence[player] and made != ANY_LOSS and count < len(examples):
                count += _describe(table, player, hands[player], made, examples[count])
        kind, kept = kind_of(move), detail_of(move)
        if kind == KEEP and draw != NO_CARDS and SIZE[hands[seat]] == SIZE[kept] > 0 and exchanges < len(keeps):
            _describe_keep(table, seat, hands[seat], draw, kept, keeps[exchanges])
            exchanges += 1
        draw = kept if kind == DRAW else NO_CARDS
        _follow_hand(hands, seat, move)
        step(table, seat, move)
    return count, exchanges


@kernel
def _follow_hand(hands: Array, seat: int, move: int) -> None:
    kind, detail = kind_of(move), detail_of(move)
    if kind == HOLD or kind == KEEP:
        hands[seat] = detail
    elif kind == SHOW or kind == LOSE:
        hands[seat] = NO_CARDS if detail == NO_ROLE else WITHOUT[hands[seat], detail]


@kernel
def _describe(table: Table, seat: int, hand: int, made: int, example: Example) -> bool:
    example.player, example.hand, example.made = seat, hand, made
    example.holds_claimed = HELD[hand, role_in_question(table)]
    read_cues(table, seat, example.cues)
    for choice in range(N_CHOICES):
        example.offered[choice] = is_on_offer(table, seat, choice) and hand_allows(table, hand, choice)
    return bool(example.offered.sum() > 1 and example.offered[made] > 0)


@kernel
def _describe_keep(table: Table, seat: int, hand: int, draw: int, kept: int, example: KeepExample) -> None:
    for option in range(FIRST_OF_SIZE[SIZE[hand]], FIRST_OF_SIZE[SIZE[hand] + 1]):
        if may_keep(hand, draw, option):
            read_keep_cues(table, seat, hand, option, example.cues[example.count])
            if option == kept:
                example.made = example.count
            example.count += 1


@kernel
def _list_claims(table: Table, steps: Array, claims: Array) -> int:
    hands = np.zeros(MAX_SEATS, np.int64)
    count = 0
    for index in range(len(steps)):
        seat, move = steps[index, 0], steps[index, 1]
        role = role_claimed_by(move)
        if role != NO_ROLE:
            is_known = SIZE[hands[seat]] == table.influence[seat]
            claims[count, MAX_SEATS] = 1 if HELD[hands[seat], role] > 0 else (0 if is_known else -1)
            for other in range(MAX_SEATS):
                claims[count, other] = other != seat and table.influence[other] > 0
            count += 1
        _follow_hand(hands, seat, move)
        step(table, seat, move)
    return count


def claims_of(game: Played) -> tuple[Array, Array]:
    """For each claim: which seats faced it, and whether it was true (1, 0, or -1 if the hands do not tell)."""
    claims = np.zeros((len(game.steps), MAX_SEATS + 1), np.int8)
    claims = claims[: _list_claims(clone(game.opening), game.steps, claims)]
    return claims[:, :MAX_SEATS] > 0, claims[:, MAX_SEATS]
