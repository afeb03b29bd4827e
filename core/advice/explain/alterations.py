"""Ways to take one fact out of a position, to see whether the advice rested on it. Each changes a copy in place."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from itertools import product

from core.belief.filter.card_moves import see_card, see_hand
from core.belief.filter.posterior import Posterior
from core.game.rules import HELD, WITH, WITHOUT


@dataclass
class Altered:
    posterior: Posterior
    hand: int


Alteration = Callable[[Altered], None]


def with_coins(coins: dict[int, int]) -> Alteration:
    """By seat."""

    def alter(position: Altered) -> None:
        for seat, count in coins.items():
            position.posterior.table.coins[seat] = max(0, count)

    return alter


def with_reserve(coins: int) -> Alteration:
    def alter(position: Altered) -> None:
        position.posterior.table.reserve = coins

    return alter


def with_own_card(old: int, new: int) -> Alteration:
    """Every copy of the old role in the viewer's hand becomes the new."""

    def alter(position: Altered) -> None:
        for _ in range(HELD[position.hand, old]):
            position.hand = int(WITH[WITHOUT[position.hand, old], new])
        see_hand(position.posterior, position.posterior.viewer, position.hand)

    return alter


def holding(seat: int, role: int) -> Alteration:
    """The seat has claimed the role, and is known to hold it."""

    def alter(position: Altered) -> None:
        see_card(position.posterior, seat, role, 1)
        position.posterior.table.said[seat, role], position.posterior.table.forwent[seat, role] = 1, 0

    return alter


def lacking(seats: Iterable[int], *roles: int) -> Alteration:
    """The seats have never claimed the roles, and are all but known not to hold them."""

    def alter(position: Altered) -> None:
        for seat, role in product(seats, roles):
            position.posterior.evidence[seat, HELD[:, role] > 0] *= 1e-3
            position.posterior.table.said[seat, role] = 0
        position.posterior.is_current = False

    return alter


def never_claimed(role: int) -> Alteration:
    """By the viewer."""

    def alter(position: Altered) -> None:
        table, seat = position.posterior.table, position.posterior.viewer
        table.said[seat, role], table.forwent[seat, role] = 0, 2

    return alter
