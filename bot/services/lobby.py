"""Who sits at a moderated game before it starts, and its options."""

from collections.abc import Mapping, Sequence
from functools import cache
from itertools import count

from bot.services.referee import RANDOM, Referee
from bot.services.shared import Caller, Stale
from bot.store.state import Options
from bot.store.stored_game import StoredGame
from core.agents.characters import characters_of
from core.game.events import MAX_NAME, Start, clean_name, fold
from core.game.rule_set import VARIANTS
from core.game.rules import MAX_SEATS, MIN_SEATS
from core.machinery.errors import CoupError
from core.text.locale import languages, locale_for
from core.text.message import Message

LOBBY_SECONDS = 1800
OPENER_GONE_AFTER = 300.0


class Lobby:
    def __init__(self, stored: StoredGame, now: float) -> None:
        self.stored, self.state, self.now = stored, stored.state, now
        self.state.deadline = now + LOBBY_SECONDS

    def press(self, caller: Caller, button: str) -> None:
        stored, state = self.stored, self.state
        if caller.user_id == stored.created_by:
            state.opener_seen_at = self.now
        if button == "join":
            self._join(caller)
        elif button == "close":
            self.require_host(caller)
            stored.status = "ended"
        elif caller.user_id not in stored.seats:
            raise CoupError(Message("refusal-join-first"))
        elif button == "leave":
            self._unseat(stored.seats[caller.user_id])
        elif button == "add":
            self._add_bot()
        elif button == "remove" and state.bots:
            self._unseat(list(state.bots)[-1])
        elif button == "start":
            self._start()

    def choose(self, caller: Caller, chosen: Mapping[str, Sequence[str]], shown: Sequence[str]) -> None:
        """The options, as their form was filled in. A switch that was not `shown` stays as it is."""
        self.press(caller, "options")
        options, (rules,), (level,) = self.state.options, chosen["rules"], chosen["level"]
        changes = {name: name in chosen.get("switches", ()) for name in shown}
        clock = {"clock": chosen["clock"][0]} if "clock" in chosen else {}
        self.state.options = Options.model_validate(options.model_dump() | changes | clock | {"level": level})
        variants = {name: name in rules.split() for name in VARIANTS}
        self.stored.rules = self.stored.rules.model_copy(update=variants)

    def require_host(self, caller: Caller) -> None:
        """Whoever opened it, or any player once they have left or gone quiet."""
        stored, opener = self.stored, self.stored.created_by
        is_gone = opener not in stored.seats or self.now - self.state.opener_seen_at > OPENER_GONE_AFTER
        if not (caller.is_moderator or (caller.user_id in stored.seats and (caller.user_id == opener or is_gone))):
            name = stored.seats.get(opener or 0)
            raise CoupError(Message("refusal-join-first") if is_gone else Message("refusal-only-the-opener", name=name))

    def remove(self, caller: Caller, revision: int, seat: int) -> None:
        self.require_host(caller)
        if revision != self.stored.revision:
            raise Stale(Message("refusal-moment-passed"))
        self._unseat(self.stored.players[seat])

    def _join(self, caller: Caller) -> None:
        if caller.user_id in self.stored.seats:
            raise CoupError(Message("refusal-already-seated"))
        try:
            name = seat_name(caller.name)
        except CoupError:
            name = caller.say("lobby-nameless")
        self.stored.seats[caller.user_id] = self._seat(name)

    def _add_bot(self) -> None:
        level, seated = self.state.options.level, list(self.state.characters.values())
        character = min(characters_of(level), key=lambda each: seated.count(each) + (each in self.stored.players))
        name = self._seat(character)
        self.state.bots[name], self.state.characters[name] = level, character

    def _unseat(self, name: str) -> None:
        stored = self.stored
        stored.players.remove(name)
        stored.seats = {user: seat for user, seat in stored.seats.items() if seat != name}
        self.state.bots.pop(name, None)
        self.state.characters.pop(name, None)
        stored.status, stored.revision = "lobby" if stored.seats else "ended", stored.revision + 1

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
        Referee(stored, self.now).deal()


def seat_name(display_name: str) -> str:
    """One that a screen could take for its reader is put in quotes."""
    name = clean_name(display_name[: MAX_NAME - 4])
    return f"\u201c{name}\u201d" if fold(name) in _words_for_you() else name


@cache
def _words_for_you() -> set[str]:
    return {fold(locale_for(tag)("table-you")) for tag in languages()}


def unused_name(wanted: str, players: list[str]) -> str:
    names = (wanted if number == 1 else f"{wanted} {number}" for number in count(1))
    return next(name for name in names if fold(name) not in map(fold, players))
