"""The posterior over everyone's hand and style, from one seat's view.

It is exact until a card changes hands unseen. After a redraw, an exchange or an unnamed loss it keeps each
player's own posterior, and lets the deck alone couple the players again.
"""

import math

from core.belief.joint import (
    BY_TOTAL,
    FIRST_OF_TOTAL,
    GONE,
    N_HOLDERS,
    OFFSET,
    PLACE_VALUE,
    WAYS,
    Joint,
    deal_all_but,
    solve,
)
from core.belief.opponents import (
    N_STYLES,
    SHOW_CHOICE,
    Choices,
    OpponentModel,
    calibrated,
    claim_kind,
    keep_total,
    likelihood,
    list_choices,
    weigh_choices,
    weigh_keeps,
)
from core.game.legal import may_keep, role_claimed_by
from core.game.moves import DRAW, HOLD, KEEP, LEAVE, LOSE, SHOW, detail_of, kind_of
from core.game.rules import (
    CARDS,
    COPIES,
    FIRST_OF_SIZE,
    HELD,
    MAX_SEATS,
    N_HANDS,
    N_ROLES,
    NO_CARDS,
    NO_ROLE,
    WITH,
    WITHOUT,
)
from core.game.step import step
from core.game.table import Table, claimant, claimed_role
from core.machinery.jit import inlined, kernel
from core.machinery.structs import Array, Struct, floats, ints

MOST_EVIDENCE = 2000.0  # No hand of another player is ever favoured over another by more than this.
REFITS = 3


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
def observe(posterior: Posterior, model: OpponentModel, seat: int, move: int) -> None:
    table, kind, detail = posterior.table, kind_of(move), detail_of(move)
    list_choices(table, seat, move, posterior.choices)
    for index in range(posterior.choices.count):
        _weigh_choice(posterior, model, posterior.choices.players[index], posterior.choices.made[index])
    if kind == HOLD:
        _reveal(posterior, seat, detail)
    elif kind == DRAW:
        _see_draw(posterior, detail)
    elif kind == SHOW:
        _redraw(posterior, seat, detail)
    elif kind == KEEP:
        _exchange(posterior, model, seat, detail)
    elif kind == LOSE:
        _lose(posterior, seat, detail)
    elif kind == LEAVE and detail != NO_CARDS:
        posterior.joint.sizes[seat], posterior.solved = 0, False
    step(table, seat, move)


@kernel
def refresh(posterior: Posterior) -> None:
    """Bring `chances` up to date."""
    if posterior.solved:
        return
    if not _solve(posterior):
        # Only a slip in what the viewer entered can leave no deal possible.
        posterior.in_deck[:] = 0
        if not _solve(posterior):
            posterior.evidence[:] = 1
            _solve(posterior)
    for holder in range(N_HOLDERS):
        total = 0.0
        for hand in _hands(posterior, holder):
            total += posterior.joint.prior[holder, hand] * posterior.joint.evidence[holder, hand]
        posterior.chances[holder] = 0
        for hand in _hands(posterior, holder):
            scale = posterior.joint.prior[holder, hand] / total
            for style in range(N_STYLES):
                posterior.chances[holder, hand, style] = posterior.evidence[holder, hand, style] * scale
    posterior.solved = True


@kernel
def holds(posterior: Posterior, seat: int, role: int) -> float:
    refresh(posterior)
    yes = no = 0.0
    for hand in _hands(posterior, seat):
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


@kernel
def follow(posterior: Posterior, model: OpponentModel, steps: Array, claims: Array) -> int:
    """Observe the steps, and return the number of claims.

    As far as it has room, each row of `claims` gets a claim's probability, its raw probability and its kind.
    """
    count = 0
    for index in range(len(steps)):
        seat, move = steps[index, 0], steps[index, 1]
        observe(posterior, model, seat, move)
        if role_claimed_by(move) != NO_ROLE:
            if count < len(claims):
                claims[count, 0] = p_truth(posterior, model)
                claims[count, 1] = holds(posterior, seat, role_claimed_by(move))
                claims[count, 2] = claim_kind(posterior.table)
            count += 1
    return count


@inlined
def _hands(posterior: Posterior, holder: int) -> range:
    size = posterior.joint.sizes[holder]
    return range(FIRST_OF_SIZE[size], FIRST_OF_SIZE[size + 1] if size > 0 else 0)


