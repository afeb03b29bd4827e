"""Keeps a tracked game's public panel up to date, as far as Discord lets the bot."""

import discord
from cachetools import LRUCache

from bot.delivery.budget import Budget
from bot.delivery.call import Call
from bot.delivery.faults import FAULTS, may_pass
from bot.delivery.languages import table_language
from bot.delivery.posting import Posting
from bot.render.screen import Screen
from bot.render.tracked.panel import public_panel
from bot.services.shared import Shared, worked_out
from bot.services.views import public_game
from bot.store.stored_game import StoredGame

MOST_KEPT = 6000


class Panels:
    """Call it under the game's drawing lock."""

    def __init__(self, client: discord.Client, shared: Shared, budget: Budget) -> None:
        self._client, self._shared, self._budget = client, shared, budget
        self._postings: LRUCache[int, Posting] = LRUCache(MOST_KEPT)  # By game.

    async def post(self, call: Call, stored: StoredGame) -> None:
        screen, posting = await self._screen(stored), self._posting(stored)
        reply = await call.send(screen)
        if reply.message_id and not call.must_whisper:
            await self._shared.games.set_message(stored.id, reply.message_id)
            await posting.take_over(reply.message_id, screen, reply, may_delete=not call.is_voiceless)
            posting.is_refused = False

    def note_tap(self, call: Call, stored: StoredGame, screen: Screen) -> None:
        """The call has just redrawn the message that was pressed, which may be the panel."""
        if call.interaction.message and call.interaction.message.id == stored.message_id:
            self._posting(stored).note_press(call)
            self._posting(stored).drawn = screen

    async def redraw(self, stored: StoredGame, call: Call | None) -> bool:
        """Returns whether to try again later."""
        if stored.message_id is None:
            return False
        # Even if it cannot be sent, this has the game replayed before the next tap, and not while somebody waits.
        screen, posting = await self._screen(stored), self._posting(stored)
        may_edit = stored.guild_id and self._client.get_guild(stored.guild_id) and not posting.is_refused
        try:
            is_drawn = await posting.edit_by_token(screen) or (may_edit and await posting.edit_in_channel(screen))
            if not is_drawn and call and not call.must_whisper:
                await self.post(call, stored)
        except FAULTS as error:
            posting.is_refused |= not may_pass(error)
            return may_pass(error)
        return False

    async def _screen(self, stored: StoredGame) -> Screen:
        say = table_language(self._client, stored)
        return await worked_out(stored, lambda: public_panel(say, stored, public_game(stored)))

    def _posting(self, stored: StoredGame) -> Posting:
        channel = self._client.get_partial_messageable(stored.channel_id)
        return self._postings.setdefault(stored.id, Posting(channel, stored.message_id, self._budget))
