"""Replays a stored game from where its last replay stopped. What is kept is checked against the log every time."""

from collections.abc import Hashable
from threading import Lock

from cachetools import LRUCache

from core.game.events import Record
from core.game.game import Game
from core.game.story import story

MOST_KEPT = 12_000
_kept: LRUCache[Hashable, tuple[Game, ...]] = LRUCache(MOST_KEPT)  # The last replay, and the one before it for Undo.
_lock = Lock()


def replayed(record: Record, whose: Hashable) -> Game:
    """The caller may change it. `whose` tells apart the views of one game."""
    with _lock:
        earlier = _kept.pop((record.id, whose), ())
    fitting = tuple(game for game in earlier if _leads_to(game, record))
    if not fitting or len(fitting[0].events) < len(record.events):
        game = fitting[0].fork() if fitting else Game(record)
        for event in record.events[len(game.events) :]:
            game.apply(event)
        fitting = (game, *fitting[:1])
    with _lock:
        _kept[record.id, whose] = fitting
    result = fitting[0].fork()
    result.header = record
    return result


def forget_replays() -> None:
    with _lock:
        _kept.clear()
    story.cache_clear()


def _leads_to(game: Game, record: Record) -> bool:
    header = game.header
    is_same_table = (header.rules, header.start, header.site) == (record.rules, record.start, record.site)
    return is_same_table and game.players == tuple(record.players) and game.events == record.events[: len(game.events)]
