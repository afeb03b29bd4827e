"""What one seat knows at one moment: all that a model or an agent is ever given."""

from collections.abc import Mapping
from types import MappingProxyType
from typing import Literal, NamedTuple

from core.game.encoding import event_of
from core.game.events import Event
from core.game.rule_set import Rules
from core.game.rules import NOBODY, SIZE
from core.game.sites import Site
from core.game.table import Table
from core.machinery.structs import Array, Struct

Opponents = Literal["casual", "regular", "expert"]  # How strong the others are taken to be before they have played.
DEFAULT_OPPONENTS: Opponents = "regular"


class Impression(NamedTuple):
    """What earlier games showed of one player, as a game begins."""

    offsets: tuple[float, ...]  # Log-odds on each of the opponent model's habits.
    styles: tuple[float, ...]  # How many games were played in each style,
    model: str  # which means something only to the opponent model with this checksum.
    games: int  # The counts are of so many recent games.
    tested: tuple[int, ...]  # Their claims that were challenged, by role,
    caught: tuple[int, ...]  # and those that failed.


Impressions = tuple[Impression | None, ...]  # By seat.


class Background(NamedTuple):
    """What the seats know of one another that no record says."""

    bots: tuple[str | None, ...] = ()  # As in `View`.
    impressions: Mapping[int, Impressions] = MappingProxyType({})  # By the seat that has them.
    opponents: Opponents = DEFAULT_OPPONENTS


NO_BACKGROUND = Background()


class View(NamedTuple):
    players: tuple[str, ...]
    rules: Rules
    seat: int  # NOBODY for a spectator.
    opening: Table
    table: Table
    hand: int  # The seat's own cards, as far as they are known.
    draw: int  # The cards that it has drawn, or the one offered to its Examine.
    steps: Array  # (seat, move) since the opening, with passes filled in and without anyone else's cards.
    bots: tuple[str | None, ...] = ()  # The agent in each seat, where the seat knows that it is one of ours.
    site: Site | None = None
    impressions: Impressions = ()
    opponents: Opponents = DEFAULT_OPPONENTS

    @property
    def knows_hand(self) -> bool:
        return self.seat != NOBODY and bool(SIZE[self.hand] == self.table.influence[self.seat])

    def event(self, move: int) -> Event:
        """The move, as made by this seat."""
        return event_of(self.players, self.rules, self.seat, int(move))


class Decision(Struct):
    """What a kernel is told of the seat that is to move, beside the public table."""

    seat: int
    hand: int
    draw: int  # As in `View`.
    p_truth: float  # Of the open claim, from the seat's view; 0 if there is none.
    reader: int  # A rival who has Examined all of the hand, or NOBODY.
    # Of the other player in a duel.
    lacks: int  # One bit for each role that they are known not to hold.
    p_strong: float  # While their claim is open.