@kernel
def _solve(posterior: Posterior) -> bool:
    joint = posterior.joint
    joint.gone = 0
    for role in range(N_ROLES):
        gone = posterior.table.face_up[role] + posterior.in_deck[role]
        if gone > COPIES:
            return False
        joint.gone += gone * PLACE_VALUE[role]
    for holder in range(N_HOLDERS):
        for hand in _hands(posterior, holder):
            joint.evidence[holder, hand] = _sum(posterior.evidence, holder, hand)
    return solve(joint)


@inlined
def _sum(weights: Array, holder: int, hand: int) -> float:
    total = 0.0
    for style in range(N_STYLES):
        total += weights[holder, hand, style]
    return total


@kernel
def _cap(posterior: Posterior, holder: int) -> None:
    """Rescale a holder's evidence, and keep it from running away. What the viewer has seen stays certain."""
    most, best = 0.0, 0
    for hand in _hands(posterior, holder):
        if _sum(posterior.evidence, holder, hand) > most:
            most, best = _sum(posterior.evidence, holder, hand), hand
    for style in range(N_STYLES):
        posterior.by_style[style] = posterior.evidence[holder, best, style] / most if most > 0 else 1.0
    for hand in _hands(posterior, holder):
        scale = 1 / most if most > 0 else 0.0
        lift = max(0.0, 1 / MOST_EVIDENCE - _sum(posterior.evidence, holder, hand) * scale)
        lift *= most == 0 or holder != posterior.viewer
        for style in range(N_STYLES):
            posterior.evidence[holder, hand, style] *= scale
            posterior.evidence[holder, hand, style] += lift * posterior.by_style[style]
    posterior.solved = False


@kernel
def _weigh_choice(posterior: Posterior, model: OpponentModel, seat: int, made: int) -> None:
    if seat == posterior.viewer and posterior.known != NO_CARDS:
        return
    weigh_choices(model, posterior.table, seat, posterior.choices)
    for hand in _hands(posterior, seat):
        likelihood(posterior.choices, hand, made, posterior.by_style)
        for style in range(N_STYLES):
            posterior.evidence[seat, hand, style] *= posterior.by_style[style]
    posterior.solved = False
    if made < SHOW_CHOICE:  # A card that turns up is proof, and no cap may soften it.
        _cap(posterior, seat)


@kernel
def _reveal(posterior: Posterior, seat: int, hand: int) -> None:
    posterior.evidence[seat] = 0
    posterior.evidence[seat, hand] = 1 / N_STYLES
    posterior.known, posterior.solved = hand, False


@kernel
def _lose(posterior: Posterior, seat: int, role: int) -> None:
    sizes = posterior.joint.sizes
    if role != NO_ROLE:
        posterior.moved[:] = 0
        for hand in _hands(posterior, seat):
            if HELD[hand, role] > 0:
                for style in range(N_STYLES):
                    # A pair was dealt in half as many ways as the two cards that replace it in the count.
                    posterior.moved[WITHOUT[hand, role], style] = (
                        posterior.evidence[seat, hand, style] / HELD[hand, role]
                    )
        _copy(posterior.moved, posterior.evidence[seat])
        sizes[seat] -= 1
        if seat == posterior.viewer:
            posterior.known = WITHOUT[posterior.known, role]
        _cap(posterior, seat)
    elif sizes[seat] == 2:
        refresh(posterior)
        for hand in _hands(posterior, seat):
            first, second = WITH[NO_CARDS, CARDS[hand, 0]], WITH[NO_CARDS, CARDS[hand, 1]]
            for style in range(N_STYLES):
                for card in (first, second):
                    posterior.chances[seat, card, style] += posterior.chances[seat, hand, style] / 2
        _copy(posterior.chances[seat], posterior.chances[MAX_SEATS + seat])
        sizes[seat] = sizes[MAX_SEATS + seat] = 1
        _refit(posterior, seat)


@kernel
def _see_draw(posterior: Posterior, draw: int) -> None:
    if posterior.in_deck.sum() > 0:
        refresh(posterior)
        posterior.in_deck[:] = 0
        _refit(posterior, -1)
    for role in range(N_ROLES):
        posterior.in_deck[role] = HELD[draw, role]
    posterior.draw, posterior.solved = draw, False


