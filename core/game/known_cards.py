"""Who holds what, as far as a record's events have told, and whether further cards fit that."""

from collections import Counter
from collections.abc import Sequence
from typing import Self

from core.game.checks import require
from core.game.rule_set import Rules
from core.game.rules import HAND_INDEX, HANDS, NO_CARDS, NO_ROLE, NOBODY, SIZE, WITH, WITHOUT, Action
from core.game.table import Phase, Table
from core.machinery.errors import IllegalEvent
from core.text.message import Message


class KnownCards:
    def __init__(self, players: Sequence[str], rules: Rules) -> None:
        self.players, self.role_names = players, rules.role_names
        self.hands = [NO_CARDS] * len(players)
        self.draw = NO_CARDS
        self.offered = NO_ROLE  # In the Examine that is going on.
        # The exchanger has told us a hand, which is the one they kept unless a draw or a challenge follows.
        self.has_told = False
        self.sightings: tuple[tuple[int, int], ...] = ()  # Each witness and sighting of the hand being kept.

    def copy(self) -> Self:
        other = object.__new__(type(self))  # `copy.copy` would be a tenth of a replay's time.
        vars(other).update(vars(self), hands=self.hands[:])
        return other

    def tell_hand(self, table: Table, seat: int, hand: int) -> None:
        self._check_hand(table, seat, hand)
        if is_exchanging(table, seat):
            if self.draw != NO_CARDS and not self.has_told:
                known = HANDS[self.hands[seat]]
                strange = Counter(HANDS[hand]) - Counter(known + HANDS[self.draw])
                unknown = table.influence[seat] - len(known)
                require(strange.total() <= unknown, "cards-cannot-keep", name=self.players[seat])
            self.has_told = True
        self.hands[seat] = hand

    def tell_draw(self, table: Table, seat: int, draw: int) -> None:
        require(SIZE[draw] == table.draws, "cards-draws", count=table.draws)
        require(self.draw == NO_CARDS or not self.has_told, "cards-already-kept", name=self.players[seat])
        self.draw, self.has_told = draw, False
        self._check_copies(table, HANDS[draw], NOBODY)

    def tell_offer(self, table: Table, seat: int, role: int) -> None:
        require(self.offered == NO_ROLE, "illegal-already-offered", name=self.players[seat])
        self.give_up(table, seat, role)
        self.hands[seat], self.offered = int(WITH[self.hands[seat], role]), role

    def check_sighting(self, table: Table, seat: int, cards: int) -> None:
        """It is only checked, since what one player has seen is not for the seat's own view."""
        if SIZE[cards] == 1:
            self.copy().give_up(table, seat, HANDS[cards][0])
        else:
            self.copy().give_up_all(table, seat, cards)

    def take_sightings(self) -> tuple[tuple[int, int], ...]:
        sightings, self.sightings = self.sightings, ()
        return sightings

    def end_exchange(self, seat: int) -> None:
        if not self.has_told:
            self.hands[seat] = NO_CARDS
        self.draw, self.has_told = NO_CARDS, False

    def give_up(self, table: Table, seat: int, role: int) -> None:
        """One card leaves the hand. With NO_ROLE, only a pair's other half is still known."""
        known = HANDS[self.hands[seat]]
        if role == NO_ROLE:
            is_pair = len(known) == 2 and known[0] == known[1]
            self.hands[seat] = HAND_INDEX[known[:1]] if is_pair else NO_CARDS
            return
        if role not in known:
            has_room = len(known) < table.influence[seat]
            require(has_room, "cards-holds-none", name=self.players[seat], role=self.role_names[role])
            self._check_copies(table, (role,), seat)
        self.hands[seat] = int(WITHOUT[self.hands[seat], role])

    def give_up_all(self, table: Table, seat: int, shown: int) -> None:
        if shown != NO_CARDS:
            self._check_hand(table, seat, shown)
            fits = Counter(HANDS[self.hands[seat]]) <= Counter(HANDS[shown])
            require(fits, "cards-other-cards", name=self.players[seat])
        self.hands[seat] = NO_CARDS

    def _check_hand(self, table: Table, seat: int, hand: int) -> None:
        if SIZE[hand] != table.influence[seat]:
            down = table.influence[seat]
            raise IllegalEvent(Message("cards-wrong-count", name=self.players[seat], cards=down, count=SIZE[hand]))
        self._check_copies(table, HANDS[hand], seat)

    def _check_copies(self, table: Table, cards: tuple[int, ...], holder: int) -> None:
        # A hand in the middle of an exchange may already be back in the deck.
        changing = table.actor if is_exchanging(table, table.actor) and not self.has_told else NOBODY
        skipped = (holder, changing) if holder != NOBODY else ()
        for role in set(cards):
            held = sum(HANDS[hand].count(role) for seat, hand in enumerate(self.hands) if seat not in skipped)
            if table.face_up[role] + held + cards.count(role) > table.copies:
                raise IllegalEvent(Message("cards-one-too-many", copies=table.copies, role=self.role_names[role]))


def is_exchanging(table: Table, seat: int) -> bool:
    is_open = table.phase in (Phase.RESPONDING, Phase.KEEPING)
    return bool(is_open and table.action == Action.EXCHANGE and table.actor == seat)
