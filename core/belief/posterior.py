"""The posterior over everyone's hand and style, from one seat's view, and the questions that it answers."""

import math

from core.belief.joint import N_HOLDERS, PLACE_VALUE, Joint, solve
from core.belief.opponents import N_STYLES, Choices, OpponentModel, calibrated, claim_kind
from core.game.rules import COPIES, FIRST_OF_SIZE, HELD, MAX_SEATS, N_HANDS, N_ROLES, NO_CARDS
from core.game.table import Table, claimant, claimed_role
from core.machinery.jit import inlined, kernel
from core.machinery.structs import Array, Struct, floats, ints

MOST_EVIDENCE = 2000.0  # No hand of another player is ever favoured over another by more than this.


class Posterior(Struct):
    table: Table
    joint: Joint
    choices: Choices
    viewer: int
    known: int  # The viewer's hand while all of it is known, else NO_CARDS.
    draw: int
    solved: bool
    in_deck: Array = ints(N_ROLES)  # Cards that the viewer saw go back, until somebody draws again.
    evidence: Array = floats(N_HOLDERS, N_HANDS, N_STYLES)
    chances: Array = floats(N_HOLDERS, N_HANDS, N_STYLES)  # Normalised; current only while `solved`.
    moved: Array = floats(N_HANDS, N_STYLES)
    becomes: Array = floats(N_HANDS, N_HANDS)
    draws: Array = floats(N_HANDS, N_HANDS)
    by_style: Array = floats(N_STYLES)


@kernel
def start_posterior(posterior: Posterior, model: OpponentModel, opening: Table, viewer: int) -> None:
    posterior.table = opening
    posterior.viewer, posterior.known, posterior.draw, posterior.solved = viewer, NO_CARDS, NO_CARDS, False
    posterior.in_deck[:] = 0
    for holder in range(N_HOLDERS):
        posterior.joint.sizes[holder] = opening.influence[holder] if holder < MAX_SEATS else 0
        for hand in range(N_HANDS):
            for style in range(N_STYLES):
                posterior.evidence[holder, hand, style] = math.exp(model.style_logits[style])


@kernel
def refresh(posterior: Posterior) -> None:
    """Bring `chances` up to date."""
    if posterior.solved:
        return
    if not solve_deck(posterior):
        # Only a slip in what the viewer entered can leave no deal possible.
        posterior.in_deck[:] = 0
        if not solve_deck(posterior):
            posterior.evidence[:] = 1
            solve_deck(posterior)
    for holder in range(N_HOLDERS):
        total = 0.0
        for hand in hands_of(posterior, holder):
            total += posterior.joint.prior[holder, hand] * posterior.joint.evidence[holder, hand]
        posterior.chances[holder] = 0
        for hand in hands_of(posterior, holder):
            scale = posterior.joint.prior[holder, hand] / total
            for style in range(N_STYLES):
                posterior.chances[holder, hand, style] = posterior.evidence[holder, hand, style] * scale
    posterior.solved = True


@kernel
def holds(posterior: Posterior, seat: int, role: int) -> float:
    refresh(posterior)
    yes = no = 0.0
    for hand in hands_of(posterior, seat):
        for style in range(N_STYLES):
            if HELD[hand, role] > 0:
                yes += posterior.chances[seat, hand, style]
            else:
                no += posterior.chances[seat, hand, style]
    return yes / (yes + no) if yes > 0 else 0.0


@kernel
def p_truth(posterior: Posterior, model: OpponentModel) -> float:
    """The calibrated chance that the claim on the table is true."""
    table = posterior.table
    return calibrated(model, claim_kind(table), holds(posterior, claimant(table), claimed_role(table)))


@inlined
def hands_of(posterior: Posterior, holder: int) -> range:
    size = posterior.joint.sizes[holder]
    return range(FIRST_OF_SIZE[size], FIRST_OF_SIZE[size + 1] if size > 0 else 0)


@kernel
def solve_deck(posterior: Posterior) -> bool:
    joint = posterior.joint
    joint.gone = 0
    for role in range(N_ROLES):
        gone = posterior.table.face_up[role] + posterior.in_deck[role]
        if gone > COPIES:
            return False
        joint.gone += gone * PLACE_VALUE[role]
    for holder in range(N_HOLDERS):
        for hand in hands_of(posterior, holder):
            joint.evidence[holder, hand] = over_styles(posterior.evidence, holder, hand)
    return solve(joint)


@inlined
def over_styles(weights: Array, holder: int, hand: int) -> float:
    total = 0.0
    for style in range(N_STYLES):
        total += weights[holder, hand, style]
    return total


@kernel
def cap_evidence(posterior: Posterior, holder: int) -> None:
    """Rescale a holder's evidence, and keep it from running away. What the viewer has seen stays certain."""
    most, best = 0.0, 0
    for hand in hands_of(posterior, holder):
        if over_styles(posterior.evidence, holder, hand) > most:
            most, best = over_styles(posterior.evidence, holder, hand), hand
    for style in range(N_STYLES):
        posterior.by_style[style] = posterior.evidence[holder, best, style] / most if most > 0 else 1.0
    for hand in hands_of(posterior, holder):
        scale = 1 / most if most > 0 else 0.0
        lift = max(0.0, 1 / MOST_EVIDENCE - over_styles(posterior.evidence, holder, hand) * scale)
        lift *= most == 0 or holder != posterior.viewer
        for style in range(N_STYLES):
            posterior.evidence[holder, hand, style] *= scale
            posterior.evidence[holder, hand, style] += lift * posterior.by_style[style]
    posterior.solved = False