@kernel
def _redraw(posterior: Posterior, seat: int, shown: int) -> None:
    _weigh_draws(posterior, seat, 1, shown)
    posterior.becomes[:] = 0
    for hand in _hands(posterior, seat):
        for role in range(N_ROLES):
            if HELD[hand, shown] > 0:
                posterior.becomes[hand, WITH[WITHOUT[hand, shown], role]] += posterior.draws[hand, WITH[NO_CARDS, role]]
    _change_hand(posterior, seat)


@kernel
def _exchange(posterior: Posterior, model: OpponentModel, seat: int, kept: int) -> None:
    old, seen = posterior.known, posterior.draw
    posterior.draw = NO_CARDS
    if kept != NO_CARDS and old != NO_CARDS and seen != NO_CARDS and may_keep(old, seen, kept):
        for role in range(N_ROLES):
            posterior.in_deck[role] += HELD[old, role] - HELD[kept, role]
    else:
        _weigh_draws(posterior, seat, 2, NO_ROLE)
        posterior.becomes[:] = 0
        for hand in _hands(posterior, seat):
            weigh_keeps(model, posterior.table, seat, hand, posterior.choices)
            for draw in range(FIRST_OF_SIZE[2], FIRST_OF_SIZE[3]):
                chance = posterior.draws[hand, draw] if seen == NO_CARDS else 1.0 * (draw == seen)
                if chance > 0:
                    chance /= keep_total(posterior.choices, hand, draw)
                    for new in _hands(posterior, seat):
                        posterior.becomes[hand, new] += (
                            chance * posterior.choices.keep_odds[new] * may_keep(hand, draw, new)
                        )
        _change_hand(posterior, seat)
    if kept != NO_CARDS:
        _reveal(posterior, seat, kept)


@kernel
def _weigh_draws(posterior: Posterior, seat: int, size: int, returned: int) -> None:
    """Fill `draws`: for each hand of the seat, the chance of each draw of `size` cards, after one was `returned`."""
    refresh(posterior)
    joint = posterior.joint
    total = deal_all_but(joint, seat)
    posterior.draws[:] = 0
    for hand in _hands(posterior, seat):
        if _sum(posterior.chances, seat, hand) == 0:
            continue
        for place in range(FIRST_OF_TOTAL[total], FIRST_OF_TOTAL[total + 1]):
            state = BY_TOTAL[place]
            weight = joint.before[state] * WAYS[state, hand]
            if weight > 0:
                deck = state + OFFSET[hand]
                for role in range(N_ROLES):
                    deck -= (posterior.in_deck[role] + (role == returned and GONE[deck, role] > 0)) * PLACE_VALUE[role]
                for draw in range(FIRST_OF_SIZE[size], FIRST_OF_SIZE[size + 1]):
                    posterior.draws[hand, draw] += weight * WAYS[deck, draw]
        scale = 1 / posterior.draws[hand].sum()
        for draw in range(N_HANDS):
            posterior.draws[hand, draw] *= scale


@kernel
def _change_hand(posterior: Posterior, seat: int) -> None:
    posterior.moved[:] = 0
    for hand in _hands(posterior, seat):
        for new in _hands(posterior, seat):
            for style in range(N_STYLES):
                posterior.moved[new, style] += posterior.chances[seat, hand, style] * posterior.becomes[hand, new]
    _copy(posterior.moved, posterior.chances[seat])
    posterior.in_deck[:] = 0
    _refit(posterior, seat)


@kernel
def _refit(posterior: Posterior, changed: int) -> None:
    """Find evidence that gives back `chances`, now that the deck joins the hands differently."""
    if changed == posterior.viewer:
        posterior.known = NO_CARDS
    if changed >= 0:
        posterior.evidence[changed] = posterior.evidence[MAX_SEATS + changed] = 1
        if changed == posterior.viewer:
            _copy(posterior.chances[changed], posterior.evidence[changed])
    for _ in range(REFITS):
        _solve(posterior)
        for holder in range(N_HOLDERS):
            if posterior.joint.sizes[holder] == 0:
                continue
            for hand in _hands(posterior, holder):
                prior = posterior.joint.prior[holder, hand]
                for style in range(N_STYLES):
                    posterior.evidence[holder, hand, style] = (
                        posterior.chances[holder, hand, style] / prior if prior > 0 else 0.0
                    )
            _cap(posterior, holder)


@kernel
def _copy(source: Array, target: Array) -> None:
    for hand in range(N_HANDS):
        for style in range(N_STYLES):
            target[hand, style] = source[hand, style]
