"""Saves the part of a posterior that a step can change, so that a search can try a step and take it back."""

from core.belief.filter.deck import N_HOLDERS
from core.belief.filter.posterior import Posterior
from core.belief.filter.style_prior import StylePrior
from core.belief.opponent.model import N_STYLES
from core.game.rules import N_HANDS, N_ROLES
from core.game.table import Table
from core.machinery.jit import kernel
from core.machinery.structs import Array, Struct, floats, ints
from core.machinery.vectors import copy_rows


class Snapshot(Struct):
    """Each field is as in `Posterior`."""

    table: Table
    style_prior: StylePrior
    known: int
    draw: int
    offered: int
    in_deck: Array = ints(N_ROLES)
    sizes: Array = ints(N_HOLDERS)
    examined: Array = ints(N_HOLDERS)
    evidence: Array = floats(N_HOLDERS, N_HANDS, N_STYLES)


@kernel
def save(posterior: Posterior, saved: Snapshot) -> None:
    saved.table, saved.style_prior = posterior.table, posterior.style_prior
    saved.known, saved.draw, saved.offered = posterior.known, posterior.draw, posterior.offered
    for role in range(N_ROLES):
        saved.in_deck[role] = posterior.in_deck[role]
    for holder in range(N_HOLDERS):
        saved.sizes[holder], saved.examined[holder] = posterior.deck.sizes[holder], posterior.examined[holder]
        if saved.sizes[holder] > 0:
            copy_rows(posterior.evidence[holder], saved.evidence[holder])


@kernel
def restore(posterior: Posterior, saved: Snapshot) -> None:
    posterior.table, posterior.style_prior, posterior.is_current = saved.table, saved.style_prior, False
    posterior.known, posterior.draw, posterior.offered = saved.known, saved.draw, saved.offered
    for role in range(N_ROLES):
        posterior.in_deck[role] = saved.in_deck[role]
    for holder in range(N_HOLDERS):
        posterior.deck.sizes[holder], posterior.examined[holder] = saved.sizes[holder], saved.examined[holder]
        if saved.sizes[holder] > 0:
            copy_rows(saved.evidence[holder], posterior.evidence[holder])
