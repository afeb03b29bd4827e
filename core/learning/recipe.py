"""Makes the advisor's models from nothing: the opponent model, the network that reads it, and everyone's chances."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from pathlib import Path

import numpy as np

from core.advice.loading import load_bayes_advisor
from core.belief.filter.bayes import Bayes, load_bayes
from core.belief.filter.style_prior import STRENGTHS, with_strength
from core.belief.fit.descent import family_of, untrained
from core.belief.fit.examples import Played
from core.belief.fit.fitting import fit
from core.belief.opponent.model import ORDINARY, STRONG, OpponentModel
from core.learning.chances import fit_chances
from core.learning.exploit import Exploiter, Victim
from core.learning.selfplay import SelfPlay
from core.learning.settings import ExploitSettings, SelfPlaySettings
from core.machinery.model_files import load_model, save_model
from core.network.network import Network
from core.simulation.population import population

GAMES = 120_000  # That the ordinary family is fitted on, and again everyone's chances.
FIRST_STAGE = "ordinary.safetensors"
# Self-play has two rounds, with a warm restart between. The second also meets an exploiter of the first, and needs less
# of a push to get on with the game.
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
    duel_share=0.78,
)
EXPLOITER_SHARE = 1 / 30  # Its decisions, for each of the first round's.


def rounds(out: Path, decisions: int | None, seed: int) -> list[tuple[Path, SelfPlaySettings]]:
    """Each one's folder and settings. `decisions` is the length of both together."""
    whole = FIRST_ROUND.decisions + SECOND_ROUND.decisions
    return [
        (folder, replace(each, seed=seed + place, decisions=each.decisions * (decisions or whole) // whole))
        for place, (folder, each) in enumerate(((out / "first-round", FIRST_ROUND), (out, SECOND_ROUND)))
    ]


def next_round(last: SelfPlay, settings: SelfPlaySettings, out: Path, progress: Callable[[int, int], None]) -> SelfPlay:
    """The exploiter learns at `casual`, where being taken for weak comes free."""
    path, saved = last.out / "advisor.safetensors", last.out / "exploiter.safetensors"
    advisor = load_bayes_advisor(str(last.out / "opponents.safetensors"), path)
    network, decisions = load_model(Network, "advisor", path), round(EXPLOITER_SHARE * last.settings.decisions)
    chosen = ExploitSettings(
        settings.seed, decisions, min(ExploitSettings.batch, settings.batch), entropy=(0.08, 0.03), test_batches=0
    )
    Exploiter(Victim("advisor", advisor, "casual"), chosen, network, saved).run(progress)
    return SelfPlay(settings, out, advisor.beliefs, network, load_model(Network, "advisor", saved))


def first_opponent_model(out: Path, games: int, seed: int, progress: Callable[[int, int], None]) -> Bayes:
    """Fit the ordinary family on scripted games, unless `out` has it already. Self-play then fits the strong one."""
    if not (out / FIRST_STAGE).exists():

        def counted() -> Iterator[Played]:
            for done, game in enumerate(population(games, seed, scripted=True), 1):
                progress(done, games)
                yield game

        model = fit(counted(), untrained(seed), seed).model
        _start_strong_family(model, np.random.default_rng(seed))
        save_model(model, "opponents", out / FIRST_STAGE, {"seed": seed, "games": games})
    return load_bayes(str(out / FIRST_STAGE))


def make_chances(out: Path, games: int, seed: int, progress: Callable[[int, int], None]) -> None:
    """From games played with the models that self-play left in `out`."""
    model = fit_chances(games, seed, str(out / "opponents.safetensors"), out / "advisor.safetensors", progress)
    save_model(model, "chances", out / "chances.safetensors", {"seed": seed, "games": games})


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
