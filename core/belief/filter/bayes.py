"""The Bayesian belief model: an opponent model, and the posteriors that start from it."""

from collections.abc import Sequence
from functools import cache, cached_property
from pathlib import Path

import numpy as np

from core.belief.filter.posterior import Posterior, start_posterior
from core.belief.filter.style_prior import Priors, priors_of
from core.belief.filter.update import StepLikelihoods, run_filter
from core.belief.opponent.likelihood import ChoiceOdds, style_odds
from core.belief.opponent.model import OpponentModel
from core.belief.opponent.model_v1 import OpponentModelV1, upgraded
from core.belief.opponent.style_rates import style_rates, with_offsets
from core.game.table import Table
from core.game.view import Impressions, Opponents, View
from core.machinery.errors import Unreadable
from core.machinery.model_files import checksum, load_model, model_path, model_version
from core.machinery.structs import Array

FIRST_IMPRESSION = 2.0  # Games that the population counts for, beside those of a remembered player.


class Bayes:
    def __init__(self, model: OpponentModel, name: str = "bayes") -> None:
        self.opponent_model, self.name = model, name
        self.style_odds = style_odds(model)

    @cached_property
    def checksum(self) -> str:
        return checksum(self.opponent_model)[:8]

    @cached_property
    def rates(self) -> Array:
        odds = ChoiceOdds.new()
        odds.style_odds[:] = self.style_odds
        return style_rates(self.opponent_model, odds)

    def posteriors(self, count: int) -> Array:
        """An array of posteriors with this model's constants filled in. Each still needs `start_posterior`."""
        posteriors = Posterior.many(count)
        posteriors["odds"]["style_odds"], posteriors["rates"] = self.style_odds, self.rates
        return posteriors

    def start(
        self,
        opening: Table,
        seat: int,
        bots: Sequence[str | None] = (),
        impressions: Impressions = (),
        prior: Opponents = "casual",
    ) -> Posterior:
        posterior, priors = self.posteriors(1)[0], priors_of(self.opponent_model, int(opening.seats), bots, prior)
        self.apply_impressions(posterior, priors, impressions)
        start_posterior(posterior, opening, seat, priors)
        return posterior

    def start_of(self, view: View) -> Posterior:
        """The posterior as the view's game began."""
        return self.start(view.opening, view.seat, view.bots, view.impressions, view.opponents)

    def posterior_of(self, view: View) -> Posterior:
        posterior = self.start_of(view)
        run_filter(posterior, self.opponent_model, view.steps, StepLikelihoods.new(), np.empty((0, 3)))
        return posterior

    def apply_impressions(self, posterior: Posterior, priors: Priors, impressions: Impressions) -> None:
        """Give each remembered seat its own offsets and, if they were learned with this model, its own style prior."""
        for seat, impression in enumerate(impressions):
            if impression:
                posterior.odds.offsets[seat] = impression.offsets
                posterior.rates[seat] = with_offsets(self.rates, posterior.odds.offsets[seat])
            if impression and impression.model == self.checksum:
                styles = FIRST_IMPRESSION * priors.styles[seat] + impression.styles
                priors.styles[seat], priors.strangers = styles / styles.sum(), priors.strangers & ~(1 << seat)

    def judge_claims(self, posterior: Posterior, steps: Array) -> Array:
        """Run a game's steps. Returns a row for each claim: its probability, its raw probability and its kind."""
        claims = np.zeros((len(steps), 3))
        return claims[: run_filter(posterior, self.opponent_model, steps, StepLikelihoods.new(), claims)]

    def claims(self, view: View) -> Array:
        return self.judge_claims(self.start_of(view), view.steps)[:, 0]


@cache
def _shipped() -> Bayes:
    return Bayes(_load(model_path("opponents")))


def load_bayes(name: str = "bayes") -> Bayes:
    if name == "bayes":
        return _shipped()
    if not Path(name).is_file():
        raise Unreadable(f"{name} is not bayes, paper, paper-strict or a file written by fit.")
    model = _load(Path(name))
    return Bayes(model, f"bayes {checksum(model)[:8]}")


def _load(path: Path) -> OpponentModel:
    if model_version(path) == 1:
        return upgraded(load_model(OpponentModelV1, "opponents", path))
    return load_model(OpponentModel, "opponents", path)
