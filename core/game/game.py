"""Turns events into moves: has each one checked, and fills in the passes that it implies."""

from array import array
from collections import Counter
from collections.abc import Iterator
from typing import Any, NamedTuple, Self, cast

import numpy as np

from core.game.checks import Checks, check_names, is_examining, require
from core.game.dealer import seen_by
from core.game.departures import judges_a_lost_card, lets_a_teammate_block, lets_contessa_block, may_skip_a_turn
from core.game.encoding import event_of, hand_of
from core.game.events import MAX_EVENTS, Event, Record, fold
from core.game.known_cards import KnownCards, is_exchanging
from core.game.moves import Kind, join, sighting
from core.game.narration import situation
from core.game.opening import opening_of
from core.game.rules import ACTIONS, HAND_INDEX, NO_CARDS, NO_ROLE, NOBODY, ROLE_INDEX, Action, Role
from core.game.step import step_first
from core.game.table import WINDOWS, Phase, Table
from core.game.view import NO_BACKGROUND, Background, View
from core.machinery.errors import CoupError, IllegalEvent, Unreadable
from core.machinery.structs import Array, clone
from core.text.message import Message, joined

LONG = 1000  # Steps.
NO_STEPS = np.zeros((0, 2), np.int16)


class Mark(NamedTuple):
    """A point in a game that it can be rewound to."""

    table: Table
    known: KnownCards
    events: int
    steps: int
    turn_began: int


