"""What a move's button says."""

from functools import lru_cache

from bot.render.names import SHORT_NAME, short_names
from core.game.events import Event, fold
from core.game.game import Game
from core.game.narration import order
from core.game.view import View
from core.text.locale import Locale


def action_label(say: Locale, action: str, game: Game | View) -> str:
    """With its effect on coins."""
    return say(f"label-{action}", reserve=game.table.reserve)


def move_label(say: Locale, event: Event, game: Game | View) -> str:
    """In a duel an attack's target goes without saying."""
    if event.action and (not event.target or (game.table.alive == 2 and event.action != "convert")):
        return action_label(say, event.action, game)
    if event.target and event.target != event.actor:
        event = event.model_copy(update={"target": short_name(event.target, game), "actor": None})
    return say.text(order(event))


def marked(say: Locale, label: str, is_bluff: bool | None) -> str:
    return say("advice-bluff", move=label) if is_bluff else label


def short_name(name: str, game: Game | View) -> str:
    return _by_folded_name(game.players)[fold(name)]


@lru_cache(maxsize=64)
def _by_folded_name(players: tuple[str, ...]) -> dict[str, str]:
    return dict(zip(map(fold, players), short_names(players, SHORT_NAME), strict=True))
