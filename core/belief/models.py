"""The two belief models, behind the questions that advice asks of either."""

from functools import cache
from pathlib import Path

import numpy as np

from core.belief.filtering import follow
from core.belief.opponents import OpponentModel, style_odds
from core.belief.paper import Tracker, start_tracker, track
from core.belief.posterior import Posterior, start_posterior
from core.game.table import Table
from core.game.view import View
from core.machinery.errors import Unreadable
from core.machinery.model_files import SHIPPED, checksum, load_model
from core.machinery.structs import Array


class Paper:
    def __init__(self, strict: bool = False, most_evidence: float = 0.0) -> None:
        self.strict, self.most_evidence = strict, most_evidence
        self.name = "paper-strict" if strict else "paper"

    def start(self, opening: Table) -> Tracker:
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
        self._style_odds = style_odds(opponents)

    def start(self, opening: Table, seat: int) -> Posterior:
        posterior = Posterior.new()
        posterior.choices.style_odds[:] = self._style_odds
        start_posterior(posterior, self.opponents, opening, seat)
        return posterior

    def judge_claims(self, opening: Table, steps: Array, seat: int) -> Array:
        claims = np.zeros((len(steps), 3))
        return claims[: follow(self.start(opening, seat), self.opponents, steps, claims)]

    def claims(self, view: View) -> Array:
        return self.judge_claims(view.opening, view.steps, view.seat)[:, 0]


Beliefs = Paper | Bayes


@cache
def _shipped() -> Bayes:
    return Bayes(load_model(OpponentModel, "opponents", SHIPPED / "opponents.safetensors"))


def load_bayes(name: str = "bayes") -> Bayes:
    if name == "bayes":
        return _shipped()
    if not Path(name).is_file():
        raise Unreadable(f"{name} is not bayes, paper, paper-strict or a file written by fit.")
    opponents = load_model(OpponentModel, "opponents", Path(name))
    return Bayes(opponents, f"bayes {checksum(opponents)[:8]}")
