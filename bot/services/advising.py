"""Advice, history and audits for one Discord user, worked out off the event loop."""

import asyncio
from dataclasses import dataclass, replace
from typing import NamedTuple

from bot.sentences import services as say
from bot.services.levels import bots_in
from bot.services.shared import Caller, Shared
from bot.services.views import game_for
from bot.store.games import StoredGame
from core.advice.advisor import Advisor
from core.advice.audit import Audit, audit
from core.advice.results import Advice, Risk
from core.advice.timeline import Moment, moment_of
from core.game.game import Game
from core.game.rules import NO_ROLE, NOBODY
from core.game.table import ACTING, OFFERING, WINDOWS, is_awaited
from core.machinery.errors import CoupError
from core.machinery.structs import Array
from core.records.reader import read_one

AUDITS_KEPT = 8
AUDITS_AT_ONCE = 1  # More would only take the interpreter from everyone else.


@dataclass(frozen=True)
class Counsel:
    stored: StoredGame
    game: Game  # As this user knows it.
    seat: int
    advice: Advice
    next_advice: Advice | None  # For their own decision, if what is on the table stands.
    holdings: Array | None  # If they were asked for.


class Reviewed(NamedTuple):
    stored: StoredGame
    audit: Audit
    advisor: Advisor
    risk: Risk


class Advising:
    def __init__(self, shared: Shared) -> None:
        self._shared = shared
        self._audits: dict[tuple[object, ...], Audit] = {}
        self._auditing = asyncio.Semaphore(AUDITS_AT_ONCE)

    async def counsel(self, stored: StoredGame, user_id: int, in_full: bool = False) -> Counsel:
        require_coaching(stored)
        chosen = await self._shared.people.preferences(user_id)

        def work() -> Counsel:
            game, advisor = game_for(stored, user_id), self._advisor(stored, chosen.model)
            seat = game.seat_of(stored.seats.get(user_id))
            # In a moderated game the bots draw their moves from the game's seed, so a player gets a different one.
            seed = hash((stored.seed, seat)) if stored.seed else 0
            view = game.view(seat)
            advice, ahead = advisor.advise(view, chosen.risk, seed, replies=in_full), None
            if chosen.model != "bayes" and not game.rules.is_base(len(game.players)):
                advice = replace(advice, rules=(say.NOT_THE_PAPERS, *advice.rules))
            if stored.kind == "tracked" and seat != NOBODY and game.table.phase in WINDOWS:
                later = game.settled(history=True).view(seat)
                if (
                    later.table.phase in (ACTING, OFFERING)
                    and is_awaited(later.table, seat)
                    and game.known.offered == NO_ROLE
                ):
                    ahead = (
                        advisor.advise(later, chosen.risk, seed, replies=False) if advice.decision != "action" else None
                    )
            return Counsel(stored, game, seat, advice, ahead, advisor.holdings(view) if in_full else None)

        return await asyncio.to_thread(work)

    async def moment(self, stored: StoredGame, user_id: int, step: int | None) -> tuple[Moment, int, int]:
        """The table after `step` events, or now; with that step and the last one."""
        _require_started(stored)
        chosen = await self._shared.people.preferences(user_id)

        def work() -> tuple[Moment, int, int]:
            seat = stored.seats.get(user_id)
            record = game_for(stored, user_id).record().view(seat)
            at = len(record.events) if step is None else max(0, min(step, len(record.events)))
            game = Game.replay(record.model_copy(update={"events": record.events[:at]}))
            game.bots, advisor = bots_in(stored), self._advisor(stored, chosen.model)
            return moment_of(game, game.seat_of(seat), advisor, chosen.risk, {}), at, len(record.events)

        return await asyncio.to_thread(work)

    async def upload(self, caller: Caller, content: bytes, seat: str | None, notes: list[str]) -> StoredGame:
        """Keep a file's game for its uploader alone, so that the audit's buttons outlive a restart."""
        game = await asyncio.to_thread(read_one, content, seat, notes)
        stored = StoredGame(
            caller.channel_id, caller.guild_id, "uploaded", "ended", list(game.players), caller.user_id,
            dict(self._shared.models.active), start=game.header.start, rules=game.rules, site=game.header.site,
        )  # fmt: skip
        if name := seat or game.header.seat:
            stored.seats[caller.user_id] = game.players[game.seat_of(name)]
        stored.add(game.events, caller.user_id)
        await self._shared.save(stored)
        return stored

    async def review(self, caller: Caller, stored: StoredGame) -> Reviewed:
        is_here = stored.channel_id == caller.channel_id and stored.kind != "uploaded"
        if not (is_here or caller.user_id in (stored.created_by, *stored.seats)):
            raise CoupError(say.NOT_KEPT)
        if stored.kind == "moderated" and stored.is_live:
            raise CoupError(say.STILL_PLAYING)
        _require_started(stored)
        chosen = await self._shared.people.preferences(caller.user_id)

        def work() -> Reviewed:
            record = game_for(stored, caller.user_id).record()
            advisor = self._advisor(stored, chosen.model)
            # Keyed by all that the caller may see, so that nobody can be served another's audit.
            key = record.to_json(), advisor.name, chosen.risk, bots_in(stored)
            if key not in self._audits:
                self._audits = dict(list(self._audits.items())[1 - AUDITS_KEPT :]) | {
                    key: audit(record, advisor, chosen.risk, bots_in(stored))
                }
            return Reviewed(stored, self._audits[key], advisor, chosen.risk)

        async with self._auditing:
            return await asyncio.to_thread(work)

    def _advisor(self, stored: StoredGame, model: str) -> Advisor:
        """Where the paper's model cannot serve, the usual one does, and the advice says so."""
        return self._shared.models.advisor(
            stored.models, model if stored.rules.is_base(len(stored.players)) else "bayes"
        )

    def forget_audits(self) -> None:
        self._audits = {}


def may_coach(stored: StoredGame) -> bool:
    return stored.kind != "moderated" or stored.status != "running" or bool(stored.state["options"]["coaching"])


def require_coaching(stored: StoredGame) -> None:
    _require_started(stored)
    if not may_coach(stored):
        raise CoupError(say.NO_COACHING)


def _require_started(stored: StoredGame) -> None:
    if stored.kind == "moderated" and not stored.log:
        raise CoupError(say.NOT_STARTED)
