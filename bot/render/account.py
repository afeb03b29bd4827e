"""Help, settings and statistics."""

from typing import get_args

from bot.render.review.progress import practice_button, progress_lines
from bot.render.rules_card import guide_button
from bot.render.screen import BLUE, Button, Screen, button, escape, in_rows, lines
from bot.services.practising import Progress
from bot.services.referee import STALL_TURNS
from bot.store.people import Preferences, Standing
from bot.store.state import TIMEOUTS_TO_LOSE_SEAT
from bot.store.stored_game import StoredGame
from core.advice.results import Risk
from core.game.view import Opponents
from core.text.locale import Locale, locale_for
from core.text.message import Message

MOST_NAMED = 3  # Games, in the question of /forget.
MODELS = ("bayes", "paper", "paper-strict")
# The pages of /help that each leads to, as buttons carry them.
NEXT_PAGES = {
    "Start": ("Learn", "Play", "Advice"),
    "Learn": ("Start", "Rules", "Privacy"),
    "Play": ("Start", "Rules", "Privacy"),
    "Advice": ("Start", "Typing", "Privacy"),
}


def help_screen(say: Locale, page: str, privacy_url: str | None) -> Screen:
    text = say(f"help-page-{page.lower()}", timeouts=TIMEOUTS_TO_LOSE_SEAT, turns=STALL_TURNS)
    link = say("help-policy-link", url=privacy_url) if privacy_url and page in ("Start", "Privacy") else None
    tabs = [
        button(say(f"help-tab-{name.lower()}"), "help", name, style="primary" if page == "Start" else "secondary")
        for name in NEXT_PAGES.get(page, ("Start",))
    ]
    learning = [guide_button(say), practice_button(say)] if page == "Learn" else []
    return Screen(lines(text, link), in_rows(learning, tabs), colour=BLUE)


def settings_screen(say: Locale, chosen: Preferences, shares_games: bool | None) -> Screen:
    text = lines(
        say("setting-risk", risk=Message(f"setting-{chosen.risk}")),
        say("setting-opponents", opponents=Message(f"setting-{chosen.opponents}")),
        say("setting-language", language=locale_for(chosen.language).name) if chosen.language else None,
        say("setting-chosen-model", model=Message(f"setting-{chosen.model}")),
        say("setting-remembers", on=chosen.remembers),
        say("setting-is-remembered", on=chosen.is_remembered),
        None if shares_games is None else say("setting-sharing", on=shares_games),
    )

    def choice(name: str, value: str) -> Button:
        label, is_chosen = say.form(Message(f"setting-{value}"), "button"), value == getattr(chosen, name)
        return button(label, "set", name, value, style="success" if is_chosen else "secondary")

    choices = {"risk": get_args(Risk), "opponents": get_args(Opponents), "model": MODELS}
    rows = [[choice(name, value) for value in values] for name, values in choices.items()]
    remembers, is_remembered = chosen.remembers, chosen.is_remembered
    memory = [
        button(say("setting-set-remembers", on=remembers), "set", "remembers", int(not remembers)),
        button(say("setting-set-is-remembered", on=is_remembered), "set", "is_remembered", int(not is_remembered)),
    ]
    return Screen(text, [*rows, memory], colour=BLUE)


def stats_screen(
    say: Locale,
    name: str,
    standing: Standing,
    leaders: list[Standing],
    progress: Progress | None,
    in_private: Standing | None,
) -> Screen:
    """The last two are only for the player's own eyes. `in_private` is of their games outside any server."""
    own = [say("setting-no-games-yet", name=escape(name))]
    if standing.games:
        record = {"rating": standing.rating, "games": standing.games, "wins": standing.wins}
        own = [say("setting-standing", name=escape(name), **record)]
        if standing.claims or standing.challenges:
            counts = {name: getattr(standing, name) for name in ("bluffs", "claims", "catches", "challenges")}
            own.append(say("setting-habits", **counts))
        else:
            own.append(say("setting-no-habits"))
    if in_private and in_private.games:
        own.append(say("setting-in-private", rating=in_private.rating, games=in_private.games, wins=in_private.wins))
    places = []
    for place, each in enumerate(leaders, 1):
        who = escape(each.name or say("setting-somebody"))
        record = {"rating": each.rating, "games": each.games, "wins": each.wins}
        places.append(say("setting-leader", place=place, name=who, **record))
    leaderboard = ["", say("setting-leaderboard"), *places] if places else None
    text = lines(progress_lines(say, progress) if progress else None, "", own, leaderboard)
    return Screen(text, [[practice_button(say)]] if progress else [], colour=BLUE)


def forget_question(say: Locale, at_stake: list[StoredGame], chosen: Preferences) -> Screen:
    row = [button(say("setting-delete-my-data"), "forget", style="danger"), button(say("tracked-keep-it"), "dismiss")]
    games = []
    for game in at_stake[:MOST_NAMED]:
        key = "setting-forfeits" if game.kind == "moderated" else "setting-deletes"
        games.append(say(key, players=escape(", ".join(game.players))))
    return Screen(lines(say("setting-forget-question"), games, _still_off(say, chosen)), [row])


def forgotten(say: Locale, kept: Preferences) -> Screen:
    return Screen(lines(say("setting-forgotten"), _still_off(say, kept)))


def _still_off(say: Locale, chosen: Preferences) -> str | None:
    return None if chosen.remembers and chosen.is_remembered else say("setting-memory-stays-off")
