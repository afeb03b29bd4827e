"""The posteriors of several seats at one simulated table. Each step is weighed once, for all of them."""

from core.belief.company import Priors
from core.belief.filtering import Evidence, take_in, weigh_step
from core.belief.opponents import OpponentModel
from core.belief.posterior import start_posterior
from core.game.dealer import UNSEEN, Deal, as_seen
from core.game.rules import NOBODY
from core.game.step import step
from core.game.table import Table
from core.machinery.jit import kernel
from core.machinery.structs import Array, Struct


class Audience(Struct):
    watching: int  # One bit for each seat that keeps a posterior.
    followed: int  # Steps of the deal that they have taken in.
    table: Table
    evidence: Evidence


@kernel
def seat_audience(audience: Audience, posteriors: Array, opening: Table, watching: int, priors: Priors) -> None:
    audience.watching, audience.followed, audience.table = watching, 0, opening
    for seat in range(opening.seats):
        if watching >> seat & 1:
            start_posterior(posteriors[seat], opening, seat, priors)


@kernel
def tell_audience(audience: Audience, posteriors: Array, model: OpponentModel, deal: Deal) -> None:
    table = audience.table
    for index in range(audience.followed, deal.length):
        seat, move = deal.steps[index, 0], deal.steps[index, 1]
        watching, lone = audience.watching & table.living, NOBODY
        for viewer in range(table.seats):
            if watching == 1 << viewer:
                lone = viewer
        weigh_step(model, table, seat, move, lone, posteriors[0].odds, audience.evidence)
        for viewer in range(table.seats):
            seen = as_seen(viewer, table.actor, seat, move)
            if watching >> viewer & 1 and seen != UNSEEN:
                take_in(posteriors[viewer], model, seat, seen, audience.evidence)
        step(table, seat, move)
    audience.followed = deal.length
