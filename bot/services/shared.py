"""What every service shares: who is asking, one lock for each channel, the stores and the models."""

import asyncio
from collections.abc import AsyncIterator, Callable, Hashable, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import asynccontextmanager
from dataclasses import dataclass
from typing import NamedTuple, TypeVar
from weakref import WeakValueDictionary

from bot.services.models import Models
from bot.store.games import GameStore
from bot.store.league import Result
from bot.store.people import PeopleStore, Standing
from bot.store.stored_game import StoredGame
from core.machinery.errors import CoupError
from core.machinery.jit import is_interpreted
from core.records.typed.glossary import Glossary, glossary_of
from core.text.locale import ENGLISH, Locale, locale_for
from core.text.message import Message

T = TypeVar("T")
FORGOTTEN = "Former player"  # Stored in place of a name, so it is the same in every language.
SHORT_GAME = 600  # Events times seats. Advice on so many takes some tens of milliseconds at most.
LONG_GAME = 1500  # More than people play.
_FOR_LONG_GAMES = ThreadPoolExecutor(1)


class Stale(CoupError):
    """The button belongs to a moment that has passed."""


class Caller(NamedTuple):
    user_id: int
    name: str
    channel_id: int
    guild_id: int | None
    is_moderator: bool = False
    say: Locale = ENGLISH  # In their own language.
    say_in_public: Locale = ENGLISH  # In that of a board which they open.

    def glossary(self, stored: StoredGame | None = None) -> Glossary:
        """They may type in either of those, and in the language of the game's board."""
        return glossary_of(self.say, self.say_in_public, locale_for(stored.tracked.language if stored else None))

    def in_private(self) -> "Caller":
        """At their own table, which is in no channel."""
        return self._replace(channel_id=self.user_id, guild_id=None)

    def at_own_board(self) -> "Caller":
        """At their what-if board, which is kept under an id that no channel has."""
        return self._replace(channel_id=-self.user_id, guild_id=None)


class Locks:
    """One lock for each key, kept only while somebody holds or awaits it."""

    def __init__(self) -> None:
        self._locks: WeakValueDictionary[Hashable, asyncio.Lock] = WeakValueDictionary()

    def __call__(self, key: Hashable) -> asyncio.Lock:
        return self._locks.setdefault(key, asyncio.Lock())


@dataclass
class Shared:
    games: GameStore
    people: PeopleStore
    models: Models
    now: Callable[[], float]
    lock: Locks

    async def current(self, channel_id: int) -> StoredGame:
        if game := await self.games.latest(channel_id):
            return game
        raise CoupError(Message("refusal-no-game"))

    async def game(self, game_id: int) -> StoredGame:
        if game := await self.games.by_id(game_id):
            return game
        raise CoupError(Message("refusal-not-kept"))

    @asynccontextmanager
    async def editing(self, channel_id: int, game_id: int | None = None) -> AsyncIterator[StoredGame]:
        """The given game of a channel, or its current one, with nobody else changing it."""
        async with self.lock(channel_id):
            game = await (self.game(game_id) if game_id else self.current(channel_id))
            if game.channel_id != channel_id:
                raise CoupError(Message("refusal-other-channel"))
            yield game

    async def save(
        self, *games: StoredGame, standings: Sequence[Standing] = (), results: Sequence[Result] = ()
    ) -> None:
        for game in games:
            game.updated_at = self.now()
        await self.games.save(*games, standings=standings, results=results)


def require_keeper(stored: StoredGame, caller: Caller) -> None:
    """Anyone may add to a tracked game, but only these may take from it, unless they have all been forgotten."""
    keepers = {stored.created_by, *stored.seats} - {None}
    if keepers and caller.user_id not in keepers and not caller.is_moderator:
        raise CoupError(Message("refusal-not-your-game"))


async def worked_out(stored: StoredGame, work: Callable[..., T], *arguments: object) -> T:
    """For work that is in step with the game's length. For a short game, a trip to a thread would double its cost."""
    is_quick = len(stored.log) * len(stored.players) <= SHORT_GAME and not is_interpreted()
    return work(*arguments) if is_quick else await off_the_loop(stored, work, *arguments)


async def off_the_loop(
    stored: StoredGame, work: Callable[..., T], *arguments: object, threads: ThreadPoolExecutor | None = None
) -> T:
    """Very long games share one thread, so that however many there are, the others still find one free."""
    threads = _FOR_LONG_GAMES if len(stored.log) > LONG_GAME else threads
    return await asyncio.get_running_loop().run_in_executor(threads, work, *arguments)
