"""The roles, the actions and the numbers of every rule set, in one place."""

from itertools import combinations_with_replacement
from typing import NamedTuple

import numpy as np

from core.machinery.structs import Numbering

MIN_SEATS, BASE_SEATS, MAX_SEATS = 2, 6, 10
BASE_COPIES, MAX_COPIES = 3, 5  # Of each role in the deck.
START_COINS, START_CARDS = 2, 2
FORCED_COUP = 10
MAX_COINS = 99
NOBODY = -1

ROLES = ("duke", "assassin", "captain", "ambassador", "contessa")
N_ROLES = len(ROLES)
NO_ROLE = N_ROLES


class Role(metaclass=Numbering):
    DUKE, ASSASSIN, CAPTAIN, AMBASSADOR, CONTESSA = range(N_ROLES)
    INQUISITOR = AMBASSADOR  # No deck has both, so they share a number.


ROLE_INDEX = {name: role for role, name in enumerate(ROLES)} | {"inquisitor": Role.INQUISITOR}
SIDES = ("loyalist", "reformist")


class ActionRule(NamedTuple):
    name: str
    cost: int = 0
    gain: int = 0
    claims: int = NO_ROLE
    denies: bool = False  # The claim is to hold none of that role.
    targeted: bool = False
    hostile: bool = False  # Never aimed at oneself, nor at one's own side.
    blocked_by: tuple[int, ...] = ()
    needs: str | None = None  # The rule that brings it into the game.


ACTION_RULES = (
    ActionRule("income", gain=1),
    ActionRule("foreign_aid", gain=2, blocked_by=(Role.DUKE,)),
    ActionRule("tax", gain=3, claims=Role.DUKE),
    ActionRule("exchange", claims=Role.AMBASSADOR),
    ActionRule("coup", cost=7, targeted=True, hostile=True),
    ActionRule("assassinate", cost=3, claims=Role.ASSASSIN, targeted=True, hostile=True, blocked_by=(Role.CONTESSA,)),
    ActionRule(
        "steal", gain=2, claims=Role.CAPTAIN, targeted=True, hostile=True, blocked_by=(Role.CAPTAIN, Role.AMBASSADOR)
    ),
    ActionRule("examine", claims=Role.INQUISITOR, targeted=True, hostile=True, needs="inquisitor"),
    ActionRule("convert", cost=1, targeted=True, needs="reformation"),
    ActionRule("embezzle", claims=Role.DUKE, denies=True, needs="reformation"),
)
CONVERT_OTHER = 2  # The cost of converting another player.
ACTIONS = tuple(rule.name for rule in ACTION_RULES)
N_ACTIONS = len(ACTIONS)


class Action(metaclass=Numbering):
    INCOME, FOREIGN_AID, TAX, EXCHANGE, COUP, ASSASSINATE, STEAL, EXAMINE, CONVERT, EMBEZZLE = range(N_ACTIONS)


BASE_ACTIONS = tuple(rule.name for rule in ACTION_RULES if rule.needs is None)
N_BASE_ACTIONS = len(BASE_ACTIONS)

# The same table by column, for kernels.
COST = np.array([rule.cost for rule in ACTION_RULES])
GAIN = np.array([rule.gain for rule in ACTION_RULES])
CLAIMS = np.array([rule.claims for rule in ACTION_RULES])
DENIES = np.array([rule.denies for rule in ACTION_RULES])
HOSTILE = np.array([rule.hostile for rule in ACTION_RULES])
TARGETED = np.array([rule.targeted for rule in ACTION_RULES])
BLOCKS = np.array([[role in rule.blocked_by for role in range(N_ROLES)] for rule in ACTION_RULES])
BLOCKABLE = np.array([bool(rule.blocked_by) for rule in ACTION_RULES])

# A hand is an index into HANDS: no cards, one card or two. A partly known hand is its known cards.
HANDS = tuple(cards for size in range(3) for cards in combinations_with_replacement(range(N_ROLES), size))
N_HANDS = len(HANDS)
NO_CARDS = 0
HAND_INDEX = {cards: hand for hand, cards in enumerate(HANDS)}
SIZE = np.array([len(cards) for cards in HANDS])
FIRST_OF_SIZE = np.searchsorted(SIZE, np.arange(4))
HELD = np.array([[cards.count(role) for role in range(N_ROLES + 1)] for cards in HANDS])
CARDS = np.array([(*cards, NO_ROLE, NO_ROLE)[:2] for cards in HANDS])


def _with(cards: tuple[int, ...], role: int) -> int:
    return HAND_INDEX.get(tuple(sorted((*cards, role))), NO_CARDS)


def _without(cards: tuple[int, ...], role: int) -> int:
    if role not in cards:
        return HAND_INDEX[cards]
    place = cards.index(role)
    return HAND_INDEX[cards[:place] + cards[place + 1 :]]


WITH = np.array([[_with(cards, role) for role in range(N_ROLES)] for cards in HANDS])
WITHOUT = np.array([[_without(cards, role) for role in range(N_ROLES)] for cards in HANDS])
IN_COMMON = np.minimum(HELD[:, None], HELD[None]).sum(axis=2)
# The hands that an exchanger may keep, by their hand and their draw: the first KEEP_COUNT of KEEPS.
MOST_KEEPS = 6
_MAY_KEEP = (HELD <= (HELD[:, None] + HELD[None])[:, :, None]).all(axis=3) & (SIZE == SIZE[:, None, None])
KEEP_COUNT = _MAY_KEEP.sum(axis=2).astype(np.int8)
KEEPS = np.argsort(~_MAY_KEEP, axis=2, kind="stable")[:, :, :MOST_KEEPS].astype(np.int8)
