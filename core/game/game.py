"""Turns events into moves: fills in the passes that they imply, and says in words why one is illegal."""

import copy
from array import array
from collections.abc import Iterator
from typing import Any, Self, cast

import numpy as np

from core.game.dealer import seen_by
from core.game.events import MAX_EVENTS, Event, Record, fold
from core.game.moves import BLOCK, CHALLENGE, COINS, DRAW, HOLD, KEEP, LEAVE, LOSE, PASS, SHOW, join
from core.game.rules import (
    ACTION_RULES,
    ACTIONS,
    ASSASSINATE,
    COPIES,
    COUP,
    EXCHANGE,
    FORCED_COUP,
    HANDS,
    NO_CARDS,
    NO_ROLE,
    NOBODY,
    ROLES,
    WITHOUT,
)
from core.game.step import step_first
from core.game.table import (
    ACTING,
    BLOCKED,
    KEEPING,
    LATE_BLOCK,
    LOSING,
    OVER,
    PROVING,
    RESPONDING,
    Table,
    claimant,
    claimed_role,
    new_table,
    next_to_move,
)
from core.game.view import View
from core.game.words import ROLE_NAMES, counted, hand_of, listed, situation, title
from core.machinery.errors import CoupError, IllegalEvent, Unreadable
from core.machinery.structs import Array, clone

WINDOWS = (RESPONDING, LATE_BLOCK, BLOCKED)


