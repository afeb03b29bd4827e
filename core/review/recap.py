"""What a table would talk about once a game is over. It reads only the public events."""

from typing import Any, NamedTuple, cast

import numpy as np

from core.belief.filter.bayes import Bayes
from core.game.game import Game
from core.game.rules import NOBODY
from core.game.story import story
from core.game.table import Phase
from core.game.turns import turn_tables
from core.machinery.structs import Array
from core.network.chances import chances_at
from core.review.claims import MadeClaim, claims_in
from core.text.message import Joined

SWING = 0.1  # A turn that moved nobody's chances by this much was no turning point.


class TurningPoint(NamedTuple):
    turn: int  # From 1.
    told: Joined
    name: str  # Whose chances moved most,
    before: float
    after: float


class Recap(NamedTuple):
    chances: Array
    turning_point: TurningPoint | None
    best_call: tuple[MadeClaim, float] | None  # The caught bluff that looked truest, and how true.


def recap_of(game: Game, beliefs: Bayes) -> Recap:
    chances, claims = chances_through(game), claims_in(game.record().view(None))
    calls = [
        (claim, truth)
        for claim, truth in zip(claims, beliefs.claims(game.view(NOBODY)).tolist(), strict=True)
        if claim.is_true is False and truth > 0
    ]
    return Recap(chances, _turning_point(game, chances), max(calls, key=lambda call: call[1], default=None))


def chances_through(game: Game) -> Array:
    """A row for the start of each turn and one for the end, with a column for each seat. Each row adds up to 1."""
    last = np.frombuffer(cast(Any, game.table).tobytes(), game.table.dtype)
    tables = np.concatenate([turn_tables(game.opening, game.steps), last])
    return chances_at(tables)[:, : len(game.players)]


def _turning_point(game: Game, chances: Array) -> TurningPoint | None:
    swings = np.abs(np.diff(chances, axis=0))
    # The last blow always moves the chances, but is a turn only if the winner was behind.
    if len(swings) and game.table.phase == Phase.OVER and chances[-2, game.table.actor] >= 0.5:
        swings[-1] = 0
    if not len(swings) or swings.max() < SWING:
        return None
    turn, seat = map(int, np.unravel_index(swings.argmax(), swings.shape))
    told = story(game, len(swings) - turn)[0]
    return TurningPoint(turn + 1, told, game.players[seat], float(chances[turn, seat]), float(chances[turn + 1, seat]))
