"""Following a game that is played elsewhere."""

import asyncio
import secrets
from collections.abc import Mapping, Sequence

from cachetools import LRUCache

from bot.services import history
from bot.services.changing import Entered, changing, require_running, save_change
from bot.services.entries import Misread, read_chat, read_entry, with_variant_switched
from bot.services.history import Edit, Outcome
from bot.services.mentions import NO_MEMBERS, Members, with_names
from bot.services.move_ids import event_from_id
from bot.services.seats import hand_version, only_holder, seat_of, take_seat
from bot.services.shared import Caller, Shared, Stale, off_the_loop, require_keeper, worked_out
from bot.services.views import game_for, public_game
from bot.store.state import Tracked
from bot.store.stored_game import StoredGame
from core.game.events import Event, Record, Start, fold, make_event, make_record
from core.game.game import Game
from core.game.rule_set import VARIANTS
from core.game.view import Opponents
from core.machinery.errors import CoupError
from core.records.typed.headers import read_start
from core.records.typed.names import find_player
from core.records.typed.parsing import read_roles
from core.records.typed.players_line import read_players
from core.text.message import Message, listed

MOST_DRAFTS = 500


class Tracking:
    def __init__(self, shared: Shared) -> None:
        self._shared = shared
        # Each user's last entry that was not understood, as each of its fixes would leave it. It may name their cards.
        self._drafts: LRUCache[int, Misread] = LRUCache(MOST_DRAFTS)

    async def start(
        self,
        caller: Caller,
        players: str,
        me: str | None,
        headers: Mapping[str, str | None],
        mentioned: Members = NO_MEMBERS,
        opponents: Opponents | None = None,
    ) -> StoredGame:
        """If another game is running, the new one is only proposed, until `confirm`."""
        seating = read_players(with_names(players, mentioned))
        names = make_record({"players": seating.players}).players
        headers = {name: text and with_names(text, mentioned) for name, text in headers.items()}
        me = with_names(me, mentioned) if me else seating.me or mentioned.get(caller.user_id)
        namesake = next((name for name in names if fold(name) == fold(caller.name)), None)
        headers["turn"] = headers.get("turn") or seating.first
        record = read_start(names, headers, caller.glossary(), find_player(me, names) if me else namesake)
        Game(record)
        async with self._shared.lock(caller.channel_id):
            return await self._open(caller, record, opponents)

    async def confirm(self, caller: Caller, game_id: int) -> StoredGame:
        async with self._shared.editing(caller.channel_id, game_id) as stored:
            old = await self._shared.games.latest(caller.channel_id)
            if stored.status != "proposed" or (old and old.id > stored.id):
                raise Stale(Message("refusal-already-confirmed"))
            await _require_replaceable(old, caller)
            stored.status = "running"
            await self._shared.save(stored, *_closing(old))
            return stored

    async def reopen(self, caller: Caller, game_id: int) -> StoredGame:
        async with self._shared.editing(caller.channel_id, game_id) as stored:
            require_keeper(stored, caller)
            if (await self._shared.current(caller.channel_id)).is_live:
                key = "refusal-end-it-first" if stored.status == "ended" else "refusal-already-confirmed"
                raise CoupError(Message(key))
            stored.status, stored.revision = "running", stored.revision + 1
            await self._shared.save(stored)
            return stored

    async def log(
        self, caller: Caller, content: bytes, mentioned: Members = NO_MEMBERS, author: Caller | None = None
    ) -> Entered:
        """All of it or none of it. With `author`, it is their message in the channel's chat."""
        async with self._shared.lock(caller.channel_id):
            stored = await self._shared.games.latest(caller.channel_id)
            _refuse_moderated(stored)
            notes: list[Message] = []
            running = stored if stored and stored.status == "running" else None
            if mentioned:
                content = with_names(content.decode(), {**mentioned, **_seated(running, mentioned)}).encode()
            if running:
                await worked_out(running, history.drop_misfits, running)
            if not author:
                read = await asyncio.to_thread(read_entry, content, running, caller, notes)
            elif running:
                read = await asyncio.to_thread(read_chat, content, running, caller, author, notes)
            else:
                raise CoupError(Message("refusal-game-in-chat"))
            if isinstance(read, Record) and stored and stored.kind == "whatif":
                raise CoupError(Message("whatif-another-game"))
            if isinstance(read, Record):
                return Entered(await self._open(caller, read), Outcome(read.events, notes=notes))
            assert running is not None
            outcome = await off_the_loop(running, enter, running, caller, read, notes)
            await save_change(self._shared, running, caller)
            return Entered(running, outcome)

    def keep_drafts(self, caller: Caller, misread: Misread) -> None:
        self._drafts[caller.user_id] = misread

    def take_drafts(self, caller: Caller, token: int) -> Misread:
        misread = self._drafts.get(caller.user_id)
        if not misread or misread.token != token:
            raise Stale(Message("refusal-draft-gone"))
        del self._drafts[caller.user_id]
        return misread

    async def log_fixed(self, caller: Caller, misread: Misread, choice: int) -> Entered:
        """The entry that was not understood, with the reading that its writer chose."""
        stored = await self._shared.current(misread.channel_id)
        if (misread.game_id, misread.revision) != (stored.id, stored.revision):
            raise Stale(Message("refusal-draft-gone"))
        caller = caller.at_own_board() if stored.kind == "whatif" else caller
        return await self.log(caller, misread.drafts[choice].encode(), author=misread.author)

    def forget(self, user_id: int) -> None:
        self._drafts.pop(user_id, None)

    async def set_up(self, caller: Caller, game_id: int, choice: str) -> StoredGame:
        """Give the starter of two 1 coin, or switch a variant on or off, if the game so far allows it."""

        def work(stored: StoredGame) -> Outcome:
            require_keeper(stored, caller)
            if choice in VARIANTS:
                return history.make(stored, caller, Edit(set_up=with_variant_switched(stored, choice)))
            if not may_start_short(stored):
                raise Stale(Message("refusal-moved-on"))
            start = Start(coins={stored.players[0]: 1}, sides=stored.start.sides)
            return history.make(stored, caller, Edit(set_up=stored.set_up.model_copy(update={"start": start})))

        return (await changing(self._shared, caller, work, game_id)).stored

    async def tap(self, caller: Caller, game_id: int, revision: int, seat: int, move: str) -> Entered:
        """A move by `seat`. With NOBODY, everyone passes."""

        def work(stored: StoredGame) -> Outcome:
            return _add_one(stored, caller, event_from_id(stored.players, seat, move))

        return await changing(self._shared, caller, work, game_id, revision)

    async def tap_cards(self, caller: Caller, game_id: int, version: int, move: str) -> Entered:
        """`version` is the `hand_version` at which they were asked for."""

        def work(stored: StoredGame) -> Outcome:
            if caller.user_id not in stored.seats:
                raise Stale(Message("refusal-sit-first"))
            if version != hand_version(stored, caller.user_id):
                raise Stale(Message("refusal-moved-on"))
            seat = stored.players.index(stored.seats[caller.user_id])
            return _add_one(stored, caller, event_from_id(stored.players, seat, move))

        return await changing(self._shared, caller, work, game_id)

    async def sit(self, caller: Caller, game_id: int, seat: int) -> StoredGame:
        async with self._shared.editing(caller.channel_id, game_id) as stored:
            require_running(stored)
            take_seat(stored, caller, stored.players[seat])
            await self._shared.save(stored)
            return stored

    async def free_seat(self, caller: Caller, game_id: int, seat: int) -> StoredGame:
        """For when the wrong person has sat there. Their cards stay theirs."""
        async with self._shared.editing(caller.channel_id, game_id) as stored:
            require_running(stored)
            if caller.user_id != stored.created_by:
                raise CoupError(Message("refusal-not-your-game"))
            stored.seats = {user: name for user, name in stored.seats.items() if name != stored.players[seat]}
            await self._shared.save(stored)
            return stored

    async def set_hand(self, caller: Caller, cards: str | None, seat: str | None) -> StoredGame:
        def work(stored: StoredGame) -> Outcome:
            name = find_player(seat, stored.players) if seat else seat_of(stored, caller)
            if name is None:
                raise CoupError(Message("refusal-which-seat", players=listed(stored.players, "or")))
            take_seat(stored, caller, name)
            if not cards:
                return Outcome()
            roles = read_roles(caller.glossary(stored).words(cards), stored.rules)
            return _add_one(stored, caller, make_event("hand", name, roles=roles))

        return (await changing(self._shared, caller, work)).stored

    async def end(self, caller: Caller) -> StoredGame:
        async with self._shared.editing(caller.channel_id) as stored:
            require_running(stored)
            require_keeper(stored, caller)
            await self._shared.save(*_closing(stored))
            return stored

    async def _open(self, caller: Caller, record: Record, opponents: Opponents | None = None) -> StoredGame:
        old = await self._shared.games.latest(caller.channel_id)
        _refuse_moderated(old)
        busy = await _require_replaceable(old, caller)
        stored = StoredGame(
            caller.channel_id, caller.guild_id, "tracked", "proposed" if busy else "running", list(record.players),
            caller.user_id, dict(self._shared.models.active), secrets.randbits(60), start=record.start,
            rules=record.rules, site=record.site,
            tracked=Tracked(opponents=opponents, language=caller.say_in_public.tag),
        )  # fmt: skip
        if seat := record.seat or seat_of(stored, caller) or only_holder(record.events):
            take_seat(stored, caller, seat)
        stored.add(record.events, caller.user_id)
        await save_change(self._shared, stored, caller, *([] if busy else _closing(old)))
        return stored


