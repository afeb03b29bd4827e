"""Advice and history for one Discord user."""

import hashlib
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial

from bot.services import history
from bot.services.remembering import Remembering
from bot.services.shared import Caller, Shared, off_the_loop, worked_out
from bot.services.views import game_for
from bot.store.stored_game import StoredGame
from core.advice.advisor import Histories
from core.advice.results import Advice
from core.game.game import Game
from core.game.rules import NO_ROLE, NOBODY
from core.game.table import WINDOWS, Phase, is_awaited
from core.game.view import View
from core.machinery.errors import CoupError
from core.machinery.structs import Array
from core.review.timeline import Moment, moment_of
from core.text.message import Message


@dataclass(frozen=True)
class Counsel:
    stored: StoredGame
    user_id: int
    game: Game  # As this user knows it.
    seat: int
    advice: Advice
    next_advice: Advice | None  # For their own decision, if what is on the table stands.
    holdings: Array | None  # If they were asked for.
    regulars: dict[int, int]  # As in `Recollection`.
    chances: tuple[float | None, float | None] = None, None  # On a what-if board: before the last change, and now.


class Advising:
    def __init__(self, shared: Shared, remembering: Remembering) -> None:
        self._shared, self._remembering = shared, remembering

    async def counsel(self, stored: StoredGame, user_id: int, in_full: bool = False) -> Counsel:
        require_coaching(stored)
        chosen = await self._shared.people.preferences(user_id)
        source = await self._shared.games.by_id(stored.tracked.source) if stored.tracked.source else None
        known = await self._remembering.recall(source or stored, user_id, chosen)

        def work() -> Counsel:
            game, advisor = game_for(stored, user_id), self._shared.models.advisor(stored, chosen.model)
            seat, game.background = game.seat_of(stored.seats.get(user_id)), known.background
            view, histories = game.view(seat), Histories()
            advise = partial(advisor.advise, risk=chosen.risk, seed=seed_for(stored, user_id), histories=histories)
            advice = advise(view, replies=in_full)
            if chosen.model != "bayes" and not game.rules.is_base(len(game.players)):
                advice = replace(advice, note=Message("refusal-not-the-papers"))
            if known.note:
                advice = replace(advice, note=known.note)
            holdings = advisor.holdings(view, histories) if in_full else None
            later = None if stored.kind == "moderated" or advice.decision == "action" else _next_decision(game, seat)
            next_advice = later and advise(later, replies=False)
            if stored.kind != "whatif":
                return Counsel(stored, user_id, game, seat, advice, next_advice, holdings, known.regulars)
            before = _before_the_last_change(stored, user_id)
            before.background = known.background
            chances = advisor.chance(before.view(seat)), advisor.chance(view)
            return Counsel(stored, user_id, game, seat, advice, next_advice, holdings, {}, chances)

        return await worked_out(stored, work)

    async def moment(self, stored: StoredGame, user_id: int, step: int | None) -> tuple[Moment, int, int]:
        """The table after `step` events, or now; with that step and the last one."""
        require_started(stored)
        chosen = await self._shared.people.preferences(user_id)
        known = await self._remembering.recall(stored, user_id, chosen)

        def work() -> tuple[Moment, int, int]:
            seat = stored.seats.get(user_id)
            record = game_for(stored, user_id).record().view(seat)
            at = len(record.events) if step is None else max(0, min(step, len(record.events)))
            game = Game.replay(record.model_copy(update={"events": record.events[:at]}))
            game.background, advisor = known.background, self._shared.models.advisor(stored, chosen.model)
            moment = moment_of(game, game.seat_of(seat), advisor, chosen.risk, {}, seed_for(stored, user_id))
            return moment, at, len(record.events)

        return await off_the_loop(stored, work)


def _next_decision(game: Game, seat: int) -> View | None:
    """The seat's view once what is on the table stands, if it then has an action to take or a card to offer."""
    if seat == NOBODY or game.table.phase not in WINDOWS or game.known.offered != NO_ROLE:
        return None
    later = game.settled(history=True).view(seat)
    return later if later.table.phase in (Phase.ACTING, Phase.OFFERING) and is_awaited(later.table, seat) else None


def _before_the_last_change(board: StoredGame, user_id: int) -> Game:
    """Where Back would lead."""
    earlier = board.copy()
    with suppress(CoupError):
        history.undo(earlier, Caller(user_id, "", board.channel_id, None), user_id)
    return game_for(earlier, user_id)


def seed_for(stored: StoredGame, user_id: int) -> int:
    """What a user's advice is drawn from. It tells nothing of another's, or of the bots' draws."""
    return int.from_bytes(hashlib.sha256(f"{stored.seed} {user_id}".encode()).digest()[:7])


def may_coach(stored: StoredGame) -> bool:
    return stored.kind != "moderated" or stored.status != "running" or stored.state.options.coaching


def require_coaching(stored: StoredGame) -> None:
    require_started(stored)
    if not may_coach(stored):
        raise CoupError(Message("refusal-no-coaching"))


def require_started(stored: StoredGame) -> None:
    if stored.kind == "moderated" and not stored.log:
        raise CoupError(Message("refusal-not-started"))
