"""Forgetting a user, expiring old games, and handing games to a fit without anyone's name."""

import asyncio
from contextlib import suppress
from pathlib import Path

from bot.services.lobby import unused_name
from bot.services.moderating import Moderating
from bot.services.practising import Practising
from bot.services.referee import Referee
from bot.services.remembering import Remembering
from bot.services.replays import forget_replays
from bot.services.shared import FORGOTTEN, Caller, Shared
from bot.store.practice import DAY
from bot.store.stored_game import Logged, StoredGame
from core.game.events import Event, fold
from core.machinery.errors import CoupError


class Privacy:
    def __init__(
        self, shared: Shared, moderating: Moderating, remembering: Remembering, practising: Practising
    ) -> None:
        self._shared, self._moderating = shared, moderating
        self._remembering, self._practising = remembering, practising

    async def forget(self, caller: Caller) -> list[int]:
        """Returns the games whose boards need redrawing: those still going when the caller asked."""
        changed = []
        await self._remembering.forget(caller.user_id)
        for game_id, channel_id in await self._shared.games.touched_by(caller.user_id):
            before = await self._shared.games.by_id(game_id)
            if before and before.is_live:
                changed.append(game_id)
                await self._leave(caller._replace(channel_id=channel_id), before)
            await self._shared.games.delete_copies_of(game_id)
            async with self._shared.lock(channel_id):
                stored = await self._shared.games.by_id(game_id)
                if stored and _is_theirs_alone(stored, caller.user_id):
                    await self._shared.games.delete(game_id)
                elif stored:
                    await self._anonymise(stored, caller)
        forget_replays()
        await self._shared.people.delete_user(caller.user_id)
        return changed

    async def expire(self, keep_days: int) -> None:
        await self._shared.games.expire_copies(self._shared.now() - DAY)
        if keep_days:
            for kept in (self._shared.games, self._remembering, self._practising):
                await kept.expire(self._shared.now() - keep_days * DAY)
        await self._shared.games.database.scrub()

    async def export_for_fitting(self, path: Path) -> int:
        """Write the finished moderated games of servers that have opted in: events only, with seats for names."""
        games = await self._shared.games.shared_for_fitting()
        with path.open("w", encoding="utf-8") as file:
            for game_id, _ in games:
                if stored := await self._shared.games.by_id(game_id):
                    _rename(stored, {name: f"P{seat + 1}" for seat, name in enumerate(stored.players)})
                    record = stored.record(row.event for row in stored.standing).model_copy(update={"id": None})
                    await asyncio.to_thread(file.write, record.to_json() + "\n")
        return len(games)

    async def _leave(self, caller: Caller, stored: StoredGame) -> None:
        if stored.kind == "moderated" and caller.user_id in stored.seats:
            # Being out already, or the game having just ended, is as good as leaving.
            with suppress(CoupError):
                if stored.status == "lobby":
                    await self._moderating.press(caller, stored.id, "leave")
                else:
                    await self._moderating.act(caller, stored.id, None, Referee.leave)

    async def _anonymise(self, stored: StoredGame, caller: Caller) -> None:
        user, seat = caller.user_id, stored.seats.pop(caller.user_id, None)
        dealt = [seat] if stored.kind == "moderated" else []

        def without_user(row: Logged) -> Logged | None:
            if row.event.private and (row.user_id == user or row.event.actor in dealt):
                return None
            return row._replace(user_id=None) if row.user_id == user else row

        stored.rewrite(without_user)
        stored.created_by = None if stored.created_by == user else stored.created_by
        if seat and seat not in stored.seats.values():
            _rename(stored, {seat: unused_name(FORGOTTEN, stored.players)})
        if stored.kind == "tracked":
            stored.revision += 1
        await self._shared.games.save(stored)


def _is_theirs_alone(stored: StoredGame, user_id: int) -> bool:
    people = {stored.created_by, *stored.seats, *(row.user_id for row in stored.log)}
    is_direct = stored.guild_id is None and people <= {user_id, None}
    return is_direct or stored.kind == "uploaded" or stored.status == "proposed"


def _rename(stored: StoredGame, names: dict[str, str]) -> None:
    folded = {fold(old): new for old, new in names.items()}

    def new(name: str) -> str:
        return folded.get(fold(name), name)

    def renamed(event: Event) -> Event:
        return event.model_copy(
            update={"actor": event.actor and new(event.actor), "target": event.target and new(event.target)}
        )

    stored.players = [new(name) for name in stored.players]
    stored.seats = {user: new(name) for user, name in stored.seats.items()}
    start = stored.start
    by_name = {
        part: {new(name): value for name, value in each.items()} for part, each in start if isinstance(each, dict)
    }
    stored.start = start.model_copy(update=by_name | {"turn": start.turn and new(start.turn)})
    stored.rewrite(lambda row: row._replace(event=renamed(row.event)))
