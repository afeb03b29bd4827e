"""Fits what is believed of a player before their first move: the kinds of table, and our bots' styles."""

from collections.abc import Sequence

import numpy as np

from core.belief.filter.style_prior import priors_of
from core.belief.fit.descent import family_of, forward_pass, log_sum, softmax
from core.belief.fit.examples import Played
from core.belief.opponent.model import ALIKE, APART, FAMILY, MIXED, N_FAMILIES, N_TABLE_KINDS, OUR_BOTS, OpponentModel
from core.game.rules import MAX_SEATS, MIN_SEATS
from core.machinery.structs import Array

DOUBT = 0.01  # The chance that one of our own bots plays like some stranger after all.


def agents_of(players: Array, games: Sequence[Played]) -> Array:
    """The agent behind each of an `Example`'s player numbers, or "" where that is not known."""
    return np.array([(*game.agents, *[""] * MAX_SEATS)[:MAX_SEATS] for game in games]).reshape(-1)[players]


def fit_priors(model: OpponentModel, examples: Array, games: Sequence[Played]) -> None:
    players, log_likelihoods = _by_style(model, examples)
    numbers, firsts = np.unique(players // MAX_SEATS, return_index=True)
    kinds = _by_table_kind(log_likelihoods, firsts, np.log(priors_of(model, MIN_SEATS).within))
    at_two_seats = np.array([games[number].opening.seats == 2 for number in numbers])
    are_strangers = np.array([not games[number].informed for number in numbers])
    for place, chosen in enumerate((at_two_seats & are_strangers, ~at_two_seats & are_strangers)):
        model.table_shares[place] = _shares(kinds[chosen] if chosen.any() else kinds)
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


def _by_table_kind(log_likelihoods: Array, firsts: Array, within: Array) -> Array:
    """The log-likelihood of each game at each kind of table. `firsts` are the rows at which games begin."""
    kinds = np.zeros((len(firsts), N_TABLE_KINDS))
    for family in range(N_FAMILIES):
        own = family == FAMILY
        kinds[:, APART + family] = np.add.reduceat(log_sum((log_likelihoods + within)[:, own]), firsts)
        kinds[:, ALIKE + family] = log_sum((np.add.reduceat(log_likelihoods, firsts) + within)[:, own])
    kinds[:, MIXED] = np.add.reduceat(log_sum(log_likelihoods + within) - np.log(N_FAMILIES), firsts)
    return kinds


def _shares(logs: Array) -> Array:
    """The mixture of the columns that best explains the rows of log-likelihoods, by expectation-maximisation."""
    likelihoods = softmax(logs, axis=1)
    shares = np.full(likelihoods.shape[1], 1 / likelihoods.shape[1])
    for _ in range(60):
        weighed = likelihoods * shares
        shares = (weighed / weighed.sum(axis=1, keepdims=True)).mean(axis=0)
    return shares
