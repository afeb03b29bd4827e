"""The two belief models, behind the questions that advice asks of either."""

from collections.abc import Sequence
from functools import cache, cached_property
from pathlib import Path

import numpy as np

from core.belief.company import Priors, priors_of
from core.belief.filtering import Evidence, follow
from core.belief.first_format import FirstOpponentModel, upgraded
from core.belief.habits import habits_of, tilted
from core.belief.opponents import Odds, OpponentModel, style_odds
from core.belief.paper import Tracker, start_tracker, track
from core.belief.posterior import Posterior, start_posterior
from core.game.checks import require
from core.game.table import Table, is_base_game
from core.game.view import Impressions, View
from core.machinery.errors import Unreadable
from core.machinery.model_files import SHIPPED, checksum, is_first_format, load_model
from core.machinery.structs import Array
from core.sentences.game import BASE_GAME_ONLY, THE_PAPERS_MODEL

FIRST_IMPRESSION = 2.0  # Games that the population counts for, beside those of a remembered player.


class Paper:
    def __init__(self, strict: bool = False, most_evidence: float = 0.0) -> None:
        self.strict, self.most_evidence = strict, most_evidence
        self.name = "paper-strict" if strict else "paper"

    def check(self, table: Table) -> None:
        require(is_base_game(table), BASE_GAME_ONLY, what=THE_PAPERS_MODEL)

    def start(self, opening: Table) -> Tracker:
        self.check(opening)
        tracker = Tracker.new()
        tracker.strict, tracker.most_evidence = self.strict, self.most_evidence
        start_tracker(tracker, opening)
        return tracker

    def read(self, view: View) -> Tracker:
        tracker = self.start(view.opening)
        track(tracker, view.steps, np.zeros(0))
        return tracker

    def claims(self, view: View) -> Array:
        """The chance that each claim so far was true, just after it was made."""
        claims = np.zeros(len(view.steps))
        return claims[: track(self.start(view.opening), view.steps, claims)]


class Bayes:
    def __init__(self, opponents: OpponentModel, name: str = "bayes") -> None:
        self.opponents, self.name = opponents, name
        self.style_odds = style_odds(opponents)

    @cached_property
    def checksum(self) -> str:
        return checksum(self.opponents)[:8]

    @cached_property
    def habits(self) -> Array:
        odds = Odds.new()
        odds.style_odds[:] = self.style_odds
        return habits_of(self.opponents, odds)

    def posteriors(self, count: int) -> Array:
        """Each is ready for `start_posterior`."""
        posteriors = Posterior.many(count)
        posteriors["odds"]["style_odds"], posteriors["habits"] = self.style_odds, self.habits
        return posteriors

    def start(
        self, opening: Table, seat: int, bots: Sequence[str | None] = (), impressions: Impressions = ()
    ) -> Posterior:
        posterior, priors = self.posteriors(1)[0], priors_of(self.opponents, int(opening.seats), bots)
        self.acquaint(posterior, priors, impressions)
        start_posterior(posterior, opening, seat, priors)
        return posterior

    def acquaint(self, posterior: Posterior, priors: Priors, impressions: Impressions) -> None:
        for seat, impression in enumerate(impressions):
            if impression:
                posterior.odds.tilts[seat] = impression.tilts
                posterior.habits[seat] = tilted(self.habits, posterior.odds.tilts[seat])
            if impression and impression.model == self.checksum:
                styles = FIRST_IMPRESSION * priors.styles[seat] + impression.styles
                priors.styles[seat], priors.strangers = styles / styles.sum(), priors.strangers & ~(1 << seat)

    def judge_claims(self, posterior: Posterior, steps: Array) -> Array:
        """As `follow` gives them, for a posterior at the start of its game."""
        claims = np.zeros((len(steps), 3))
        return claims[: follow(posterior, self.opponents, steps, Evidence.new(), claims)]

    def claims(self, view: View) -> Array:
        return self.judge_claims(self.start(view.opening, view.seat, view.bots, view.impressions), view.steps)[:, 0]


Beliefs = Paper | Bayes


@cache
def _shipped() -> Bayes:
    return Bayes(_load(SHIPPED / "opponents.safetensors"))


def load_bayes(name: str = "bayes") -> Bayes:
    if name == "bayes":
        return _shipped()
    if not Path(name).is_file():
        raise Unreadable(f"{name} is not bayes, paper, paper-strict or a file written by fit.")
    opponents = _load(Path(name))
    return Bayes(opponents, f"bayes {checksum(opponents)[:8]}")


def _load(path: Path) -> OpponentModel:
    if is_first_format(path):
        return upgraded(load_model(FirstOpponentModel, "opponents", path))
    return load_model(OpponentModel, "opponents", path)
