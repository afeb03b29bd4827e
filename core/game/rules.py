"""The roles, the actions and the numbers of the base game, in one place."""

from itertools import combinations_with_replacement
from typing import NamedTuple

import numpy as np

MIN_SEATS, MAX_SEATS = 2, 6
COPIES = 3
START_COINS, START_CARDS = 2, 2
FORCED_COUP = 10
MAX_COINS = 99
TURN_CAP = 200  # A simulated or moderated game that lasts this long has stalled.
NOBODY = -1

ROLES = ("duke", "assassin", "captain", "ambassador", "contessa")
N_ROLES = len(ROLES)
DUKE, ASSASSIN, CAPTAIN, AMBASSADOR, CONTESSA = range(N_ROLES)
NO_ROLE = N_ROLES


class ActionRule(NamedTuple):
    name: str
    cost: int = 0
    gain: int = 0
    claims: int = NO_ROLE
    targeted: bool = False
    blocked_by: tuple[int, ...] = ()


ACTION_RULES = (
    ActionRule("income", gain=1),
    ActionRule("foreign_aid", gain=2, blocked_by=(DUKE,)),
    ActionRule("tax", gain=3, claims=DUKE),
    ActionRule("exchange", claims=AMBASSADOR),
    ActionRule("coup", cost=7, targeted=True),
    ActionRule("assassinate", cost=3, claims=ASSASSIN, targeted=True, blocked_by=(CONTESSA,)),
    ActionRule("steal", gain=2, claims=CAPTAIN, targeted=True, blocked_by=(CAPTAIN, AMBASSADOR)),
)
ACTIONS = tuple(rule.name for rule in ACTION_RULES)
N_ACTIONS = len(ACTIONS)
INCOME, FOREIGN_AID, TAX, EXCHANGE, COUP, ASSASSINATE, STEAL = range(N_ACTIONS)

# The same table by column, for kernels.
COST = np.array([rule.cost for rule in ACTION_RULES])
GAIN = np.array([rule.gain for rule in ACTION_RULES])
CLAIMS = np.array([rule.claims for rule in ACTION_RULES])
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
