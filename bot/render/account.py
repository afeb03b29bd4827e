"""Help, settings and statistics."""

from typing import get_args

from bot.render.rules_card import guide_button
from bot.render.screen import BLUE, Screen, button, escape, lines
from bot.sentences import render as say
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
    return Screen(text, rows, colour=BLUE)


def stats_screen(name: str, standing: Standing, leaders: list[Standing]) -> Screen:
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
    return Screen(lines(own, ["", say.LEADERBOARD, *places] if places else None), colour=BLUE)


def forget_question() -> Screen:
    row = [button(say.DELETE_MY_DATA, "forget", style="danger"), button(say.KEEP_IT, "dismiss")]
    return Screen(say.FORGET_QUESTION, [row])
