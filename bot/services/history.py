"""The one way in which a tracked game or a what-if board changes, and the Undo and Redo of any change.

A change takes rows out of the game, puts rows in, and may replace the set-up. The result is replayed before it can be
saved. Rows that are taken out stay in the log while a change that is remembered could bring them back.

Each user's cards are theirs alone, so Undo passes over a change that holds nothing but other people's.
"""

from collections.abc import Iterable, Sequence
from itertools import takewhile
from typing import NamedTuple

from bot.services.shared import Caller, require_keeper
from bot.services.views import first_misfit, game_for
from bot.store.state import Change, SetUp
from bot.store.stored_game import Logged, StoredGame
from core.game.events import MAX_EVENTS, Event, fold
from core.machinery.errors import CoupError, IllegalEvent
from core.text.message import Message

MOST_REMEMBERED = 500  # Changes, and as many undos. Beyond them, Undo takes back the last entry.
MOST_UNDONE = MAX_EVENTS  # Rows.


class Edit(NamedTuple):
    """A change that is yet to be made."""

    events: Sequence[Event] = ()
    removed: Sequence[Logged] = ()
    before: int | None = None  # The sequence of the row that the events go before. With none, they go last.
    set_up: SetUp | None = None


class Outcome(NamedTuple):
    """What the caller is told of a change."""

    logged: Sequence[Event] = ()
    taken_back: Sequence[Event] = ()
    put_back: Sequence[Event] = ()
    notes: Sequence[Message] = ()
    is_nothing_new: bool = False


class Misfit(IllegalEvent):
    """A change would leave a game that breaks the rules at this row."""

    def __init__(self, row: Logged, cause: CoupError) -> None:
        super().__init__(cause.message)
        self.row = row


def make(stored: StoredGame, caller: Caller, edit: Edit, notes: Sequence[Message] = ()) -> Outcome:
    """If it raises, `stored` is not to be saved."""
    set_up = None if edit.set_up == stored.set_up else edit.set_up
    if not (edit.events or edit.removed or set_up):
        return Outcome(notes=notes, is_nothing_new=True)
    tracked = stored.tracked
    is_public = set_up or any(not each.private for each in (*edit.events, *(row.event for row in edit.removed)))
    # Cards that are told between an undo and its redo belong before what is put back.
    before = _after_the_last(stored) if edit.before is None and tracked.undos and not is_public else edit.before
    tracked.changes += (_swap(stored, edit.removed, [], set_up),)
    added = stored.add(edit.events, caller.user_id, before)
    tracked.changes = (*tracked.changes[:-1], tracked.changes[-1].model_copy(update={"added": added}))
    if is_public:
        tracked.undos = ()
    _settle(stored, bool(is_public))
    return Outcome(edit.events, notes=notes)


def undo(stored: StoredGame, caller: Caller, viewer: int | None) -> Outcome:
    """Reverse the last change that the viewer can see. With None, the last that everyone can."""
    tracked = stored.tracked
    change = _last_seen(stored, tracked.changes, viewer) or Change(added=_sequences(last_entry(stored, viewer)))
    # Cards that somebody else typed along with it stay theirs.
    going = [row for row in _rows(stored, change.added) if is_seen_by(row, viewer)]
    if not (going or change.removed or change.old_set_up):
        raise CoupError(Message("refusal-nothing-to-undo"))
    tracked.changes = tuple(Change(added=each.added) if each is change else each for each in tracked.changes)
    reversal, is_public = _reverse(stored, caller, change, going)
    tracked.undos += (reversal,)
    return _told(stored, viewer, reversal, is_public)


def redo(stored: StoredGame, caller: Caller) -> Outcome:
    tracked = stored.tracked
    if not (change := _last_seen(stored, tracked.undos, caller.user_id)):
        raise CoupError(Message("refusal-nothing-to-redo"))
    tracked.undos = tuple(each for each in tracked.undos if each is not change)
    reversal, is_public = _reverse(stored, caller, change, _rows(stored, change.added))
    tracked.changes += (reversal,)
    return _told(stored, caller.user_id, reversal, is_public)


def may_undo(stored: StoredGame, viewer: int | None) -> bool:
    has_entries = any(is_seen_by(row, viewer) for row in stored.standing)
    return has_entries or _last_seen(stored, stored.tracked.changes, viewer) is not None


def drop_misfits(stored: StoredGame) -> None:
    """Make a game that was stored with an illegal event end before it, as it is already shown to."""
    if misfit := first_misfit(stored):
        stored.set_undone([row.sequence for row in stored.log if row.sequence >= misfit[0].sequence], True)
        stored.tracked.changes = stored.tracked.undos = ()


def forget_erased_rows(stored: StoredGame) -> None:
    """Their sequences may be given to new rows."""
    left, tracked = set(_sequences(stored.log)), stored.tracked

    def pruned(change: Change) -> Change:
        added, removed = ([each for each in part if each in left] for part in (change.added, change.removed))
        return Change(added=added, removed=removed, old_set_up=change.old_set_up)

    tracked.changes, tracked.undos = tuple(map(pruned, tracked.changes)), tuple(map(pruned, tracked.undos))


def is_seen_by(row: Logged, user_id: int | None) -> bool:
    """With None, by everyone."""
    return not row.event.private or (user_id is not None and row.user_id == user_id)


def last_entry(stored: StoredGame, user_id: int | None) -> list[Logged]:
    """What this user can see of the last entry that they can see."""
    rows = [row for row in stored.standing if is_seen_by(row, user_id)]
    return list(takewhile(lambda row: row.entry == rows[-1].entry, reversed(rows)))[::-1]


