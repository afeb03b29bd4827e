"""Makes the advisor's models: the opponent model, the network that reads it, and everyone's chances."""

from collections.abc import Callable
from contextlib import AbstractContextManager
from pathlib import Path

import numpy as np

from core.advice.loading import load_trainable
from core.belief.filter.bayes import Bayes, load_bayes
from core.belief.filter.style_prior import STRONG_SHARES
from core.belief.fit.descent import family_of, untrained
from core.belief.fit.fitting import fit
from core.belief.opponent.model import ORDINARY, STRONG, OpponentModel, set_table_prior, table_prior
from core.learning.chances import fit_chances
from core.learning.selfplay import SelfPlay
from core.learning.settings import SelfPlaySettings
from core.machinery.model_files import model_path, save_model
from core.simulation.population import population
from core.simulation.run import Progress, counted

GAMES = 120_000  # That the ordinary family is fitted on, and again everyone's chances.
REFIT_RATE = 5e-4
Stage = Callable[[str], AbstractContextManager[Progress]]  # Shows the progress of one, under its name.


class Recipe:
    """Each stage leaves its result in `out`. The long ones are skipped or resumed if it is run again."""

    def __init__(self, out: Path, games: int, seed: int, stage: Stage) -> None:
        self.out, self.games, self.seed, self._stage = out, games, seed, stage

    def self_play(self, settings: SelfPlaySettings, start: Path | None, rival: Path | None = None) -> SelfPlay:
        """Ready to run, from the models in the folder `start` or from nothing."""
        if start is None:
            return SelfPlay(settings, self.out, self._first_opponent_model())
        beliefs, network = load_bayes(str(model_path("opponents", start))), load_trainable(model_path("advisor", start))
        return SelfPlay(settings, self.out, beliefs, network, load_trainable(rival) if rival else None)

    def make_chances(self) -> None:
        """Once the network has settled."""
        opponents, network = str(model_path("opponents", self.out)), model_path("advisor", self.out)
        with self._stage("Chances") as progress:
            model = fit_chances(self.games, self.seed, opponents, network, progress)
        save_model(model, "chances", model_path("chances", self.out), {"seed": self.seed, "games": self.games})

    def _first_opponent_model(self) -> Bayes:
        """Fit the ordinary family on scripted games. Self-play then fits the strong one."""
        path = model_path("ordinary", self.out)
        if not path.exists():
            with self._stage("Fitting") as progress:
                played = counted(population(self.games, self.seed, scripted=True), self.games, progress)
                model = fit(played, untrained(self.seed), self.seed).model
            _start_strong_family(model, np.random.default_rng(self.seed))
            save_model(model, "opponents", path, {"seed": self.seed, "games": self.games})
        return load_bayes(str(path))


def _start_strong_family(model: OpponentModel, random: np.random.Generator) -> None:
    """As an average ordinary player, with styles that differ just enough to come apart."""
    ordinary, strong = family_of(model, ORDINARY), family_of(model, STRONG)
    for name in ("hidden", "hidden_bias", "sway", "sway_bias", "keeping"):
        strong[name][:] = ordinary[name]
    average = np.average(ordinary["style_sway"], axis=0, weights=np.exp(ordinary["style_logits"]))
    strong["style_sway"][:] = average + random.normal(0, 0.1, strong["style_sway"].shape)
    strong["style_logits"][:] = 0
    for seats, share in zip((2, 3), STRONG_SHARES["casual"], strict=True):
        set_table_prior(model, seats, share, table_prior(model, seats)[1])
