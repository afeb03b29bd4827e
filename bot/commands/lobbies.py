"""Opening a moderated game: /play, its lobby, a thread for it, and a rematch."""

from contextlib import suppress

import discord
from discord import app_commands

from bot.commands.base import LANGUAGES, Feature, on_press, slash
from bot.delivery.boxes import chosen_in, open_box
from bot.delivery.budget import Need
from bot.delivery.call import Call
from bot.delivery.permissions import require_a_voice
from bot.render.moderated.lobby import options_form, removal_question, switches_at, thread_offer
from bot.render.rules_card import guide_offer
from bot.render.screen import Screen, escape
from bot.services.moderating import ChannelBusy
from bot.services.rate_limit import HEAVY
from bot.store.state import Options
from bot.store.stored_game import StoredGame
from core.game.rule_set import BASE
from core.machinery.errors import CoupError
from core.records.rule_names import read_rules
from core.text.message import Message


class Lobbies(Feature):
    @slash(public=True)
    @app_commands.choices(language=LANGUAGES)
    async def play(
        self,
        call: Call,
        coaching: bool = False,
        reveal: bool = False,
        clock: app_commands.Range[int, 0, 3600] = 60,
        rules: str | None = None,
        language: str | None = None,
    ) -> None:
        if not call.is_voiceless:
            await require_a_voice(call.interaction, self.boards.budget)
        seconds, rule_set = clock and max(clock, 15), read_rules(call.caller.glossary().words(rules or ""))
        tag = language or call.say_in_public.tag
        options = Options(coaching=coaching, reveal=reveal, clock=seconds, language=tag, private=call.is_voiceless)
        try:
            stored = await self.services.moderating.open(call.caller, options, rule_set)
        except ChannelBusy:
            if not _threads_home(call.interaction):
                raise
            await call.send(thread_offer(call.say, options, rule_set))
            return
        await self._show(call, stored)
        await self._offer_the_guide(call)

    @on_press("thread", once=True)
    async def in_a_thread(self, call: Call, coaching: int, reveal: int, clock: int, language: str, rules: str) -> None:
        home = _threads_home(call.interaction)
        if not home or not call.interaction.app_permissions.send_messages_in_threads:
            raise CoupError(Message("refusal-cannot-make-a-thread"))
        self.services.rate_limit.spend(call.caller.user_id, HEAVY)
        name = call.say_in_public("lobby-thread-name", name=call.caller.name)
        await self.boards.budget.spend(Need.PING)
        try:
            thread = await home.create_thread(name=name, type=discord.ChannelType.public_thread)
        except discord.Forbidden:
            raise CoupError(Message("refusal-cannot-make-a-thread")) from None
        options = Options(coaching=bool(coaching), reveal=bool(reveal), clock=clock, language=language or None)
        in_the_thread = call.caller._replace(channel_id=thread.id)
        stored = await self.services.moderating.open(in_the_thread, options, read_rules(rules))
        self.boards.redraw_after(call, stored.id)
        await call.replace(Screen(call.say("lobby-thread-opened", thread=thread.mention)))
        await self.boards.budget.spend(Need.PING)
        with suppress(discord.HTTPException):
            await thread.add_user(call.interaction.user)

    @on_press("guide", once=True)
    async def guide(self, call: Call) -> None:
        options = Options(private=True, guided=True, reveal=True)
        await self._show(call, await self.services.moderating.open(call.caller, options, BASE))

    @on_press("lobby")
    async def lobby(self, call: Call, game_id: int, name: str) -> None:
        self.boards.redraw_after(call, game_id)
        stored = await self.services.moderating.press(await self.caller_at(call, game_id), game_id, name)
        if name in ("start", "join") or stored.is_private:
            await call.acknowledge()
            await (self._offer_the_guide(call) if name == "join" else self.boards.private.show(call, game_id))

    @on_press("options")
    async def open_options(self, call: Call, game_id: int) -> None:
        stored = await self.services.moderating.press(await self.caller_at(call, game_id), game_id, "options")
        form, shown = options_form(call.say, stored), " ".join(switches_at(stored))
        await open_box(call.interaction, call.say("lobby-options"), form, "chosen", game_id, shown)

    @on_press("chosen")
    async def set_options(self, call: Call, game_id: int, shown: str) -> None:
        caller, chosen = await self.caller_at(call, game_id), chosen_in(call.interaction)
        self.boards.redraw_after(call, game_id)
        moderating = self.services.moderating
        if (await moderating.in_lobby(caller, game_id, lambda it: it.choose(caller, chosen, shown.split()))).is_private:
            await self.boards.private.show(call, game_id)

    @on_press("unseat")
    async def remove_player(self, call: Call, game_id: int, revision: int | None = None, seat: int = 0) -> None:
        caller, moderating = call.caller, self.services.moderating
        self.boards.redraw_after(call, game_id)
        if revision is None:
            stored = await moderating.in_lobby(caller, game_id, lambda lobby: lobby.require_host(caller))
            await call.send(removal_question(call.say, stored, caller.user_id))
            return
        players = (await self.shared.game(game_id)).players
        await moderating.in_lobby(caller, game_id, lambda lobby: lobby.remove(caller, revision, seat))
        await call.replace(Screen(call.say("lobby-removed", name=escape(players[seat]))))

    @on_press("rematch")
    async def rematch(self, call: Call, game_id: int) -> None:
        await self._show(call, await self.services.moderating.rematch(await self.caller_at(call, game_id), game_id))

    async def _show(self, call: Call, stored: StoredGame) -> None:
        if stored.is_private:
            self.boards.redraw_after(call, stored.id)
        else:
            await self.boards.post(call, stored.id)
        if stored.is_private or stored.status == "running":
            await self.boards.private.show(call, stored.id)

    async def _offer_the_guide(self, call: Call) -> None:
        if not await self.shared.games.has_played(call.caller.user_id):
            await call.send(guide_offer(call.say))


def _threads_home(interaction: discord.Interaction) -> discord.TextChannel | None:
    channel = interaction.channel
    home = channel.parent if isinstance(channel, discord.Thread) else channel
    return home if isinstance(home, discord.TextChannel) else None
