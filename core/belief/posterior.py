"""The posterior over everyone's hand and style, from one seat's view, and the questions that it answers."""

from core.belief.company import Company, Priors, lean_on_others, start_company
from core.belief.habits import N_HABITS
from core.belief.joint import N_HOLDERS, Joint, solve
from core.belief.opponents import N_FAMILIES, N_STYLES, Odds, OpponentModel, calibrated, claim_kind
from core.game.legal import may_keep
from core.game.rules import FIRST_OF_SIZE, HELD, MAX_SEATS, N_HANDS, N_ROLES, NO_CARDS, NO_ROLE
from core.game.table import Table, claimant, claimed_role, is_denial
from core.machinery.jit import inlined, kernel, vector_kernel
from core.machinery.structs import Array, Struct, floats, ints

MOST_EVIDENCE = 2000.0  # No hand of another player is ever favoured over another by more than this.


class Posterior(Struct):
    table: Table
    joint: Joint
    company: Company
    odds: Odds
    habits: Array = floats(MAX_SEATS, N_HABITS, N_STYLES)  # Set before the game, as are the tilts in `odds`.
    viewer: int
    known: int  # The viewer's hand while all of it is known, else NO_CARDS.
    draw: int
    offered: int  # The role offered in this Examine, if the viewer saw it.
    solved: bool
    in_deck: Array = ints(N_ROLES)  # Cards that the viewer saw go back, until somebody draws again.
    examined: Array = ints(N_HOLDERS)  # The cards that the viewer has seen in each hand, and that are still there.
    evidence: Array = floats(N_HOLDERS, N_HANDS, N_STYLES)
    # These three are current only while `solved`.
    hand_chances: Array = floats(N_HOLDERS, N_HANDS)
    role_chances: Array = floats(MAX_SEATS, N_ROLES)
    scale: Array = floats(
        N_HOLDERS, N_HANDS
    )  # Times the evidence and the lean, it is the chance of a hand and a style.
    # Working space.
    chances: Array = floats(N_HOLDERS, N_HANDS, N_STYLES)
    moved: Array = floats(N_HANDS, N_STYLES)
    offers: Array = floats(N_HANDS, N_ROLES)  # For each hand, the chance that each role was the one offered.
    becomes: Array = floats(N_FAMILIES, N_HANDS, N_HANDS)
    draws: Array = floats(N_HANDS, N_HANDS)
    by_style: Array = floats(N_STYLES)


@kernel
def start_posterior(posterior: Posterior, opening: Table, viewer: int, priors: Priors) -> None:
    start_company(posterior.company, priors, viewer)
    posterior.table = opening
    posterior.viewer, posterior.known, posterior.draw, posterior.solved = viewer, NO_CARDS, NO_CARDS, False
    posterior.offered, posterior.joint.copies = NO_ROLE, opening.copies
    posterior.in_deck[:] = posterior.examined[:] = posterior.joint.sizes[:] = 0
    for seat in range(opening.seats):
        posterior.joint.sizes[seat] = opening.influence[seat]
        for hand in range(N_HANDS):
            for style in range(N_STYLES):
                posterior.evidence[seat, hand, style] = posterior.company.priors.styles[seat, style]


@kernel
def refresh(posterior: Posterior) -> None:
    """Bring the chances up to date."""
    if posterior.solved:
        return
    for seat in range(posterior.table.seats):
        if posterior.company.priors.strangers >> seat & 1 and posterior.joint.sizes[seat] > 0:
            lean_on_others(posterior.company, seat)
    if not solve_deck(posterior):
        # Only a slip in what the viewer entered can leave no deal possible.
        posterior.in_deck[:] = 0
        if not solve_deck(posterior):
            posterior.evidence[:], posterior.examined[:] = 1, NO_CARDS
            solve_deck(posterior)
    joint = posterior.joint
    posterior.hand_chances[:] = posterior.role_chances[:] = 0
    for holder in range(N_HOLDERS):
        total = 0.0
        for hand in hands_of(posterior, holder):
            total += joint.prior[holder, hand] * joint.evidence[holder, hand]
        for hand in hands_of(posterior, holder):
            posterior.scale[holder, hand] = joint.prior[holder, hand] / total
            posterior.hand_chances[holder, hand] = posterior.scale[holder, hand] * joint.evidence[holder, hand]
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
    posterior.solved = True


@kernel
def holds(posterior: Posterior, seat: int, role: int) -> float:
    refresh(posterior)
    return posterior.role_chances[seat, role]


@vector_kernel
def weigh_styles(posterior: Posterior, seat: int, styles: Array) -> None:
    """Write the chance of each style that the seat may have."""
    refresh(posterior)
    styles[:] = 0
    for hand in hands_of(posterior, seat):
        scale = posterior.scale[seat, hand]
        for style in range(N_STYLES):
            styles[style] += scale * posterior.evidence[seat, hand, style] * posterior.company.leans[seat, style]


@kernel
def raw_truth(posterior: Posterior) -> float:
    table = posterior.table
    held = holds(posterior, claimant(table), claimed_role(table))
    return 1 - held if is_denial(table) else held


@kernel
def p_truth(posterior: Posterior, model: OpponentModel) -> float:
    """The calibrated chance that the claim on the table is true."""
    return calibrated(model, claim_kind(posterior.table), raw_truth(posterior))


@inlined
def hands_of(posterior: Posterior, holder: int) -> range:
    size = posterior.joint.sizes[holder]
    return range(FIRST_OF_SIZE[size], FIRST_OF_SIZE[size + 1] if size > 0 else 0)


@vector_kernel
def solve_deck(posterior: Posterior) -> bool:
    joint = posterior.joint
    for role in range(N_ROLES):
        joint.gone[role] = posterior.table.face_up[role] + posterior.in_deck[role]
        if joint.gone[role] > joint.copies:
            return False
    for holder in range(N_HOLDERS):
        for hand in hands_of(posterior, holder):
            total = 0.0
            for style in range(N_STYLES):
                total += posterior.evidence[holder, hand, style] * posterior.company.leans[holder, style]
            joint.evidence[holder, hand] = total
    return solve(joint)


@inlined
def _over_styles(weights: Array, holder: int, hand: int) -> float:
    total = 0.0
    for style in range(N_STYLES):
        total += weights[holder, hand, style]
    return total


@vector_kernel
def cap_evidence(posterior: Posterior, holder: int) -> None:
    """Rescale a holder's evidence, and keep it from running away. What the viewer has seen stays certain."""
    totals = posterior.joint.evidence[holder]
    most, best = 0.0, 0
    for hand in hands_of(posterior, holder):
        totals[hand] = _over_styles(posterior.evidence, holder, hand)
        if totals[hand] > most:
            most, best = totals[hand], hand
    posterior.solved = False
    if most == 0:  # The table has contradicted what the viewer entered.
        posterior.evidence[holder], posterior.examined[holder] = 1, NO_CARDS
        return
    scale = 1 / most
    for style in range(N_STYLES):
        posterior.by_style[style] = posterior.evidence[holder, best, style] * scale
    for hand in hands_of(posterior, holder):
        is_open = holder != posterior.viewer and may_keep(hand, NO_CARDS, posterior.examined[holder])
        lift = max(0.0, 1 / MOST_EVIDENCE - totals[hand] * scale) if is_open else 0.0
        for style in range(N_STYLES):
            posterior.evidence[holder, hand, style] *= scale
            posterior.evidence[holder, hand, style] += lift * posterior.by_style[style]
