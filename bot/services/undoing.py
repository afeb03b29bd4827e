"""Takes events back out of a tracked game, for an undo or a correction."""

from collections.abc import Sequence

from bot.services.shared import Caller, require_keeper
from bot.store.stored_game import Logged, StoredGame


def is_seen_by(row: Logged, user_id: int | None) -> bool:
    """With None, by everyone."""
    return not row.event.private or (user_id is not None and row.user_id == user_id)


def last_entry(stored: StoredGame, user_id: int | None) -> list[Logged]:
    """The rows of the last entry that this user can see. With None, the last that everyone can."""
    rows = stored.standing
    last = next((row for row in reversed(rows) if is_seen_by(row, user_id)), None)
    return [row for row in rows if row.entry == last.entry] if last else []


def take_back(stored: StoredGame, caller: Caller, taken: Sequence[Logged]) -> None:
    """Cards that were told after a redraw, an exchange or an Examine go with it."""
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
