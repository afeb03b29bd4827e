"""Audits for one Discord user, of only what they may see, worked out off the event loop."""

import asyncio
from concurrent.futures import ThreadPoolExecutor
from threading import Lock
from typing import NamedTuple

from cachetools import LRUCache

from bot.services.advising import require_started
from bot.services.ratings import walked_away
from bot.services.referee import Referee
from bot.services.remembering import Remembering
from bot.services.shared import Caller, Shared, Stale, off_the_loop
from bot.services.views import game_for, is_over
from bot.store.stored_game import StoredGame
from core.advice.advisor import Advisor
from core.advice.results import Risk
from core.game.view import Background
from core.machinery.errors import CoupError
from core.records.reader import read_one
from core.review.audit import Audit, audit
from core.review.positions import Position, position_in
from core.text.message import Message

AUDITS_KEPT = 8
LOOKED_AT = 20  # Games, for one that is over.
_KEEPING = Lock()
_AUDITING = ThreadPoolExecutor(1)  # More at once would only take the interpreter from everyone else.


class Reviewed(NamedTuple):
    stored: StoredGame
    audit: Audit
    advisor: Advisor
    risk: Risk
    background: Background
    own: str | None  # The caller's seat.

    @property
    def walked_away(self) -> set[str]:
        return walked_away(Referee(self.stored, self.stored.updated_at)) if self.stored.kind == "moderated" else set()

    def position(self, place: int) -> Position:
        found = position_in(self.audit.record, self.background, place, self.advisor, self.risk)
        if found and len(found.advice.options) > 1:
            return found
        raise Stale(Message("refusal-moved-on"))


class Reviewing:
    def __init__(self, shared: Shared, remembering: Remembering) -> None:
        self._shared, self._remembering = shared, remembering
        self._audits: LRUCache[tuple[object, ...], Audit] = LRUCache(AUDITS_KEPT)

    async def upload(self, caller: Caller, content: bytes, seat: str | None, notes: list[Message]) -> StoredGame:
        """Keep a file's game for its uploader alone, so that the audit's buttons outlive a restart."""
        game = await asyncio.to_thread(read_one, content, seat, notes, caller.glossary())
        stored = StoredGame(
            caller.channel_id, caller.guild_id, "uploaded", "ended", list(game.players), caller.user_id,
            dict(self._shared.models.active), start=game.header.start, rules=game.rules, site=game.header.site,
        )  # fmt: skip
        if name := seat or game.header.seat:
            stored.seats[caller.user_id] = game.players[game.seat_of(name)]
        stored.add(game.events, caller.user_id)
        await self._shared.save(stored)
        return stored

    async def last_finished(self, caller: Caller) -> StoredGame | None:
        """Their own, wherever it was played, or else the last in this channel."""
        games, here = self._shared.games, await self._shared.games.latest(caller.channel_id)
        for game_id in (*await games.last_played_by(caller.user_id, LOOKED_AT), *([here.id] if here else [])):
            stored = await games.by_id(game_id)
            if stored is not None and len(stored.log) > 0 and await asyncio.to_thread(is_over, stored):
                return stored
        return await games.last_played(caller.channel_id)

    async def review(self, caller: Caller, stored: StoredGame) -> Reviewed:
        is_here = stored.channel_id == caller.channel_id and stored.kind != "uploaded"
        if not (is_here or caller.user_id in (stored.created_by, *stored.seats)):
            raise CoupError(Message("refusal-not-kept"))
        if stored.kind == "moderated" and stored.is_live:
            raise CoupError(Message("refusal-still-playing"))
        require_started(stored)
        chosen = await self._shared.people.preferences(caller.user_id)
        background = (await self._remembering.recall(stored, caller.user_id, chosen)).background

        def work() -> Reviewed:
            record = game_for(stored, caller.user_id).record()
            advisor = self._shared.models.advisor(stored, chosen.model)
            # Keyed by all that the caller may see, so that nobody can be served another's audit.
            against = background.bots, background.opponents, tuple(background.impressions.items())
            key = record.to_json(), advisor.name, chosen.risk, against
            with _KEEPING:
                found = self._audits.get(key)
            found = found or audit(record, advisor, chosen.risk, background)
            with _KEEPING:
                self._audits[key] = found
            return Reviewed(stored, found, advisor, chosen.risk, background, stored.seats.get(caller.user_id))

        return await off_the_loop(stored, work, threads=_AUDITING)

    def forget_audits(self) -> None:
        self._audits = LRUCache(AUDITS_KEPT)
