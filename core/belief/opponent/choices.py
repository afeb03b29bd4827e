"""The choices that the opponent model explains, and who made which by a step."""

import numpy as np

from core.game.legal import may_take
from core.game.moves import Kind, detail_of, kind_of
from core.game.rules import ACTION_RULES, BLOCKS, HELD, MAX_SEATS, N_ACTIONS, N_ROLES, NO_ROLE, START_CARDS, Action
from core.game.table import Phase, Table, claim_is_open, claimant, in_window, is_true_of, may_block
from core.machinery.jit import inlined, kernel
from core.machinery.structs import Array, Struct, ints

# A choice is a move without its target. The first are the actions, then PASS and CHALLENGE under their own numbers.
BLOCK_CHOICES = Kind.CHALLENGE + 1
SHOW_CHOICE = BLOCK_CHOICES + N_ROLES
LOSE_CHOICES = SHOW_CHOICE + 1
N_CHOICES = LOSE_CHOICES + N_ROLES
ANY_LOSS = N_CHOICES  # A card lost unnamed.
# A habit is a choice in one setting: with two cards or the last, and with grounds for it or without.
# The grounds for a claim are that it is true, and for a challenge that it is in the player's own quarrel.
HABIT_SHAPE = (SHOW_CHOICE, START_CARDS, 2)
N_HABITS = SHOW_CHOICE * START_CARDS * 2
CLAIMED = np.array([*(rule.claims for rule in ACTION_RULES), NO_ROLE, NO_ROLE, *range(N_ROLES)])  # By choice.


class Choices(Struct):
    count: int
    players: Array = ints(MAX_SEATS)
    made: Array = ints(MAX_SEATS)


@kernel
def list_choices(table: Table, seat: int, move: int, choices: Choices) -> None:
    """Who chose what by this move. Passes count only once they are certain, since records may leave them out.

    A move that a record may hold but that we never offer is no choice, and so no evidence.
    """
    kind, detail = kind_of(move), detail_of(move)
    choices.count = 0
    if (kind == Kind.PASS and table.waiting == 1 << seat) or (kind == Kind.BLOCK and claim_is_open(table)):
        for other in range(table.seats):
            had_a_say = claim_is_open(table) or may_block(table, other)
            could_answer = had_a_say and table.influence[other] > 0 and other != claimant(table)
            if could_answer and (other != seat or kind == Kind.PASS):
                _add_choice(choices, other, Kind.PASS)
    if kind == Kind.CHALLENGE or (kind < N_ACTIONS and may_take(table, seat, kind)):
        _add_choice(choices, seat, kind)
    elif kind == Kind.BLOCK and may_block(table, seat):
        _add_choice(choices, seat, BLOCK_CHOICES + detail)
    elif kind == Kind.SHOW or kind == Kind.SHOW_HAND:
        _add_choice(choices, seat, SHOW_CHOICE)
    elif kind == Kind.LOSE:
        _add_choice(choices, seat, LOSE_CHOICES + detail)


@inlined
def _add_choice(choices: Choices, seat: int, choice: int) -> None:
    choices.players[choices.count], choices.made[choices.count] = seat, choice
    choices.count += 1


@kernel
def is_on_offer(table: Table, seat: int, choice: int) -> bool:
    if choice < N_ACTIONS:
        return table.phase == Phase.ACTING and may_take(table, seat, choice)
    if choice == Kind.PASS:
        return in_window(table)
    if choice == Kind.CHALLENGE:
        return claim_is_open(table)
    if choice < SHOW_CHOICE:
        return may_block(table, seat) and BLOCKS[table.action, choice - BLOCK_CHOICES]
    return table.phase == Phase.PROVING or (table.phase == Phase.LOSING and choice != SHOW_CHOICE)


@inlined
def habit_of(table: Table, seat: int, hand: int, choice: int) -> int:
    """The index of a choice's habit. Showing and losing a card, from SHOW_CHOICE on, have none."""
    if choice == Kind.CHALLENGE:
        has_grounds = seat == table.target or seat == table.actor
    else:
        has_grounds = (HELD[hand, CLAIMED[choice]] > 0) != (choice == Action.EMBEZZLE)
    return (choice * START_CARDS + table.influence[seat] - 1) * 2 + has_grounds


@inlined
def hand_allows(table: Table, hand: int, choice: int) -> bool:
    if choice < SHOW_CHOICE:
        return True
    return is_true_of(table, hand) if choice == SHOW_CHOICE else HELD[hand, choice - LOSE_CHOICES] > 0
