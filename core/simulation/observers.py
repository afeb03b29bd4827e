"""The posteriors of several seats at one simulated table. Each step's likelihoods are computed once for all."""

from core.belief.filter.posterior import start_posterior
from core.belief.filter.style_prior import Priors
from core.belief.filter.update import StepLikelihoods, fill_likelihoods, update
from core.belief.opponent.model import OpponentModel
from core.game.dealer import UNSEEN, Deal, as_seen
from core.game.rules import NOBODY
from core.game.step import step
from core.game.table import Table
from core.machinery.jit import kernel
from core.machinery.structs import Array, Struct


class Observers(Struct):
    watching: int  # One bit for each seat that keeps a posterior.
    followed: int  # Steps of the deal that they have taken in.
    table: Table
    likelihoods: StepLikelihoods


@kernel
def start_observers(observers: Observers, posteriors: Array, opening: Table, watching: int, priors: Priors) -> None:
    observers.watching, observers.followed, observers.table = watching, 0, opening
    for seat in range(opening.seats):
        if watching >> seat & 1:
            start_posterior(posteriors[seat], opening, seat, priors)


@kernel
def update_observers(observers: Observers, posteriors: Array, model: OpponentModel, deal: Deal) -> None:
    table = observers.table
    for index in range(observers.followed, deal.length):
        seat, move = deal.steps[index, 0], deal.steps[index, 1]
        watching, lone = observers.watching & table.living, NOBODY
        for viewer in range(table.seats):
            if watching == 1 << viewer:
                lone = viewer
        fill_likelihoods(model, table, seat, move, lone, posteriors[0].odds, observers.likelihoods)
        for viewer in range(table.seats):
            seen = as_seen(viewer, table.actor, seat, move)
            if watching >> viewer & 1 and seen != UNSEEN:
                update(posteriors[viewer], model, seat, seen, observers.likelihoods)
        step(table, seat, move)
    observers.followed = deal.length
