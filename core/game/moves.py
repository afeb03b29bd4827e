"""A move as one integer: its kind, and a detail that is a seat, a role, a hand or a number of coins."""

import numpy as np

from core.game.rules import MAX_SEATS, N_ACTIONS, N_ROLES, TARGETED
from core.machinery.jit import inlined
from core.machinery.structs import Numbering


class Kind(metaclass=Numbering):
    """Of a move that is no action. They continue the actions' numbers, and are never stored or sent."""

    PASS, CHALLENGE, BLOCK, SHOW, LOSE, KEEP = range(N_ACTIONS, N_ACTIONS + 6)
    # An honest Embezzler's proof, and the steps of an Examine.
    SHOW_HAND, OFFER, RETURN, FORCE = range(KEEP + 1, KEEP + 5)
    # HOLD and DRAW only tell of hidden cards; COINS is a correction, and SKIP a turn that a site passed over.
    HOLD, DRAW, LEAVE, COINS, SKIP = range(FORCE + 1, FORCE + 6)
    # SEEN tells its seat of another's card. After turns that were missed, play RESUMEs with its seat, and the MISSED
    # kinds tell what changed in them.
    SEEN, RESUME, MISSED_LOSS, MISSED_CONVERT, MISSED_RESERVE = range(SKIP + 1, SKIP + 6)


DETAILS = 128
MAX_OPTIONS = int(np.where(TARGETED, MAX_SEATS, 1).sum())


@inlined
def move_of(kind: int, detail: int) -> int:
    return kind * DETAILS + detail


@inlined
def kind_of(move: int) -> int:
    return move >> 7


@inlined
def detail_of(move: int) -> int:
    return move & (DETAILS - 1)


@inlined
def sighting(seat: int, role: int, copies: int) -> int:
    """The detail of a SEEN move."""
    return (seat * N_ROLES + role) * 2 + copies - 1


@inlined
def sighted(detail: int) -> tuple[int, int, int]:
    """What `sighting` was given."""
    return detail // 2 // N_ROLES, detail // 2 % N_ROLES, detail % 2 + 1


def join(kind: int, detail: int = 0) -> int:
    """`move_of` for plain Python, where entering a kernel costs more than the sum."""
    return int(kind * DETAILS + detail)


def split(move: int) -> tuple[int, int]:
    return divmod(int(move), DETAILS)
