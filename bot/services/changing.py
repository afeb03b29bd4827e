"""Takes a tracked game or a what-if board out of the store for one change, and puts it back."""

from collections.abc import Callable
from typing import NamedTuple

from bot.services.history import Outcome, drop_misfits
from bot.services.shared import Caller, Shared, Stale, worked_out
from bot.store.stored_game import StoredGame
from core.machinery.errors import CoupError
from core.text.message import Message


class Entered(NamedTuple):
    stored: StoredGame
    outcome: Outcome


async def changing(
    shared: Shared,
    caller: Caller,
    work: Callable[[StoredGame], Outcome],
    game_id: int | None = None,
    revision: int | None = None,
) -> Entered:
    """Of the given game, or else the channel's. Nothing is saved if `work` raises."""
    async with shared.editing(caller.channel_id, game_id) as stored:
        require_running(stored, revision)
        await worked_out(stored, drop_misfits, stored)
        outcome = await worked_out(stored, work, stored)
        await save_change(shared, stored, caller)
        return Entered(stored, outcome)


async def save_change(shared: Shared, stored: StoredGame, caller: Caller, *others: StoredGame) -> None:
    """Whichever the caller has changed last, their board or a real game, is what their /undo then means."""
    stored.tracked.is_in_front = stored.kind == "whatif"
    await shared.save(stored, *others)
    if stored.kind != "whatif":
        await put_board_away(shared, caller)


async def put_board_away(shared: Shared, caller: Caller) -> None:
    channel = caller.at_own_board().channel_id
    async with shared.lock(channel):
        if (board := await shared.games.latest(channel)) and board.tracked.is_in_front:
            board.tracked.is_in_front = False
            await shared.games.save(board)


def require_running(stored: StoredGame, revision: int | None = None) -> None:
    if stored.kind == "moderated":
        raise CoupError(Message("refusal-moderated"))
    if stored.status != "running":
        raise CoupError(Message("refusal-ended"))
    if revision is not None and revision != stored.revision:
        raise Stale(Message("refusal-moved-on"))
