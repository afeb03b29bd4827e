"""Whether a player is improving, and what costs them most."""

from collections.abc import Iterator

from bot.render.review.verdicts import in_points
from bot.render.screen import Button, button
from bot.sentences import review as say
from bot.services.practising import Progress
from core.review.progress import FEWEST_GAMES
from core.sentences.grammar import title


def progress_lines(progress: Progress) -> Iterator[str]:
    if progress.trend:
        direction, before, after = progress.trend
        yield say.TRENDS[direction].format(before=before, after=after, games=progress.games)
    else:
        yield say.TOO_FEW_GAMES.format(games=progress.games, needed=FEWEST_GAMES)
        if progress.accuracy is not None:
            yield say.ACCURACY_SO_FAR.format(accuracy=progress.accuracy)
    if progress.habit:
        name, _, role = progress.habit[0].partition(" ")
        yield say.COSTLY_HABIT.format(
            habit=say.HABITS[name].format(role=title(role)), points=in_points(max(progress.habit[1], 0.01))
        )
    elif progress.games:
        yield say.NO_HABIT
    if progress.tried:
        yield say.PUZZLES.format(solved=progress.solved, tried=progress.tried)


def practice_button(label: str = say.PRACTICE) -> Button:
    return button(label, "practice", style="success")
