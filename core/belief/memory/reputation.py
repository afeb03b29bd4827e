"""One player's habits over many games, shrunk towards the population's. Its JSON is a stored format."""

from collections.abc import Mapping, Sequence
from functools import cache
from typing import Annotated, Any, cast

import numpy as np
from pydantic import BaseModel, Field, NonNegativeInt

from core.belief.filter.bayes import Bayes
from core.belief.memory.smoothing import smooth
from core.belief.opponent.choices import CLAIMED, HABIT_SHAPE, N_HABITS
from core.belief.opponent.model import N_STYLES
from core.belief.opponent.style_rates import RATES
from core.game.moves import Kind
from core.game.rules import N_ROLES, NO_ROLE, NOBODY
from core.game.table import new_table
from core.game.view import Impression, View
from core.machinery.structs import Array

FADE = 0.95  # The weight that a game keeps with each later one.
MOST_SURPRISE = 2.0  # The most score or information that one game may add to one habit.
MOST_OFFSET = 6.0
OFF_DAYS = 2  # Anyone has odd games, so what was seen is scaled by games / (games + OFF_DAYS).
RECENT = 20  # Games whose counts are kept, to be told to the player.
# The standard deviation, in log-odds, of each random effect that a group of habits shares.
SPREADS = {"bluffing": 0.5, "last_card": 0.3, "role": 0.3, "choice": 0.3, "grounds": 0.3, "habit": 0.2}

Number = Annotated[float, Field(ge=-1000, le=1000)]
Weight = Annotated[float, Field(ge=0, le=1000)]
Counts = Annotated[str, Field(pattern=r"^[0-9]{11}$")]


def _zeros(count: int) -> Any:
    return Field([0.0] * count, min_length=count, max_length=count)


class Reputation(BaseModel, frozen=True):
    games: NonNegativeInt = 0
    # A Gaussian likelihood of the offsets in information form: precision times mean, and then the precision.
    evidence: list[Number] = _zeros(N_HABITS)
    weights: list[Weight] = _zeros(N_HABITS)
    styles: list[Weight] = _zeros(N_STYLES)
    model: str = ""  # The checksum of the opponent model that `styles` belongs to.
    recent: list[Counts] = []  # A digit for each role's claims tested, then for those caught, then for challenges made.

    @property
    def counts(self) -> list[int]:
        return [sum(int(game[place]) for game in self.recent) for place in range(2 * N_ROLES + 1)]

    def impression(self) -> Impression:
        """The prior for the next game: the posterior mean of the offsets, and the style counts."""
        spread, counts = _covariance(), self.counts
        offsets = spread @ np.linalg.solve(np.eye(N_HABITS) + np.array(self.weights)[:, None] * spread, self.evidence)
        trust = self.games / (self.games + OFF_DAYS)
        offsets = (trust * offsets).clip(-MOST_OFFSET, MOST_OFFSET).round(2)
        styles = (trust * np.array(self.styles)).round(2)
        tested, caught = tuple(counts[:N_ROLES]), tuple(counts[N_ROLES:-1])
        return Impression(tuple(offsets.tolist()), tuple(styles.tolist()), self.model, len(self.recent), tested, caught)


def after_game(model: Bayes, view: View, before: Mapping[int, Reputation]) -> dict[int, Reputation]:
    """The reputations of these seats, once the view's game is added to them."""
    impressions = tuple(before[seat].impression() if seat in before else None for seat in range(len(view.players)))
    found, after = smooth(model, view._replace(impressions=impressions)), {}
    for seat, old in before.items():
        offsets, information = np.array(cast(Impression, impressions[seat]).offsets), found.information[seat]
        # A long game counts for no more than a few short ones.
        share = 1 / np.maximum(1, np.maximum(np.abs(found.score[seat]), information) / MOST_SURPRISE)
        counts = [*found.tested[seat], *found.caught[seat], found.challenges[seat]]
        after[seat] = Reputation(
            games=old.games + 1,
            evidence=_faded(old.evidence, share * (information * offsets + found.score[seat])),
            weights=_faded(old.weights, share * information),
            styles=_faded(old.styles if old.model == model.checksum else [0.0] * N_STYLES, found.styles[seat]),
            model=model.checksum,
            recent=[*old.recent, "".join(str(min(count, 9)) for count in counts)][-RECENT:],
        )
    return after


def _faded(old: Sequence[float], new: Array) -> list[float]:
    return list((FADE * np.array(old) + new).round(3).tolist())


@cache
def _covariance() -> Array:
    """The prior covariance of a player's offsets."""
    choices, sizes, grounds = (each.reshape(-1) for each in np.indices(HABIT_SHAPE))
    is_bluff, is_doubt = (CLAIMED[choices] != NO_ROLE) & (grounds == 0), choices == Kind.CHALLENGE

    def same(values: Array) -> Array:
        return values[:, None] == values

    bluffs, doubts = np.outer(is_bluff, is_bluff), np.outer(is_doubt, is_doubt)
    together = {
        "bluffing": bluffs | doubts,
        "last_card": (bluffs | doubts) & same(sizes),
        "role": bluffs & same(CLAIMED[choices]),
        "choice": same(choices),
        "grounds": same(choices) & same(grounds),
        "habit": np.eye(N_HABITS),
    }
    # Letting a claim go is what the other replies are measured against.
    may_differ = np.outer(choices != Kind.PASS, choices != Kind.PASS)
    return may_differ * sum(SPREADS[name] ** 2 * each for name, each in together.items())


def is_sound(impression: Impression) -> bool:
    """Whether an impression that was read from storage has the right shapes and ranges."""
    shapes = tuple(map(len, (impression.offsets, impression.styles, impression.tested, impression.caught)))
    in_range = all(abs(each) <= MOST_OFFSET for each in impression.offsets)
    in_range &= all(0 <= each < 1000 for each in impression.styles)
    return shapes == (N_HABITS, N_STYLES, N_ROLES, N_ROLES) and in_range


def beside_strangers(model: Bayes, impression: Impression) -> dict[str, float]:
    """For each of HABITS, how many times as likely this player is to show it."""
    posterior = model.start(new_table(3), NOBODY, (), (impression,))
    known, stranger = (posterior.rates[seat] @ posterior.style_prior.priors.styles[seat] for seat in range(2))
    return dict(zip(RATES, (known / np.maximum(stranger, 1e-9)).tolist(), strict=True))
