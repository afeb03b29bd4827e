"""Works out what a piece of text or a file means for a tracked game."""

import io
from types import ModuleType

from bot.sentences import services as say
from bot.services.shared import Caller
from bot.services.views import game_for, public_game
from bot.store.games import StoredGame
from core.game.events import Event, Record, fold
from core.game.next_events import EVERYONE_PASSES, next_events
from core.game.table import WINDOWS
from core.machinery.errors import CoupError, Unreadable
from core.records import notation
from core.records.follow import catch_up, game_of
from core.records.phrases import find_player
from core.records.reader import holds_whole_game, read_one
from core.records.site_log import UNNAMED_YOU, SiteLog, read_log, site_of
from core.records.text import Line, gather, lines_of


def read_entry(content: bytes, stored: StoredGame | None, caller: Caller, notes: list[str]) -> Record | list[Event]:
    """A new game, or the events to add to the stored one, which may be changed to make way for them."""
    lines = gather(lines_of(io.BytesIO(content), notes))
    if not lines:
        raise Unreadable(say.NOTHING_TO_LOG)
    if holds_whole_game(lines):
        record = read_one(content, None, notes).record()
        return _continuation(stored, caller, record) if stored else record
    if site := site_of(lines):
        return _paste(site, lines, stored, caller, notes)
    if not stored:
        raise CoupError(say.NO_GAME)
    game = game_for(stored, caller.user_id)
    known = len(game.events)
    notation.apply_statements(notation.statements(lines), game, seat_of(stored, caller))
    return game.events[known:]


def suggestions(stored: StoredGame | None, caller: Caller, typed: str) -> list[str]:
    """Ways to finish the last of the typed events."""
    if not stored or stored.kind != "tracked" or stored.status != "running":
        return []
    done, separator, partial = typed.rpartition(";")
    game, me = game_for(stored, caller.user_id), seat_of(stored, caller)
    try:
        notation.apply_statements(notation.statements([Line(1, done)]), game, me)
    except CoupError:
        return []
    events = next_events(game)
    if game.table.phase in WINDOWS:
        events.append(EVERYONE_PASSES)
    texts = [notation.write_event(event) for event in events]
    wanted = fold(partial).split()
    fitting = [
        text
        for text in texts
        if all(any(word.strip('"').startswith(part) for word in fold(text).split()) for part in wanted)
    ]
    return [f"{done}{separator} {text}".strip() for text in fitting]


def _paste(
    site: ModuleType, lines: list[Line], stored: StoredGame | None, caller: Caller, notes: list[str]
) -> Record | list[Event]:
    if stored:
        log = read_log(site, lines, seat_of(stored, caller), stored.rules)
        try:
            events = _merge(stored, caller, log)
        except CoupError:
            # Once a game is over, a log that does not fit it is the next game.
            if not (log.from_start and public_game(stored).winner):
                raise
        else:
            notes += log.notes
            return events
    log = read_log(site, lines, None)
    record = game_of(log).record()
    notes += log.notes
    return record


def _merge(stored: StoredGame, caller: Caller, log: SiteLog) -> list[Event]:
    if UNNAMED_YOU not in stored.players and any(UNNAMED_YOU in (fact.actor, fact.target) for fact in log.facts):
        raise CoupError(say.WHO_IS_YOU)
    change = catch_up(public_game(stored).record(), log)
    stored.undo([row for row in stored.standing if not row.event.private][change.kept :])
    if change.header.players != stored.players:
        stored.revision += 1
    stored.players, stored.start = list(change.header.players), change.header.start
    if log.you in stored.players:
        stored.seats.setdefault(caller.user_id, log.you)
    return change.events


def _continuation(stored: StoredGame, caller: Caller, record: Record) -> Record | list[Event]:
    """A whole game that begins as the tracked one does is that game, further on."""
    game = game_for(stored, caller.user_id)
    known = [event for event in game.events if not event.private]
    places = [place for place, event in enumerate(record.events) if not event.private]
    same_table = (record.players, record.rules, record.start) == (stored.players, stored.rules, stored.start)
    if not same_table or [record.events[place] for place in places[: len(known)]] != known:
        return record
    events = record.events[places[len(known) - 1] + 1 if known else 0 :]
    for event in events:
        game.apply(event)
    if record.seat:
        stored.seats.setdefault(caller.user_id, find_player(record.seat, stored.players))
    return events


def seat_of(stored: StoredGame, caller: Caller) -> str | None:
    namesake = next((name for name in stored.players if fold(name) == fold(caller.name)), None)
    return stored.seats.get(caller.user_id, namesake)
