"""Smoothing: the score and the Fisher information of each player's offsets, from a whole game in one seat's view.

Each choice is averaged over the hands that its maker may have held, given all that was later seen of that hand.
"""

import numpy as np

from core.belief.filter.bayes import Bayes
from core.belief.filter.posterior import Posterior, hands_of, marginalise
from core.belief.filter.update import StepLikelihoods, observe
from core.belief.opponent.choices import N_HABITS, SHOW_CHOICE, habit_of, list_choices
from core.belief.opponent.likelihood import fill_choice_odds, likelihood
from core.belief.opponent.model import N_STYLES, ORDINARY, OpponentModel
from core.game.legal import may_keep
from core.game.moves import Kind, detail_of, kind_of
from core.game.rules import MAX_SEATS, N_HANDS, N_ROLES, NO_CARDS, NO_ROLE, WITH
from core.game.table import Phase, claimed_role, is_denial
from core.game.view import View
from core.machinery.jit import kernel, long_kernel
from core.machinery.structs import Array, Struct, floats, ints


class Smoothed(Struct):
    """By seat."""

    score: Array = floats(MAX_SEATS, N_HABITS)  # How much more often than expected each habit showed.
    information: Array = floats(MAX_SEATS, N_HABITS)  # The variance of the score.
    styles: Array = floats(MAX_SEATS, N_STYLES)
    tested: Array = ints(MAX_SEATS, N_ROLES)
    caught: Array = ints(MAX_SEATS, N_ROLES)
    challenges: Array = ints(MAX_SEATS)


def smooth(model: Bayes, view: View) -> Smoothed:
    posterior, found = model.start_of(view), Smoothed.new()
    posterior.style_prior.priors.least_strong = 0.0  # The floor is a precaution, and nothing to remember of a player.
    # The score and the information so far, for each hand that the seat may now hold.
    pending = np.zeros((len(view.players), N_HANDS, 2, N_HABITS, N_STYLES), np.float32)
    _follow(posterior, model.opponent_model, view.steps, StepLikelihoods.new(), pending, found)
    return found


@long_kernel
def _follow(
    posterior: Posterior,
    model: OpponentModel,
    steps: Array,
    likelihoods: StepLikelihoods,
    pending: Array,
    found: Smoothed,
) -> None:
    table, choices = posterior.table, likelihoods.choices
    for index in range(len(steps)):
        seat, move = steps[index, 0], steps[index, 1]
        kind, detail = kind_of(move), detail_of(move)
        list_choices(table, seat, move, choices)
        for place in range(choices.count):
            if choices.players[place] != posterior.viewer and choices.made[place] < SHOW_CHOICE:
                _note_choice(posterior, model, choices.players[place], choices.made[place], pending)
        found.challenges[seat] += kind == Kind.CHALLENGE
        if table.phase == Phase.PROVING and (kind == Kind.SHOW or kind == Kind.LOSE) and not is_denial(table):
            found.tested[seat, claimed_role(table)] += 1
            found.caught[seat, claimed_role(table)] += kind == Kind.LOSE
        if (kind == Kind.LOSE or kind == Kind.MISSED_LOSS) and detail != NO_ROLE and posterior.deck.sizes[seat] == 2:
            for other in range(N_ROLES):
                left = WITH[NO_CARDS, other]
                _copy(pending[seat, WITH[left, detail]], pending[seat, left])
        elif kind == Kind.LOSE or kind == Kind.SHOW or kind == Kind.MISSED_LOSS:
            _settle(posterior, seat, NO_CARDS if detail == NO_ROLE else WITH[NO_CARDS, detail], pending, found)
        elif kind == Kind.SHOW_HAND or kind == Kind.LEAVE or kind == Kind.KEEP:
            _settle(posterior, seat, detail, pending, found)
        elif kind == Kind.FORCE:
            _settle(posterior, table.target, NO_CARDS, pending, found)
        observe(posterior, model, seat, move, likelihoods)
    for seat in range(table.seats):
        _settle(posterior, seat, NO_CARDS, pending, found)


@kernel
def _note_choice(posterior: Posterior, model: OpponentModel, seat: int, made: int, pending: Array) -> None:
    table, odds = posterior.table, posterior.odds
    fill_choice_odds(model, table, seat, odds)
    for hand in hands_of(posterior, seat):
        for choice in range(SHOW_CHOICE):
            if odds.odds[ORDINARY, hand, choice] > 0:
                likelihood(odds, hand, choice, odds.by_style)
                habit = habit_of(table, seat, hand, choice)
                for style in range(N_STYLES):
                    chance = odds.by_style[style]
                    pending[seat, hand, 0, habit, style] += (choice == made) - chance
                    pending[seat, hand, 1, habit, style] += chance * (1 - chance)


@kernel
def _settle(posterior: Posterior, seat: int, seen: int, pending: Array, found: Smoothed) -> None:
    """Add to the totals what was gathered for a hand that is about to change, and that holds the cards `seen`."""
    marginalise(posterior)
    chances, total = posterior.moved, 0.0
    for hand in hands_of(posterior, seat):
        scale = posterior.scale[seat, hand] if may_keep(hand, NO_CARDS, seen) else 0.0
        for style in range(N_STYLES):
            evidence = scale * posterior.evidence[seat, hand, style]
            chances[hand, style] = evidence * posterior.style_prior.coupling[seat, style]
            total += chances[hand, style]
    for style in range(N_STYLES if total > 0 else 0):
        found.styles[seat, style] = 0
        for hand in hands_of(posterior, seat):
            found.styles[seat, style] += chances[hand, style] / total
    for hand in hands_of(posterior, seat):
        for habit in range(N_HABITS):
            for style in range(N_STYLES):
                share = chances[hand, style] / total if total > 0 else 0.0
                found.score[seat, habit] += share * pending[seat, hand, 0, habit, style]
                found.information[seat, habit] += share * pending[seat, hand, 1, habit, style]
                pending[seat, hand, 0, habit, style] = pending[seat, hand, 1, habit, style] = 0


@kernel
def _copy(source: Array, target: Array) -> None:
    for part in range(2):
        for habit in range(N_HABITS):
            for style in range(N_STYLES):
                target[part, habit, style] = source[part, habit, style]
