"""Who sits at a moderated game before it starts, and its options."""

from itertools import count
from typing import get_args

from bot.services.levels import Level
from bot.services.referee import RANDOM, Referee, State
from bot.services.shared import Caller
from bot.store.stored_game import StoredGame
from core.game.events import MAX_NAME, Start, clean_name, fold
from core.game.rule_set import VARIANTS
from core.game.rules import MAX_SEATS, MIN_SEATS
from core.machinery.errors import CoupError
from core.text.message import Message

LOBBY_SECONDS = 1800
CLOCKS = (30, 60, 120, 0)


class Lobby:
    def __init__(self, stored: StoredGame, now: float) -> None:
        self.stored, self.now = stored, now
        self.state = State.model_validate(stored.state)
        self.state.deadline = now + LOBBY_SECONDS

    def press(self, caller: Caller, button: str) -> None:
        stored, state, options = self.stored, self.state, self.state.options
        if button == "join":
            self._join(caller)
        elif caller.user_id not in stored.seats:
            raise CoupError(Message("refusal-join-first"))
        elif button == "leave":
            stored.players.remove(stored.seats.pop(caller.user_id))
            stored.status = "lobby" if stored.seats else "ended"
        elif button == "add":
            state.bots[self._seat(caller.say("lobby-bot-name", level=options.level))] = options.level
        elif button == "remove" and state.bots:
            stored.players.remove(state.bots.popitem()[0])
        elif button == "clock" and not options.private:
            options.clock = (
                CLOCKS[(CLOCKS.index(options.clock) + 1) % len(CLOCKS)] if options.clock in CLOCKS else CLOCKS[0]
            )
        elif button == "level":
            levels = get_args(Level)
            options.level = levels[(levels.index(options.level) + 1) % len(levels)]
        elif button in VARIANTS:
            stored.rules = stored.rules.model_copy(update={button: not getattr(stored.rules, button)})
        elif button in ("coaching", "reveal", "short_start"):
            setattr(options, button, not getattr(options, button))
        stored.state = state.model_dump(mode="json")
        if button == "start":
            self._start()

    def _join(self, caller: Caller) -> None:
        if caller.user_id in self.stored.seats:
            raise CoupError(Message("refusal-already-seated"))
        try:
            name = clean_name(caller.name[: MAX_NAME - 4])
        except CoupError:
            name = caller.say("lobby-nameless")
        self.stored.seats[caller.user_id] = self._seat(name)

    def _seat(self, wanted: str) -> str:
        if len(self.stored.players) == MAX_SEATS:
            raise CoupError(Message("refusal-table-full", most=MAX_SEATS))
        self.stored.rules.check_deck(len(self.stored.players) + 1)
        self.stored.players.append(name := unused_name(wanted, self.stored.players))
        return name

    def _start(self) -> None:
        stored = self.stored
        if len(stored.players) < MIN_SEATS:
            raise CoupError(Message("refusal-needs-two"))
        if not self.state.options.guided:
            RANDOM.shuffle(stored.players)
        if len(stored.players) == 2 and self.state.options.short_start:
            stored.start = Start(coins={stored.players[0]: 1})
        stored.status = "running"
        referee = Referee(stored, self.now)
        referee.deal()
        referee.write_back()


def unused_name(wanted: str, players: list[str]) -> str:
    names = (wanted if number == 1 else f"{wanted} {number}" for number in count(1))
    return next(name for name in names if fold(name) not in map(fold, players))
