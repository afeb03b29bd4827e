"""/practice and its buttons."""

import asyncio

from bot.commands.base import Feature, on_press, slash
from bot.delivery.call import Call
from bot.render.review.daily import after_the_daily, daily_button, daily_title, done_screen, shared_result, streak_line
from bot.render.review.progress import practice_button
from bot.render.review.puzzle import answer_screen, puzzle_screen, study_buttons
from bot.render.screen import lines
from bot.services.practising import is_right
from bot.services.shared import Stale
from core.machinery.errors import CoupError
from core.review.puzzle_bank import Theme
from core.text.message import Message, Signed


class Practice(Feature):
    @slash()
    async def practice(self, call: Call, daily: bool = False, theme: Theme | None = None) -> None:
        if daily and theme:
            raise CoupError(Message("puzzle-daily-or-theme"))
        await (self.daily(call) if daily else self.next_puzzle(call, theme or ""))

    @on_press("practice")
    async def next_puzzle(self, call: Call, theme: str = "") -> None:
        self.services.rate_limit.spend(call.caller.user_id, 2)
        stored, position = await self.services.practising.next_puzzle(call.caller.user_id, theme or None)
        key = "puzzle-once-more" if stored.tries else "puzzle-from-your-game" if stored.game_id else "puzzle-a-puzzle"
        action = ("themed", theme) if theme else ("answer",)
        press, tools = (*action, stored.id, stored.tries), [daily_button(call.say)]
        await call.replace(await asyncio.to_thread(puzzle_screen, call.say, position, call.say(key), press, tools))

    @on_press("answer")
    async def answer(self, call: Call, puzzle_id: int, tries: int, move: str) -> None:
        await self.answer_on_theme(call, "", puzzle_id, tries, move)

    @on_press("themed")
    async def answer_on_theme(self, call: Call, theme: str, puzzle_id: int, tries: int, move: str) -> None:
        say = call.say
        puzzle, chosen, rated = await self.services.practising.answer(call.caller.user_id, puzzle_id, tries, move)
        row = [practice_button(say, "puzzle-next", theme), *study_buttons(say, "puzzle", puzzle_id)]
        note = lines(
            rated and say("puzzle-rated", puzzle=rated.puzzle, player=rated.player, change=Signed(rated.change)),
            None if is_right(puzzle.position, chosen) else say("puzzle-comes-back"),
        ).replace("\n", " ")
        await call.replace(await asyncio.to_thread(answer_screen, say, puzzle.position, chosen, row, note))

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
        row, note = [*after_the_daily(call.say), *study_buttons(call.say, "daily", day)], streak_line(call.say, done)
        await call.replace(await asyncio.to_thread(answer_screen, call.say, position, chosen, row, note))

    @on_press("boast", once=True)
    async def share_daily(self, call: Call) -> None:
        if not (done := (await self.services.practising.daily(call.caller.user_id))[1]):
            raise Stale(Message("refusal-another-day"))
        await call.send(shared_result(call.say_in_public, call.caller.name, done))
