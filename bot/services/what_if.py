"""What-if boards: each user's one private copy of a view, which is played on as a tracked game is."""

import asyncio
import secrets

from bot.services import history
from bot.services.advising import require_coaching
from bot.services.changing import Entered, changing, save_change
from bot.services.entries import read_entry
from bot.services.history import Edit, Outcome
from bot.services.lobby import seat_name
from bot.services.shared import Caller, Shared, worked_out
from bot.services.tracking import enter
from bot.services.views import game_for
from bot.store.state import Tracked
from bot.store.stored_game import StoredGame
from core.game.events import Event, Record, fold
from core.game.view import Opponents
from core.machinery.errors import CoupError
from core.text.message import Message

OTHERS = ("Ann", "Bob", "Cy", "Di", "Ed", "Flo", "Gus", "Hal", "Ivy")  # At a board that is opened on no game.


class WhatIfs:
    def __init__(self, shared: Shared) -> None:
        self._shared = shared

    async def of_game(self, caller: Caller, source: StoredGame, text: str | None = None) -> Entered:
        require_coaching(source)
        record = (await worked_out(source, game_for, source, caller.user_id)).record()
        return await self.of_view(caller, record.view(source.seats.get(caller.user_id)), source, text)

    async def of_nothing(self, caller: Caller, text: str | None) -> Entered:
        players = table_for(caller, 3)
        return await self.of_view(caller, Record(players=players, seat=players[0]), None, text)

    async def of_view(
        self,
        caller: Caller,
        view: Record,
        source: StoredGame | None = None,
        text: str | None = None,
        opponents: Opponents | None = None,
    ) -> Entered:
        """It takes the place of their last board, once `text` has been played on it without a fault.

        With its `source`, the advice is just what it is there.
        """
        caller = caller.at_own_board()
        models, seed = (source.models, source.seed) if source else (self._shared.models.active, secrets.randbits(60))
        board = StoredGame(
            caller.channel_id, None, "whatif", "running", list(view.players), caller.user_id, dict(models), seed,
            start=view.start, rules=view.rules, site=view.site,
            tracked=Tracked(source=source.id if source else None, opponents=opponents),
        )  # fmt: skip
        board.seats = {caller.user_id: view.seat} if view.seat else {}
        outcome = await asyncio.to_thread(_play, board, caller, view.events, text)
        async with self._shared.lock(caller.channel_id):
            if old := await self._shared.games.latest(caller.channel_id):
                await self._shared.games.delete(old.id)
            await save_change(self._shared, board, caller)
        return Entered(board, outcome)

    async def start_over(self, caller: Caller, game_id: int) -> StoredGame:
        def work(board: StoredGame) -> Outcome:
            rows, opening = board.standing, board.tracked.opening
            kept = 0
            while kept < min(len(rows), len(opening)) and rows[kept].event == opening[kept]:
                kept += 1
            return history.make(board, caller, Edit(opening[kept:], rows[kept:]))

        return (await changing(self._shared, caller.at_own_board(), work, game_id)).stored

    async def close(self, caller: Caller, game_id: int) -> None:
        async with self._shared.editing(caller.at_own_board().channel_id, game_id):
            await self._shared.games.delete(game_id)


def table_for(caller: Caller, seats: int) -> list[str]:
    """Names for a made-up game, with the caller's first."""
    try:
        players = [seat_name(caller.name)]
    except CoupError:
        players = [caller.say("lobby-nameless")]
    others = [name for name in OTHERS if fold(name) != fold(players[0])] + ["Jo"]
    return players + others[: seats - 1]


def _play(board: StoredGame, caller: Caller, events: list[Event], text: str | None) -> Outcome:
    """Each event is an entry of its own, so that Back goes one step at a time, into the real game too."""
    board.tracked.opening = tuple(event.model_copy(update={"chosen_by": None}) for event in events)
    for event in board.tracked.opening:
        board.add([event], caller.user_id)
    if not text:
        return Outcome()
    notes = list[Message]()
    edit = read_entry(text.encode(errors="replace"), board, caller, notes)
    if isinstance(edit, Record):
        raise CoupError(Message("whatif-another-game"))
    return enter(board, caller, edit, notes)
