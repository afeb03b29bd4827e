"""Runs one moderated game forward: deals, takes answers fairly, keeps the clock and moves the computer players."""

import math
from collections import Counter
from collections.abc import Sequence
from random import SystemRandom

from bot.services.computer_players import bots_in, character_at
from bot.services.lessons import lesson_for
from bot.services.move_ids import event_from_id
from bot.services.replays import replayed
from bot.store.state import TIMEOUTS_TO_LOSE_SEAT
from bot.store.stored_game import StoredGame
from core.advice.bayes_advisor import BayesAdvisor
from core.agents.characters import CHARACTERS
from core.agents.players import agent_move, timeout_move
from core.game.encoding import roles_of
from core.game.events import Event, Proxy, make_event
from core.game.rules import BASE_SEATS, COST, GAIN, NO_CARDS, NO_ROLE, NOBODY, Action
from core.game.table import Phase, Table, claim_is_open, in_window, is_awaited, may_block
from core.game.view import Background
from core.machinery.errors import CoupError
from core.text.message import Message

BOT_PAUSE = 2.0  # The same whatever a bot holds.
MORE_TIME = 30.0
NO_CLOCK = 86_400.0  # Even with the clock off, a game must not wait for ever.
# With the clock off: the clock that the others can start, and how long they must have waited for that.
HURRIED_CLOCK, WAIT_FOR_A_CLOCK = 60, 60.0
STAND_IN = CHARACTERS["Otto"]
STALL_TURNS, STALL_ROUNDS = 40, 8  # The second is for large tables, where 40 turns are too few to afford a Coup.
RANDOM = SystemRandom()


def stall_turns(seats: int) -> int:
    return STALL_TURNS if seats <= BASE_SEATS else STALL_ROUNDS * seats


def is_concerned(table: Table, seat: int) -> bool:
    """It is aimed at them, blocks them, or would give their last opponent a Coup. No hidden card comes into it."""
    gain = table.reserve if table.action == Action.EMBEZZLE else GAIN[table.action]
    arms_a_rival = table.alive == 2 and gain > 0 and table.coins[table.actor] + gain >= COST[Action.COUP]
    return bool(seat in (table.actor, table.target) or arms_a_rival)


def is_own_decision(table: Table, seat: int) -> bool:
    """Of an awaited seat. It is not, if they could only step into other people's quarrel."""
    return not in_window(table) or seat == (table.target if table.blocker == NOBODY else table.actor)


