"""Mends a tracked game without starting again: redo, a change to an earlier entry, and turns that were missed."""

import asyncio
from collections.abc import Mapping

from bot.services.entries import read_events
from bot.services.shared import Caller, Shared, require_keeper
from bot.services.tracking import Entered, require_running
from bot.services.undoing import put_back
from bot.services.views import public_game
from bot.store.stored_game import Logged, StoredGame
from core.game.events import Event, make_event
from core.game.game import Game
from core.game.narration import narrate
from core.game.rules import MAX_COINS
from core.game.table import ACTING
from core.machinery.errors import CoupError
from core.records.rule_names import write_rules
from core.records.typed.headers import read_start
from core.text.message import Message


class Mending:
    def __init__(self, shared: Shared) -> None:
        self._shared = shared

    async def redo(self, caller: Caller) -> Entered:
        async with self._shared.editing(caller.channel_id) as stored:
            require_running(stored)
            events = put_back(stored, caller)
            await self._shared.save(stored)
            return Entered(stored, events, [])

    async def change(self, caller: Caller, number: int, text: str | None, drops_the_rest: bool) -> Entered:
        """Replace the event with that number in `numbered`, or with no text remove it."""
        async with self._shared.editing(caller.channel_id) as stored:
            require_running(stored)
            if (row := numbered(stored).get(number)) is None:
                raise CoupError(Message("mend-no-such-entry", last=len(numbered(stored))))
            require_keeper(stored, caller)
            events, notes = await asyncio.to_thread(_change, stored, caller, row, text, drops_the_rest)
            await self._save(stored)
            return Entered(stored, events, notes)

    async def resume(self, caller: Caller, game_id: int | None, told: Mapping[str, str | None]) -> Entered:
        """After turns that were missed. `told` has the text of the `coins`, `lost` and `turn` headers."""
        async with self._shared.editing(caller.channel_id, game_id) as stored:
            require_running(stored)
            game, now = (
                public_game(stored),
                read_start(stored.players, {"rules": write_rules(stored.rules), **told}, caller.glossary).start,
            )
            if not now.turn:
                raise CoupError(Message("mend-whose-turn"))
            known = len(game.events)
            game.apply(make_event("resume", now.turn))
            for name, roles in now.lost.items():
                for role in roles:
                    game.apply(make_event("missed_loss", name, role=role))
            for name, coins in now.coins.items():
                if game.table.influence[seat := game.seat_of(name)] and coins != game.table.coins[seat]:
                    game.apply(make_event("coins", name, coins=coins))
            stored.add(game.events[known:], caller.user_id)
            await self._save(stored)
            return Entered(stored, game.events[known:], [])

    async def set_coins(self, caller: Caller, game_id: int, text: str) -> Entered:
        """In the middle of a turn the change goes before its action, since a correction would let that stand."""
        async with self._shared.editing(caller.channel_id, game_id) as stored:
            now, end = public_game(stored), stored.log[-1].sequence + 1 if stored.log else 0
            actions = [row.sequence for row in stored.standing if row.event.action]
            at = end if now.table.phase == ACTING or not actions else actions[-1]
            then, events = Game.replay(stored.record(_public_before(stored, at))).settled(), []
            for name, coins in read_start(stored.players, {"coins": text}).start.coins.items():
                if change := coins - int(now.table.coins[seat := now.seat_of(name)]):
                    events.append(
                        make_event("coins", name, coins=min(max(int(then.table.coins[seat]) + change, 0), MAX_COINS))
                    )
            stored.splice(at, at, events, caller.user_id)
            if misfit := _first_misfit(stored):
                raise CoupError(Message("mend-coins-do-not-fit", cause=misfit[1].message))
            await self._save(stored)
            return Entered(stored, events, [])

    async def _save(self, stored: StoredGame) -> None:
        stored.revision += 1
        stored.tracked.redo = ()
        await self._shared.save(stored)


def numbered(stored: StoredGame) -> dict[int, Logged]:
    """The public events, from 1."""
    return dict(enumerate((row for row in stored.standing if not row.event.private), 1))


def _change(
    stored: StoredGame, caller: Caller, row: Logged, text: str | None, drops_the_rest: bool
) -> tuple[list[Event], list[Message]]:
    earlier, notes = stored.copy(), list[Message]()
    earlier.log = [each for each in stored.log if each.sequence < row.sequence]
    events = read_events(text, earlier, caller, notes) if text else []
    old, before = narrate(row.event, stored.rules), len(numbered(stored))
    stored.splice(row.sequence, row.sequence + 1, events, caller.user_id)
    notes.append(Message("mend-was" if events else "mend-removed", event=old))
    if misfit := _first_misfit(stored):
        bad, error = misfit
        number = before - sum(each.sequence > bad.sequence for each in numbered(stored).values())
        if not drops_the_rest:
            raise CoupError(
                Message(
                    "mend-no-longer-fits", number=number, event=narrate(bad.event, stored.rules), cause=error.message
                )
            )
        stored.undo(each for each in stored.standing if each.sequence >= bad.sequence)
        notes.append(Message("mend-dropped", number=number, event=narrate(bad.event, stored.rules)))
    return events, notes


def _first_misfit(stored: StoredGame) -> tuple[Logged, CoupError] | None:
    """Among the public events. Cards that no longer fit are dropped from their owner's view, and asked for again."""
    game = Game(stored.record([]))
    for row in numbered(stored).values():
        try:
            game.apply(row.event)
        except CoupError as error:
            return row, error
    return None


def _public_before(stored: StoredGame, sequence: int) -> list[Event]:
    return [row.event for row in numbered(stored).values() if row.sequence < sequence]
