"""Whether a player is improving, and what costs them most."""

from collections.abc import Iterator

from bot.render.review.verdicts import points_of
from bot.render.screen import Button, button
from bot.services.practising import Progress
from core.review.progress import FEWEST_GAMES
from core.text.locale import Locale
from core.text.message import Percent, term


def progress_lines(say: Locale, progress: Progress) -> Iterator[str]:
    if progress.trend:
        direction, before, after = progress.trend
        halves = {"before": Percent(round(before, 2)), "after": Percent(round(after, 2))}
        yield say(f"progress-trends-{direction}", games=progress.games, **halves)
    else:
        yield say("progress-too-few-games", games=progress.games, needed=FEWEST_GAMES)
        if progress.accuracy is not None:
            yield say("progress-accuracy-so-far", accuracy=Percent(round(progress.accuracy, 2)))
    if progress.habit:
        name, _, role = progress.habit[0].partition(" ")
        habit = say(f"progress-habits-{name}", role=term(role))
        yield say("progress-costly-habit", habit=habit, points=points_of(max(progress.habit[1], 0.01)))
    elif progress.games:
        yield say("progress-no-habit")
    if progress.tried:
        yield say("progress-puzzles", solved=progress.solved, tried=progress.tried)
        yield say("progress-puzzle-rating", rating=progress.rating)


def practice_button(say: Locale, key: str = "progress-practice", *theme: str) -> Button:
    return button(say(key), "practice", *theme, style="success")
