"""The posterior over everyone's hand and style, from one seat's view. docs/advice.md states it as equations."""

from core.belief.filter.deck import N_HOLDERS, Deck, solve
from core.belief.filter.style_prior import Priors, StylePrior, condition_on_others, start_style_prior
from core.belief.opponent.calibration import calibrated, claim_kind
from core.belief.opponent.likelihood import ChoiceOdds
from core.belief.opponent.model import N_FAMILIES, N_STYLES, OpponentModel
from core.belief.opponent.style_rates import N_RATES
from core.game.legal import may_keep
from core.game.rules import FIRST_OF_SIZE, HELD, MAX_SEATS, N_HANDS, N_ROLES, NO_CARDS, NO_ROLE, NOBODY
from core.game.table import Table, claimant, claimed_role, is_denial
from core.machinery.jit import inlined, kernel
from core.machinery.structs import Array, Struct, floats, ints
from core.machinery.vectors import add_scaled, dot, multiply, set_scaled, sum_of

MOST_EVIDENCE = 2000.0  # No hand of another player is ever favoured over another by more than this.


class Posterior(Struct):
    table: Table
    deck: Deck
    style_prior: StylePrior
    odds: ChoiceOdds
    rates: Array = floats(MAX_SEATS, N_RATES, N_STYLES)  # From `style_rates`, with each regular's offsets.
    viewer: int
    known: int  # The viewer's hand while all of it is known, else NO_CARDS.
    draw: int
    offered: int  # The role offered in this Examine, if the viewer saw it.
    examiners: int  # One bit for each seat that has seen a card of the viewer's `examined`.
    is_current: bool
    in_deck: Array = ints(N_ROLES)  # Cards that the viewer saw go back, until somebody draws again.
    examined: Array = ints(N_HOLDERS)  # The cards that the viewer has seen in each hand, and that are still there.
    evidence: Array = floats(N_HOLDERS, N_HANDS, N_STYLES)  # The style prior times the likelihoods so far.
    # These three are current only while `is_current`.
    hand_chances: Array = floats(N_HOLDERS, N_HANDS)
    role_chances: Array = floats(MAX_SEATS, N_ROLES)
    # P(hand, style) = scale * evidence * style_prior.coupling
    scale: Array = floats(N_HOLDERS, N_HANDS)
    # Working space.
    chances: Array = floats(N_HOLDERS, N_HANDS, N_STYLES)
    moved: Array = floats(N_HANDS, N_STYLES)
    offers: Array = floats(N_HANDS, N_ROLES)  # For each hand, the chance that each role was the one offered.
    becomes: Array = floats(N_FAMILIES, N_HANDS, N_HANDS)  # The chance that each hand turns into each other.
    draws: Array = floats(N_HANDS, N_HANDS)  # For each hand, the chance of each draw.
    by_style: Array = floats(N_STYLES)


@kernel
def start_posterior(posterior: Posterior, opening: Table, viewer: int, priors: Priors) -> None:
    start_style_prior(posterior.style_prior, priors, viewer)
    posterior.table = opening
    posterior.viewer, posterior.known, posterior.draw, posterior.is_current = viewer, NO_CARDS, NO_CARDS, False
    posterior.offered, posterior.examiners, posterior.deck.copies = NO_ROLE, 0, opening.copies
    posterior.in_deck[:] = posterior.examined[:] = posterior.deck.sizes[:] = 0
    for seat in range(opening.seats):
        posterior.deck.sizes[seat] = opening.influence[seat]
        for hand in range(N_HANDS):
            set_scaled(posterior.evidence[seat, hand], posterior.style_prior.priors.styles[seat], 1.0)


@kernel
def marginalise(posterior: Posterior) -> None:
    """Sum over all deals and styles, to fill `hand_chances` and `role_chances`. It does nothing if they are current."""
    if posterior.is_current:
        return
    for seat in range(posterior.table.seats):
        if posterior.style_prior.priors.strangers >> seat & 1 and posterior.deck.sizes[seat] > 0:
            condition_on_others(posterior.style_prior, seat)
    if not solve_deck(posterior):
        # Only a slip in what the viewer entered can leave no deal possible.
        posterior.in_deck[:] = 0
        if not solve_deck(posterior):
            posterior.evidence[:], posterior.examined[:] = 1, NO_CARDS
            solve_deck(posterior)
    deck = posterior.deck
    posterior.hand_chances[:] = posterior.role_chances[:] = 0
    for holder in range(N_HOLDERS):
        total = 0.0
        for hand in hands_of(posterior, holder):
            total += deck.prior[holder, hand] * deck.evidence[holder, hand]
        for hand in hands_of(posterior, holder):
            posterior.scale[holder, hand] = deck.prior[holder, hand] / total
            posterior.hand_chances[holder, hand] = posterior.scale[holder, hand] * deck.evidence[holder, hand]
    for seat in range(posterior.table.seats):
        for role in range(N_ROLES):
            # As a ratio, so that a certainty is exactly 0 or 1.
            yes = no = 0.0
            for hand in hands_of(posterior, seat):
                if HELD[hand, role] > 0:
                    yes += posterior.hand_chances[seat, hand]
                else:
                    no += posterior.hand_chances[seat, hand]
            posterior.role_chances[seat, role] = yes / (yes + no) if yes > 0 else 0.0
    posterior.is_current = True