class Game:
    """A record being played through. Hands are known only as far as its private events tell them.

    A private event never moves the public table, so every seat's view of it is the same.
    """

    def __init__(self, record: Record, background: Background = NO_BACKGROUND) -> None:
        """Set up the record's opening. Its events are not applied; `Game.replay` does both."""
        self.header, self.rules = record, record.rules
        self.players = tuple(record.players)
        self._seats = {fold(name): seat for seat, name in enumerate(self.players)}
        self._seats |= {name: seat for seat, name in enumerate(self.players)}
        self.opening = opening_of(record)
        self.table = clone(self.opening)
        self.events: list[Event] = []
        self._steps = array("h")
        # By seat: a number of whole turns' steps, and what it saw of them.
        self._seen: dict[int, tuple[int, Array]] = {}
        self._turn_began = 0  # In steps.
        self.background = background
        self.known = KnownCards(self.players, self.rules)

    @classmethod
    def replay(cls, record: Record) -> Self:
        game = cls(record)
        for _ in game.walk():
            pass
        return game

    def walk(self) -> Iterator[tuple[int, Event]]:
        """Apply the record's events, yielding after each."""
        for index, event in enumerate(self.header.events):
            try:
                self.apply(event)
            except CoupError as error:
                raise IllegalEvent(Message("illegal-at-event", number=index, cause=error.message)) from None
            yield index, event

    def apply(self, event: Event) -> None:
        """Add an event, or raise IllegalEvent and change nothing."""
        if len(self.events) >= MAX_EVENTS:
            raise IllegalEvent(Message("illegal-too-many-events", most=MAX_EVENTS))
        mark = self.mark()
        try:
            self._apply(event)
        except CoupError:
            self.rewind(mark)
            raise
        self.events.append(event)

    def mark(self) -> Mark:
        return Mark(clone(self.table), self.known.copy(), len(self.events), len(self._steps), self._turn_began)

    def rewind(self, mark: Mark) -> None:
        """Take back all that has been applied since."""
        self.table, self.known = clone(mark.table), mark.known.copy()
        del self.events[mark.events :], self._steps[mark.steps :]
        self._turn_began, self._seen = mark.turn_began, {}

    def accepts(self, event: Event) -> bool:
        try:
            self.fork(history=False).apply(event)
        except IllegalEvent:
            return False
        return True

    def fork(self, history: bool = True) -> Self:
        other = object.__new__(type(self))  # Several times as fast as `copy.copy`.
        vars(other).update(vars(self))
        other.table, other.known = clone(self.table), self.known.copy()
        if history:
            other.events, other._steps, other._seen = self.events[:], self._steps[:], dict(self._seen)
        else:
            other.events, other._steps, other._seen, other._turn_began = [], array("h"), {}, 0
        return other

    def record(self) -> Record:
        return self.header.model_copy(update={"events": self.events[:]})

    def event(self, seat: int, move: int) -> Event:
        return event_of(self.players, self.rules, int(seat), int(move))

    def seat_of(self, name: str | None) -> int:
        if name is None:
            return NOBODY
        seat = self._seats[name] if name in self._seats else self._seats.get(fold(name))
        if seat is None:
            raise Unreadable(Message("illegal-not-a-player", name=name[:40], players=joined(self.players, ", ")))
        return seat

    @property
    def steps(self) -> Array:
        """Every (seat, move) so far, private ones and implied passes included."""
        return np.array(self._steps, np.int16).reshape(-1, 2)

    @property
    def winner(self) -> str | None:
        return self.players[self.table.actor] if self.table.phase == Phase.OVER else None

    def view(self, seat: int) -> View:
        game, is_actor = self, seat == self.table.actor
        if self.table.phase == Phase.KEEPING or (is_actor and self.known.draw != NO_CARDS):
            game = self.fork()
            game._close_window()
            if is_actor and not self.known.has_told:
                game._note_draw()
            else:
                game._finish_exchange()
        hand = NO_CARDS if seat == NOBODY else game.known.hands[seat]
        draw = game.known.draw if is_actor else NO_CARDS
        if self.known.offered != NO_ROLE and seat in (self.table.actor, self.table.target):
            game = self.fork()
            game.take_offer()
            draw = HAND_INDEX[self.known.offered,] if is_actor else NO_CARDS
        steps = game._seen_by(seat)
        background, site = self.background, self.header.site
        around = background.bots, site, background.impressions.get(seat, ()), background.opponents
        return View(self.players, self.rules, seat, self.opening, clone(game.table), hand, draw, steps, *around)

    def settle(self) -> None:
        """Let whatever is on the table stand, as the next turn's action would."""
        self._close_window()
        if self.table.phase == Phase.KEEPING:
            self._finish_exchange()

    def take_offer(self) -> None:
        """Move an Examine on to the examiner's choice, as that choice would."""
        self._close_window()
        if self.table.phase == Phase.OFFERING:
            self._step(int(self.table.target), Kind.OFFER, self.known.offered)

    def settled(self, history: bool = False) -> Self:
        """A copy in which whatever is on the table has been let stand."""
        other = self.fork(history)
        other.settle()
        return other

    def situation(self) -> Message:
        return situation(self.players, self.rules, self.table)

    def _seen_by(self, seat: int) -> Array:
        """A long game is not filtered from its start each time."""
        steps, (done, seen) = self.steps, self._seen.get(seat, (0, NO_STEPS))
        if self._turn_began - done > LONG:
            done, seen = self._seen[seat] = self._turn_began, seen_by(steps[: self._turn_began], seat)
        return np.concatenate([seen, seen_by(steps[done:], seat)]) if done else seen_by(steps, seat)

    def _apply(self, event: Event) -> None:
        if event.actor is None:
            return self._close_window()
        seat = self.seat_of(event.actor)
        check_names(self.rules, event)
        check = Checks(self.players, self.rules, self.table, seat)
        if event.type in ("return", "force") and judges_a_lost_card(self.header.site, self.table):
            return
        if event.type != "hand":
            check.is_playing()
        getattr(self, f"_on_{event.type}")(seat, event, check)

    def _step(self, seat: int, kind: int, detail: int = 0) -> None:
        move = join(kind, detail)
        self._steps.extend((seat, move))
        step_first(cast(Any, self.table).base, seat, move)

    def _close_window(self) -> None:
        if self.table.phase in WINDOWS:
            waiting = int(self.table.waiting)
            for seat in range(len(self.players)):
                if waiting >> seat & 1:
                    self._step(seat, Kind.PASS)

    def _note_draw(self) -> None:
        if self.known.draw != NO_CARDS:
            self._step(int(self.table.actor), Kind.DRAW, self.known.draw)

    def _finish_exchange(self) -> None:
        seat = int(self.table.actor)
        self._note_draw()
        self.known.end_exchange(seat)
        self._step(seat, Kind.KEEP, self.known.hands[seat])
        for witness, detail in self.known.take_sightings():
            self._step(witness, Kind.SEEN, detail)

    def _on_action(self, seat: int, event: Event, check: Checks) -> None:
        self.settle()
        action, target = ACTIONS.index(event.action), self.seat_of(event.target)
        if may_skip_a_turn(self.header.site, self.table, seat):
            self._step(int(self.table.actor), Kind.SKIP)
        check.action(action, target)
        self.known.has_told, self._turn_began = False, len(self._steps) // 2
        self._step(seat, action, max(target, 0))

    def _on_block(self, seat: int, event: Event, check: Checks) -> None:
        role = ROLE_INDEX[event.role or ""]
        is_the_sites_own = {Role.DUKE: lets_a_teammate_block, Role.CONTESSA: lets_contessa_block}.get(role)
        if not (is_the_sites_own and is_the_sites_own(self.header.site, self.table, seat)):
            check.block(role)
        require(self.known.offered == NO_ROLE, "illegal-already-seen")
        self._step(seat, Kind.BLOCK, role)

    def _on_challenge(self, seat: int, event: Event, check: Checks) -> None:
        check.challenge()
        require(self.known.draw == NO_CARDS, "illegal-already-drawn")
        require(self.known.offered == NO_ROLE, "illegal-already-seen")
        self.known.has_told = False
        self._step(seat, Kind.CHALLENGE)

    def _on_pass(self, seat: int, event: Event, check: Checks) -> None:
        check.passing()
        if self.table.waiting >> seat & 1:
            self._step(seat, Kind.PASS)

    def _on_show(self, seat: int, event: Event, check: Checks) -> None:
        if event.roles is not None:
            hand = hand_of(event.roles)
            check.show_hand(hand)
            self.known.give_up_all(self.table, seat, hand)
            return self._step(seat, Kind.SHOW_HAND, hand)
        role = ROLE_INDEX[event.role or ""]
        check.show(role)
        self.known.give_up(self.table, seat, role)
        self._step(seat, Kind.SHOW, role)

    def _on_lose(self, seat: int, event: Event, check: Checks) -> None:
        table = self.table
        is_attacked = table.action == Action.ASSASSINATE and table.target == seat
        if is_attacked and table.phase in (Phase.RESPONDING, Phase.LATE_BLOCK):
            self._close_window()
        check.lose()
        role = ROLE_INDEX[event.role] if event.role else NO_ROLE
        self.known.give_up(table, seat, role)
        self._step(seat, Kind.LOSE, role)

    def _on_leave(self, seat: int, event: Event, check: Checks) -> None:
        shown = hand_of(event.roles or ())
        self.known.give_up_all(self.table, seat, shown)
        self._step(seat, Kind.LEAVE, shown)
        if not is_exchanging(self.table, self.table.actor):
            self.known.draw, self.known.has_told = NO_CARDS, False
        if not is_examining(self.table):
            self.known.offered = NO_ROLE

    def _on_coins(self, seat: int, event: Event, check: Checks) -> None:
        self._close_window()
        self._step(seat, Kind.COINS, event.coins or 0)

    def _on_draw(self, seat: int, event: Event, check: Checks) -> None:
        check.expect(is_exchanging(self.table, seat), "cards-not-exchanging")
        self.known.tell_draw(self.table, seat, hand_of(event.roles or ()))

    def _on_hand(self, seat: int, event: Event, check: Checks) -> None:
        hand = hand_of(event.roles or ())
        self.known.tell_hand(self.table, seat, hand)
        is_kept = is_exchanging(self.table, seat) and self.known.draw != NO_CARDS
        if hand != NO_CARDS and not is_kept:
            self._step(seat, Kind.HOLD, hand)

    def _on_seen(self, seat: int, event: Event, check: Checks) -> None:
        target = self.seat_of(event.target)
        check.seen(target)
        details = [sighting(target, ROLE_INDEX[role], copies) for role, copies in Counter(event.cards).items()]
        if self.table.phase == Phase.KEEPING and target == self.table.actor:
            self.known.sightings += tuple((seat, detail) for detail in details)  # It is of the hand that is kept.
        else:
            self.known.check_sighting(self.table, target, hand_of(event.cards))
            for detail in details:
                self._step(seat, Kind.SEEN, detail)

    def _on_resume(self, seat: int, event: Event, check: Checks) -> None:
        """Whatever was on the table is dropped, since nobody knows how it went."""
        if self.table.phase == Phase.KEEPING:
            self._finish_exchange()
        self.known.draw, self.known.offered, self.known.has_told = NO_CARDS, NO_ROLE, False
        self._turn_began = len(self._steps) // 2
        self._step(seat, Kind.RESUME)

    def _on_missed_loss(self, seat: int, event: Event, check: Checks) -> None:
        check.missed_loss()
        role = ROLE_INDEX[event.role or ""]
        self.known.give_up(self.table, seat, role)
        self._step(seat, Kind.MISSED_LOSS, role)

    def _on_missed_convert(self, seat: int, event: Event, check: Checks) -> None:
        check.between_turns()
        self._step(seat, Kind.MISSED_CONVERT)

    def _on_missed_reserve(self, seat: int, event: Event, check: Checks) -> None:
        check.between_turns()
        self._step(seat, Kind.MISSED_RESERVE, event.coins or 0)

    def _on_offer(self, seat: int, event: Event, check: Checks) -> None:
        check.offer()
        self.known.tell_offer(self.table, seat, ROLE_INDEX[event.role or ""])

    def _on_return(self, seat: int, event: Event, check: Checks) -> None:
        check.judge()
        self.take_offer()
        self.known.offered = NO_ROLE
        self._step(seat, Kind.RETURN)

    def _on_force(self, seat: int, event: Event, check: Checks) -> None:
        check.judge()
        self.take_offer()
        self.known.give_up(self.table, int(self.table.target), self.known.offered)
        self.known.offered = NO_ROLE
        self._step(seat, Kind.FORCE)