def require_own_or_keeper(stored: StoredGame, caller: Caller, rows: Iterable[Logged]) -> None:
    """Anyone may take back what they entered themselves."""
    if any(row.user_id != caller.user_id for row in rows if not row.event.private):
        require_keeper(stored, caller)


def with_later_cards(stored: StoredGame, rows: Sequence[Logged]) -> list[Logged]:
    """The rows, and if they are the game's last moves, whatever anyone has told of the hands that they changed."""
    going, later = set(_sequences(rows)), list[Logged]()
    changed, examined, has_begun = set[str](), "", False
    for row in stored.standing:
        event, holder = row.event, fold(row.event.target or row.event.actor or "")
        examined = holder if event.action == "examine" else examined
        if event.private:
            if has_begun and event.type in ("draw", "offer"):
                changed.add(holder)
            if holder in changed and row.sequence not in going:
                later.append(row)
        elif row.sequence in going:
            has_begun = True
            if event.type in ("show", "lose", "missed_loss", "leave") or event.action == "exchange":
                changed.add(holder)
            elif event.type == "force":
                changed.add(examined)
        elif has_begun:
            return list(rows)
    return [*rows, *later]


def _reverse(stored: StoredGame, caller: Caller, change: Change, going: list[Logged]) -> tuple[Change, bool]:
    """Returns the change that this is, and whether everyone can see it."""
    coming, tracked = _rows(stored, change.removed), stored.tracked
    require_own_or_keeper(stored, caller, [*going, *coming])
    if change.old_set_up:
        require_keeper(stored, caller)
    else:
        going = with_later_cards(stored, going)
    # Cards that go with it are no longer part of the changes that told them.
    gone = set(_sequences(going))
    tracked.changes = tuple(kept for each in tracked.changes if (kept := _without(each, gone)))
    is_public = change.old_set_up or any(not row.event.private for row in (*going, *coming))
    return _swap(stored, going, coming, change.old_set_up), bool(is_public)


def _without(change: Change, gone: set[int]) -> Change | None:
    added = [each for each in change.added if each not in gone]
    if len(added) == len(change.added):
        return change if added or change.removed or change.old_set_up else None
    return change.model_copy(update={"added": added}) if added else None


def _swap(stored: StoredGame, going: Sequence[Logged], coming: Sequence[Logged], set_up: SetUp | None) -> Change:
    change = Change(added=_sequences(coming), removed=_sequences(going), old_set_up=stored.set_up if set_up else None)
    stored.set_undone(change.removed, True)
    stored.set_undone(change.added, False)
    if set_up:
        stored.set_up = set_up
        stored.seats = {user: name for user, name in stored.seats.items() if name in stored.players}
    return change


def _told(stored: StoredGame, viewer: int | None, reversal: Change, is_public: bool) -> Outcome:
    """Cards that the table has disproved since are not said to be back."""
    went = [row.event for row in _rows(stored, reversal.removed) if is_seen_by(row, viewer)]
    came = [row.event for row in _rows(stored, reversal.added) if is_seen_by(row, viewer)]
    _settle(stored, is_public)
    notes = [Message("tracked-set-up-changed")] if reversal.old_set_up else []
    if viewer is not None and any(event.private for event in came):
        in_view = set(game_for(stored, viewer).events)
        notes += [] if in_view >= set(came) else [Message("tracked-cards-do-not-fit")]
        came = [event for event in came if event in in_view]
    return Outcome(taken_back=went, put_back=came, notes=notes)


def _settle(stored: StoredGame, is_public: bool) -> None:
    if misfit := first_misfit(stored):
        raise Misfit(*misfit)
    if len(stored.standing) > MAX_EVENTS:
        raise IllegalEvent(Message("illegal-too-many-events", most=MAX_EVENTS))
    stored.revision += is_public
    _forget_the_oldest(stored)


def _forget_the_oldest(stored: StoredGame) -> None:
    """Keep the history within its limits, and erase the rows that nothing can now bring back."""
    tracked = stored.tracked
    changes, undos = tracked.changes[-MOST_REMEMBERED:], tracked.undos[-MOST_REMEMBERED:]
    excess = sum(len(each.removed) for each in (*changes, *undos)) - MOST_UNDONE
    while excess > 0 and changes:
        excess, changes = excess - len(changes[0].removed), changes[1:]
    while excess > 0:
        excess, undos = excess - len(undos[0].removed), undos[1:]
    tracked.changes, tracked.undos = changes, undos
    wanted = {sequence for each in (*changes, *undos) for sequence in (*each.added, *each.removed)}
    stored.rewrite(lambda row: row if not row.undone or row.sequence in wanted else None)


def _last_seen(stored: StoredGame, changes: Sequence[Change], viewer: int | None) -> Change | None:
    seen = {row.sequence for row in stored.log if is_seen_by(row, viewer)}
    found = (each for each in reversed(changes) if each.old_set_up or not seen.isdisjoint([*each.added, *each.removed]))
    return next(found, None)


def _after_the_last(stored: StoredGame) -> int:
    """The sequence that follows the last row of the game."""
    return max(_sequences(stored.standing), default=-1) + 1


def _rows(stored: StoredGame, sequences: Iterable[int]) -> list[Logged]:
    chosen = set(sequences)
    return [row for row in stored.log if row.sequence in chosen]


def _sequences(rows: Iterable[Logged]) -> list[int]:
    return [row.sequence for row in rows]