@kernel
def holds(posterior: Posterior, seat: int, role: int) -> float:
    """The chance that the seat holds the role, before calibration."""
    marginalise(posterior)
    return posterior.role_chances[seat, role]


@kernel
def style_marginal(posterior: Posterior, seat: int, styles: Array) -> None:
    """Write the chance of each style that the seat may have."""
    marginalise(posterior)
    styles[:] = 0
    for hand in hands_of(posterior, seat):
        add_scaled(styles, posterior.evidence[seat, hand], posterior.scale[seat, hand])
    multiply(styles, posterior.style_prior.coupling[seat])


@kernel
def reader_of(posterior: Posterior, hand: int) -> int:
    """A seat that is sure to know the viewer's whole hand, or NOBODY."""
    table, examiners = posterior.table, posterior.examiners
    if hand == NO_CARDS or posterior.examined[posterior.viewer] != hand or examiners & ~table.living:
        return NOBODY
    for seat in range(table.seats):
        if examiners == 1 << seat:  # Of two, either may have seen only a card that has since gone.
            return seat
    return NOBODY


@kernel
def raw_truth(posterior: Posterior) -> float:
    """The chance that the claim on the table is true, before calibration."""
    table = posterior.table
    held = holds(posterior, claimant(table), claimed_role(table))
    return 1 - held if is_denial(table) else held


@kernel
def p_truth(posterior: Posterior, model: OpponentModel) -> float:
    """The calibrated chance that the claim on the table is true."""
    return calibrated(model, claim_kind(posterior.table), raw_truth(posterior))


@inlined
def hands_of(posterior: Posterior, holder: int) -> range:
    size = posterior.deck.sizes[holder]
    return range(FIRST_OF_SIZE[size], FIRST_OF_SIZE[size + 1] if size > 0 else 0)


@kernel
def solve_deck(posterior: Posterior) -> bool:
    """Sum each holder's evidence over styles, and join the hands through the deck. False if no deal fits."""
    deck = posterior.deck
    for role in range(N_ROLES):
        deck.gone[role] = posterior.table.face_up[role] + posterior.in_deck[role]
        if deck.gone[role] > deck.copies:
            return False
    for holder in range(N_HOLDERS):
        for hand in hands_of(posterior, holder):
            coupling = posterior.style_prior.coupling[holder]
            deck.evidence[holder, hand] = dot(posterior.evidence[holder, hand], coupling, 0.0)
    return solve(deck)


@kernel
def cap_evidence(posterior: Posterior, holder: int) -> None:
    """Scale a holder's evidence so that its best hand has 1, and lift any hand that is below 1 / MOST_EVIDENCE.

    A hand that contradicts a card that the viewer has seen stays at 0.
    """
    totals = posterior.deck.evidence[holder]
    most, best = 0.0, 0
    for hand in hands_of(posterior, holder):
        totals[hand] = sum_of(posterior.evidence[holder, hand])
        if totals[hand] > most:
            most, best = totals[hand], hand
    posterior.is_current = False
    if most == 0:  # The table has contradicted what the viewer entered.
        posterior.evidence[holder], posterior.examined[holder] = 1, NO_CARDS
        return
    scale = 1 / most
    set_scaled(posterior.by_style, posterior.evidence[holder, best], scale)
    for hand in hands_of(posterior, holder):
        is_open = holder != posterior.viewer and may_keep(hand, NO_CARDS, posterior.examined[holder])
        lift = max(0.0, 1 / MOST_EVIDENCE - totals[hand] * scale) if is_open else 0.0
        scale_hand(posterior, holder, hand, scale)
        if lift > 0:
            add_scaled(posterior.evidence[holder, hand], posterior.by_style, lift)


@inlined
def scale_hand(posterior: Posterior, holder: int, hand: int, factor: float) -> None:
    evidence = posterior.evidence[holder, hand]
    set_scaled(evidence, evidence, factor)
