"""Keeps each game's one public message up to date. A moderated game's clock runs only while its board can be seen."""

import asyncio
from contextlib import suppress
from dataclasses import dataclass
from functools import partial

import discord

from bot.delivery.alarms import Alarms
from bot.delivery.budget import Budget
from bot.delivery.call import Call
from bot.delivery.faults import FAULTS, UNKNOWN_CHANNEL, back_off, code_of, report
from bot.delivery.languages import table_language
from bot.delivery.panels import Panels
from bot.delivery.pings import Pings
from bot.delivery.posting import BURIED_AFTER, Posting
from bot.delivery.private_messages import PrivateMessages
from bot.delivery.reach import Reach
from bot.render.moderated.board import board
from bot.render.moderated.recap import recap_screen
from bot.render.screen import Screen
from bot.services.services import Services
from bot.services.shared import Locks, worked_out
from bot.store.stored_game import StoredGame

LATE = 10.0  # A board that took longer than this to arrive, or a longer outage, earns a fresh clock.
GIVE_UP_AFTER = 86_400.0
PANEL_TRIES = 6


@dataclass
class Live:
    """A channel's running game. None of this needs to outlive a restart, after which every clock starts afresh."""

    game_id: int
    shard: int
    posting: Posting
    pings: Pings
    deadline: float | None = None  # The last that the players were shown.
    paused_at: float | None = None
    failures: int = 0
    was_cut_off: bool = False  # While that deadline stood.


