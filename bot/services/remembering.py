"""Each user's own memory of the people that they play with. It catches up on their games when it is next wanted."""

import asyncio
from dataclasses import replace
from typing import NamedTuple

from pydantic import TypeAdapter, ValidationError

from bot.services.computer_players import bots_in
from bot.services.shared import FORGOTTEN, Shared, off_the_loop, worked_out
from bot.services.views import game_for, is_over
from bot.store.database import StorageError
from bot.store.people import Preferences
from bot.store.regulars import Recalled, Regular, RegularStore
from bot.store.stored_game import StoredGame
from core.belief.memory.reputation import Reputation, after_game, beside_strangers, is_sound
from core.game.events import fold
from core.game.view import Background, Impression
from core.text.message import Message

MOST_GAMES = 60  # To catch up on. Earlier ones would have faded.
BY_USER = 0  # In place of a channel.
STRANGER = "{}"  # The reputation of somebody of whom nothing has been learned.
LOCK = "regulars"  # One for all, so that nothing is learned of a person just as they are being forgotten.
_IMPRESSION = TypeAdapter(Impression)


class Recollection(NamedTuple):
    background: Background
    regulars: dict[int, int]  # The id of each remembered seat.
    note: Message | None = None


class Acquaintance(NamedTuple):
    regular: Regular
    reputation: Reputation | None  # None if it is damaged.
    habits: dict[str, float]  # As `beside_strangers` gives them.