class Referee:
    def __init__(self, stored: StoredGame, now: float) -> None:
        self.stored, self.state, self.now = stored, stored.state, now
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

    def awaited_people(self) -> list[int]:
        return [seat for seat in self.awaited() if not self.is_computer(seat)]

    def on_the_clock(self) -> list[int]:
        return [seat for seat in self.awaited_people() if self.state.options.clock or seat in self.state.hurried]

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
            key = "refusal-waiting-for-others" if answered else "refusal-not-your-move"
            raise CoupError(Message(key, situation=self.game.situation()))

    def play(self, seat: int, move: str) -> None:
        """A person's move, as its button spells it."""
        event = event_from_id(self.game.players, seat, move)
        self.require_awaited(seat)
        table = self.game.table
        if (event.type == "hand") != (table.phase == Phase.KEEPING) or (
            event.type in ("return", "force") and table.phase != Phase.JUDGING
        ):
            raise CoupError(Message("refusal-does-not-fit", situation=self.game.situation()))
        self.state.timed_out = []
        self._move(event)

    def welcome_back(self, seat: int) -> bool:
        was_away = self.state.is_away(seat)
        self.state.timeouts.pop(seat, None)
        if seat in self.state.hurried:
            self.state.hurried.remove(seat)
            self._set_deadline()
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

    def hurry(self, seat: int, by_a_bot: bool) -> None:
        """With the clock off, start one on those who keep the seat waiting. Once it has run out, a bot may sit in."""
        self.require_in(seat)
        late, state = self.awaited_people(), self.state
        if not late or state.options.clock:
            raise CoupError(Message("refusal-moment-passed"))
        if seat in late:
            raise CoupError(Message("refusal-answer-first"))
        if by_a_bot:
            if not (absent := self.out_of_time()):
                raise CoupError(Message("refusal-clock-first"))
            for other in absent:
                self.hand_to_a_bot(other)
        elif not state.hurried >= set(late):
            if (left := state.asked_at + WAIT_FOR_A_CLOCK - self.now) > 0:
                raise CoupError(Message("refusal-wait-longer", seconds=math.ceil(left)))
            state.hurried |= set(late)
            self._set_deadline()

    def out_of_time(self) -> list[int]:
        """Of those who are awaited, whoever was put on a clock, let it run out, and has not been back since."""
        return [seat for seat in self.awaited_people() if seat in self.state.hurried and self.state.timeouts.get(seat)]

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
            self._time_out()

    @property
    def is_left_to_bots(self) -> bool:
        people = [seat for seat, name in enumerate(self.game.players) if name not in self.state.bots]
        return not self.game.table.influence[people].any()

    def play_out(self, advisor: BayesAdvisor) -> None:
        while self.stored.status == "running":
            self._move_computers(advisor)

    def restart_clock(self) -> None:
        state = self.state
        state.asked_at, state.extended = self.now, set()
        self._set_deadline()
        state.bots_move_at = self.now + BOT_PAUSE if any(map(self.is_computer, self.awaited())) else None
        if state.options.guided and (people := self.awaited_people()):
            table, seat = self.game.table, people[0]
            may_ignore = not is_concerned(table, seat) and seat not in state.letting_go
            lesson = lesson_for(table, seat, self.game.known.hands[seat], state.taught, may_ignore)
            state.taught.setdefault(lesson, self.stored.revision)

    def _set_deadline(self) -> None:
        clock = self.state.options.clock or (HURRIED_CLOCK if self.on_the_clock() else 0)
        self.state.deadline = self.now + (clock / (2 if in_window(self.game.table) else 1) or NO_CLOCK)

    def _time_out(self) -> None:
        """Only a player's own decisions count against them. A claim that does not concern them is just let go."""
        decision, state = self.stored.revision, self.state
        state.timed_out = self.on_the_clock() or self.awaited()
        for seat in state.timed_out:
            if self.stored.revision == decision:
                is_own = is_own_decision(self.game.table, seat)
                if is_own:
                    state.timeouts[seat] = state.timeouts.get(seat, 0) + 1
                move = timeout_move(self.game.view(seat), self.stored.seed)
                self._move(_by(move, "timeout" if is_own else "standing_order"))
        if self.stored.revision == decision and self.stored.is_live:
            self._set_deadline()

    def _move_computers(self, advisor: BayesAdvisor) -> None:
        decision = self.stored.revision
        for seat in filter(self.is_computer, self.awaited()):
            if self.stored.revision == decision:
                own = character_at(self.stored, self.game.players[seat])
                agent = (own or STAND_IN).name.lower()
                move = agent_move(agent, self.game.view(seat), self.stored.seed + seat, advisor)
                self._move(move if own else _by(move, "stand_in"))

    def _move(self, event: Event) -> None:
        game, state = self.game, self.state
        before = self._decision()
        could_block = claim_is_open(game.table) and may_block(game.table, game.seat_of(event.actor))
        if event.type in ("block", "pass") and could_block and len(self.awaited()) > 1:
            game.fork(history=False).apply(event)
            state.held_block, state.held_pass = event.role, event.type == "pass"  # type: ignore[assignment]
            state.held_by = event.chosen_by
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
                return self._move(make_event("pass", self.game.players[seat], chosen_by="standing_order"))

    def _follow_up(self, set_aside: Sequence[str]) -> None:
        """Whatever happens next without anyone choosing. Only a last card is played for its owner, never a pair."""
        game, table = self.game, self.game.table
        self._take_private_choice()
        if table.phase == Phase.RESPONDING and table.target != NOBODY and table.waiting == 1 << table.target:
            self._log_held_answer()
        # An Embezzler's new hand comes after the challenger's lost card, and any other at once.
        if table.action != Action.EMBEZZLE:
            self._fill_hands(set_aside)
        while table.phase == Phase.LOSING and table.influence[table.loser] == 1:
            self._log(make_event("lose", game.players[table.loser], role=self._hand(table.loser)[0]))
        if table.phase != Phase.LOSING:
            self._fill_hands()
        if table.phase == Phase.KEEPING and game.known.draw == NO_CARDS:
            self._log(make_event("draw", game.players[table.actor], roles=self._from_deck(table.draws)))
        if table.phase == Phase.OFFERING and table.influence[table.target] == 1:
            self._log(make_event("offer", game.players[table.target], role=self._hand(table.target)[0]))
            self._take_private_choice()

    def _log_held_answer(self) -> None:
        state, name = self.state, self.game.players[self.game.table.target]
        if state.held_block or state.held_pass:
            kind = "block" if state.held_block else "pass"
            self._log(make_event(kind, name, role=state.held_block, chosen_by=state.held_by))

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
        if game.known.has_told and game.table.phase == Phase.KEEPING:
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
        *_, second, best = sorted((table.influence[seat], table.coins[seat], seat) for seat in range(table.seats))
        state.winner = best[2] if best[:2] != second[:2] else None
        self.stored.status, state.deadline, state.bots_move_at = "finished", None, None


def _by(event: Event, proxy: Proxy) -> Event:
    return event.model_copy(update={"chosen_by": proxy})
