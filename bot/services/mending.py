"""Mends a tracked game without starting again: undo and redo, an earlier entry, missed turns and a board's coins."""

from collections.abc import Mapping
from functools import partial

from bot.services import history
from bot.services.changing import Entered, changing
from bot.services.editing import edit_entry
from bot.services.history import Edit, Misfit, Outcome
from bot.services.seats import hand_version, seat_of
from bot.services.shared import Caller, Shared, Stale
from bot.services.views import public_game, public_rows
from bot.store.stored_game import StoredGame
from core.game.events import Start, make_event
from core.game.game import Game
from core.game.missed_turns import catching_up
from core.game.rules import MAX_COINS
from core.game.table import Phase
from core.machinery.errors import CoupError
from core.records.rule_names import write_rules
from core.records.typed.headers import read_start
from core.text.message import Message

IN_FRONT_FOR = 900.0  # Seconds after its last use, for which /undo may mean a what-if board.


class Mending:
    def __init__(self, shared: Shared) -> None:
        self._shared = shared

    async def undo(self, caller: Caller) -> Entered:
        caller = await self._at_what_is_in_front(caller)
        return await changing(self._shared, caller, lambda stored: history.undo(stored, caller, caller.user_id))

    async def undo_pressed(self, caller: Caller, game_id: int, revision: int, version: int | None) -> Entered:
        """A private panel gives its `hand_version`. The public one has none, and leaves everyone's cards alone."""

        def work(stored: StoredGame) -> Outcome:
            if version not in (None, hand_version(stored, caller.user_id)):
                raise Stale(Message("refusal-moved-on"))
            return history.undo(stored, caller, None if version is None else caller.user_id)

        return await changing(self._shared, caller, work, game_id, revision)

    async def redo(self, caller: Caller) -> Entered:
        caller = await self._at_what_is_in_front(caller)
        return await changing(self._shared, caller, lambda stored: history.redo(stored, caller))

    async def edit(
        self, caller: Caller, entry: str, text: str | None, whole_turn: bool, drop_the_rest: bool
    ) -> Entered:
        work = partial(edit_entry, caller=caller, entry=entry, text=text, whole_turn=whole_turn, drop=drop_the_rest)
        return await changing(self._shared, caller, work)

    async def resume(self, caller: Caller, game_id: int | None, told: Mapping[str, str | None]) -> Entered:
        """After turns that were missed. `told` has the text of the headers that say how the table now stands."""

        def work(stored: StoredGame) -> Outcome:
            now = _read(stored, caller, told)
            if not now.turn:
                raise CoupError(Message("mend-whose-turn"))
            events = catching_up(public_game(stored), now, tells_reserve=bool(told.get("reserve")))
            return history.make(stored, caller, Edit(events))

        return await changing(self._shared, caller, work, game_id)

    async def set_coins(self, caller: Caller, game_id: int, text: str) -> Entered:
        """In the middle of a turn the change goes before its action, since a correction would let that stand."""

        def work(stored: StoredGame) -> Outcome:
            now, rows = public_game(stored), public_rows(stored)
            actions = [place for place, row in enumerate(rows) if row.event.action]
            at = len(rows) if now.table.phase == Phase.ACTING or not actions else actions[-1]
            then, events = Game.replay(stored.record(row.event for row in rows[:at])).settled(), []
            for name, coins in _read(stored, caller, {"coins": text}).coins.items():
                seat = now.seat_of(name)
                if more := coins - int(now.table.coins[seat]):
                    earlier = int(then.table.coins[seat]) + more
                    events.append(make_event("coins", name, coins=min(max(earlier, 0), MAX_COINS)))
            try:
                return history.make(stored, caller, Edit(events, before=rows[at].sequence if rows[at:] else None))
            except Misfit as misfit:
                raise CoupError(Message("mend-coins-do-not-fit", cause=misfit.message)) from None

        return await changing(self._shared, caller, work, game_id)

    async def _at_what_is_in_front(self, caller: Caller) -> Caller:
        board = await self._shared.games.latest(caller.at_own_board().channel_id)
        is_meant = board and board.tracked.is_in_front and self._shared.now() - board.updated_at < IN_FRONT_FOR
        return caller.at_own_board() if is_meant else caller


def _read(stored: StoredGame, caller: Caller, told: Mapping[str, str | None]) -> Start:
    headers = {"rules": write_rules(stored.rules), **told}
    return read_start(stored.players, headers, caller.glossary(stored), seat_of(stored, caller)).start