class Boards:
    def __init__(self, client: discord.Client, services: Services, alarms: Alarms) -> None:
        self._client, self._services, self._shared, self._alarms = client, services, services.shared, alarms
        self.budget = Budget()
        self.private, self.panels = PrivateMessages(services), Panels(client, services.shared, self.budget)
        self._reach = Reach(client, self.budget)
        self._lock = Locks()
        self._live: dict[int, Live] = {}
        self._down_since: dict[int, float] = {}  # By shard.

    async def resume(self) -> None:
        for game_id, _ in await self._shared.games.with_a_board_due():
            stored = await self._shared.game(game_id)
            if stored.is_live and not stored.is_private:
                live = self._live_of(stored)
                live.paused_at = self._shared.now()
                if stored.status == "running":
                    live.pings.revision, live.pings.called = stored.revision, set(stored.seats)
            self._draw_in(1, game_id)

    async def post(self, call: Call, game_id: int) -> None:
        """Answer the call with the game's public message, which takes over from the last one."""
        call.afterwards.append(partial(self.refresh, game_id))
        async with self._lock(game_id):
            stored = await self._shared.game(game_id)
            if stored.kind != "moderated":
                return await self.panels.post(call, stored)
            reply = await call.send(screen := await self._screen(stored))
            if reply.message_id:
                await self._shared.games.set_message(game_id, reply.message_id)
                await self._live_of(stored).posting.take_over(reply.message_id, screen, reply)
                self.saw(stored.channel_id, call.caller.user_id)

    def redraw_after(self, call: Call, game_id: int) -> None:
        call.afterwards.append(partial(self.refresh, game_id, call))

    async def refresh(self, game_id: int, call: Call | None = None, failures: int = 0) -> None:
        """A player's own message does not wait for the public one, which may be held up by a rate limit."""
        if self.private.is_following(game_id):
            await asyncio.gather(self._redraw(game_id, call, failures), self.private.refresh(game_id))
        else:
            await self._redraw(game_id, call, failures)

    def saw(self, channel_id: int | None, user_id: int) -> None:
        """They have just pressed something there."""
        if live := self._live.get(channel_id or 0):
            live.pings.active_at[user_id] = self._shared.now()

    async def heard_chat(self, channel_id: int) -> None:
        if live := self._live.get(channel_id):
            live.posting.chat += 1
            if live.posting.chat == BURIED_AFTER:
                await self.refresh(live.game_id)

    def heard_own(self, message: discord.Message) -> None:
        if (live := self._live.get(message.channel.id)) and message.nonce and live.posting.nonce == message.nonce:
            live.posting.arrived = message.id

    async def heard_deletion(self, channel_id: int, message_ids: set[int]) -> None:
        if (live := self._live.get(channel_id)) and live.posting.message_id in message_ids:
            live.posting.chat, live.posting.reply = BURIED_AFTER, None
            await self.refresh(live.game_id)

    async def give_up(self, channel_id: int) -> None:
        """The channel is gone for good, so its game ends unrated."""
        self._live.pop(channel_id, None)
        if stored := await self._services.moderating.abandon(channel_id):
            await self._wind(stored)

    def lost_shard(self, shard: int) -> None:
        """It may have been silent for a minute already, so no clock that is running now may run out."""
        self._down_since.setdefault(shard, self._shared.now())
        for live in self._live.values():
            live.was_cut_off |= live.shard == shard

    def regained_shard(self, shard: int) -> None:
        since = self._down_since.pop(shard, None)
        for live in self._live.values():
            if live.shard == shard and since and self._shared.now() - since > LATE:
                live.paused_at = live.paused_at or since
            if live.shard == shard and live.paused_at:
                self._draw_in(0, live.game_id)

    async def _redraw(self, game_id: int, call: Call | None, failures: int) -> None:
        """Always draws the stored game, one drawing at a time. So edits that wait become one, and none is stale."""
        async with self._lock(game_id):
            if not (stored := await self._shared.games.by_id(game_id)):
                return
            if stored.kind != "moderated":
                if await self.panels.redraw(stored, call) and failures < PANEL_TRIES:
                    self._draw_in(back_off(failures + 1), game_id, failures + 1)
                return
            if stored.is_private:
                return await self._wind(stored)
            await self._draw_board(stored, live := self._live_of(stored), call)
        if not live.paused_at:
            await self._ping(live)

    async def _ping(self, live: Live) -> None:
        async with self._lock(("pings", live.game_id)):
            stored, now = await self._shared.games.by_id(live.game_id), self._shared.now
            if stored and (due := await live.pings.call_on(table_language(self._client, stored), stored, now())):
                self._alarms.set(("ping", stored.id), due - now(), partial(self._ping, live))

    async def _draw_board(self, stored: StoredGame, live: Live, call: Call | None) -> None:
        now = self._shared.now
        if stored.is_live and self._is_cut_off(live):
            return self._pause(live)
        if stored.is_live and live.paused_at:
            stored = await self._services.moderating.resume(stored.channel_id, stored.id)
        try:
            await live.posting.draw(await self._screen(stored), call)
        except FAULTS as error:
            return await self._could_not_draw(stored, live, error, call)
        finally:
            if live.posting.message_id and live.posting.message_id != stored.message_id:
                await self._shared.games.set_message(stored.id, live.posting.message_id)
        is_new, live.deadline = live.deadline != stored.state.deadline, stored.state.deadline
        if stored.is_live and is_new and now() - stored.updated_at > LATE:
            return self._pause(live)
        live.paused_at, live.failures, live.was_cut_off = None, 0, live.was_cut_off and not is_new
        await self._wind(stored)
        # Even a finished game stays live until its last board is drawn, in case that is deleted first.
        if not stored.is_live and self._live.get(stored.channel_id) is live:
            del self._live[stored.channel_id]

    async def _could_not_draw(self, stored: StoredGame, live: Live, error: Exception, call: Call | None) -> None:
        report(error)
        since = live.paused_at or (self._shared.now() if stored.is_live else stored.updated_at)
        if code_of(error) == UNKNOWN_CHANNEL or self._shared.now() - since > GIVE_UP_AFTER:
            if self._live.get(stored.channel_id) is live:
                return await self.give_up(stored.channel_id)
            return await self._wind(stored)
        self._pause(live)
        if call:
            with suppress(*FAULTS):
                await call.send(Screen(call.say("board-cannot-draw")))

    def _is_cut_off(self, live: Live) -> bool:
        """With the gateway down, no press reaches us."""
        return live.shard in self._down_since or not self._client.is_ready()

    def _pause(self, live: Live) -> None:
        live.paused_at, live.failures = live.paused_at or self._shared.now(), live.failures + 1
        self._alarms.clear(live.game_id)
        self._draw_in(back_off(live.failures), live.game_id)

    def _draw_in(self, seconds: float, game_id: int, failures: int = 0) -> None:
        self._alarms.set(("draw", game_id), seconds, partial(self.refresh, game_id, None, failures))

    def _live_of(self, stored: StoredGame) -> Live:
        live = self._live.get(stored.channel_id)
        if live is None or live.game_id != stored.id:
            shard = ((stored.guild_id or 0) >> 22) % (self._client.shard_count or 1)
            channel = self._client.get_partial_messageable(stored.channel_id)
            live = Live(stored.id, shard, Posting(channel, stored.message_id, self.budget), Pings(channel, self.budget))
            if stored.is_live:
                self._live[stored.channel_id] = live
        return live

    async def _screen(self, stored: StoredGame) -> Screen:
        say = table_language(self._client, stored)
        if stored.is_live or not stored.log:
            return await worked_out(stored, board, say, stored)
        guesses = await self._services.guessing.store.of_game(stored.id)
        tonight = await self._services.league.store.tonight(stored.id)
        beliefs = self._shared.models.player(stored.models).beliefs
        return await asyncio.to_thread(recap_screen, say, stored, beliefs, guesses, tonight)

    async def _wind(self, stored: StoredGame) -> None:
        """For a game whose board is as up to date as it will be."""
        state = stored.state
        if state.due and stored.is_live:
            ring = partial(self._ring, stored.channel_id, stored.id, state.deadline)
            self._alarms.set(stored.id, state.due - self._shared.now(), ring)
        else:
            self._alarms.clear(stored.id)
        if not stored.is_live:
            await self._shared.games.note_last_board(stored.id)

    async def _would_be_unfair(self, stored: StoredGame, live: Live) -> bool:
        """The clock has run out, but its player may have had no way to move."""
        if stored.status != "running" or live.paused_at or (stored.state.deadline or 0) > self._shared.now():
            return False
        return live.was_cut_off or not await self._reach.is_whole(stored.channel_id, live.shard)

    async def _ring(self, channel_id: int, game_id: int, deadline: float | None) -> None:
        async with self._lock(game_id):
            live = self._live.get(channel_id)
            if (stored := await self._shared.games.by_id(game_id)) is None:
                self._live.pop(channel_id, None)
            elif live and await self._would_be_unfair(stored, live):
                live.paused_at = self._shared.now()
            elif not (live and (live.paused_at or self._is_cut_off(live))):
                await self._services.moderating.wake(channel_id, game_id, deadline)
        await self.refresh(game_id)
