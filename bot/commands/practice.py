"""/practice and its buttons."""

import asyncio

import discord
from discord import app_commands

from bot.commands.base import Feature, on_press
from bot.delivery.call import Call
from bot.delivery.languages import described
from bot.render.review.daily import after_the_daily, daily_button, daily_title, done_screen, shared_result, streak_line
from bot.render.review.progress import practice_button
from bot.render.review.puzzle import answer_screen, puzzle_screen
from bot.render.tracked.tools import what_if_button
from bot.services.practising import is_right
from bot.services.shared import Stale
from core.text.message import Message


class Practice(Feature):
    @app_commands.command(description=described("command-practice"))
    @app_commands.describe(daily=described("command-practice-daily"))
    async def practice(self, interaction: discord.Interaction, daily: bool = False) -> None:
        async with Call(interaction) as call:
            await (self.daily(call) if daily else self.next_puzzle(call))

    @on_press("practice")
    async def next_puzzle(self, call: Call) -> None:
        self.services.rate_limit.spend(call.caller.user_id, 2)
        stored, position = await self.services.practising.next_puzzle(call.caller.user_id)
        key = "puzzle-once-more" if stored.tries else "puzzle-from-your-game" if stored.game_id else "puzzle-a-puzzle"
        press, tools = ("answer", stored.id, stored.tries), [daily_button(call.say)]
        await call.replace(await asyncio.to_thread(puzzle_screen, call.say, position, call.say(key), press, tools))

    @on_press("answer")
    async def answer(self, call: Call, puzzle_id: int, tries: int, move: str) -> None:
        puzzle, chosen = await self.services.practising.answer(call.caller.user_id, puzzle_id, tries, move)
        row = [practice_button(call.say, "puzzle-next"), what_if_button(call.say, "puzzle", puzzle_id)]
        note = None if is_right(puzzle.position, chosen) else call.say("puzzle-comes-back")
        await call.replace(await asyncio.to_thread(answer_screen, call.say, puzzle.position, chosen, row, note))

    @on_press("daily")
    async def daily(self, call: Call) -> None:
        practising = self.services.practising
        (position, done), day = await practising.daily(call.caller.user_id), practising.today()
        if done:
            await call.replace(done_screen(call.say, done))
        else:
            title = daily_title(call.say, day)
            await call.replace(await asyncio.to_thread(puzzle_screen, call.say, position, title, ("solve", day)))

    @on_press("solve")
    async def answer_daily(self, call: Call, day: int, move: str) -> None:
        position, chosen, done = await self.services.practising.answer_daily(call.caller.user_id, day, move)
        row, note = [*after_the_daily(call.say), what_if_button(call.say, "daily", day)], streak_line(call.say, done)
        await call.replace(await asyncio.to_thread(answer_screen, call.say, position, chosen, row, note))

    @on_press("boast", once=True)
    async def share_daily(self, call: Call) -> None:
        if not (done := (await self.services.practising.daily(call.caller.user_id))[1]):
            raise Stale(Message("refusal-another-day"))
        await call.send(shared_result(call.say_in_public, call.caller.name, done))
