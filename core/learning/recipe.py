"""Makes the advisor's models from nothing: the opponent model, the network that reads it, and everyone's chances."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import numpy as np

from core.advice.loading import load_bayes_advisor, load_trainable
from core.belief.filter.bayes import Bayes, load_bayes
from core.belief.filter.style_prior import STRENGTHS, with_strength
from core.belief.fit.descent import family_of, untrained
from core.belief.fit.examples import Played
from core.belief.fit.fitting import LEAST_GAMES, fit
from core.belief.opponent.model import ORDINARY, STRONG, OpponentModel
from core.learning.chances import fit_chances
from core.learning.exploit import Exploiter, Victim
from core.learning.selfplay import SelfPlay
from core.learning.settings import ExploitSettings, SelfPlaySettings
from core.machinery.model_files import model_path, save_model
from core.simulation.population import population
from core.simulation.run import Progress

GAMES = 120_000  # That the ordinary family is first fitted on, and again everyone's chances.
# Self-play has three rounds, with warm restarts between. Each later one also meets an exploiter of the one before, and
# needs less of a push to get on with the game. The second is mostly for duels, and the third for crowds too.
FIRST_ROUND = SelfPlaySettings(decisions=90_000_000, refit_rate=5e-4)
SECOND_ROUND = replace(
    FIRST_ROUND,
    decisions=48_000_000,
    learning_rate=(4e-4, 4e-5),
    duel_entropy=(0.1, 0.1),
    casual_entropy=(0.06, 0.05),
    crowd_entropy=(0.025, 0.015),
    self_play_progress_bonus=0.2,
    waiting_rate=0.25,
    advises_from=0.0,
    averaging=0.1,
    rival_entropy=(0.03, 0.03),
    snapshot_every=90,
    disguised=0.3,
    prior_shares=(0.17, 0.6, 0.23),
    two_seat_share=0.78,
)
THIRD_ROUND = replace(
    SECOND_ROUND,
    decisions=170_000_000,
    learning_rate=(4e-4, 2e-5),
    casual_entropy=(0.045, 0.03),
    crowd_entropy=(0.02, 0.008),
    progress_bonus=0.008,
    self_play_progress_bonus=0.1,
    waiting_rate=0.2,
    averaging=0.05,
    snapshots=24,
    prior_shares=(0.28, 0.47, 0.25),
    two_seat_share=0.7,
)
EXPLOITER_SHARE = 1 / 30  # Its decisions, for each of the round that it meets.
Stage = Callable[[str], AbstractContextManager[Progress]]  # Shows the progress of one, under its name.


class Round(NamedTuple):
    out: Path
    settings: SelfPlaySettings


def planned_rounds(out: Path, decisions: int | None, seed: int) -> list[Round]:
    """`decisions` is the length of all together."""
    planned = {out / "first-round": FIRST_ROUND, out / "second-round": SECOND_ROUND, out: THIRD_ROUND}
    whole = sum(each.decisions for each in planned.values())
    return [
        Round(folder, replace(each, seed=seed + place, decisions=each.decisions * (decisions or whole) // whole))
        for place, (folder, each) in enumerate(planned.items())
    ]


class Recipe:
    """Each stage leaves its result in `out`, and is skipped or resumed if it is run again."""

    def __init__(self, out: Path, games: int, seed: int, stage: Stage) -> None:
        self.out, self.games, self.seed, self._stage = out, games, seed, stage

    def run(self, rounds: Sequence[Round], train: Callable[[SelfPlay], bool]) -> None:
        """`train` runs a round, and returns whether it is finished."""
        first, second, third = rounds
        if not train(SelfPlay(first.settings, first.out, self._first_opponent_model())):
            return
        if not train(self._after(first, second, model_path("opponents", first.out), model_path("advisor", first.out))):
            return
        if not train(self._after(second, third, self._refitted(second), model_path("exploiter", first.out))):
            return
        self._make_chances()

    def _first_opponent_model(self) -> Bayes:
        """Fit the ordinary family on scripted games. Self-play then fits the strong one."""
        path = model_path("ordinary", self.out)
        if not path.exists():
            with self._stage("Fitting") as progress:
                played = _counted(population(self.games, self.seed, scripted=True), self.games, progress)
                model = fit(played, untrained(self.seed), self.seed).model
            _start_strong_family(model, np.random.default_rng(self.seed))
            save_model(model, "opponents", path, {"seed": self.seed, "games": self.games})
        return load_bayes(str(path))

    def _after(self, last: Round, then: Round, model: Path, exploiter_start: Path) -> SelfPlay:
        """The next round, with that opponent model, and with an exploiter of the last round's network.

        The exploiter learns at `casual`, where being taken for weak comes free.
        """
        path, saved = model_path("advisor", last.out), model_path("exploiter", last.out)
        advisor, decisions = load_bayes_advisor(str(model), path), round(EXPLOITER_SHARE * last.settings.decisions)
        batch = min(ExploitSettings.batch, then.settings.batch)
        chosen = ExploitSettings(then.settings.seed, decisions, batch, entropy=(0.08, 0.03), test_batches=0)
        start = load_trainable(exploiter_start)
        with self._stage("Exploiting") as progress:
            Exploiter(Victim("advisor", advisor, "casual"), chosen, start, saved).run(progress)
        network, exploiter = (load_trainable(each) for each in (path, saved))
        return SelfPlay(then.settings, then.out, advisor.beliefs, network, exploiter)

    def _refitted(self, last: Round) -> Path:
        """The ordinary family's first fit never saw a table with a strong player. The strong one stays as it is."""
        path, saved = model_path("opponents", last.out), model_path("refitted", last.out)
        if not saved.exists():
            games, seed, start = max(LEAST_GAMES, self.games // 2), self.seed + 2, load_bayes(str(path)).opponent_model
            played = population(games, seed, str(path), model_path("advisor", last.out))
            with self._stage("Refitting") as progress:
                model = fit(_counted(played, games, progress), start, seed).model
            for name, weights in family_of(start, STRONG).items():
                family_of(model, STRONG)[name][:] = weights
            model.table_shares[:] = start.table_shares
            save_model(model, "opponents", saved, {"seed": seed, "games": games})
        return saved

    def _make_chances(self) -> None:
        opponents, network = str(model_path("opponents", self.out)), model_path("advisor", self.out)
        with self._stage("Chances") as progress:
            model = fit_chances(self.games, self.seed, opponents, network, progress)
        save_model(model, "chances", model_path("chances", self.out), {"seed": self.seed, "games": self.games})


def _counted(played: Iterator[Played], games: int, progress: Progress) -> Iterator[Played]:
    for done, game in enumerate(played, 1):
        progress(done, games)
        yield game


def _start_strong_family(model: OpponentModel, random: np.random.Generator) -> None:
    """As an average ordinary player, with styles that differ just enough to come apart."""
    ordinary, strong = family_of(model, ORDINARY), family_of(model, STRONG)
    for name in ("hidden", "hidden_bias", "sway", "sway_bias", "keeping"):
        strong[name][:] = ordinary[name]
    average = np.average(ordinary["style_sway"], axis=0, weights=np.exp(ordinary["style_logits"]))
    strong["style_sway"][:] = average + random.normal(0, 0.1, strong["style_sway"].shape)
    strong["style_logits"][:] = 0
    for shares, strength in zip(model.table_shares, STRENGTHS["casual"], strict=True):
        shares[:] = with_strength(shares, strength)
