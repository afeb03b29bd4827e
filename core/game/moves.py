"""A move as one integer: its kind, and a detail that is a seat, a role, a hand or a number of coins."""

from core.game.rules import N_ACTIONS
from core.machinery.jit import inlined

# The kinds continue the actions' numbers. HOLD and DRAW only tell of hidden cards; COINS is a correction.
PASS, CHALLENGE, BLOCK, SHOW, LOSE, KEEP, HOLD, DRAW, LEAVE, COINS = range(N_ACTIONS, N_ACTIONS + 10)
DETAILS = 128
MAX_OPTIONS = 20


@inlined
def move_of(kind: int, detail: int) -> int:
    return kind * DETAILS + detail


@inlined
def kind_of(move: int) -> int:
    return move >> 7


@inlined
def detail_of(move: int) -> int:
    return move & (DETAILS - 1)


def join(kind: int, detail: int = 0) -> int:
    """`move_of` for plain Python, where entering a kernel costs more than the sum."""
    return int(kind * DETAILS + detail)


def split(move: int) -> tuple[int, int]:
    return divmod(int(move), DETAILS)
