"""Works out what a piece of text or a file means for a tracked game."""

import io
import secrets
from collections.abc import Mapping
from types import ModuleType

from bot.services.replays import replayed
from bot.services.shared import Caller, require_keeper
from bot.services.undoing import is_seen_by, last_entry, take_back
from bot.services.views import game_for, public_game
from bot.store.stored_game import StoredGame
from core.game.events import Event, Record, fold, make_event
from core.game.game import Game
from core.game.next_events import EVERYONE_PASSES, next_events
from core.game.table import WINDOWS
from core.machinery.errors import CoupError, Unreadable
from core.records import notation
from core.records.catch_up import catch_up
from core.records.follow import game_of
from core.records.reader import holds_whole_game, is_json, read_one
from core.records.seating import sides_of
from core.records.site_log import UNNAMED_YOU, Fact, SiteLog
from core.records.site_reader import (
    is_unmistakable,
    read_log,
    read_paste,
    refuse_other_language,
    require_a_log,
    site_of,
)
from core.records.text import Line, gather, lines_of
from core.records.typed.headers import table_now
from core.records.typed.names import find_player
from core.records.typed.refusals import NotUnderstood
from core.records.typed.statements import statements
from core.records.typed.transcript import Transcript
from core.records.writer import write_event
from core.text.message import Message


class Misread(Unreadable):
    """Typed text that was not understood, with the entry as each likely reading would leave it."""

    def __init__(self, error: NotUnderstood, texts: list[str], stored: StoredGame, author: Caller | None) -> None:
        super().__init__(error.message)
        self.author, self.is_what_if = author, stored.kind == "whatif"
        self.token, self.game_id, self.revision = secrets.randbits(32), stored.id, stored.revision
        self.labels = [label for label, _ in error.fixes]
        self.drafts = ["\n".join([*texts[: error.place], fix, *texts[error.place + 1 :]]) for _, fix in error.fixes]


def read_entry(content: bytes, stored: StoredGame | None, caller: Caller, notes: list[Message]) -> Record | list[Event]:
    """A new game, or the events to add to the stored one, which may be changed to make way for them."""
    lines = _lines(content, notes)
    site = site_of(lines)
    if holds_whole_game(lines):
        try:
            record = read_one(content, None, notes, caller.glossary).record()
        except CoupError:
            # A `site:` header alone does not make it a log.
            rest = table_now(lines)[1]
            if site and is_unmistakable(site, rest) and not is_json(lines[0].text):
                raise Unreadable(Message("refusal-players-above-a-log")) from None
            raise
        return _continuation(stored, caller, record) if stored else record
    if site and (not stored or is_unmistakable(site, lines)):
        require_a_log(site, lines)
        return _paste(site, lines, stored, caller, notes)
    if not stored:
        refuse_other_language(lines)
        raise CoupError(Message("refusal-no-game"))
    try:
        return _typed(lines, stored, caller, notes)
    except CoupError:
        refuse_other_language(lines)
        # A few of a site's lines read like typing, but may be in another order.
        if not site or read_log(site, lines, seat_of(stored, caller)).skipped:
            raise
    return _paste(site, lines, stored, caller, notes)


def whole_game_in(text: str, caller: Caller) -> Record | None:
    """The caller's view of it, if the text names its own players."""
    content = text.encode(errors="replace")
    if not text.strip() or not holds_whole_game(_lines(content, [])):
        return None
    record = read_one(content, None, [], caller.glossary).record()
    namesake = next((name for name in record.players if fold(name) == fold(caller.name)), None)
    return record.view(record.seat or only_holder(record.events) or namesake)


def only_holder(events: list[Event]) -> str | None:
    """Whoever tells only one player's cards is that player."""
    holders = {event.actor for event in events if event.type in ("hand", "draw", "seen")}
    return holders.pop() if len(holders) == 1 else None


def read_chat(content: bytes, stored: StoredGame, caller: Caller, author: Caller, notes: list[Message]) -> list[Event]:
    """The events in a message that everyone can see. It is read from the public table, in its author's voice."""
    lines = _lines(content, notes)
    events = _typed(lines, stored, caller, notes, author)
    if any(event.private for event in events):
        notes.append(Message("tracked-hand-in-chat"))
    return [event for event in events if not event.private]


def read_events(text: str, stored: StoredGame, caller: Caller, notes: list[Message]) -> list[Event]:
    """Typed events that follow the stored ones, and correct none of them."""
    game = game_for(stored, caller.user_id)
    known, typed = len(game.events), list(statements(_lines(text.encode(errors="replace"), notes), stored.players))
    notation.apply_statements(typed, Transcript(game, seat_of(stored, caller), notes, caller.glossary))
    return _as_seen(game.events[known:], stored, caller)


