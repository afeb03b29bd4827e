"""The action space: each move's index among the network's outputs, and the heads that each index has."""

import numpy as np

from core.game.legal import role_claimed_by
from core.game.moves import Kind, detail_of, kind_of
from core.game.rules import BLOCKABLE, HOSTILE, MAX_SEATS, N_ACTIONS, N_HANDS, N_ROLES, NO_ROLE, TARGETED
from core.game.table import Table, next_alive
from core.machinery.jit import inlined, kernel

# A move aimed at another player has an index with that player. Every other move has one of its own: for each kind, one
# for each detail that matters.
_DETAILS = {Kind.BLOCK: N_ROLES, Kind.LOSE: N_ROLES, Kind.OFFER: N_ROLES, Kind.KEEP: N_HANDS}
_COUNTS = [0 if kind < N_ACTIONS and HOSTILE[kind] else _DETAILS.get(kind, 1) for kind in range(Kind.FORCE + 1)]
_INDEX_COUNT, _FIRST_INDEX = np.array(_COUNTS), np.cumsum([0, *_COUNTS])
N_OWN_INDICES = int(_FIRST_INDEX[-1])
N_AIMED = int(TARGETED.sum())
_AIMED = np.cumsum(TARGETED) - 1
N_INDICES = N_OWN_INDICES + (MAX_SEATS - 1) * N_AIMED

# The first reply to a move. For a challenge: the claim STANDS, or it is caught, which counts as CHALLENGED.
N_REPLIES = 3
STANDS, IS_BLOCKED, CHALLENGED = range(N_REPLIES)
# The outputs of each index, all logits: how often to play it, each reply's chance, the chance to win after each reply
# (added to the table's VALUE), and the chance of being attacked before the next turn.
POLICY, REPLY_CHANCE, REPLY_WIN, ATTACKED = 0, 1, 1 + N_REPLIES, 1 + 2 * N_REPLIES
N_HEADS = ATTACKED + 1


@inlined
def place_of(table: Table, seat: int, other: int) -> int:
    """Among the living, clockwise from the seat's neighbour."""
    place, player = 0, next_alive(table, seat)
    while player != other:
        place, player = place + 1, next_alive(table, player)
    return place


@kernel
def action_index(table: Table, seat: int, move: int) -> int:
    kind, detail = kind_of(move), detail_of(move)
    if kind < N_ACTIONS and TARGETED[kind] and detail != seat:
        return N_OWN_INDICES + place_of(table, seat, detail) * N_AIMED + _AIMED[kind]
    return _FIRST_INDEX[kind] + (detail if _INDEX_COUNT[kind] > 1 else 0)


@inlined
def may_follow(move: int, reply: int) -> bool:
    if reply == IS_BLOCKED:
        return kind_of(move) < N_ACTIONS and BLOCKABLE[kind_of(move)]
    return reply == STANDS or role_claimed_by(move) != NO_ROLE