class Remembering:
    def __init__(self, shared: Shared, store: RegularStore) -> None:
        self._shared, self._store = shared, store

    async def recall(self, stored: StoredGame, observer: int, chosen: Preferences) -> Recollection:
        """What the observer knew as the game began."""
        background = Background(bots_in(stored), opponents=stored.tracked.opponents or chosen.opponents)
        nothing = Recollection(background, {})
        is_coached = stored.kind == "tracked" or stored.state.options.coaching
        if not (chosen.remembers and is_coached and observer in stored.seats):
            return nothing
        try:
            recalled = await self._store.recalled(observer, stored.id)
            if recalled is None:
                async with self._shared.lock(LOCK):
                    await self._catch_up(observer, stored.id)
                    await self._meet(observer, stored)
                recalled = await self._store.recalled(observer, stored.id) or []
        except StorageError:
            return nothing._replace(note=Message("refusal-memory-damaged"))
        own = stored.players.index(stored.seats[observer])
        unwilling = await self._unwilling(stored) if recalled else set()
        recalled = [each for each in recalled if each.seat != own and each.seat not in unwilling]
        impressions = {each.seat: _impression(each.body) for each in recalled}
        by_seat = tuple(impressions.get(seat) for seat in range(len(stored.players)))
        return Recollection(
            background._replace(impressions={own: by_seat} if any(by_seat) else {}),
            {each.seat: each.regular_id for each in recalled},
            None if all(impressions.values()) else Message("refusal-memory-damaged"),
        )

    async def acquaintances(self, observer: int) -> list[Acquaintance]:
        if (await self._shared.people.preferences(observer)).remembers:
            async with self._shared.lock(LOCK):
                await self._catch_up(observer, None)
        regulars = [each for each in await self._store.known_by(observer) if each.reputation != STRANGER]

        def work() -> list[Acquaintance]:
            model = self._shared.models.player(self._shared.models.active).beliefs
            pairs = [(each, _reputation(each)) for each in regulars]
            return [
                Acquaintance(each, known, beside_strangers(model, known.impression()) if known else {})
                for each, known in pairs
            ]

        return await asyncio.to_thread(work)

    async def clear(self, observer: int, regular_id: int | None) -> None:
        """With None, everyone."""
        async with self._shared.lock(LOCK):
            await self._catch_up(observer, None)
            await self._store.clear(observer, regular_id)

    async def start_afresh(self, observer: int, regular_id: int, game_id: int) -> None:
        async with self._shared.lock(LOCK):
            await self._store.retire(observer, regular_id, game_id)

    async def choose(self, user_id: int, before: Preferences, chosen: Preferences) -> None:
        """Save the user's settings, and act on those about memory."""
        async with self._shared.lock(LOCK):
            if before.remembers and not chosen.remembers:
                await self._catch_up(user_id, None)
            if chosen.remembers and not before.remembers:
                await self._store.pass_over(user_id)
            # On opting in again, too: the games in between were played on the promise that nobody learns from them.
            if not (chosen.is_remembered and before.is_remembered):
                await self._unlearn(user_id)
            await self._shared.people.set_preferences(user_id, chosen)

    async def forget(self, user_id: int) -> None:
        """Call it before the user's seats are given up."""
        async with self._shared.lock(LOCK):
            await self._unlearn(user_id)
            await self._store.delete_observer(user_id)

    async def expire(self, before: float) -> None:
        await self._store.expire(before)

    async def _catch_up(self, observer: int, before: int | None) -> None:
        for game_id in await self._store.changed_since_learned(observer):
            await self._relearn(observer, await self._shared.game(game_id))
        games = [each for each in await self._store.unlearned(observer) if before is None or each < before]
        if len(games) > MOST_GAMES:
            await self._store.pass_over(observer, games[-MOST_GAMES])
        for game_id in games[-MOST_GAMES:]:
            stored = await self._shared.games.by_id(game_id)
            if stored and observer in stored.seats:
                regulars = await self._meet(observer, stored)
                if await worked_out(stored, is_over, stored):
                    learned = await off_the_loop(stored, self._after, observer, stored, regulars)
                    await self._store.learn(observer, game_id, learned)

    async def _relearn(self, observer: int, stored: StoredGame) -> None:
        """Its ending has been undone, or something else in it mended."""
        learned = []
        if observer in stored.seats and await worked_out(stored, is_over, stored):
            before = {
                seat: replace(each, reputation=each.earlier_reputation or STRANGER)
                for seat, each in (await self._meet(observer, stored)).items()
                if each.last_game_id == stored.id
            }
            learned = await off_the_loop(stored, self._after, observer, stored, before)
        await self._store.relearn(observer, stored, learned)

    async def _meet(self, observer: int, stored: StoredGame) -> dict[int, Regular]:
        """Fix the observer's impressions for the game, if they are not yet. Returns who may be remembered, by seat."""
        known = {(each.channel_id, each.known_as): each for each in await self._store.known_by(observer)}
        unwilling, regulars = await self._unwilling(stored), {}
        for seat, met in _people_at(stored, observer).items():
            old = known.get((met.channel_id, met.known_as), met)
            if seat not in unwilling:
                latest = replace(old, name=met.name, guild_id=met.guild_id, updated_at=met.updated_at)
                regulars[seat] = replace(latest, user_id=met.user_id or old.user_id)
        impressions = [
            Recalled(each.id, seat, _first_impression(each))
            for seat, each in regulars.items()
            if each.id and each.reputation != STRANGER
        ]
        await self._store.meet(observer, stored.id, impressions, stored.updated_at)
        return regulars

    async def _unwilling(self, stored: StoredGame) -> set[int]:
        """The seats that nothing may be learned from, or recalled of."""
        names = {fold(name) for name in await self._store.unwilling_names(stored)}
        named = {seat for seat, name in enumerate(stored.players) if fold(name) in names}
        return named | await self._store.unlearnable(stored.id)

    async def _unlearn(self, user_id: int) -> None:
        """Delete what anyone has learned of the user, and keep it from being learned again from the games so far."""
        names = {(channel, fold(name)) for channel, name in await self._store.names_taken_by(user_id)}
        seats = [
            (game.id, seat)
            for game in await self._store.games_near(user_id)
            for seat, name in enumerate(game.players)
            if name == game.own or (game.is_tracked and (game.channel_id, fold(name)) in names)
        ]
        await self._store.delete_about(user_id, list(names), seats)

    def _after(self, observer: int, stored: StoredGame, regulars: dict[int, Regular]) -> list[Regular]:
        if not regulars or (game := game_for(stored, observer)).table.turn == 0:
            return []
        # A timeout's or a stand-in's moves would be taken for the player's habits.
        absent = {event.actor for event in game.events if event.is_absent}
        present = [seat for seat in regulars if stored.players[seat] not in absent]
        before = {seat: _reputation(regulars[seat]) or Reputation() for seat in present}
        model = self._shared.models.player(stored.models).beliefs
        after = after_game(model, game.view(game.seat_of(stored.seats[observer])), before)
        learned = []
        for seat, reputation in after.items():
            old = replace(regulars[seat], last_game_id=stored.id, last_revision=stored.revision)
            learned.append(replace(old, reputation=reputation.model_dump_json(), earlier_reputation=old.reputation))
        return learned


def _people_at(stored: StoredGame, observer: int) -> dict[int, Regular]:
    """Each as if met for the first time."""
    users, people = {name: user for user, name in stored.seats.items()}, {}
    for seat, name in enumerate(stored.players):
        user, is_tracked = users.get(name), stored.kind == "tracked"
        if name != stored.seats[observer] and (user or is_tracked) and not name.startswith(FORGOTTEN):
            place = (stored.channel_id, fold(name)) if is_tracked else (BY_USER, str(user))
            people[seat] = Regular(None, observer, *place, name, user, stored.guild_id, STRANGER, stored.updated_at)
    return people


def _first_impression(regular: Regular) -> str:
    reputation = _reputation(regular)
    return _IMPRESSION.dump_json(reputation.impression()).decode() if reputation else ""


def _reputation(regular: Regular) -> Reputation | None:
    try:
        return Reputation.model_validate_json(regular.reputation)
    except ValidationError:
        return None


def _impression(body: str) -> Impression | None:
    try:
        impression = _IMPRESSION.validate_json(body)
    except ValidationError:
        return None
    return impression if is_sound(impression) else None
