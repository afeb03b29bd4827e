"""Takes events back out of a tracked game, for an undo or a correction, and puts them back for a redo."""

from collections.abc import Sequence

from bot.services.shared import Caller, require_keeper
from bot.store.stored_game import Logged, StoredGame
from core.game.events import Event
from core.machinery.errors import CoupError
from core.text.message import Message

MOST_REDOS = 50


def is_seen_by(row: Logged, user_id: int | None) -> bool:
    """With None, by everyone."""
    return not row.event.private or (user_id is not None and row.user_id == user_id)


def last_entry(stored: StoredGame, user_id: int | None) -> list[Logged]:
    """The rows of the last entry that this user can see. With None, the last that everyone can."""
    rows = stored.standing
    last = next((row for row in reversed(rows) if is_seen_by(row, user_id)), None)
    return [row for row in rows if row.entry == last.entry] if last else []


def take_back(stored: StoredGame, caller: Caller, taken: Sequence[Logged]) -> list[Logged]:
    """Cards that were told after a redraw, an exchange or an Examine go with it. Returns all that went."""
    if taken[0].user_id != caller.user_id:
        require_keeper(stored, caller)
    rows, public = stored.standing, [row.event for row in taken if not row.event.private]
    redrawn = {event.actor for event in public if event.type == "show" or event.action == "exchange"}
    if any(event.type == "force" or event.action == "examine" for event in public):
        examines = [row.event for row in rows if row.event.action == "examine" and row.entry <= taken[0].entry]
        redrawn |= {event.target for event in (examines[-1], *public) if event.action == "examine"}
    later = [
        row for row in rows if row.sequence > taken[0].sequence and row.event.private and row.event.actor in redrawn
    ]
    stored.undo([*taken, *later])
    if public:
        stored.revision += 1
    return [*taken, *later]


def undo(stored: StoredGame, caller: Caller, entry: Sequence[Logged]) -> None:
    """As `take_back`, but it can be redone until the game moves on."""
    gone = take_back(stored, caller, entry)
    stored.tracked.redo = (*stored.tracked.redo, tuple(row.sequence for row in gone))[-MOST_REDOS:]


def put_back(stored: StoredGame, caller: Caller) -> list[Event]:
    """The last entry that was undone, of those that the caller can see. Returns its events, as they see them."""
    undone = {row.sequence: row for row in stored.log if row.undone}
    for sequences in reversed(stored.tracked.redo):
        rows = [undone[each] for each in sequences if each in undone]
        if seen := [row for row in rows if is_seen_by(row, caller.user_id)]:
            if seen[0].user_id != caller.user_id:
                require_keeper(stored, caller)
            stored.tracked.redo = tuple(each for each in stored.tracked.redo if each != sequences)
            stored.undo(rows, is_undone=False)
            stored.revision += any(not row.event.private for row in rows)
            return [row.event for row in seen]
    raise CoupError(Message("refusal-nothing-to-redo"))
