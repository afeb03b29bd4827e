"""The daily puzzle's result, which can be shared without giving the puzzle away."""

from datetime import UTC, datetime

from babel.dates import format_skeleton

from bot.render.review.progress import practice_button
from bot.render.screen import GREEN, GREY, Button, Screen, button, escape, lines
from bot.store.practice import DAY, Daily
from core.text.locale import Locale


def daily_title(say: Locale, day: int) -> str:
    return say("daily-title", day=format_skeleton("MMMMd", datetime.fromtimestamp(day * DAY, UTC), locale=say.cldr))


def daily_button(say: Locale) -> Button:
    return button(say("daily-button"), "daily")


def streak_line(say: Locale, done: Daily) -> str:
    return say("daily-solved", streak=done.streak) if done.streak else say("daily-missed")


def after_the_daily(say: Locale) -> list[Button]:
    return [button(say("daily-share"), "boast", style="primary"), practice_button(say, "daily-more")]


def done_screen(say: Locale, done: Daily) -> Screen:
    text = lines(f"**{daily_title(say, done.day)}**", streak_line(say, done), say("daily-next"))
    return Screen(text, [after_the_daily(say)], colour=GREEN if done.streak else GREY)


def shared_result(say: Locale, name: str, done: Daily) -> Screen:
    text = lines(f"**{daily_title(say, done.day)}** \u00b7 {escape(name)}", streak_line(say, done))
    return Screen(text, [[daily_button(say)]], False)
