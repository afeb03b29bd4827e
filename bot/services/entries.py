"""Works out what a piece of text or a file means for a tracked game."""

import secrets
from collections.abc import Mapping
from types import ModuleType

from bot.services.history import Edit, last_entry, require_own_or_keeper, with_later_cards
from bot.services.replays import replayed
from bot.services.seats import offer_seat, only_holder, seat_of
from bot.services.shared import Caller, require_keeper
from bot.services.views import game_for, public_game, public_rows
from bot.store.state import SetUp
from bot.store.stored_game import StoredGame
from core.game.events import Event, Record, fold, make_event
from core.game.game import Game
from core.game.next_events import EVERYONE_PASSES, next_events
from core.game.sightings import check_sighting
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
from core.records.text import Line, lines_in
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
        self.author, self.channel_id = author, stored.channel_id
        self.token, self.game_id, self.revision = secrets.randbits(32), stored.id, stored.revision
        self.labels = [label for label, _ in error.fixes]
        self.drafts = ["\n".join([*texts[: error.place], fix, *texts[error.place + 1 :]]) for _, fix in error.fixes]


def read_entry(content: bytes, stored: StoredGame | None, caller: Caller, notes: list[Message]) -> Record | Edit:
    """A new game, or a change to the stored one."""
    lines = _lines(content, notes)
    site = site_of(lines)
    if holds_whole_game(lines):
        try:
            record = read_one(content, None, notes, caller.glossary()).record()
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
    record = read_one(content, None, [], caller.glossary()).record()
    namesake = next((name for name in record.players if fold(name) == fold(caller.name)), None)
    return record.view(record.seat or only_holder(record.events) or namesake)


def read_chat(content: bytes, stored: StoredGame, caller: Caller, author: Caller, notes: list[Message]) -> Edit:
    """The events in a message that everyone can see. It is read from the public table, in its author's voice."""
    lines = _lines(content, notes)
    edit = _typed(lines, stored, caller, notes, author)
    if any(event.private for event in edit.events):
        notes.append(Message("tracked-hand-in-chat"))
    return edit._replace(events=[event for event in edit.events if not event.private])


def read_events(text: str, stored: StoredGame, caller: Caller, notes: list[Message]) -> list[Event]:
    """Typed events that follow the stored ones, and correct none of them."""
    game = game_for(stored, caller.user_id)
    known, typed = len(game.events), list(statements(_lines(text.encode(errors="replace"), notes), stored.players))
    notation.apply_statements(typed, Transcript(game, seat_of(stored, caller), notes, caller.glossary(stored)))
    return _as_seen(game, known, stored, caller)


def _as_seen(game: Game, known: int, stored: StoredGame, caller: Caller) -> list[Event]:
    """The events from that place on. A player who tells another's hand has seen it, and a sighting must be possible."""
    me, events = seat_of(stored, caller), list[Event]()
    for event in game.events[known:]:
        if not me or event.type != "hand" or event.actor == me:
            events.append(event)
        elif len(set(event.cards)) < len(event.cards):
            events.append(make_event("seen", me, target=event.actor, roles=event.cards))
        else:
            events += [make_event("seen", me, target=event.actor, role=role) for role in event.cards]
    if any(event.type == "seen" for event in events):
        checked = replayed(game.header.model_copy(update={"events": game.events[:known]}), caller.user_id)
        for event in events:
            checked.apply(event)
            if event.type == "seen":
                check_sighting(checked, event)
    return events


def _lines(content: bytes, notes: list[Message]) -> list[Line]:
    if not (lines := lines_in(content, notes)):
        raise Unreadable(Message("refusal-nothing-to-log"))
    return lines


def with_variant_switched(stored: StoredGame, name: str) -> SetUp:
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
    return stored.set_up.model_copy(update={"rules": rules, "start": start})


def _typed(
    lines: list[Line], stored: StoredGame, caller: Caller, notes: list[Message], author: Caller | None = None
) -> Edit:
    viewer = None if author else caller.user_id
    game = public_game(stored) if viewer is None else game_for(stored, viewer)
    typed = list(statements(lines, stored.players))
    rows = last_entry(stored, viewer)
    # A correction needs the last entry to have gone through the transcript.
    if rows and game.events[-len(rows) :] == [row.event for row in rows]:
        earlier = game.header.model_copy(update={"events": game.events[: -len(rows)]})
        game = replayed(earlier, "public" if viewer is None else viewer)
    else:
        rows = []
    transcript = Transcript(game, None if author else seat_of(stored, caller), notes, caller.glossary(stored))
    transcript.add([row.event for row in rows])
    transcript.kept = known = len(game.events)
    try:
        notation.apply_statements(typed, transcript, seat_of(stored, author) if author else None)
    except NotUnderstood as error:
        raise Misread(error, [statement.text for statement in typed], stored, author) from None
    corrected = rows[transcript.kept - known :] if transcript.kept < known else []
    require_own_or_keeper(stored, caller, corrected)
    events = game.events[transcript.kept :] if author else _as_seen(game, transcript.kept, stored, caller)
    return Edit(events, with_later_cards(stored, corrected))


def suggestions(stored: StoredGame | None, caller: Caller, typed: str) -> list[str]:
    """Ways to finish the last of the typed events."""
    if not stored or stored.kind != "tracked" or stored.status != "running":
        return []
    done, separator, partial = typed.rpartition(";")
    game, me = game_for(stored, caller.user_id), seat_of(stored, caller)
    try:
        transcript = Transcript(game, me, [], caller.glossary(stored))
        notation.apply_statements(list(statements([Line(1, done)], game.players)), transcript)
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
) -> Record | Edit:
    if stored:
        log, now = read_paste(site, lines, seat_of(stored, caller), None)
        try:
            edit = _merge(stored, caller, log, now)
        except CoupError:
            # Once a game is over, a log that does not fit it is the next game.
            if not (log.from_start and public_game(stored).winner):
                raise
        else:
            notes += log.notes
            return edit
    log, now = read_paste(site, lines, None, None)
    record = game_of(log, now).record()
    notes += log.notes
    return record


def _merge(stored: StoredGame, caller: Caller, log: SiteLog, now: Mapping[str, str]) -> Edit:
    if UNNAMED_YOU not in stored.players and any(UNNAMED_YOU in (fact.actor, fact.target) for fact in log.facts):
        raise CoupError(Message("refusal-who-is-you"))
    change = catch_up(public_game(stored).record(), log, now)
    removed, new = public_rows(stored)[change.kept :], change.header
    if any(row.event.type != "pass" for row in removed):
        require_keeper(stored, caller)
    offer_seat(stored, caller, log.you if log.you in new.players else None)
    set_up = SetUp(players=new.players, start=new.start, rules=new.rules, site=new.site)
    return Edit(change.events, removed, set_up=set_up)


def _continuation(stored: StoredGame, caller: Caller, record: Record) -> Record | Edit:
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
    offer_seat(stored, caller, record.seat and find_player(record.seat, stored.players))
    return Edit(events)
