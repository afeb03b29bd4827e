"""Moderated games: each change is made under the channel's lock, and committed before anyone is told."""

import asyncio
from collections.abc import Callable
from dataclasses import replace

from bot.services.league import results_of
from bot.services.lobby import LOBBY_SECONDS, Lobby
from bot.services.ratings import rate, walked_away
from bot.services.referee import RANDOM, Referee
from bot.services.shared import Caller, Shared, Stale, worked_out
from bot.services.views import public_game
from bot.store.state import Options, State
from bot.store.stored_game import StoredGame
from core.agents.characters import Level
from core.game.rule_set import Rules
from core.machinery.errors import CoupError
from core.text.message import Message, joined


class ChannelBusy(CoupError):
    """It has a game already."""


class Moderating:
    def __init__(self, shared: Shared) -> None:
        self._shared = shared

    async def open(self, caller: Caller, options: Options, rules: Rules) -> StoredGame:
        if options.private:
            caller, options = caller.in_private(), options.model_copy(update={"clock": 0})
        options = options.model_copy(update={"level": "easy" if options.guided else await self._level_for(caller)})
        async with self._shared.lock(caller.channel_id):
            stored = self._new_game(caller, State(options=options), rules)
            for button in ("join", *(("add", "add", "start") if options.guided else ())):
                Lobby(stored, self._shared.now()).press(caller, button)
            return await self._take_channel(stored)

    async def rematch(self, caller: Caller, game_id: int) -> StoredGame:
        """The same bots and options. It starts at once if the caller was the only person; anyone else must join."""
        async with self._shared.editing(caller.channel_id, game_id) as old:
            if caller.user_id not in old.seats:
                raise CoupError(Message("refusal-not-your-rematch"))
            before, newest = old.state, await self._shared.current(caller.channel_id)
            if newest.status == "lobby" and not old.is_private:
                Lobby(newest, self._shared.now()).press(caller, "join")
                await self._shared.save(newest)
                return newest
            options = before.options.model_copy(update={"guided": False})
            state = State(options=options, bots=before.bots, characters=before.characters)
            stored = self._new_game(caller, state, old.rules)
            stored.players = list(before.bots)
            for button in ("join", "start") if len(old.players) == len(before.bots) + 1 else ("join",):
                Lobby(stored, self._shared.now()).press(caller, button)
            await self._recall_choices(stored)
            return await self._take_channel(stored)

    async def press(self, caller: Caller, game_id: int, button: str) -> StoredGame:
        return await self.in_lobby(caller, game_id, lambda lobby: lobby.press(caller, button))

    async def in_lobby(self, caller: Caller, game_id: int, action: Callable[[Lobby], object]) -> StoredGame:
        async with self._shared.editing(caller.channel_id, game_id) as stored:
            if stored.status != "lobby":
                raise Stale(Message("refusal-lobby-closed"))
            action(Lobby(stored, self._shared.now()))
            stored.models = dict(self._shared.models.active)
            await self._recall_choices(stored)
            await self._shared.save(stored)
            return stored

    async def act(
        self, caller: Caller, game_id: int, revision: int | None, action: Callable[[Referee, int], object]
    ) -> StoredGame:
        """Do something as the caller's seat. Any press, even a late one, takes the seat back from a stand-in."""
        async with self._shared.editing(caller.channel_id, game_id) as stored:
            if stored.status != "running":
                raise Stale(Message("refusal-game-over"))
            if caller.user_id not in stored.seats:
                raise CoupError(Message("refusal-not-playing"))
            referee = await worked_out(stored, Referee, stored, self._shared.now())
            seat = referee.game.seat_of(stored.seats[caller.user_id])
            returned = referee.welcome_back(seat)
            if returned:
                await self._commit(referee)
            try:
                if revision not in (None, stored.revision):
                    raise Stale(Message("refusal-moment-passed"))
                await worked_out(stored, action, referee, seat)
            except CoupError as error:
                welcome = joined([Message("refusal-seat-returned"), error.message])
                raise (Stale(welcome) if returned else error) from None
            await self._commit(referee)
            return stored

    async def let_claims_go(self, caller: Caller, game_id: int, wanted: bool) -> None:
        """The choice holds for their later games too."""
        await self.act(caller, game_id, None, lambda referee, seat: referee.let_claims_go(seat, wanted))
        chosen = await self._shared.people.preferences(caller.user_id)
        await self._shared.people.set_preferences(caller.user_id, replace(chosen, lets_go=wanted, opts_out=not wanted))

    async def wake(self, channel_id: int, game_id: int, deadline: float | None) -> StoredGame:
        """Nothing happens unless `deadline`, which the players were last shown, is still the game's."""
        async with self._shared.editing(channel_id, game_id) as stored:
            now = self._shared.now()
            if deadline != stored.state.deadline:
                return stored
            if stored.status == "running":
                referee = await worked_out(stored, Referee, stored, now)
                advisor = self._shared.models.player(stored.models)
                await worked_out(stored, referee.wake, advisor)
                if referee.is_left_to_bots:
                    await asyncio.to_thread(referee.play_out, advisor)
                await self._commit(referee)
            elif stored.status == "lobby" and (deadline or 0) <= now:
                stored.status = "ended"
                await self._shared.save(stored)
            return stored

    async def resume(self, channel_id: int, game_id: int) -> StoredGame:
        """After a restart or a pause every clock starts afresh, so that nobody pays for the downtime."""
        async with self._shared.editing(channel_id, game_id) as stored:
            if stored.status == "running":
                referee = await worked_out(stored, Referee, stored, self._shared.now())
                referee.restart_clock()
            elif stored.status == "lobby":
                stored.state.deadline = self._shared.now() + LOBBY_SECONDS
            await self._shared.save(stored)
            return stored

    async def end(self, caller: Caller) -> StoredGame:
        async with self._shared.editing(caller.channel_id) as stored:
            if stored.kind != "moderated" or not stored.is_live:
                raise CoupError(Message("refusal-already-over"))
            if stored.status == "lobby":
                Lobby(stored, self._shared.now()).require_host(caller)
            elif set(stored.seats) == {caller.user_id}:
                await self._give_up(stored)
                return stored
            elif not caller.is_moderator:
                raise CoupError(Message("refusal-only-a-moderator"))
            stored.status = "ended"
            await self._shared.save(stored)
            return stored

    async def abandon(self, channel_id: int) -> StoredGame | None:
        """End the channel's game, of either kind, with nobody rated."""
        async with self._shared.lock(channel_id):
            stored = await self._shared.games.latest(channel_id)
            if stored and stored.is_live:
                stored.status = "ended"
                await self._shared.save(stored)
            return stored

    def _new_game(self, caller: Caller, state: State, rules: Rules) -> StoredGame:
        state.deadline = self._shared.now() + LOBBY_SECONDS
        return StoredGame(
            caller.channel_id, caller.guild_id, "moderated", "lobby", [], caller.user_id,
            dict(self._shared.models.active), RANDOM.getrandbits(60), rules=rules, state=state,
        )  # fmt: skip

    async def _level_for(self, caller: Caller) -> Level:
        games, wins = await self._shared.people.games_and_wins(caller.user_id)
        return "hard" if wins else "medium" if games else "easy"

    async def _give_up(self, stored: StoredGame) -> None:
        """Its one person stops a running game."""
        stored.status = "ended"
        await self._commit(await worked_out(stored, Referee, stored, self._shared.now()))

    async def _recall_choices(self, stored: StoredGame) -> None:
        """For a game that may just have started."""
        if stored.status == "running":
            for user, name in stored.seats.items():
                chosen = await self._shared.people.preferences(user)
                if chosen.lets_go or (stored.state.options.lets_go and not chosen.opts_out):
                    stored.state.letting_go.add(stored.players.index(name))

    async def _take_channel(self, stored: StoredGame) -> StoredGame:
        old = await self._shared.games.latest(stored.channel_id)
        if old and old.is_private and old.status == "running":
            await self._give_up(old)
        closing = [old] if old and old.is_live else []
        for game in closing:
            is_over = game.kind != "moderated" and (await asyncio.to_thread(public_game, game)).winner
            if not (is_over or game.is_private):
                raise ChannelBusy(Message("refusal-channel-busy"))
            game.status = "ended"
        await self._shared.save(stored, *closing)
        return stored

    async def _commit(self, referee: Referee) -> None:
        """A game that its one person has ended, or left to run out, is rated as their loss."""
        stored, people = referee.stored, self._shared.people
        if stored.is_live or referee.state.options.guided or (stored.status == "ended" and not referee.game.table.turn):
            return await self._shared.save(stored)
        gone = walked_away(referee) if stored.status == "finished" else set(stored.seats.values())
        # One person may finish games in two channels at once.
        async with self._shared.lock("standings"):
            standings = {name: await people.standing(stored.guild_id, user) for user, name in stored.seats.items()}
            await asyncio.to_thread(rate, referee, standings, gone)
            results = await asyncio.to_thread(results_of, referee, standings, gone)
            await self._shared.save(stored, standings=list(standings.values()), results=results)
