"""Keeps each game's one public message up to date. A moderated game's clock runs only while its board can be seen."""

from contextlib import suppress
from dataclasses import dataclass
from functools import partial

import discord

from bot.delivery.alarms import Alarms
from bot.delivery.call import Call
from bot.delivery.faults import FAULTS, UNKNOWN_CHANNEL, back_off, code_of, may_pass, report
from bot.delivery.languages import public_language
from bot.delivery.messages import as_edit
from bot.delivery.posting import BURIED_AFTER, Posting
from bot.delivery.private_messages import PrivateMessages
from bot.render.moderated.board import board, to_ping
from bot.render.screen import Screen
from bot.render.tracked.panel import public_panel
from bot.services.referee import State
from bot.services.services import Services
from bot.services.shared import Locks, worked_out
from bot.services.views import public_game
from bot.store.stored_game import StoredGame
from core.text.locale import Locale
from core.text.message import Text

LATE = 10.0  # A board that took longer than this to arrive, or a longer outage, earns a fresh clock.
GIVE_UP_AFTER = 86_400.0
PANEL_TRIES = 6


@dataclass
class Live:
    """A channel's running game. None of this needs to outlive a restart, after which every clock starts afresh."""

    game_id: int
    shard: int
    posting: Posting
    deadline: float | None = None  # The last that the players were shown.
    paused_at: float | None = None
    failures: int = 0


class Boards:
    def __init__(self, client: discord.Client, services: Services, alarms: Alarms) -> None:
        self._client, self._services, self._shared, self._alarms = client, services, services.shared, alarms
        self.private = PrivateMessages(services)
        self._lock = Locks()
        self._live: dict[int, Live] = {}
        self._down_since: dict[int, float] = {}  # By shard.

    async def resume(self) -> None:
        for game_id, _ in await self._shared.games.live_moderated():
            stored = await self._shared.game(game_id)
            if not stored.is_private:
                live = self._live_of(stored)
                live.paused_at, live.posting.pinged = self._shared.now(), stored.revision
            self._draw_in(1, game_id)

    async def post(self, call: Call, game_id: int, note: Text | None = None) -> None:
        """Answer the call with the game's public message, which takes over from the last one."""
        call.afterwards.append(partial(self.refresh, game_id))
        async with self._lock(game_id):
            stored = await self._shared.game(game_id)
            screen = await worked_out(stored, _screen, self._say(stored), stored, note)
            reply = await call.send(screen)
            if reply.message_id:
                await self._shared.games.set_message(game_id, reply.message_id)
                posting = self._live_of(stored).posting if stored.kind == "moderated" else self._posting(stored)
                await posting.take_over(reply.message_id, screen, reply)

    def redraw_after(self, call: Call, game_id: int) -> None:
        call.afterwards.append(partial(self.refresh, game_id, call))

    async def refresh(self, game_id: int, call: Call | None = None, failures: int = 0) -> None:
        """Always draws the stored game, one drawing at a time, so a slow edit cannot bring back an old board."""
        async with self._lock(game_id):
            if not (stored := await self._shared.games.by_id(game_id)):
                return
            if stored.kind != "moderated":
                return await self._edit_panel(stored, failures)
            if stored.is_private:
                self._wind(stored)
            else:
                await self._draw_board(stored, call)
        await self.private.refresh(game_id)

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
            self._wind(stored)

    def lost_shard(self, shard: int) -> None:
        self._down_since.setdefault(shard, self._shared.now())

    def regained_shard(self, shard: int) -> None:
        since = self._down_since.pop(shard, None)
        for live in self._live.values():
            if live.shard == shard and since and self._shared.now() - since > LATE:
                live.paused_at = live.paused_at or since
            if live.shard == shard and live.paused_at:
                self._draw_in(0, live.game_id)

    async def _draw_board(self, stored: StoredGame, call: Call | None) -> None:
        live, now = self._live_of(stored), self._shared.now
        if stored.is_live and self._is_cut_off(live):
            return self._pause(live)
        if stored.is_live and live.paused_at:
            stored = await self._services.moderating.resume(stored.channel_id, stored.id)
        try:
            await live.posting.draw(await worked_out(stored, board, self._say(stored), stored), call)
        except FAULTS as error:
            return await self._could_not_draw(stored, live, error, call)
        finally:
            if live.posting.message_id and live.posting.message_id != stored.message_id:
                await self._shared.games.set_message(stored.id, live.posting.message_id)
        is_new, live.deadline = live.deadline != stored.state["deadline"], stored.state["deadline"]
        if stored.is_live and is_new and now() - stored.updated_at > LATE:
            return self._pause(live)
        live.paused_at, live.failures = None, 0
        self._wind(stored)
        if live.posting.pinged != stored.revision or stored.status != "running":
            users = await worked_out(stored, to_ping, stored)
            await live.posting.call_on(self._say(stored), users, stored.revision if stored.log else -1)
        # Even a finished game stays live until its last board is drawn, in case that is deleted first.
        if not stored.is_live and self._live.get(stored.channel_id) is live:
            del self._live[stored.channel_id]

    async def _could_not_draw(self, stored: StoredGame, live: Live, error: Exception, call: Call | None) -> None:
        report(error)
        since = live.paused_at or (self._shared.now() if stored.is_live else stored.updated_at)
        if code_of(error) == UNKNOWN_CHANNEL or self._shared.now() - since > GIVE_UP_AFTER:
            if self._live.get(stored.channel_id) is live:
                await self.give_up(stored.channel_id)
            return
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
            live = Live(stored.id, shard, self._posting(stored))
            if stored.is_live:
                self._live[stored.channel_id] = live
        return live

    def _say(self, stored: StoredGame) -> Locale:
        return public_language(self._client, stored.guild_id)

    def _posting(self, stored: StoredGame) -> Posting:
        return Posting(self._client.get_partial_messageable(stored.channel_id), stored.message_id)

    def _wind(self, stored: StoredGame) -> None:
        state = State.model_validate(stored.state)
        if state.due and stored.is_live:
            ring = partial(self._ring, stored.channel_id, stored.id, state.deadline)
            self._alarms.set(stored.id, state.due - self._shared.now(), ring)
        else:
            self._alarms.clear(stored.id)

    async def _ring(self, channel_id: int, game_id: int, deadline: float | None) -> None:
        async with self._lock(game_id):
            live = self._live.get(channel_id)
            if await self._shared.games.by_id(game_id) is None:
                self._live.pop(channel_id, None)
            elif not (live and (live.paused_at or self._is_cut_off(live))):
                await self._services.moderating.wake(channel_id, game_id, deadline)
        await self.refresh(game_id)

    async def _edit_panel(self, stored: StoredGame, failures: int) -> None:
        """Where the bot is only user-installed it cannot, and the panel catches up at its next tap."""
        if stored.message_id is None:
            return
        # Even if it cannot be sent, this has the game replayed before that tap, and not while somebody waits.
        screen = await worked_out(stored, _screen, self._say(stored), stored, None)
        if stored.guild_id and not self._client.get_guild(stored.guild_id):
            return
        message = self._posting(stored).channel.get_partial_message(stored.message_id)
        try:
            await message.edit(**as_edit(screen))
        except FAULTS as error:
            if may_pass(error) and failures < PANEL_TRIES:
                self._draw_in(back_off(failures + 1), stored.id, failures + 1)


def _screen(say: Locale, stored: StoredGame, note: Text | None) -> Screen:
    return board(say, stored) if stored.kind == "moderated" else public_panel(say, stored, public_game(stored), note)
