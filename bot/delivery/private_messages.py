"""Keeps each player's one private message in a moderated game up to date: their cards, moves and advice."""

import asyncio
from contextlib import suppress
from dataclasses import dataclass

from bot.delivery.call import Call, Reply
from bot.delivery.faults import FAULTS, may_pass, retried
from bot.delivery.messages import as_edit
from bot.render.moderated.hand import hand_screen
from bot.render.moderated.watching import watching_screen
from bot.render.screen import WHY, Screen
from bot.services.advising import may_coach
from bot.services.guessing import may_guess
from bot.services.services import Services
from bot.services.shared import Locks, worked_out
from bot.services.views import public_game
from bot.store.stored_game import StoredGame
from core.text.locale import Locale

MOST_SHOWN = 25  # For one game. Further onlookers press Refresh.


@dataclass
class Shown:
    reply: Reply
    screen: Screen
    revision: int
    step: str | None
    say: Locale


class PrivateMessages:
    """None of this outlives a restart or an interaction's token. A message left behind has a Refresh button."""

    def __init__(self, services: Services) -> None:
        self._services = services
        self._lock = Locks()
        self._shown: dict[int, dict[int, Shown]] = {}  # By game, then by user.

    def is_following(self, game_id: int) -> bool:
        return game_id in self._shown

    def is_showing(self, game_id: int, user_id: int) -> bool:
        return user_id in self._shown.get(game_id, {})

    def stop_showing(self, game_id: int, user_id: int) -> None:
        self._shown.get(game_id, {}).pop(user_id, None)

    async def show(self, call: Call, game_id: int, step: str | None = None) -> None:
        """Answer the call with the caller's cards. A button's answer stays live, and the last such one goes."""
        user = call.caller.user_id
        async with self._lock((game_id, user)):
            stored = await self._services.shared.game(game_id)
            screen = await self._screen(call.say, stored, user, step)
            reply = await call.replace(screen)
            is_asked_once = call.interaction.message is None and not stored.is_private
            if is_asked_once or stored.status != "running":
                return
            shown = self._shown.setdefault(game_id, {})
            if len(shown) >= MOST_SHOWN and user not in (*stored.seats, *shown):
                return
            old, shown[user] = shown.get(user), Shown(reply, screen, stored.revision, step, call.say)
        # Otherwise they would pile up and bury the board.
        if old and old.reply.message_id != reply.message_id and not old.reply.is_expired():
            with suppress(*FAULTS):
                await old.reply.delete()

    async def refresh(self, game_id: int) -> None:
        """Each player's is drawn apart, so that how long theirs takes says nothing of another's."""
        await asyncio.gather(*(self._redraw(game_id, user) for user in self._shown.get(game_id, {})))
        if not self._shown.get(game_id):
            self._shown.pop(game_id, None)

    async def _redraw(self, game_id: int, user: int) -> None:
        async with self._lock((game_id, user)):
            stored = await self._services.shared.games.by_id(game_id)
            if not (shown := self._shown.get(game_id, {}).get(user)):
                return
            is_live = False
            if stored and not shown.reply.is_expired():
                step = shown.step if shown.revision == stored.revision else None
                screen = await self._screen(shown.say, stored, user, step)
                try:
                    if screen != shown.screen:
                        await retried(lambda: shown.reply.edit(**as_edit(screen)))
                    shown.screen, is_live = screen, stored.status == "running"
                except FAULTS as error:
                    is_live = may_pass(error)  # Otherwise the player has dismissed it.
            if not is_live:
                self.stop_showing(game_id, user)

    async def _screen(self, say: Locale, stored: StoredGame, user: int, step: str | None) -> Screen:
        is_coached = stored.status == "running" and may_coach(stored)
        advice = (await self._services.advising.counsel(stored, user, step == WHY)).advice if is_coached else None
        if stored.status == "running" and may_guess(stored, await worked_out(stored, public_game, stored), user):
            guesses = await self._services.guessing.store.of_game(stored.id, user)
            return await worked_out(stored, watching_screen, say, stored, user, guesses, advice)
        return await worked_out(stored, hand_screen, say, stored, user, advice, step)
