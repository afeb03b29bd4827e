"""Calls a moderated game's players to act. An edit pings nobody, so a call is a short message of its own."""

from contextlib import suppress
from dataclasses import dataclass, field

import discord

from bot.delivery.budget import Budget, Need
from bot.delivery.faults import FAULTS
from bot.delivery.messages import as_new_message
from bot.render.moderated.board import call_to_act, to_ping
from bot.store.stored_game import StoredGame
from core.text.locale import Locale

# Nobody is pinged within JUST_ACTIVE of their last press. Until they have been quiet for GONE_QUIET, they
# also get a GRACE in which to notice by themselves.
JUST_ACTIVE, GONE_QUIET, GRACE = 45.0, 180.0, 12.0


@dataclass
class Pings:
    channel: discord.PartialMessageable
    budget: Budget
    active_at: dict[int, float] = field(default_factory=dict)  # By user.
    revision: int = -1
    called: set[int] = field(default_factory=set)  # For that revision.
    hurried: set[int] = field(default_factory=set)  # Those who have been told of the clock that was started on them.
    messages: list[discord.Message] = field(default_factory=list)

    async def call_on(self, say: Locale, stored: StoredGame, now: float) -> float | None:
        """Ping whoever is due, and take down the last decision's calls. Returns when somebody is next due."""
        revision, old = stored.revision if stored.status == "running" else -1, []
        is_dealt = revision >= 0 > self.revision
        if revision != self.revision:
            old, self.messages, self.revision, self.called = self.messages, [], revision, set()
        due = {user: self._due(user, stored.state.asked_at) for user in to_ping(stored)}
        if is_dealt and len(stored.seats) > 1:
            due |= {user: now for user in stored.seats if now - self.active_at.get(user, 0.0) >= JUST_ACTIVE}
        hurried = {user for user, name in stored.seats.items() if stored.players.index(name) in stored.state.hurried}
        due |= dict.fromkeys(hurried - self.hurried, now)
        self.called, self.hurried = self.called - (hurried - self.hurried), hurried
        if users := [user for user, at in due.items() if at <= now and user not in self.called]:
            self.called.update(users)
            await self._send(say, stored, users, is_dealt)
        for message in old:
            await self.budget.spend(Need.TIDYING)
            with suppress(*FAULTS):
                await message.delete()
        return min((at for user, at in due.items() if user not in self.called), default=None)

    def _due(self, user: int, asked_at: float) -> float:
        active_at = self.active_at.get(user, 0.0)
        return asked_at if asked_at - active_at > GONE_QUIET else max(active_at + JUST_ACTIVE, asked_at + GRACE)

    async def _send(self, say: Locale, stored: StoredGame, users: list[int], is_dealt: bool) -> None:
        allowed = discord.AllowedMentions(users=[discord.Object(user) for user in users])
        fields = as_new_message(call_to_act(say, stored, users, is_dealt))
        await self.budget.spend(Need.PING)
        with suppress(*FAULTS):
            self.messages.append(await self.channel.send(**fields, allowed_mentions=allowed))
