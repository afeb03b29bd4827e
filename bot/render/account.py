"""Help, settings and statistics."""

from typing import get_args

from bot.render.review.progress import practice_button, progress_lines
from bot.render.rules_card import guide_button
from bot.render.screen import BLUE, Screen, button, escape, lines
from bot.sentences import render as say
from bot.services.practising import Progress
from bot.services.referee import STALL_TURNS, TIMEOUTS_TO_LOSE_SEAT
from bot.store.people import Preferences, Standing
from core.advice.results import Risk

MODELS = ("bayes", "paper", "paper-strict")
PAGES = {
    "Start": say.HELP_START,
    "Typing": say.HELP_TYPING,
    "Rules": say.HELP_RULES.format(timeouts=TIMEOUTS_TO_LOSE_SEAT, turns=STALL_TURNS),
    "Privacy": say.HELP_PRIVACY,
}


def help_screen(page: str, privacy_url: str | None) -> Screen:
    link = say.POLICY_LINK.format(url=privacy_url) if privacy_url and page == "Privacy" else None
    row = [button(name, "help", name, style="primary" if name == page else "secondary") for name in PAGES]
    return Screen(lines(PAGES[page], link), [row, [guide_button()]] if page == "Start" else [row], colour=BLUE)


def settings_screen(chosen: Preferences, shares_games: bool | None) -> Screen:
    text = lines(
        say.RISK.format(risk=chosen.risk),
        say.CHOSEN_MODEL.format(model=chosen.model),
        say.REMEMBERS[chosen.remembers],
        say.IS_REMEMBERED[chosen.is_remembered],
        None if shares_games is None else say.SHARING[shares_games],
    )
    rows = [
        [
            button(
                value.title(), "set", name, value, style="success" if value == getattr(chosen, name) else "secondary"
            )
            for value in values
        ]
        for name, values in (("risk", get_args(Risk)), ("model", MODELS))
    ]
    memory = [
        button(say.SET_REMEMBERS[chosen.remembers], "set", "remembers", int(not chosen.remembers)),
        button(say.SET_IS_REMEMBERED[chosen.is_remembered], "set", "is_remembered", int(not chosen.is_remembered)),
    ]
    return Screen(text, [*rows, memory], colour=BLUE)


def stats_screen(name: str, standing: Standing, leaders: list[Standing], progress: Progress | None) -> Screen:
    """`progress` rests on hidden cards, so it is only for the player's own eyes."""
    own = [say.NO_GAMES_YET.format(name=escape(name))]
    if standing.games:
        own = [say.STANDING.format(name=escape(name), rating=standing.rating, games=standing.games, wins=standing.wins)]
        if standing.claims or standing.challenges:
            own.append(
                say.HABITS.format(
                    bluffs=standing.bluffs,
                    claims=standing.claims,
                    catches=standing.catches,
                    challenges=standing.challenges,
                )
            )
        else:
            own.append(say.NO_HABITS)
    places = [
        say.LEADER.format(
            place=place, name=escape(each.name or say.SOMEBODY), rating=each.rating, wins=each.wins, games=each.games
        )
        for place, each in enumerate(leaders, 1)
    ]
    text = lines(
        progress_lines(progress) if progress else None, "", own, ["", say.LEADERBOARD, *places] if places else None
    )
    return Screen(text, [[practice_button()]] if progress else [], colour=BLUE)


def forget_question() -> Screen:
    row = [button(say.DELETE_MY_DATA, "forget", style="danger"), button(say.KEEP_IT, "dismiss")]
    return Screen(say.FORGET_QUESTION, [row])
