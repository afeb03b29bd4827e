"""Runs one moderated game forward: deals, takes answers fairly, keeps the clock and moves the computer players."""

from collections import Counter
from collections.abc import Sequence
from random import SystemRandom
from typing import Literal

from pydantic import BaseModel

from bot.services.lessons import lesson_for
from bot.services.levels import AGENTS, Level, bots_in
from bot.services.move_ids import event_from_id
from bot.services.replays import replayed
from bot.store.stored_game import StoredGame
from core.advice.bayes_advisor import BayesAdvisor
from core.agents.players import agent_move, safe_move
from core.game.encoding import roles_of
from core.game.events import Event, make_event
from core.game.rules import BASE_SEATS, COST, COUP, EMBEZZLE, GAIN, NO_CARDS, NO_ROLE, NOBODY
from core.game.table import (
    JUDGING,
    KEEPING,
    LOSING,
    OFFERING,
    RESPONDING,
    Table,
    claim_is_open,
    in_window,
    is_awaited,
    may_block,
)
from core.game.view import Background
from core.machinery.errors import CoupError
from core.text.message import Message

BOT_PAUSE = 2.0  # The same whatever a bot holds.
MORE_TIME = 30.0
NO_CLOCK = 86_400.0  # Even with the clock off, a game must not wait for ever.
TIMEOUTS_TO_LOSE_SEAT = 3
STALL_TURNS, STALL_ROUNDS = 40, 8  # The second is for large tables, where 40 turns are too few to afford a Coup.
RANDOM = SystemRandom()


def stall_turns(seats: int) -> int:
    return STALL_TURNS if seats <= BASE_SEATS else STALL_ROUNDS * seats


def is_concerned(table: Table, seat: int) -> bool:
    """It is aimed at them, blocks them, or would give their last opponent a Coup. No hidden card comes into it."""
    gain = table.reserve if table.action == EMBEZZLE else GAIN[table.action]
    arms_a_rival = table.alive == 2 and gain > 0 and table.coins[table.actor] + gain >= COST[COUP]
    return bool(seat in (table.actor, table.target) or arms_a_rival)


class Options(BaseModel):
    clock: int = 60  # Seconds for a move; replies get half. 0 is off.
    coaching: bool = False
    reveal: bool = False
    short_start: bool = True  # With two players, the starter has 1 coin.
    level: Level = "hard"  # Of the next bot to be added.
    private: bool = False  # As in `StoredGame.is_private`.
    guided: bool = False  # It explains each new thing, and is not rated.


class State(BaseModel):
    """What the events do not say. Seats are numbers, so that it holds no person's name."""

    options: Options = Options()
    bots: dict[str, Level] = {}
    deadline: float | None = None
    bots_move_at: float | None = None
    # The target's answer waits for any challenge, and stays out of the log until then, whichever it is.
    held_block: Literal["captain", "ambassador", "inquisitor", "contessa"] | None = None
    held_pass: bool = False
    letting_go: set[int] = set()  # They pass on whatever does not concern them.
    taught: dict[str, int] = {}  # In a guided game, the revision at which each lesson came up.
    extended: set[int] = set()
    timeouts: dict[int, int] = {}
    last_loss: int = 0  # The turn in which a card was last lost.
    stalled: bool = False
    winner: int | None = None

    @property
    def due(self) -> float | None:
        return min((time for time in (self.deadline, self.bots_move_at) if time), default=None)

    def is_away(self, seat: int) -> bool:
        return self.timeouts.get(seat, 0) >= TIMEOUTS_TO_LOSE_SEAT