class Game:
    """A record being played through. Hands are known only as far as its private events tell them.

    A private event never moves the public table, so every seat's view of it is the same.
    """

    def __init__(self, record: Record) -> None:
        """Set up the record's opening. Its events are not applied; `Game.replay` does both."""
        self.header = record
        self.players = tuple(record.players)
        self._seats = {fold(name): seat for seat, name in enumerate(self.players)}
        self._seats |= {name: seat for seat, name in enumerate(self.players)}
        self.opening = self._set_up(record)
        self.table = clone(self.opening)
        self.events: list[Event] = []
        self._steps = array("h")
        self.hands = [NO_CARDS] * len(self.players)
        self.draw = NO_CARDS
        # The exchanger has told us a hand, which is the one they kept unless a draw or a challenge follows.
        self.has_told = False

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
                raise IllegalEvent(f"Event {index}: {error}") from None
            yield index, event

    def apply(self, event: Event) -> None:
        """Add an event, or raise IllegalEvent and change nothing."""
        if len(self.events) >= MAX_EVENTS:
            raise IllegalEvent(f"A game may have at most {MAX_EVENTS:,} events.")
        saved = cast(Any, self.table).tobytes(), len(self._steps), self.hands[:], self.draw, self.has_told
        try:
            self._apply(event)
        except CoupError:
            table, length, self.hands, self.draw, self.has_told = saved
            self.table = np.frombuffer(bytearray(table), Table.dtype)[0]
            del self._steps[length:]
            raise
        self.events.append(event)

    def accepts(self, event: Event) -> bool:
        try:
            self.fork(history=False).apply(event)
        except IllegalEvent:
            return False
        return True

    def fork(self, history: bool = True) -> Self:
        other = copy.copy(self)
        other.table, other.hands = clone(self.table), self.hands[:]
        other.events, other._steps = (self.events[:], self._steps[:]) if history else ([], array("h"))
        return other

    def record(self) -> Record:
        return self.header.model_copy(update={"events": self.events[:]})

    def seat_of(self, name: str | None) -> int:
        if name is None:
            return NOBODY
        seat = self._seats[name] if name in self._seats else self._seats.get(fold(name))
        if seat is None:
            raise Unreadable(f"{name[:40]} is not one of the players ({', '.join(self.players)}).")
        return seat

    @property
    def steps(self) -> Array:
        """Every (seat, move) so far, private ones and implied passes included."""
        return np.array(self._steps, np.int16).reshape(-1, 2)

    @property
    def winner(self) -> str | None:
        return self.players[self.table.actor] if self.table.phase == OVER else None

    def view(self, seat: int) -> View:
        game = self
        exchanger = seat == self.table.actor
        if self.table.phase == KEEPING or (exchanger and self.draw != NO_CARDS):
            game = self.fork()
            game._close_window()
            if exchanger and not self.has_told:
                game._note_draw()
            else:
                game._finish_exchange()
        hand = NO_CARDS if seat == NOBODY else game.hands[seat]
        steps = seen_by(game.steps, seat)
        return View(self.players, seat, self.opening, clone(game.table), hand, game.draw * exchanger, steps)

    def settle(self) -> None:
        """Let whatever is on the table stand, as the next turn's action would."""
        self._close_window()
        if self.table.phase == KEEPING:
            self._finish_exchange()

    def settled(self, history: bool = False) -> Self:
        """A copy in which whatever is on the table has been let stand."""
        other = self.fork(history)
        other.settle()
        return other

    def situation(self) -> str:
        return situation(self.players, self.table)

    def _set_up(self, record: Record) -> Table:
        table = new_table(len(self.players))
        for name, coins in record.start.coins.items():
            table.coins[self.seat_of(name)] = coins
        for seat, roles in {self.seat_of(name): roles for name, roles in record.start.lost.items()}.items():
            for role in map(ROLES.index, roles):
                table.lost[seat, role] += 1
                table.face_up[role] += 1
                table.influence[seat] -= 1
                if table.face_up[role] > COPIES:
                    raise IllegalEvent(f"The deck has only {COPIES} {ROLE_NAMES[role]}s.")
        table.coins[table.influence == 0] = 0
        table.alive, table.actor = int(np.count_nonzero(table.influence)), int(np.argmax(table.influence > 0))
        if table.alive < 2:
            raise IllegalEvent("At least two players must start with a card.")
        return table

    def _apply(self, event: Event) -> None:
        if event.actor is None:
            return self._close_window()
        seat = self.seat_of(event.actor)
        if event.type != "hand":
            _require(self.table.phase != OVER, f"The game is over: {self.players[self.table.actor]} won.")
            _require(self.table.influence[seat] > 0, f"{event.actor} is out of the game.")
        getattr(self, f"_on_{event.type}")(seat, event)

    def _step(self, seat: int, kind: int, detail: int = 0) -> None:
        move = join(kind, detail)
        self._steps.extend((seat, move))
        step_first(cast(Any, self.table).base, seat, move)

    def _close_window(self) -> None:
        if self.table.phase in WINDOWS:
            waiting = int(self.table.waiting)
            for seat in range(len(self.players)):
                if waiting >> seat & 1:
                    self._step(seat, PASS)

    def _note_draw(self) -> None:
        if self.draw != NO_CARDS:
            self._step(int(self.table.actor), DRAW, self.draw)

    def _is_exchanging(self, seat: int) -> bool:
        table = self.table
        return bool(table.action == EXCHANGE and table.actor == seat and table.phase in (RESPONDING, KEEPING))

    def _finish_exchange(self) -> None:
        seat = int(self.table.actor)
        self._note_draw()
        self.hands[seat] = self.hands[seat] if self.has_told else NO_CARDS
        self.draw, self.has_told = NO_CARDS, False
        self._step(seat, KEEP, self.hands[seat])

    def _expect(self, holds: object, otherwise: str) -> None:
        if not holds:
            raise IllegalEvent(f"{otherwise} {self.situation()}")

    def _on_action(self, seat: int, event: Event) -> None:
        self.settle()
        table, action = self.table, ACTIONS.index(event.action)
        self._expect(table.phase == ACTING and table.actor == seat, f"{event.actor} cannot act now.")
        coins, cost = table.coins[seat], ACTION_RULES[action].cost
        if coins >= FORCED_COUP and action != COUP:
            raise IllegalEvent(f"{event.actor} has {coins} coins and must Coup.")
        if coins < cost:
            raise IllegalEvent(f"{event.actor} has {counted(coins, 'coin')} and needs {cost} to {title(event.action)}.")
        target = 0
        if event.target:
            target = self.seat_of(event.target)
            _require(target != seat, f"{event.actor} must target another player.")
            _require(table.influence[target] > 0, f"{event.target} is out of the game.")
        self.has_told = False
        self._step(seat, action, target)

    def _on_block(self, seat: int, event: Event) -> None:
        table, role = self.table, ROLES.index(event.role)
        self._expect(table.phase in (RESPONDING, LATE_BLOCK), "There is nothing to block now.")
        rule = ACTION_RULES[table.action]
        _require(rule.blocked_by, f"{title(rule.name)} cannot be blocked.")
        _require(seat != table.actor, f"{event.actor} cannot block their own action.")
        if table.target not in (seat, NOBODY):
            raise IllegalEvent(f"Only the target, {self.players[table.target]}, can block that.")
        if role not in rule.blocked_by:
            roles = listed((ROLE_NAMES[each] for each in rule.blocked_by), "or")
            raise IllegalEvent(f"{title(rule.name)} is blocked by {roles}, not {ROLE_NAMES[role]}.")
        _require(table.waiting >> seat & 1, f"{event.actor} has already passed.")
        self._step(seat, BLOCK, role)

    def _on_challenge(self, seat: int, event: Event) -> None:
        table = self.table
        self._expect(table.phase in (RESPONDING, BLOCKED), "There is no claim to challenge now.")
        _require(claimed_role(table) != NO_ROLE, "Foreign Aid claims no role, so it cannot be challenged.")
        _require(seat != claimant(table), f"{event.actor} cannot challenge their own claim.")
        _require(table.waiting >> seat & 1, f"{event.actor} has already passed.")
        _require(self.draw == NO_CARDS, "It is too late to challenge once the cards are drawn.")
        self.has_told = False
        self._step(seat, CHALLENGE)

    def _on_pass(self, seat: int, event: Event) -> None:
        table = self.table
        self._expect(table.phase in WINDOWS and seat != claimant(table), f"{event.actor} has nothing to respond to.")
        if table.waiting >> seat & 1:
            self._step(seat, PASS)

    def _on_show(self, seat: int, event: Event) -> None:
        table, role = self.table, ROLES.index(event.role)
        self._expect(table.phase == PROVING and seat == claimant(table), f"Nobody has challenged {event.actor}.")
        claimed = ROLE_NAMES[claimed_role(table)]
        _require(ROLE_NAMES[role] == claimed, f"{event.actor} claimed {claimed}, and must show that or lose a card.")
        self._give_up(seat, role)
        self._step(seat, SHOW, role)

    def _on_lose(self, seat: int, event: Event) -> None:
        table = self.table
        if table.phase in (RESPONDING, LATE_BLOCK) and table.action == ASSASSINATE and table.target == seat:
            self._close_window()
        owes = table.phase in (PROVING, LOSING) and seat == next_to_move(table)
        self._expect(owes, f"{event.actor} does not have to lose a card.")
        role = ROLES.index(event.role) if event.role else NO_ROLE
        if event.role:
            self._give_up(seat, role)
        else:
            known = HANDS[self.hands[seat]]
            self.hands[seat] = int(WITHOUT[self.hands[seat], known[0]]) if known[1:] == known[:1] != () else NO_CARDS
        self._step(seat, LOSE, role)

    def _on_leave(self, seat: int, event: Event) -> None:
        shown = hand_of(event.roles or ())
        if event.roles:
            self._check_hand(seat, shown)
            for role in HANDS[self.hands[seat]]:
                held = HANDS[self.hands[seat]].count(role)
                _require(held <= HANDS[shown].count(role), f"Those are not the cards that {event.actor} holds.")
        self.hands[seat] = NO_CARDS
        self._step(seat, LEAVE, shown)
        if not self._is_exchanging(self.table.actor):
            self.draw, self.has_told = NO_CARDS, False

    def _on_coins(self, seat: int, event: Event) -> None:
        self._close_window()
        self._step(seat, COINS, event.coins or 0)

    def _on_draw(self, seat: int, event: Event) -> None:
        self._expect(self._is_exchanging(seat), f"{event.actor} is not exchanging.")
        _require(len(event.roles or ()) == 2, "An exchange draws two cards.")
        _require(self.draw == NO_CARDS or not self.has_told, f"{event.actor} has already chosen what to keep.")
        self.draw, self.has_told = hand_of(event.roles or ()), False
        self._check_copies(HANDS[self.draw], NOBODY)

    def _on_hand(self, seat: int, event: Event) -> None:
        hand, exchanging = hand_of(event.roles or ()), self._is_exchanging(seat)
        self._check_hand(seat, hand)
        if exchanging and self.draw != NO_CARDS:
            offered = HANDS[self.hands[seat]] + HANDS[self.draw]
            missing = sum(max(0, HANDS[hand].count(role) - offered.count(role)) for role in set(HANDS[hand]))
            unknown = self.table.influence[seat] - len(HANDS[self.hands[seat]])
            _require(self.has_told or missing <= unknown, f"{event.actor} can keep only cards that they held or drew.")
        elif hand != NO_CARDS:
            self._step(seat, HOLD, hand)
        self.hands[seat] = hand
        self.has_told |= exchanging

    def _check_hand(self, seat: int, hand: int) -> None:
        cards = self.table.influence[seat]
        if len(HANDS[hand]) != cards:
            raise IllegalEvent(f"{self.players[seat]} has {counted(cards, 'card')} face down, not {len(HANDS[hand])}.")
        self._check_copies(HANDS[hand], seat)

    def _give_up(self, seat: int, role: int) -> None:
        known = HANDS[self.hands[seat]]
        if role not in known:
            _require(len(known) < self.table.influence[seat], f"{self.players[seat]} holds no {ROLE_NAMES[role]}.")
            self._check_copies((role,), seat)
        self.hands[seat] = int(WITHOUT[self.hands[seat], role])

    def _check_copies(self, cards: tuple[int, ...], holder: int) -> None:
        table = self.table
        # A hand in the middle of an exchange may already be back in the deck.
        changing = table.actor if self._is_exchanging(table.actor) and not self.has_told else NOBODY
        skipped = (holder, changing) if holder != NOBODY else ()
        for role in set(cards):
            held = sum(HANDS[hand].count(role) for seat, hand in enumerate(self.hands) if seat not in skipped)
            if table.face_up[role] + held + cards.count(role) > COPIES:
                raise IllegalEvent(f"That would make a fourth {ROLE_NAMES[role]}, and the deck has only three.")


def _require(holds: object, otherwise: str) -> None:
    if not holds:
        raise IllegalEvent(otherwise)
