"""Fits the opponent model to a stream of games, holding only one chunk of them at a time."""

import copy
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from typing import NamedTuple

import numpy as np

from core.belief.filter.bayes import Bayes
from core.belief.fit.descent import Descent, family_of, gradient
from core.belief.fit.examples import FORCING_PICK, KEEPING_PICK, OFFERING_PICK, Played, claims_of, examples_of
from core.belief.fit.priors import agents_of, fit_priors
from core.belief.fit.scoring import fit_logistic, logit
from core.belief.opponent.model import N_FAMILIES, OpponentModel
from core.game.dealer import seen_by
from core.game.view import Opponents
from core.machinery.errors import CoupError
from core.machinery.structs import Array, clone

CHUNK_GAMES, CHUNK_STEPS = 4_000, 600_000
MOST_ASIDE = 2_000  # Games in each of the two sets that are never fitted on.
MOST_CHECKS = 25_000  # Choices.
LEAST_GAMES = 20
CALIBRATION_PULL = 400.0  # A ridge penalty. It is large because every seat's row repeats the same claim.
RATES = np.geomspace(4e-3, 2e-4, 14)  # One for each pass over the last chunk.


class Fit(NamedTuple):
    model: OpponentModel
    games: int
    held_out: int
    truth: Array  # Of the held-out claims, with what the model said of them before and after.
    before: Array
    after: Array


def fit(games: Iterable[Played], start: OpponentModel, seed: int = 0) -> Fit:
    """Of each ten games, one is held out for the report and one for stopping early and calibrating.

    Only seats that we know the advisor played teach the strong family. Everyone else teaches the ordinary one.
    """
    held_out: list[Played] = []
    tuning: list[Played] = []
    count = 0

    def training() -> Iterator[Played]:
        nonlocal count
        for count, game in enumerate(games, 1):
            aside = {5: tuning, 0: held_out}.get(count % 10)
            if aside is not None and len(aside) < MOST_ASIDE:
                aside.append(game)
            else:
                yield game

    model, chunks = clone(start), 0
    families = [Descent(family_of(model, family), seed) for family in range(N_FAMILIES)]
    pickers = Descent({"offering": model.offering, "forcing": model.forcing}, seed)
    for chunks, chunk in enumerate(_chunks(training()), 1):
        examples, picks = examples_of(chunk)
        pickers.fit_picks("offering", picks[picks["kind"] == OFFERING_PICK])
        pickers.fit_picks("forcing", picks[picks["kind"] == FORCING_PICK])
        for descent, keeps in zip(families, _by_family(picks[picks["kind"] == KEEPING_PICK], chunk), strict=True):
            descent.fit_picks("keeping", keeps)
        lessons = _by_family(examples, chunk)
        for descent, lesson in zip(families, lessons, strict=True):
            descent.epoch(lesson, max(RATES[0] / chunks**0.5, RATES[-1]))
    checks = examples_of(tuning)[0] if tuning else np.zeros(0)
    if count < LEAST_GAMES or not len(checks):
        raise CoupError(f"Fitting needs at least {LEAST_GAMES} games whose hands are recorded.")
    rates = RATES[np.less_equal(RATES, max(RATES[0] / chunks**0.5, RATES[-1]))]
    for descent, lesson, check in zip(families, lessons, _by_family(checks, tuning), strict=True):
        if len(check):
            _polish(descent, lesson, check[:MOST_CHECKS], rates)
    fit_priors(model, checks, tuning)
    _calibrate(model, tuning)
    (before, truth), (after, _) = (judge(Bayes(each), held_out) for each in (start, model))
    if not len(truth):
        raise CoupError("None of the held-out games has a claim by a player whose hand is recorded.")
    return Fit(model, count, len(held_out), truth, before[:, 0], after[:, 0])


def judge(
    model: Bayes, games: Sequence[Played], seats: int | None = None, prior: Opponents = "casual"
) -> tuple[Array, Array]:
    """Each claim of known truth, as the first `seats` seats faced it: rows of `Bayes.judge_claims`, and the truth."""
    estimates, truths = [np.zeros((0, 3))], [np.zeros(0)]
    for game in games:
        faced, truth = claims_of(game)
        for seat in range(game.opening.seats)[:seats]:
            scored = faced[:, seat] & (truth >= 0)
            posterior = model.start(game.opening, seat, prior=prior)
            estimates.append(model.judge_claims(posterior, seen_by(game.steps, seat))[scored])
            truths.append(truth[scored])
    return np.concatenate(estimates), np.concatenate(truths)


def _chunks(games: Iterator[Played]) -> Iterator[list[Played]]:
    """Full chunks. The last one is filled up from the one before, since it is passed over many times."""
    previous: list[Played] = []
    while True:
        chunk, steps = [], 0
        for game in islice(games, CHUNK_GAMES):
            chunk.append(game)
            if (steps := steps + len(game.steps)) > CHUNK_STEPS:
                break
        if not chunk:
            return
        previous = previous[len(chunk) :] + chunk if steps <= CHUNK_STEPS else chunk
        yield previous


def _by_family(examples: Array, games: Sequence[Played]) -> tuple[Array, Array]:
    is_strong = agents_of(examples["player"], games) == "advisor"
    return examples[~is_strong], examples[is_strong]


def _polish(descent: Descent, examples: Array, checks: Array, rates: Array) -> None:
    """Leave the weights as they were after the pass that did best on the checks."""
    best, least = copy.deepcopy(descent.weights), gradient(descent.weights, checks)[0]
    for rate in rates:
        descent.epoch(examples, rate)
        if (loss := gradient(descent.weights, checks)[0]) < least:
            best, least = copy.deepcopy(descent.weights), loss
    for name, values in best.items():
        descent.weights[name][:] = values


def _calibrate(model: OpponentModel, games: Sequence[Played]) -> None:
    estimates, truth = judge(Bayes(model), games)
    unsure = (estimates[:, 1] > 0) & (estimates[:, 1] < 1)
    for kind in range(len(model.calibration)):
        rows = unsure & (estimates[:, 2] == kind)
        model.calibration[kind] = fit_logistic(logit(estimates[rows, 1]), truth[rows], pull=CALIBRATION_PULL)
