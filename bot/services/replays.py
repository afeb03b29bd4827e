"""Replays a stored game from where its last replay stopped. What is kept is checked against the log every time."""

from collections import OrderedDict
from collections.abc import Hashable
from threading import Lock

from core.game.events import Record
from core.game.game import Game

MOST_KEPT = 12_000
_kept: OrderedDict[Hashable, Game] = OrderedDict()
_lock = Lock()


def replayed(record: Record, whose: Hashable) -> Game:
    """The caller may change it. `whose` tells apart the views of one game."""
    with _lock:
        earlier = _kept.pop((record.id, whose), None)
    game = earlier if earlier and _leads_to(earlier, record) else Game(record)
    game.header = record
    for event in record.events[len(game.events) :]:
        game.apply(event)
    result = game.fork()
    with _lock:
        _kept[record.id, whose] = game
        if len(_kept) > MOST_KEPT:
            _kept.popitem(last=False)
    return result


def forget_replays() -> None:
    with _lock:
        _kept.clear()


def _leads_to(game: Game, record: Record) -> bool:
    header = game.header
    is_same_table = (header.rules, header.start, header.site) == (record.rules, record.start, record.site)
    return is_same_table and game.players == tuple(record.players) and game.events == record.events[: len(game.events)]
