"""The filter's update: multiplies in the likelihood of each choice, and follows the cards as they move."""

from core.belief.filter.card_moves import (
    exchange,
    lose_card,
    miss_turns,
    redraw,
    redraw_hand,
    see_card,
    see_draw,
    see_hand,
    swap_card,
)
from core.belief.filter.posterior import Posterior, cap_evidence, hands_of, p_truth, raw_truth, scale_hand
from core.belief.filter.style_prior import set_style_likelihood
from core.belief.opponent.calibration import claim_kind
from core.belief.opponent.choices import SHOW_CHOICE, Choices, list_choices
from core.belief.opponent.likelihood import ChoiceOdds, fill_choice_odds, likelihood, offer_chance, verdict_chance
from core.belief.opponent.model import N_ORDINARY, N_STYLES, OpponentModel
from core.game.legal import role_claimed_by
from core.game.moves import Kind, detail_of, kind_of, sighted
from core.game.rules import CARDS, FIRST_OF_SIZE, HELD, MAX_SEATS, N_HANDS, N_ROLES, NO_CARDS, NO_ROLE, NOBODY, WITH
from core.game.step import step
from core.game.table import Table, unseen
from core.machinery.jit import kernel, long_kernel
from core.machinery.structs import Array, Struct, floats
from core.machinery.vectors import add_scaled, multiply, set_scaled, sum_of


class StepLikelihoods(Struct):
    """What one step says of the players who chose it. It is the same for every viewer."""

    choices: Choices
    likelihoods: Array = floats(MAX_SEATS, N_HANDS, N_STYLES)  # One for each choice.


@kernel
def fill_likelihoods(
    model: OpponentModel, table: Table, seat: int, move: int, skipped: int, odds: ChoiceOdds, out: StepLikelihoods
) -> None:
    """Fill `out` with the likelihood of each choice that the step shows, for every hand and style.

    `skipped` is a seat whose cards are known already, or NOBODY.
    """
    list_choices(table, seat, move, out.choices)
    for index in range(out.choices.count):
        player = out.choices.players[index]
        if player != skipped:
            fill_choice_odds(model, table, player, odds)
            for hand in range(FIRST_OF_SIZE[table.influence[player]], FIRST_OF_SIZE[table.influence[player] + 1]):
                likelihood(odds, hand, out.choices.made[index], out.likelihoods[index, hand])


@kernel
def update(posterior: Posterior, model: OpponentModel, seat: int, move: int, evidence: StepLikelihoods) -> None:
    """Apply one step as the viewer saw it. `evidence` must come from `fill_likelihoods` for that step."""
    kind, detail = kind_of(move), detail_of(move)
    for index in range(evidence.choices.count):
        _apply(posterior, evidence.choices.players[index], evidence.choices.made[index], evidence.likelihoods[index])
    if kind == Kind.HOLD:
        see_hand(posterior, seat, detail)
    elif kind == Kind.DRAW:
        see_draw(posterior, detail)
    elif kind == Kind.SHOW:
        redraw(posterior, seat, detail)
    elif kind == Kind.SHOW_HAND:
        redraw_hand(posterior, seat, detail)
    elif kind == Kind.KEEP:
        exchange(posterior, model, seat, detail)
    elif kind == Kind.LOSE or kind == Kind.MISSED_LOSS:
        lose_card(posterior, seat, detail)
    elif kind == Kind.SEEN:
        holder, role, copies = sighted(detail)
        see_card(posterior, holder, role, copies)
    elif kind == Kind.RESUME:
        miss_turns(posterior)
    elif kind == Kind.OFFER:
        _update_on_offer(posterior, model, seat, detail)
    elif kind == Kind.RETURN or kind == Kind.FORCE:
        _update_on_verdict(posterior, model, kind == Kind.FORCE)
    elif kind == Kind.LEAVE and detail != NO_CARDS:
        posterior.deck.sizes[seat], posterior.is_current = 0, False
    step(posterior.table, seat, move)


@kernel
def observe(posterior: Posterior, model: OpponentModel, seat: int, move: int, evidence: StepLikelihoods) -> None:
    """Compute one step's likelihoods in `evidence`, and apply them."""
    skipped = posterior.viewer if posterior.known != NO_CARDS else NOBODY
    fill_likelihoods(model, posterior.table, seat, move, skipped, posterior.odds, evidence)
    update(posterior, model, seat, move, evidence)


