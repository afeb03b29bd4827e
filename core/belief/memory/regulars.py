"""Carries what each observer learned of each named player from one game of a file to the next."""

from collections.abc import Iterable

from core.belief.filter.bayes import Bayes
from core.belief.memory.reputation import Reputation, after_game
from core.game.events import fold
from core.game.game import Game
from core.game.rules import NOBODY
from core.game.view import Background, Impressions


class Regulars:
    def __init__(self, model: Bayes) -> None:
        self._model = model
        self._known: dict[str | None, dict[str, Reputation]] = {}  # By observer, then by player.
        self._last: Game | None = None  # It is not learned from until another game follows it.
        self._observers: set[int] = set()

    def meet(self, game: Game, observers: Iterable[int]) -> Background:
        """What those seats know as the game begins. The same game may come again, further on."""
        if self._last and not _is_same_game(self._last, game):
            for seat in self._observers:
                self._learn(self._last, seat)
            self._observers = set()
        self._last = game
        self._observers.update(observers)
        impressions = {seat: self._impressions(game, seat) for seat in self._observers}
        return game.background._replace(impressions=impressions)

    def _impressions(self, game: Game, observer: int) -> Impressions:
        known = self._known_by(game, observer)
        return tuple(known[fold(name)].impression() if fold(name) in known else None for name in game.players)

    def _learn(self, game: Game, observer: int) -> None:
        known, names = self._known_by(game, observer), [fold(name) for name in game.players]
        before = {seat: known.get(name, Reputation()) for seat, name in enumerate(names) if seat != observer}
        for seat, reputation in after_game(self._model, game.view(observer), before).items():
            known[names[seat]] = reputation

    def _known_by(self, game: Game, observer: int) -> dict[str, Reputation]:
        return self._known.setdefault(None if observer == NOBODY else fold(game.players[observer]), {})


def _is_same_game(last: Game, game: Game) -> bool:
    """A program that seats the advisor sends its game again at each decision."""
    if (last.header.id, last.players) != (game.header.id, game.players):
        return False
    before, now = ([each for each in one.events if each.type != "pass" and not each.private] for one in (last, game))
    if now[: len(before)] != before:
        return False
    return game.header.id is not None or (not last.winner and game.events != last.events)
