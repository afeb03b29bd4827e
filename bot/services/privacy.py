"""Forgetting a user, expiring old games, and handing games to a fit without anyone's name."""

import asyncio
from contextlib import suppress
from pathlib import Path

from bot.services.history import forget_erased_rows
from bot.services.lobby import unused_name
from bot.services.moderating import Moderating
from bot.services.practising import Practising
from bot.services.referee import Referee
from bot.services.remembering import Remembering
from bot.services.replays import forget_replays
from bot.services.shared import FORGOTTEN, Caller, Shared, worked_out
from bot.services.views import game_for
from bot.store.league import LeagueStore
from bot.store.people import Preferences
from bot.store.practice import DAY
from bot.store.state import Change, SetUp
from bot.store.stored_game import Logged, StoredGame
from core.game.events import Event, fold
from core.machinery.errors import CoupError

ONLOOKER = 0  # No user has this id.


class Privacy:
    def __init__(
        self,
        shared: Shared,
        moderating: Moderating,
        remembering: Remembering,
        practising: Practising,
        league: LeagueStore,
    ) -> None:
        self._shared, self._moderating = shared, moderating
        self._remembering, self._practising, self._league = remembering, practising, league

    async def games_at_stake(self, user_id: int) -> list[StoredGame]:
        """The games that are still going, and that forgetting the user would forfeit or delete."""
        games = [await self._shared.games.by_id(game_id) for game_id in await self._shared.games.live_with(user_id)]
        return [game for game in games if game and (game.kind == "moderated" or _is_theirs_alone(game, user_id))]

    async def leave(self, caller: Caller, stored: StoredGame) -> None:
        caller = caller._replace(channel_id=stored.channel_id)
        # Being out already, or the game having just ended, is as good as leaving.
        with suppress(CoupError):
            if stored.status == "lobby":
                await self._moderating.press(caller, stored.id, "leave")
            elif stored.kind == "moderated":
                await self._moderating.act(caller, stored.id, None, Referee.leave)

    async def forget(self, caller: Caller) -> Preferences:
        """Have them `leave` their games first. Returns the settings that are kept: those that stop any remembering."""
        user, people = caller.user_id, self._shared.people
        before = await people.preferences(user)
        await self._remembering.forget(user)
        for game_id, channel_id in await self._shared.games.touched_by(user):
            async with self._shared.lock(channel_id):
                names = await self._take_out_of(game_id, caller)
            for board_id, board_channel in await self._shared.games.copies_of(game_id) if names else ():
                async with self._shared.lock(board_channel):
                    if board := await self._shared.games.by_id(board_id):
                        _rename(board, names)
                        await self._shared.games.save(board)
        forget_replays()
        await self._league.anonymise(user, FORGOTTEN)
        await people.delete_user(user)
        kept = Preferences(remembers=before.remembers, is_remembered=before.is_remembered)
        if kept != Preferences():
            await people.set_preferences(user, kept)
        return kept

    async def expire(self, keep_days: int) -> None:
        await self._shared.games.expire_copies(self._shared.now() - DAY)
        if keep_days:
            for kept in (self._shared.games, self._remembering, self._practising):
                await kept.expire(self._shared.now() - keep_days * DAY)
        await self._shared.games.database.scrub()

    async def export_for_fitting(self, path: Path) -> int:
        """Write the finished moderated games of servers since they opted in, as an onlooker could export them."""
        games = await self._shared.games.shared_for_fitting()
        with path.open("w", encoding="utf-8") as file:
            for game_id, _ in games:
                if stored := await self._shared.games.by_id(game_id):
                    _rename(stored, {name: f"P{seat + 1}" for seat, name in enumerate(stored.players)})
                    record = game_for(stored, ONLOOKER).record().model_copy(update={"id": None})
                    await asyncio.to_thread(file.write, record.to_json() + "\n")
        return len(games)

    async def _take_out_of(self, game_id: int, caller: Caller) -> dict[str, str]:
        """Returns the name that was replaced, if one was, with its new one."""
        if not (stored := await self._shared.games.by_id(game_id)):
            return {}
        if _is_theirs_alone(stored, caller.user_id):
            await self._shared.games.delete(game_id)
            return {}
        names = await worked_out(stored, _anonymise, stored, caller)
        await self._shared.games.save(stored)
        return names


def _is_theirs_alone(stored: StoredGame, user_id: int) -> bool:
    people = {stored.created_by, *stored.seats, *(row.user_id for row in stored.log)}
    return people <= {user_id, None}


def _anonymise(stored: StoredGame, caller: Caller) -> dict[str, str]:
    user, seat = caller.user_id, stored.seats.pop(caller.user_id, None)
    dealt = [seat] if stored.kind == "moderated" else []

    def without_user(row: Logged) -> Logged | None:
        if row.event.private and (row.user_id == user or row.event.actor in dealt):
            return None
        return row._replace(user_id=None) if row.user_id == user else row

    stored.rewrite(without_user)
    forget_erased_rows(stored)
    names = {seat: unused_name(FORGOTTEN, stored.players)} if seat and _is_their_name(stored, caller, seat) else {}
    _rename(stored, names)
    stored.created_by = None if stored.created_by == user else stored.created_by
    stored.revision += stored.kind == "tracked"
    return names


def _is_their_name(stored: StoredGame, caller: Caller, seat: str) -> bool:
    """Anyone can take a free seat of a tracked game, so that alone does not make its name theirs to remove."""
    if seat in stored.seats.values():
        return False
    shorter, longer = sorted((fold(seat), fold(caller.name)), key=len)
    return stored.kind == "moderated" or stored.created_by == caller.user_id or shorter in longer


def _rename(stored: StoredGame, names: dict[str, str]) -> None:
    folded = {fold(old): new for old, new in names.items()}

    def new(name: str) -> str:
        return folded.get(fold(name), name)

    def renamed(event: Event) -> Event:
        actor, target = event.actor and new(event.actor), event.target and new(event.target)
        return event.model_copy(update={"actor": actor, "target": target})

    def renamed_set_up(set_up: SetUp) -> SetUp:
        start = set_up.start
        by_name = {
            part: {new(name): value for name, value in each.items()} for part, each in start if isinstance(each, dict)
        }
        start = start.model_copy(update=by_name | {"turn": start.turn and new(start.turn)})
        return set_up.model_copy(update={"players": list(map(new, set_up.players)), "start": start})

    def renamed_change(change: Change) -> Change:
        return change.model_copy(update={"old_set_up": change.old_set_up and renamed_set_up(change.old_set_up)})

    tracked = stored.tracked
    stored.set_up = renamed_set_up(stored.set_up)
    stored.seats = {user: new(name) for user, name in stored.seats.items()}
    stored.rewrite(lambda row: row._replace(event=renamed(row.event)))
    tracked.opening = tuple(map(renamed, tracked.opening))
    tracked.changes = tuple(map(renamed_change, tracked.changes))
    tracked.undos = tuple(map(renamed_change, tracked.undos))