@long_kernel
def run_filter(
    posterior: Posterior, model: OpponentModel, steps: Array, evidence: StepLikelihoods, claims: Array
) -> int:
    """Observe the steps, and return the number of claims.

    As far as it has room, each row of `claims` gets a claim's probability, its raw probability and its kind.
    """
    count = 0
    for index in range(len(steps)):
        observe(posterior, model, steps[index, 0], steps[index, 1], evidence)
        if role_claimed_by(steps[index, 1]) != NO_ROLE:
            if count < len(claims):
                claims[count, 0] = p_truth(posterior, model)
                claims[count, 1] = raw_truth(posterior)
                claims[count, 2] = claim_kind(posterior.table)
            count += 1
    return count


@kernel
def _apply(posterior: Posterior, seat: int, made: int, likelihoods: Array) -> None:
    if seat == posterior.viewer and posterior.known != NO_CARDS:
        return
    _stay_wary(posterior, seat)  # The first choice of a duel is judged warily too.
    for hand in hands_of(posterior, seat):
        multiply(posterior.evidence[seat, hand], likelihoods[hand])
    posterior.is_current = False
    if made < SHOW_CHOICE:  # A card that turns up is proof, and no cap may soften it.
        cap_evidence(posterior, seat)
    _stay_wary(posterior, seat)
    if posterior.style_prior.priors.strangers >> seat & 1:
        _note_style(posterior, seat)


@kernel
def _stay_wary(posterior: Posterior, seat: int) -> None:
    """In a duel, move weight to the strong styles, up to their floor. Each hand keeps its total."""
    priors = posterior.style_prior.priors
    if posterior.table.alive > 2 or priors.least_strong == 0 or priors.bots >> seat & 1:
        return
    for hand in hands_of(posterior, seat):
        evidence = posterior.evidence[seat, hand]
        ordinary, strong = sum_of(evidence[:N_ORDINARY]), sum_of(evidence[N_ORDINARY:])
        moved = priors.least_strong * (ordinary + strong) - strong
        if moved > 0:
            set_scaled(evidence[:N_ORDINARY], evidence[:N_ORDINARY], 1 - moved / ordinary)
            add_scaled(evidence[N_ORDINARY:], priors.within[N_ORDINARY:], moved)


@kernel
def _note_style(posterior: Posterior, seat: int) -> None:
    """Refresh what the seat's play says of its style. Each hand's prior here counts only the cards in sight."""
    posterior.by_style[:] = 0
    for hand in hands_of(posterior, seat):
        first, second = CARDS[hand, 0], CARDS[hand, 1]
        ways = max(0.0, unseen(posterior.table, posterior.known, first))
        if second != NO_ROLE:
            ways *= (ways - 1) / 2 if first == second else max(0, unseen(posterior.table, posterior.known, second))
        add_scaled(posterior.by_style, posterior.evidence[seat, hand], ways)
    set_style_likelihood(posterior.style_prior, seat, posterior.by_style)


@kernel
def _update_on_offer(posterior: Posterior, model: OpponentModel, seat: int, role: int) -> None:
    posterior.offered = role
    if role == NO_ROLE:
        return
    for hand in hands_of(posterior, seat):
        scale_hand(posterior, seat, hand, offer_chance(model, posterior.table, hand, role, posterior.odds))
    if seat == posterior.viewer:
        is_afresh = posterior.examined[seat] == NO_CARDS or posterior.table.influence[seat] == 1
        posterior.examiners = (0 if is_afresh else posterior.examiners) | 1 << posterior.table.actor
    if HELD[posterior.examined[seat], role] == 0:
        posterior.examined[seat] = WITH[posterior.examined[seat], role]
    cap_evidence(posterior, seat)


@kernel
def _update_on_verdict(posterior: Posterior, model: OpponentModel, forced: bool) -> None:
    """To a viewer who did not see the card, the examiner's choice says what it may have been."""
    table, seat, offered = posterior.table, posterior.table.target, posterior.offered
    cards = posterior.offers
    for hand in hands_of(posterior, seat):
        total = 0.0
        for role in range(N_ROLES):
            if offered != NO_ROLE:
                cards[hand, role] = role == offered and HELD[hand, role] > 0
            else:
                cards[hand, role] = offer_chance(model, table, hand, role, posterior.odds)
                cards[hand, role] *= verdict_chance(model, table, role, forced, posterior.odds)
            total += cards[hand, role]
        scale_hand(posterior, seat, hand, total)
        for role in range(N_ROLES):
            cards[hand, role] = cards[hand, role] / total if total > 0 else 0.0
    cap_evidence(posterior, seat)
    if forced:
        swap_card(posterior, seat)