def enter(stored: StoredGame, caller: Caller, edit: Edit, notes: Sequence[Message] = ()) -> Outcome:
    """Somebody with no seat takes that of the player whose cards they tell."""
    if caller.user_id not in stored.seats and (holder := only_holder(edit.events)):
        take_seat(stored, caller, holder)
    return history.make(stored, caller, edit, notes)


def _add_one(stored: StoredGame, caller: Caller, event: Event) -> Outcome:
    if event.private:
        game_for(stored, caller.user_id).apply(event)
    return enter(stored, caller, Edit([event]))


def _seated(stored: StoredGame | None, mentioned: Members) -> Members:
    """A member keeps the name that they sat down under."""
    return {user_id: name for user_id, name in stored.seats.items() if user_id in mentioned} if stored else {}


def may_start_short(stored: StoredGame) -> bool:
    is_untouched = not (stored.start.coins or stored.start.lost or stored.start.turn or stored.site)
    return len(stored.players) == 2 and is_untouched and all(row.event.private for row in stored.standing)


async def _require_replaceable(old: StoredGame | None, caller: Caller) -> bool:
    """Returns whether it is still being played."""
    if old and old.status == "running" and not (await asyncio.to_thread(public_game, old)).winner:
        require_keeper(old, caller)
        return True
    return False


def _closing(stored: StoredGame | None) -> list[StoredGame]:
    _refuse_moderated(stored)
    if not stored or stored.status != "running":
        return []
    stored.status, stored.revision = "ended", stored.revision + 1
    return [stored]


def _refuse_moderated(stored: StoredGame | None) -> None:
    if stored and stored.kind == "moderated" and stored.is_live:
        raise CoupError(Message("refusal-channel-is-moderated"))
