"""What-if boards: each user's one private copy of a view, which is played on as a tracked game is."""

import asyncio
import json
import secrets

from bot.services.advising import require_coaching
from bot.services.lobby import seat_name, unused_name
from bot.services.shared import Caller, Shared
from bot.services.views import game_for
from bot.store.state import Tracked
from bot.store.stored_game import StoredGame
from core.game.events import Event, Record
from core.machinery.errors import CoupError

OTHERS = ("Ann", "Bob")  # At a board that is opened on nothing.


class WhatIfs:
    def __init__(self, shared: Shared) -> None:
        self._shared = shared

    async def of_game(self, caller: Caller, source: StoredGame) -> StoredGame:
        require_coaching(source)
        record = (await asyncio.to_thread(game_for, source, caller.user_id)).record()
        return await self.of_view(caller, record.view(source.seats.get(caller.user_id)), source)

    async def of_nothing(self, caller: Caller) -> StoredGame:
        try:
            players = [seat_name(caller.name)]
        except CoupError:
            players = [caller.say("lobby-nameless")]
        for name in OTHERS:
            players.append(unused_name(name, players))
        return await self.of_view(caller, Record(players=players, seat=players[0]))

    async def of_view(self, caller: Caller, view: Record, source: StoredGame | None = None) -> StoredGame:
        """It takes the place of their last board. With its `source`, the advice is just what it is there."""
        channel = caller.at_own_board().channel_id
        events = [event.model_copy(update={"chosen_by": None}) for event in view.events]
        models, seed = (source.models, source.seed) if source else (self._shared.models.active, secrets.randbits(60))
        start = json.dumps([event.to_dict() for event in events])
        board = StoredGame(
            channel, None, "whatif", "running", list(view.players), caller.user_id, dict(models), seed,
            start=view.start, rules=view.rules, site=view.site,
            tracked=Tracked(source=source.id if source else None, start=start),
        )  # fmt: skip
        board.seats = {caller.user_id: view.seat} if view.seat else {}
        _set_up(board, caller.user_id)
        async with self._shared.lock(channel):
            if old := await self._shared.games.latest(channel):
                await self._shared.games.delete(old.id)
            await self._shared.save(board)
        return board

    async def start_over(self, caller: Caller, game_id: int) -> StoredGame:
        async with self._shared.editing(caller.at_own_board().channel_id, game_id) as board:
            _set_up(board, caller.user_id)
            board.revision += 1
            await self._shared.save(board)
            return board

    async def close(self, caller: Caller, game_id: int) -> None:
        async with self._shared.editing(caller.at_own_board().channel_id, game_id):
            await self._shared.games.delete(game_id)


def _set_up(board: StoredGame, user_id: int) -> None:
    """Each event is an entry of its own, so that Back goes one step at a time, into the real game too."""
    board.rewrite(lambda row: None)
    board.tracked.redo = ()
    for fields in json.loads(board.tracked.start):
        board.add([Event.model_validate(fields)], user_id)