def _as_seen(events: list[Event], stored: StoredGame, caller: Caller) -> list[Event]:
    """A player who tells another's hand has seen it."""
    if (me := stored.seats.get(caller.user_id)) is None:
        return events
    return [
        each
        for event in events
        for each in (
            [make_event("seen", me, target=event.actor, role=role) for role in dict.fromkeys(event.roles or ())]
            if event.type == "hand" and event.actor != me
            else [event]
        )
    ]


def _lines(content: bytes, notes: list[Message]) -> list[Line]:
    if not (lines := gather(lines_of(io.BytesIO(content), notes))):
        raise Unreadable(Message("refusal-nothing-to-log"))
    return lines


def switch_variant(stored: StoredGame, name: str) -> None:
    record = public_game(stored).record()
    rules, start = stored.rules.model_copy(update={name: name not in stored.rules.variants}), stored.start
    if name == "reformation":
        log = SiteLog(stored.site or "treason", None, [Fact.of(event) for event in record.events if event.actor])
        sides = sides_of(log, stored.players) if rules.reformation else {}
        start = start.model_copy(update={"sides": sides, "reserve": 0})
    try:
        Game.replay(record.model_copy(update={"rules": rules, "start": start}))
    except CoupError as error:
        raise CoupError(Message("refusal-rule-does-not-fit", cause=error.message)) from None
    stored.rules, stored.start = rules, start


def _typed(
    lines: list[Line], stored: StoredGame, caller: Caller, notes: list[Message], author: Caller | None = None
) -> list[Event]:
    viewer = None if author else caller.user_id
    game = public_game(stored) if viewer is None else game_for(stored, viewer)
    typed = list(statements(lines, stored.players))
    rows = [row for row in last_entry(stored, viewer) if is_seen_by(row, viewer)]
    # A correction needs the last entry to have gone through the transcript.
    if rows and game.events[-len(rows) :] == [row.event for row in rows]:
        earlier = game.header.model_copy(update={"events": game.events[: -len(rows)]})
        game = replayed(earlier, "public" if viewer is None else viewer)
    else:
        rows = []
    transcript = Transcript(game, None if author else seat_of(stored, caller), notes, caller.glossary)
    transcript.add([row.event for row in rows])
    transcript.kept = known = len(game.events)
    try:
        notation.apply_statements(typed, transcript, seat_of(stored, author) if author else None)
    except NotUnderstood as error:
        raise Misread(error, [statement.text for statement in typed], stored, author) from None
    if transcript.kept < known:
        take_back(stored, caller, rows[transcript.kept - known :])
    events = game.events[transcript.kept :]
    if author or (seen := _as_seen(events, stored, caller)) == events:
        return events
    checked = game_for(stored, caller.user_id)
    for event in seen:
        checked.apply(event)
    return seen


def suggestions(stored: StoredGame | None, caller: Caller, typed: str) -> list[str]:
    """Ways to finish the last of the typed events."""
    if not stored or stored.kind != "tracked" or stored.status != "running":
        return []
    done, separator, partial = typed.rpartition(";")
    game, me = game_for(stored, caller.user_id), seat_of(stored, caller)
    try:
        notation.apply_statements(
            list(statements([Line(1, done)], game.players)), Transcript(game, me, [], caller.glossary)
        )
    except CoupError:
        return []
    events = next_events(game)
    if game.table.phase in WINDOWS:
        events.append(EVERYONE_PASSES)
    texts = [write_event(event) for event in events]
    wanted = fold(partial).split()
    fitting = [
        text
        for text in texts
        if all(any(word.strip('"').startswith(part) for word in fold(text).split()) for part in wanted)
    ]
    return [f"{done}{separator} {text}".strip() for text in fitting]


def _paste(
    site: ModuleType, lines: list[Line], stored: StoredGame | None, caller: Caller, notes: list[Message]
) -> Record | list[Event]:
    if stored:
        log, now = read_paste(site, lines, seat_of(stored, caller), None)
        try:
            events = _merge(stored, caller, log, now)
        except CoupError:
            # Once a game is over, a log that does not fit it is the next game.
            if not (log.from_start and public_game(stored).winner):
                raise
        else:
            notes += log.notes
            return events
    log, now = read_paste(site, lines, None, None)
    record = game_of(log, now).record()
    notes += log.notes
    return record


def _merge(stored: StoredGame, caller: Caller, log: SiteLog, now: Mapping[str, str]) -> list[Event]:
    if UNNAMED_YOU not in stored.players and any(UNNAMED_YOU in (fact.actor, fact.target) for fact in log.facts):
        raise CoupError(Message("refusal-who-is-you"))
    change = catch_up(public_game(stored).record(), log, now)
    undone = [row for row in stored.standing if not row.event.private][change.kept :]
    if any(row.event.type != "pass" for row in undone):
        require_keeper(stored, caller)
    stored.undo(undone)
    if (change.header.players, change.header.rules) != (stored.players, stored.rules):
        stored.revision += 1
    stored.players, stored.start = list(change.header.players), change.header.start
    stored.rules, stored.site = change.header.rules, change.header.site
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