class Referee:
    def __init__(self, stored: StoredGame, now: float) -> None:
        self.stored, self.now = stored, now
        self.state = State.model_validate(stored.state)
        self.game = replayed(stored.record(row.event for row in stored.standing), "referee")
        self.game.background = Background(bots_in(stored))
        self._take_private_choice()

    def awaited(self) -> list[int]:
        """Who still has to answer."""
        table = self.game.table
        answered = table.target if self.state.held_block or self.state.held_pass else None
        seats = range(table.seats) if self.stored.status == "running" else ()
        return [seat for seat in seats if is_awaited(table, seat) and seat != answered]

    def is_computer(self, seat: int) -> bool:
        return self.game.players[seat] in self.state.bots or self.state.is_away(seat)

    def deal(self) -> None:
        for seat in range(len(self.game.players)):
            self._fill_hand(seat)
        self.restart_clock()

    def require_in(self, seat: int) -> None:
        if not self.game.table.influence[seat]:
            raise CoupError(Message("refusal-you-are-out"))

    def require_awaited(self, seat: int) -> None:
        self.require_in(seat)
        if seat not in self.awaited():
            answered = in_window(self.game.table)
            raise CoupError(
                Message("refusal-waiting-for-others")
                if answered
                else Message("refusal-not-your-move", situation=self.game.situation())
            )

    def play(self, seat: int, move: str | int) -> None:
        """A person's move, as its button spells it."""
        event = event_from_id(self.game.players, seat, move)
        self.require_awaited(seat)
        table = self.game.table
        if (event.type == "hand") != (table.phase == KEEPING) or (
            event.type in ("return", "force") and table.phase != JUDGING
        ):
            raise CoupError(Message("refusal-does-not-fit", situation=self.game.situation()))
        self._move(event)

    def welcome_back(self, seat: int) -> bool:
        was_away = self.state.is_away(seat)
        self.state.timeouts.pop(seat, None)
        return was_away

    def let_claims_go(self, seat: int, wanted: bool) -> None:
        self.require_in(seat)
        self.state.letting_go = self.state.letting_go | {seat} if wanted else self.state.letting_go - {seat}
        self._pass_for_those_letting_go()

    def hand_to_a_bot(self, seat: int) -> None:
        self.require_in(seat)
        self.state.timeouts[seat] = TIMEOUTS_TO_LOSE_SEAT
        if seat in self.awaited():
            self.state.bots_move_at = self.state.bots_move_at or self.now + BOT_PAUSE

    def leave(self, seat: int) -> None:
        self.require_in(seat)
        if seat == self.game.table.target:
            self.state.held_block, self.state.held_pass = None, False
        self._fill_hand(seat)
        self._move(make_event("leave", self.game.players[seat], roles=self._hand(seat)))

    def extend(self, seat: int) -> None:
        if seat not in self.awaited() or not self.state.options.clock:
            raise CoupError(Message("refusal-no-clock"))
        if seat in self.state.extended:
            raise CoupError(Message("refusal-time-used"))
        self.state.extended.add(seat)
        self.state.deadline = (self.state.deadline or self.now) + MORE_TIME

    def wake(self, advisor: BayesAdvisor) -> None:
        """Do whatever has come due."""
        state = self.state
        if state.bots_move_at and state.bots_move_at <= self.now:
            state.bots_move_at = None
            self._move_computers(advisor)
        if state.deadline and state.deadline <= self.now and state.options.private:
            # Its one player may have no screen left to see a clock on.
            self.stored.status, state.deadline = "ended", None
        elif state.deadline and state.deadline <= self.now:
            decision = self.stored.revision
            for seat in self.awaited():
                if self.stored.revision == decision:
                    state.timeouts[seat] = state.timeouts.get(seat, 0) + 1
                    self._move(safe_move(self.game.view(seat)))

    @property
    def is_left_to_bots(self) -> bool:
        people = [seat for seat, name in enumerate(self.game.players) if name not in self.state.bots]
        return not self.game.table.influence[people].any()

    def play_out(self, advisor: BayesAdvisor) -> None:
        while self.stored.status == "running":
            self._move_computers(advisor)

    def restart_clock(self) -> None:
        state = self.state
        seconds = state.options.clock / (2 if in_window(self.game.table) else 1) or NO_CLOCK
        state.deadline, state.extended = self.now + seconds, set()
        state.bots_move_at = self.now + BOT_PAUSE if any(map(self.is_computer, self.awaited())) else None
        if state.options.guided and (people := [seat for seat in self.awaited() if not self.is_computer(seat)]):
            state.taught.setdefault(lesson_for(self.game.table, people[0], state.taught), self.stored.revision)

    def write_back(self) -> None:
        self.stored.state = self.state.model_dump(mode="json")

    def _move_computers(self, advisor: BayesAdvisor) -> None:
        decision = self.stored.revision
        for seat in filter(self.is_computer, self.awaited()):
            if self.stored.revision == decision:
                agent = AGENTS[self.state.bots.get(self.game.players[seat], "medium")]
                self._move(agent_move(agent, self.game.view(seat), self.stored.seed + seat, advisor))

    def _move(self, event: Event) -> None:
        game, state = self.game, self.state
        before = self._decision()
        could_block = claim_is_open(game.table) and may_block(game.table, game.seat_of(event.actor))
        if event.type in ("block", "pass") and could_block and len(self.awaited()) > 1:
            game.fork(history=False).apply(event)
            state.held_block, state.held_pass = event.role, event.type == "pass"  # type: ignore[assignment]
            return
        # A forced swap draws first, so the card that goes back cannot be the one drawn.
        set_aside = [game.rules.roles[game.known.offered]] if event.type == "force" else []
        self._log(event)
        self._follow_up(set_aside)
        if self._decision() != before:
            self.stored.revision += 1
            state.held_block, state.held_pass = None, False
            self.restart_clock()
        if game.winner or game.table.turn - state.last_loss >= stall_turns(len(game.players)):
            self._finish()
        self._pass_for_those_letting_go()

    def _pass_for_those_letting_go(self) -> None:
        table = self.game.table
        for seat in self.awaited() if in_window(table) else ():
            if seat in self.state.letting_go and not is_concerned(table, seat):
                return self._move(make_event("pass", self.game.players[seat]))

    def _follow_up(self, set_aside: Sequence[str]) -> None:
        """Whatever happens next without anyone choosing. Only a last card is played for its owner, never a pair."""
        game, table = self.game, self.game.table
        self._take_private_choice()
        if table.phase == RESPONDING and table.target != NOBODY and table.waiting == 1 << table.target:
            if self.state.held_block:
                self._log(make_event("block", game.players[table.target], role=self.state.held_block))
            elif self.state.held_pass:
                self._log(make_event("pass", game.players[table.target]))
        # An Embezzler's new hand comes after the challenger's lost card, and any other at once.
        if table.action != EMBEZZLE:
            self._fill_hands(set_aside)
        while table.phase == LOSING and table.influence[table.loser] == 1:
            self._log(make_event("lose", game.players[table.loser], role=self._hand(table.loser)[0]))
        if table.phase != LOSING:
            self._fill_hands()
        if table.phase == KEEPING and game.known.draw == NO_CARDS:
            self._log(make_event("draw", game.players[table.actor], roles=self._from_deck(table.draws)))
        if table.phase == OFFERING and table.influence[table.target] == 1:
            self._log(make_event("offer", game.players[table.target], role=self._hand(table.target)[0]))
            self._take_private_choice()

    def _fill_hands(self, set_aside: Sequence[str] = ()) -> None:
        for seat in range(len(self.game.players)):
            self._fill_hand(seat, set_aside)

    def _fill_hand(self, seat: int, set_aside: Sequence[str] = ()) -> None:
        held = self._hand(seat)
        if missing := int(self.game.table.influence[seat]) - len(held):
            self._log(make_event("hand", self.game.players[seat], roles=(*held, *self._from_deck(missing, set_aside))))

    def _hand(self, seat: int) -> tuple[str, ...]:
        return roles_of(self.game.known.hands[seat], self.game.rules)

    def _take_private_choice(self) -> None:
        """A private event never moves the table, so a kept hand or an offered card must be followed by a push."""
        game = self.game
        if game.known.has_told and game.table.phase == KEEPING:
            game.settle()
        elif game.known.offered != NO_ROLE:
            game.take_offer()

    def _decision(self) -> tuple[int, ...]:
        table = self.game.table
        return table.turn, table.phase, table.loser

    def _log(self, event: Event) -> None:
        self.game.apply(event)
        self.stored.add([event], None)
        if event.type in ("lose", "leave"):
            self.state.last_loss = int(self.game.table.turn)

    def _from_deck(self, count: int, set_aside: Sequence[str] = ()) -> list[str]:
        table = self.game.table
        deck = Counter(dict(zip(self.game.rules.roles, (table.copies - table.face_up).tolist(), strict=False)))
        deck.subtract([*set_aside, *(role for seat in range(table.seats) for role in self._hand(seat))])
        return RANDOM.sample(list(deck.elements()), int(count))

    def _finish(self) -> None:
        state, table = self.state, self.game.table
        state.stalled = not self.game.winner
        best, second = sorted(
            ((table.influence[seat], table.coins[seat], seat) for seat in range(table.seats)), reverse=True
        )[:2]
        state.winner = best[2] if best[:2] != second[:2] else None
        self.stored.status, state.deadline, state.bots_move_at = "finished", None, None
