"""Changes or removes an earlier entry of a tracked game, or its whole turn, and keeps the later ones."""

from collections.abc import Sequence

from bot.services import history
from bot.services.entries import read_events
from bot.services.history import Edit, Outcome, with_later_cards
from bot.services.shared import Caller, require_keeper
from bot.services.views import first_misfit, public_rows
from bot.store.stored_game import Logged, StoredGame
from core.game.events import Event
from core.game.narration import narrate
from core.machinery.errors import CoupError
from core.records.writer import write_event
from core.text.locale import Locale
from core.text.message import Message, Text, joined

LONGEST_LABEL = 100  # Discord's limit.


def numbered(stored: StoredGame) -> dict[int, Logged]:
    """The public events, from 1. One that was removed keeps its number, so that no other is taken for it."""
    gaps = {sequence for change in stored.tracked.changes if not change.added for sequence in change.removed}
    rows = (row for row in stored.log if not row.event.private and (not row.undone or row.sequence in gaps))
    return {number: row for number, row in enumerate(rows, 1) if not row.undone}


def label_of(say: Locale, stored: StoredGame, number: int, row: Logged) -> str:
    return f"{number}. {say.text(narrate(row.event, stored.rules))}"[:LONGEST_LABEL].strip()


def edit_entry(
    stored: StoredGame, caller: Caller, entry: str, text: str | None, whole_turn: bool, drop: bool
) -> Outcome:
    """`entry` is a number, or the label that was offered for it. With no text, it is removed."""
    row = _chosen(stored, caller, entry)
    require_keeper(stored, caller)
    turn = _turn_of(stored, row)
    if whole_turn:
        return _replace(stored, caller, turn, text, drop)
    # Several events that do not fit in place of one may be the rest of its turn, or all of it.
    for old in ([row], turn[turn.index(row) :], turn):
        try:
            events = _read(stored, caller, old, text, [])
        except CoupError:
            continue
        if (old == [row] or len(events) > 1) and not _misfit(stored, old, events):
            return _replace(stored, caller, old, text, drop)
    return _replace(stored, caller, [row], text, drop)


def _chosen(stored: StoredGame, caller: Caller, entry: str) -> Logged:
    digits, _, told = (part.strip() for part in entry.partition("."))
    if not (digits.isascii() and digits.isdigit() and len(digits) < 9):
        raise CoupError(Message("mend-choose-an-entry"))
    number, rows = int(digits), numbered(stored)
    if number not in rows:
        raise CoupError(Message("mend-no-such-entry", number=number))
    if told and entry.strip() != label_of(caller.say, stored, number, rows[number]):
        raise CoupError(Message("mend-entry-has-changed", number=number))
    return rows[number]


def _turn_of(stored: StoredGame, row: Logged) -> list[Logged]:
    rows = public_rows(stored)
    starts = [place for place, each in enumerate(rows) if each.event.type in ("action", "resume")]
    at = rows.index(row)
    first = max((place for place in starts if place <= at), default=0)
    return rows[first : min((place for place in starts if place > at), default=len(rows))]


def _read(stored: StoredGame, caller: Caller, old: list[Logged], text: str | None, notes: list[Message]) -> list[Event]:
    if not text:
        return []
    earlier = stored.copy()
    earlier.log = [row for row in stored.log if row.sequence < old[0].sequence]
    if not (events := read_events(text, earlier, caller, notes)):
        raise CoupError(Message("refusal-nothing-to-log"))
    return events


def _misfit(stored: StoredGame, old: list[Logged], events: Sequence[Event]) -> tuple[Logged, CoupError] | None:
    """The first later row that would break the rules, with the events in place of the old ones."""
    trial = stored.copy()
    trial.log = [row for row in stored.log if row.sequence < old[0].sequence]
    trial.log += [old[0]._replace(event=event) for event in events]
    trial.log += [row for row in stored.log if row.sequence > old[-1].sequence]
    return first_misfit(trial)


def _replace(stored: StoredGame, caller: Caller, old: list[Logged], text: str | None, drop: bool) -> Outcome:
    notes = list[Message]()
    events, removed = _read(stored, caller, old, text, notes), old
    notes.append(Message("mend-was" if events else "mend-removed", event=_told(stored, old)))
    if misfit := _misfit(stored, old, events):
        bad, error = misfit
        number = next(number for number, row in numbered(stored).items() if row == bad)
        if not drop:
            raise CoupError(_refusal(stored, old[0], bad, number, error))
        later = [row for row in public_rows(stored) if row.sequence >= bad.sequence]
        removed = [*old, *with_later_cards(stored, later)]
        notes.append(Message("mend-dropped", number=number, event=_told(stored, [bad])))
    return history.make(stored, caller, Edit(events, removed, old[0].sequence), notes)


def _refusal(stored: StoredGame, row: Logged, bad: Logged, number: int, error: CoupError) -> Text:
    refusal = Message("mend-no-longer-fits", number=number, event=_told(stored, [bad]), cause=error.message)
    turn = _turn_of(stored, row)
    if bad not in turn:
        return joined([refusal, Message("mend-change-it-first")])
    written = "; ".join(write_event(each.event) for each in turn)
    return joined([refusal, Message("mend-rewrite-the-turn", turn=written)])


def _told(stored: StoredGame, rows: Sequence[Logged]) -> Text:
    return joined((narrate(row.event, stored.rules) for row in rows), "; ")
