"""Following a game that is played elsewhere."""

import asyncio
import secrets
from collections.abc import Mapping
from typing import NamedTuple

from bot.services.entries import Misread, only_holder, read_chat, read_entry, seat_of, switch_variant
from bot.services.mentions import NO_MEMBERS, Members, with_names
from bot.services.move_ids import event_from_id
from bot.services.shared import Caller, Shared, Stale, require_keeper, worked_out
from bot.services.undoing import is_seen_by, last_entry, undo
from bot.services.views import game_for, public_game
from bot.store.state import Tracked
from bot.store.stored_game import StoredGame
from core.game.events import Event, Record, Start, make_event, make_record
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


class Entered(NamedTuple):
    stored: StoredGame
    events: list[Event]
    notes: list[Message]


class Tracking:
    def __init__(self, shared: Shared) -> None:
        self._shared = shared
        # Each user's last entry that was not understood, as each of its fixes would leave it. It may name their cards.
        self._drafts: dict[int, Misread] = {}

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
        record = read_start(names, {**headers, "turn": headers.get("turn") or seating.first}, caller.glossary)
        Game(record)
        me = with_names(me, mentioned) if me else seating.me
        async with self._shared.lock(caller.channel_id):
            return await self._open(caller, record, find_player(me, names) if me else None, mentioned, opponents)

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
                raise CoupError(
                    Message("refusal-end-it-first")
                    if stored.status == "ended"
                    else Message("refusal-already-confirmed")
                )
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
            read: Record | list[Event]
            try:
                if not author:
                    read = await asyncio.to_thread(read_entry, content, running, caller, notes)
                elif running:
                    read = await asyncio.to_thread(read_chat, content, running, caller, author, notes)
                else:
                    raise CoupError(Message("refusal-game-in-chat"))
            except Misread as misread:
                self._keep_drafts(caller, misread)
                raise
            if isinstance(read, Record) and stored and stored.kind == "whatif":
                raise CoupError(Message("whatif-another-game"))
            if isinstance(read, Record):
                return Entered(await self._open(caller, read, read.seat, mentioned), read.events, notes)
            assert running is not None
            await self._add(running, caller, read)
            return Entered(running, read, notes)

    async def log_fixed(self, caller: Caller, token: int, choice: int) -> Entered:
        """The entry that was not understood, with the reading that its writer chose."""
        misread = self._drafts.get(caller.user_id)
        caller = caller.at_own_board() if misread and misread.is_what_if else caller
        stored = await self._shared.current(caller.channel_id)
        if not misread or (misread.token, misread.game_id, misread.revision) != (token, stored.id, stored.revision):
            raise Stale(Message("refusal-draft-gone"))
        del self._drafts[caller.user_id]
        return await self.log(caller, misread.drafts[choice].encode(), author=misread.author)

    def forget(self, user_id: int) -> None:
        self._drafts.pop(user_id, None)

    async def set_up(self, caller: Caller, game_id: int, choice: str) -> StoredGame:
        """Give a duel's starter 1 coin, or switch a variant on or off, if the game so far allows it."""
        async with self._shared.editing(caller.channel_id, game_id) as stored:
            require_running(stored)
            require_keeper(stored, caller)
            if choice in VARIANTS:
                await asyncio.to_thread(switch_variant, stored, choice)
            elif may_start_short(stored):
                stored.start = Start(coins={stored.players[0]: 1}, sides=stored.start.sides)
            else:
                raise Stale(Message("refusal-moved-on"))
            stored.revision += 1
            stored.tracked.redo = ()
            await self._shared.save(stored)
            return stored

    async def tap(self, caller: Caller, game_id: int, revision: int, seat: int | None, move: str | int) -> Entered:
        """A move by `seat`. With NOBODY, everyone passes; with None, the move is the caller's own cards."""
        async with self._shared.editing(caller.channel_id, game_id) as stored:
            # Cards do not go stale when somebody else logs a move.
            require_running(stored, None if seat is None else revision)
            if seat is None and caller.user_id not in stored.seats:
                raise Stale(Message("refusal-sit-first"))
            actor = stored.players.index(stored.seats[caller.user_id]) if seat is None else seat
            event = event_from_id(stored.players, actor, move)
            game = await worked_out(
                stored, lambda: game_for(stored, caller.user_id) if event.private else public_game(stored)
            )
            game.apply(event)
            await self._add(stored, caller, [event])
            return Entered(stored, [event], [])

    async def sit(self, caller: Caller, game_id: int, seat: int) -> StoredGame:
        async with self._shared.editing(caller.channel_id, game_id) as stored:
            require_running(stored)
            stored.seats[caller.user_id] = stored.players[seat]
            await self._shared.save(stored)
            return stored

    async def set_hand(self, caller: Caller, cards: str | None, seat: str | None) -> StoredGame:
        async with self._shared.editing(caller.channel_id) as stored:
            require_running(stored)
            name = find_player(seat, stored.players) if seat else seat_of(stored, caller)
            if name is None:
                raise CoupError(Message("refusal-which-seat", players=listed(stored.players, "or")))
            events = (
                [make_event("hand", name, roles=read_roles(caller.glossary.words(cards), stored.rules))]
                if cards
                else []
            )
            stored.seats[caller.user_id] = name
            for event in events:
                (await asyncio.to_thread(game_for, stored, caller.user_id)).apply(event)
            await self._add(stored, caller, events)
            return stored

    async def undo(self, caller: Caller, game_id: int | None = None, revision: int | None = None) -> Entered:
        """Take back the last entry that the caller can see. From a button, the last that everyone can."""
        async with self._shared.editing(caller.channel_id, game_id) as stored:
            require_running(stored, revision)
            user_id = caller.user_id if game_id is None or stored.kind == "whatif" else None
            if not (entry := last_entry(stored, user_id)):
                raise CoupError(Message("refusal-nothing-to-undo"))
            undo(stored, caller, entry)
            await self._shared.save(stored)
            return Entered(stored, [row.event for row in entry if is_seen_by(row, user_id)], [])

    async def end(self, caller: Caller) -> StoredGame:
        async with self._shared.editing(caller.channel_id) as stored:
            require_running(stored)
            require_keeper(stored, caller)
            await self._shared.save(*_closing(stored))
            return stored

    def _keep_drafts(self, caller: Caller, misread: Misread) -> None:
        self.forget(caller.user_id)
        self._drafts[caller.user_id] = misread
        if len(self._drafts) > MOST_DRAFTS:
            self.forget(next(iter(self._drafts)))

    async def _open(
        self, caller: Caller, record: Record, me: str | None, mentioned: Members, opponents: Opponents | None = None
    ) -> StoredGame:
        old = await self._shared.games.latest(caller.channel_id)
        _refuse_moderated(old)
        busy = await _require_replaceable(old, caller)
        stored = StoredGame(
            caller.channel_id, caller.guild_id, "tracked", "proposed" if busy else "running", list(record.players),
            caller.user_id, dict(self._shared.models.active), secrets.randbits(60), start=record.start,
            rules=record.rules, site=record.site, tracked=Tracked(opponents=opponents),
        )  # fmt: skip
        stored.seats |= {user_id: name for user_id, name in mentioned.items() if name in stored.players}
        if seat := find_player(me, stored.players) if me else seat_of(stored, caller) or only_holder(record.events):
            stored.seats[caller.user_id] = seat
        stored.add(record.events, caller.user_id)
        await self._shared.save(stored, *([] if busy else _closing(old)))
        return stored

    async def _add(self, stored: StoredGame, caller: Caller, events: list[Event]) -> None:
        if holder := only_holder(events):
            stored.seats.setdefault(caller.user_id, holder)
        stored.add(events, caller.user_id)
        if not all(event.private for event in events):
            stored.revision += 1
            stored.tracked.redo = ()
        await self._shared.save(stored)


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


def require_running(stored: StoredGame, revision: int | None = None) -> None:
    if stored.kind == "moderated":
        raise CoupError(Message("refusal-moderated"))
    if stored.status != "running":
        raise CoupError(Message("refusal-ended"))
    if revision is not None and revision != stored.revision:
        raise Stale(Message("refusal-moved-on"))
