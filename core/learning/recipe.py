"""Makes the advisor's models from nothing: the opponent model, the network that reads it, and everyone's chances."""

from collections.abc import Iterator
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
from core.simulation.run import Progress

GAMES = 120_000  # That the ordinary family is first fitted on, and again everyone's chances.
FIRST_STAGE = "ordinary.safetensors"
REFITTED, EXPLOITER = "refitted.safetensors", "exploiter.safetensors"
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
    duel_share=0.78,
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
    duel_share=0.7,
)
EXPLOITER_SHARE = 1 / 30  # Its decisions, for each of the round that it meets.


def rounds(out: Path, decisions: int | None, seed: int) -> list[tuple[Path, SelfPlaySettings]]:
    """Each one's folder and settings. `decisions` is the length of all together."""
    planned = {out / "first-round": FIRST_ROUND, out / "second-round": SECOND_ROUND, out: THIRD_ROUND}
    whole = sum(each.decisions for each in planned.values())
    return [
        (folder, replace(each, seed=seed + place, decisions=each.decisions * (decisions or whole) // whole))
        for place, (folder, each) in enumerate(planned.items())
    ]


def next_round(
    last: SelfPlay, settings: SelfPlaySettings, out: Path, model: Path, veteran: Path | None, progress: Progress
) -> SelfPlay:
    """With the opponent model at `model`. The exploiter begins as `veteran`, or else as the last round's network.

    It learns at `casual`, where being taken for weak comes free.
    """
    path, saved = last.out / "advisor.safetensors", last.out / EXPLOITER
    advisor, decisions = load_bayes_advisor(str(model), path), round(EXPLOITER_SHARE * last.settings.decisions)
    chosen = ExploitSettings(
        settings.seed, decisions, min(ExploitSettings.batch, settings.batch), entropy=(0.08, 0.03), test_batches=0
    )
    start = load_model(Network, "advisor", veteran or path)
    Exploiter(Victim("advisor", advisor, "casual"), chosen, start, saved).run(progress)
    network, exploiter = (load_model(Network, "advisor", each) for each in (path, saved))
    return SelfPlay(settings, out, advisor.beliefs, network, exploiter)


def first_opponent_model(out: Path, games: int, seed: int, progress: Progress) -> Bayes:
    """Fit the ordinary family on scripted games, unless `out` has it already. Self-play then fits the strong one."""
    if not (out / FIRST_STAGE).exists():
        model = fit(_counted(population(games, seed, scripted=True), games, progress), untrained(seed), seed).model
        _start_strong_family(model, np.random.default_rng(seed))
        save_model(model, "opponents", out / FIRST_STAGE, {"seed": seed, "games": games})
    return load_bayes(str(out / FIRST_STAGE))


def refit_ordinary_family(out: Path, games: int, seed: int, progress: Progress) -> Path:
    """Its first fit never saw a table with a strong player. The strong family stays as self-play left it."""
    path = out / "opponents.safetensors"
    if (out / REFITTED).exists():
        return out / REFITTED
    start = load_bayes(str(path)).opponents
    played = population(games, seed, str(path), out / "advisor.safetensors")
    model = fit(_counted(played, games, progress), start, seed).model
    for name, weights in family_of(start, STRONG).items():
        family_of(model, STRONG)[name][:] = weights
    model.table_shares[:] = start.table_shares
    save_model(model, "opponents", out / REFITTED, {"seed": seed, "games": games})
    return out / REFITTED


def make_chances(out: Path, games: int, seed: int, progress: Progress) -> None:
    """From games played with the models that self-play left in `out`."""
    model = fit_chances(games, seed, str(out / "opponents.safetensors"), out / "advisor.safetensors", progress)
    save_model(model, "chances", out / "chances.safetensors", {"seed": seed, "games": games})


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
