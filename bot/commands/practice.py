"""/practice and its buttons."""

import asyncio

import discord
from discord import app_commands

from bot.commands.base import Feature, on_press
from bot.delivery.call import Call
from bot.delivery.languages import described
from bot.render.review.progress import practice_button
from bot.render.review.puzzle import answer_screen, puzzle_screen


class Practice(Feature):
    @app_commands.command(description=described("command-practice"))
    async def practice(self, interaction: discord.Interaction) -> None:
        async with Call(interaction) as call:
            await self.next_puzzle(call)

    @on_press("practice")
    async def next_puzzle(self, call: Call) -> None:
        self.services.rate_limit.spend(call.caller.user_id, 2)
        stored, position = await self.services.practising.next_puzzle(call.caller.user_id)
        title = (
            call.say("puzzle-once-more")
            if stored.tries
            else call.say("puzzle-from-your-game")
            if stored.game_id
            else call.say("puzzle-a-puzzle")
        )
        await call.replace(
            await asyncio.to_thread(puzzle_screen, call.say, position, title, ("answer", stored.id, stored.tries))
        )

    @on_press("answer")
    async def answer(self, call: Call, puzzle_id: int, tries: int, move: str | int) -> None:
        puzzle, chosen = await self.services.practising.answer(call.caller.user_id, puzzle_id, tries, move)
        row = [practice_button(call.say, "puzzle-next")]
        await call.replace(
            await asyncio.to_thread(
                answer_screen, call.say, puzzle.position, chosen, row, call.say("puzzle-comes-back")
            )
        )
