"""/audit and its buttons. Every reply is private, since an audit uses the caller's own cards."""

import asyncio
from datetime import UTC, datetime

import discord
from babel.dates import format_skeleton
from discord import app_commands

from bot.commands.base import Feature, choices, on_press, slash
from bot.delivery.call import Call, content_of
from bot.delivery.languages import chosen_language
from bot.render.review.progress import practice_button
from bot.render.review.puzzle import answer_screen, puzzle_screen, study_buttons
from bot.render.review.report import html_report
from bot.render.review.screens import EVERYONE, everyone_screen, player_screen
from bot.render.screen import UPLOAD_BYTES, Screen, button, escape, lines
from bot.services.practising import option_pressed
from bot.services.rate_limit import HEAVY
from bot.services.reviewing import Reviewed
from bot.services.shared import Stale
from bot.store.stored_game import StoredGame
from core.game.events import fold
from core.machinery.errors import CoupError
from core.text.locale import Locale
from core.text.message import Message


class Review(Feature):
    @slash()
    async def audit(
        self, call: Call, game: str | None = None, file: discord.Attachment | None = None, seat: str | None = None
    ) -> None:
        self.services.rate_limit.spend(call.caller.user_id, HEAVY)
        await call.acknowledge()
        notes: list[Message] = []
        if game and file:
            raise CoupError(Message("refusal-game-or-file"))
        if file:
            stored = await self.services.reviewing.upload(call.caller, await content_of(file), seat, notes)
        elif game:
            if not (game.isascii() and game.isdigit() and len(game) < 15):
                raise CoupError(Message("refusal-choose-from-list"))
            stored = await self.shared.game(int(game))
        else:
            stored = await self.services.reviewing.last_finished(call.caller) or await self.current_game(call)
        screen = await self._screen(call, stored, None, 0)
        screen.text = lines(screen.text, (escape(call.say.text(note)) for note in notes))
        await call.send(screen)

    @audit.autocomplete("game")
    async def earlier_games(self, interaction: discord.Interaction, typed: str) -> list[app_commands.Choice[str]]:
        games = await self.shared.games.visible_to(interaction.user.id, interaction.channel_id or 0)
        say = await chosen_language(interaction)
        games = [each for each in games if (each.kind, each.status) != ("moderated", "running")]
        named = [(_game_label(say, each), str(each.id)) for each in games if len(each.players) > 1]
        return choices([pair for pair in named if fold(typed) in fold(pair[0])])

    @on_press("audit")
    async def step(self, call: Call, game_id: int, player: int, step: int, which: str) -> None:
        self.services.rate_limit.spend(call.caller.user_id, HEAVY if which == "open" else 2)
        await call.acknowledge()
        screen = await self._screen(call, await self.shared.game(game_id), None if which == "open" else player, step)
        await (call.send(screen) if which == "open" else call.replace(screen))

    @on_press("report")
    async def report(self, call: Call, game_id: int) -> None:
        self.services.rate_limit.spend(call.caller.user_id, HEAVY)
        await call.acknowledge()
        reviewed = await self._reviewed(call, game_id)
        parts = reviewed.audit, reviewed.advisor, reviewed.risk, reviewed.own, reviewed.background
        page = (await asyncio.to_thread(html_report, call.say, *parts)).encode()
        if len(page) > UPLOAD_BYTES:
            raise CoupError(Message("refusal-report-too-large"))
        await call.send(Screen(call.say("review-open-in-browser"), files={f"audit-{game_id}.html": page}))

    @on_press("retry")
    async def try_again(self, call: Call, game_id: int, place: int, step: int) -> None:
        position = await asyncio.to_thread((await self._reviewed(call, game_id)).position, place)
        if position.advice.missing:
            raise Stale(Message("refusal-moved-on"))
        heading, press = call.say("verdict-try-again"), ("guess", game_id, place, step)
        await call.replace(await asyncio.to_thread(puzzle_screen, call.say, position, heading, press))

    @on_press("guess")
    async def guess(self, call: Call, game_id: int, place: int, step: int, move: str) -> None:
        position = await asyncio.to_thread((await self._reviewed(call, game_id)).position, place)
        label = call.say("verdict-back-to-review")
        back = button(label, "audit", game_id, position.view.seat, step, "back", style="primary")
        chosen = option_pressed(position, move)
        row = [back, *study_buttons(call.say, "review", game_id, place), practice_button(call.say)]
        await call.replace(await asyncio.to_thread(answer_screen, call.say, position, chosen, row))

    async def _reviewed(self, call: Call, game_id: int) -> Reviewed:
        return await self.services.reviewing.review(call.caller, await self.shared.game(game_id))

    async def _screen(self, call: Call, stored: StoredGame, seat: int | None, step: int) -> Screen:
        """With no seat, the caller's own if they had one."""
        reviewed = await self.services.reviewing.review(call.caller, stored)
        if seat is None:
            seat = stored.players.index(reviewed.own) if reviewed.own else EVERYONE
        if seat == EVERYONE:
            return await asyncio.to_thread(everyone_screen, call.say, reviewed)
        return await asyncio.to_thread(player_screen, call.say, reviewed, seat, step)


def _game_label(say: Locale, stored: StoredGame) -> str:
    day = format_skeleton("MMMd", datetime.fromtimestamp(stored.updated_at, UTC), locale=say.cldr)
    return say("review-earlier-game", id=stored.id, day=day, kind=stored.kind, players=", ".join(stored.players))
