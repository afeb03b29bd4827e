"""Fits what is believed of a player before their first move: strangers' strength and likeness, and our bots' styles."""

from collections.abc import Sequence

import numpy as np

from core.belief.filter.style_prior import priors_of
from core.belief.fit.descent import family_of, forward_pass, log_sum, softmax
from core.belief.fit.examples import Played
from core.belief.opponent.model import FAMILY, N_FAMILIES, N_ORDINARY, OUR_BOTS, STRONG, OpponentModel, set_table_prior
from core.game.rules import MAX_SEATS, MIN_SEATS
from core.machinery.structs import Array

DOUBT = 0.01  # The chance that one of our own bots plays like some stranger after all.


def agents_of(players: Array, games: Sequence[Played]) -> Array:
    """The agent behind each of an `Example`'s player numbers, or "" where that is not known."""
    return np.array([(*game.agents, *[""] * MAX_SEATS)[:MAX_SEATS] for game in games]).reshape(-1)[players]


def fit_priors(model: OpponentModel, examples: Array, games: Sequence[Played]) -> None:
    players, log_likelihoods = _by_style(model, examples)
    numbers, within = players // MAX_SEATS, np.log(priors_of(model, MIN_SEATS).within)
    at_two_seats = np.array([games[number].opening.seats == 2 for number in numbers])
    are_strangers = np.array([not games[number].informed for number in numbers])
    for seats, chosen in ((2, at_two_seats & are_strangers), (MAX_SEATS, ~at_two_seats & are_strangers)):
        rows = chosen | ~chosen.any()
        set_table_prior(model, seats, *_strong_and_alike(log_likelihoods[rows], numbers[rows], within))
    _set_bot_styles(model, agents_of(players, games), log_likelihoods)


def fit_bot_styles(model: OpponentModel, examples: Array, games: Sequence[Played]) -> None:
    players, log_likelihoods = _by_style(model, examples)
    _set_bot_styles(model, agents_of(players, games), log_likelihoods)


def _set_bot_styles(model: OpponentModel, agents: Array, log_likelihoods: Array) -> None:
    stranger = priors_of(model, MAX_SEATS).styles[0]
    for place, name in enumerate(OUR_BOTS):
        if name in agents:
            model.bot_styles[place] = (1 - DOUBT) * _shares(log_likelihoods[agents == name]) + DOUBT * stranger


def _by_style(model: OpponentModel, examples: Array) -> tuple[Array, Array]:
    """The players' numbers, and the log-likelihood of each one's play in each style."""
    players, starts = np.unique(examples["player"], return_index=True)
    parts, families = np.split(examples, starts[500::500]), [family_of(model, family) for family in range(N_FAMILIES)]
    log_likelihoods = np.hstack(
        [np.vstack([forward_pass(family, part).log_likelihoods for part in parts]) for family in families]
    )
    return players, log_likelihoods.astype(float)


def _strong_and_alike(log_likelihoods: Array, numbers: Array, within: Array) -> tuple[float, float]:
    """As from `table_prior`. Each row is a player, of the game with that number."""
    by_family = np.stack([log_sum((log_likelihoods + within)[:, FAMILY == family]) for family in range(N_FAMILIES)], 1)
    shares, firsts = _shares(by_family), np.unique(numbers, return_index=True)[1]
    ordinary, strong = np.log(shares + 1e-9)
    by_style = np.logaddexp(strong + by_family[:, [STRONG]], ordinary + log_likelihoods[:, :N_ORDINARY])
    apart = np.add.reduceat(log_sum(by_style + within[:N_ORDINARY]), firsts)
    alike = log_sum(np.add.reduceat(by_style, firsts) + within[:N_ORDINARY])
    return shares[STRONG], _shares(np.stack([apart, alike], 1))[1]


def _shares(logs: Array) -> Array:
    """The mixture of the columns that best explains the rows of log-likelihoods, by expectation-maximisation."""
    likelihoods = softmax(logs, axis=1)
    shares = np.full(likelihoods.shape[1], 1 / likelihoods.shape[1])
    for _ in range(60):
        weighed = likelihoods * shares
        shares = (weighed / weighed.sum(axis=1, keepdims=True)).mean(axis=0)
    return shares
