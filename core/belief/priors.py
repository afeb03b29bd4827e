"""Fits what is believed of a player before their first move: the kinds of table, and our bots' styles."""

from collections.abc import Sequence

import numpy as np

from core.belief.company import priors_of
from core.belief.descent import explain, family_of, log_sum, softmax
from core.belief.examples import Played
from core.belief.opponents import ALIKE, APART, FAMILY, MIXED, N_FAMILIES, N_TABLE_KINDS, OUR_BOTS, OpponentModel
from core.game.rules import MAX_SEATS, MIN_SEATS
from core.machinery.structs import Array

DOUBT = 0.01  # The chance that one of our own bots plays like some stranger after all.


def agents_of(players: Array, games: Sequence[Played]) -> Array:
    """The agent behind each of an `Example`'s player numbers, or "" where that is not known."""
    return np.array([(*game.agents, *[""] * MAX_SEATS)[:MAX_SEATS] for game in games]).reshape(-1)[players]


def fit_priors(model: OpponentModel, examples: Array, games: Sequence[Played]) -> None:
    players, fits = _fits_by_style(model, examples)
    numbers, firsts = np.unique(players // MAX_SEATS, return_index=True)
    kinds = _fits_by_kind(fits, firsts, np.log(priors_of(model, MIN_SEATS).within))
    in_duel = np.array([games[number].opening.seats == 2 for number in numbers])
    are_strangers = np.array([not games[number].informed for number in numbers])
    for place, chosen in enumerate((in_duel & are_strangers, ~in_duel & are_strangers)):
        model.table_shares[place] = _shares(kinds[chosen] if chosen.any() else kinds)
    _set_bot_styles(model, agents_of(players, games), fits)


def fit_bot_styles(model: OpponentModel, examples: Array, games: Sequence[Played]) -> None:
    players, fits = _fits_by_style(model, examples)
    _set_bot_styles(model, agents_of(players, games), fits)


def _set_bot_styles(model: OpponentModel, agents: Array, fits: Array) -> None:
    stranger = priors_of(model, MAX_SEATS).styles[0]
    for place, name in enumerate(OUR_BOTS):
        if name in agents:
            model.bot_styles[place] = (1 - DOUBT) * _shares(fits[agents == name]) + DOUBT * stranger


def _fits_by_style(model: OpponentModel, examples: Array) -> tuple[Array, Array]:
    """The players' numbers, and the log-likelihood of each one's play in each style."""
    players, starts = np.unique(examples["player"], return_index=True)
    parts, families = np.split(examples, starts[500::500]), [family_of(model, family) for family in range(N_FAMILIES)]
    fits = np.hstack([np.vstack([explain(family, part).fits for part in parts]) for family in families])
    return players, fits.astype(float)


def _fits_by_kind(fits: Array, firsts: Array, within: Array) -> Array:
    """The log-likelihood of each game at each kind of table. `firsts` are the rows at which games begin."""
    kinds = np.zeros((len(firsts), N_TABLE_KINDS))
    for family in range(N_FAMILIES):
        own = family == FAMILY
        kinds[:, APART + family] = np.add.reduceat(log_sum((fits + within)[:, own]), firsts)
        kinds[:, ALIKE + family] = log_sum((np.add.reduceat(fits, firsts) + within)[:, own])
    kinds[:, MIXED] = np.add.reduceat(log_sum(fits + within) - np.log(N_FAMILIES), firsts)
    return kinds


def _shares(logs: Array) -> Array:
    """The mixture of the columns that best explains the rows of log-likelihoods, by expectation-maximisation."""
    likelihoods = softmax(logs, axis=1)
    shares = np.full(likelihoods.shape[1], 1 / likelihoods.shape[1])
    for _ in range(60):
        weighed = likelihoods * shares
        shares = (weighed / weighed.sum(axis=1, keepdims=True)).mean(axis=0)
    return shares
