"""Turns games with known hands into what the opponent model is fitted and scored on."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from core.belief.opponent.choices import ANY_LOSS, N_CHOICES, Choices, hand_allows, is_on_offer, list_choices
from core.belief.opponent.features import (
    N_CARD_FEATURES,
    N_FEATURES,
    N_KEEP_FEATURES,
    encode_card_features,
    encode_features,
    encode_keep_features,
    role_in_question,
)
from core.game.game import Game
from core.game.legal import is_bluff, may_keep, role_claimed_by
from core.game.moves import Kind, detail_of, kind_of
from core.game.rules import CARDS, FIRST_OF_SIZE, HELD, MAX_SEATS, MOST_KEEPS, NO_CARDS, NO_ROLE, SIZE, WITH, WITHOUT
from core.game.step import step
from core.game.table import Table
from core.machinery.jit import kernel
from core.machinery.structs import Array, Struct, clone, ints, weights

KEEPING_PICK, OFFERING_PICK, FORCING_PICK = range(3)  # Each has a small model of its own.


class Played(NamedTuple):
    """A game in compact form, with every hand that its record tells."""

    opening: Table
    steps: Array
    agents: tuple[str, ...] = ()  # In each seat, if we simulated it.
    informed: bool = False  # As in `Lineup`.

    @classmethod
    def of(cls, game: Game) -> "Played":
        return cls(game.opening, game.steps)


class Example(Struct):
    player: int  # One number for each player of each game, who keeps one style throughout.
    hand: int
    made: int
    holds_claimed: int
    features: Array = weights(N_FEATURES)
    offered: Array = ints(N_CHOICES)


class Pick(Struct):
    player: int  # As in an Example.
    kind: int
    made: int
    count: int
    features: Array = weights(MOST_KEEPS, N_KEEP_FEATURES)


def examples_of(games: Sequence[Played]) -> tuple[Array, Array]:
    """Every choice made with a known hand, sorted by player, and every pick among known cards."""
    choices, found, picked = Choices.new(), [], []
    for number, game in enumerate(games):
        room = len(game.steps)
        examples, picks = Example.many(room + MAX_SEATS * 8), Pick.many(room // 2 + 1)
        count, pick_count = _collect(clone(game.opening), game.steps, choices, examples, picks)
        examples = examples[np.argsort(examples["player"][:count], kind="stable")]
        examples["player"] += number * MAX_SEATS
        picks["player"] += number * MAX_SEATS
        found.append(examples.tobytes())
        picked.append(picks[:pick_count].tobytes())
    return np.frombuffer(b"".join(found), Example.dtype), np.frombuffer(b"".join(picked), Pick.dtype)


@kernel
def _collect(table: Table, steps: Array, choices: Choices, examples: Array, picks: Array) -> tuple[int, int]:
    hands = np.zeros(MAX_SEATS, np.int64)
    count = pick_count = 0
    draw = NO_CARDS
    for index in range(len(steps)):
        seat, move = steps[index, 0], steps[index, 1]
        list_choices(table, seat, move, choices)
        for place in range(choices.count):
            player, made = choices.players[place], choices.made[place]
            if SIZE[hands[player]] == table.influence[player] and made != ANY_LOSS and count < len(examples):
                count += _describe(table, player, hands[player], made, examples[count])
        if pick_count < len(picks):
            pick_count += _describe_pick(table, seat, hands[seat], draw, move, picks[pick_count])
        draw = _follow_cards(table, hands, draw, seat, move)
        step(table, seat, move)
    return count, pick_count


@kernel
def _follow_cards(table: Table, hands: Array, draw: int, seat: int, move: int) -> int:
    """Returns the cards that are now drawn or offered."""
    kind, detail = kind_of(move), detail_of(move)
    if kind == Kind.HOLD or kind == Kind.KEEP:
        hands[seat] = detail
    elif kind == Kind.SHOW or kind == Kind.LOSE or kind == Kind.MISSED_LOSS:
        hands[seat] = NO_CARDS if detail == NO_ROLE else WITHOUT[hands[seat], detail]
    elif kind == Kind.SHOW_HAND:
        hands[seat] = NO_CARDS
    elif kind == Kind.FORCE:
        hands[table.target] = NO_CARDS if draw == NO_CARDS else WITHOUT[hands[table.target], CARDS[draw, 0]]
    if kind == Kind.OFFER and detail != NO_ROLE:
        return WITH[NO_CARDS, detail]
    return detail if kind == Kind.DRAW else NO_CARDS


@kernel
def _describe(table: Table, seat: int, hand: int, made: int, example: Example) -> bool:
    example.player, example.hand, example.made = seat, hand, made
    example.holds_claimed = HELD[hand, role_in_question(table)]
    encode_features(table, seat, example.features)
    for choice in range(N_CHOICES):
        example.offered[choice] = is_on_offer(table, seat, choice) and hand_allows(table, hand, choice)
    return bool(example.offered.sum() > 1 and example.offered[made] > 0)


@kernel
def _describe_pick(table: Table, seat: int, hand: int, draw: int, move: int, pick: Pick) -> bool:
    kind, detail, pick.player = kind_of(move), detail_of(move), seat
    if kind == Kind.KEEP and draw != NO_CARDS and SIZE[hand] == SIZE[detail] > 0:
        pick.kind = KEEPING_PICK
        for option in range(FIRST_OF_SIZE[SIZE[hand]], FIRST_OF_SIZE[SIZE[hand] + 1]):
            if may_keep(hand, draw, option):
                encode_keep_features(table, seat, hand, option, pick.features[pick.count])
                if option == detail:
                    pick.made = pick.count
                pick.count += 1
    elif kind == Kind.OFFER and detail != NO_ROLE and SIZE[hand] == 2 and HELD[hand, detail] == 1:
        pick.kind, pick.count, pick.made = OFFERING_PICK, 2, CARDS[hand, 1] == detail
        for card in range(2):
            encode_card_features(table, CARDS[hand, card], pick.features[card, :N_CARD_FEATURES])
    elif (kind == Kind.RETURN or kind == Kind.FORCE) and draw != NO_CARDS:
        pick.kind, pick.count, pick.made = FORCING_PICK, 2, kind == Kind.FORCE
        encode_card_features(table, CARDS[draw, 0], pick.features[1, :N_CARD_FEATURES])
    return pick.count > 0


@kernel
def _list_claims(table: Table, steps: Array, claims: Array) -> int:
    hands = np.zeros(MAX_SEATS, np.int64)
    count, draw = 0, NO_CARDS
    for index in range(len(steps)):
        seat, move = steps[index, 0], steps[index, 1]
        role = role_claimed_by(move)
        if role != NO_ROLE:
            is_known = SIZE[hands[seat]] == table.influence[seat] or HELD[hands[seat], role] > 0
            claims[count, MAX_SEATS] = int(not is_bluff(hands[seat], move)) if is_known else -1
            for other in range(MAX_SEATS):
                claims[count, other] = other != seat and table.influence[other] > 0
            count += 1
        draw = _follow_cards(table, hands, draw, seat, move)
        step(table, seat, move)
    return count


def claims_of(game: Played) -> tuple[Array, Array]:
    """For each claim: which seats faced it, and whether it was true (1, 0, or -1 if the hands do not tell)."""
    claims = np.zeros((len(game.steps), MAX_SEATS + 1), np.int8)
    claims = claims[: _list_claims(clone(game.opening), game.steps, claims)]
    return claims[:, :MAX_SEATS] > 0, claims[:, MAX_SEATS]
