"""What the posterior does when cards turn up or change hands.

After a redraw, an exchange or an unnamed loss it keeps each player's own chances, and lets the deck alone couple the
players again. That is its one approximation.
"""

from core.belief.joint import BY_TOTAL, FIRST_OF_TOTAL, GONE, N_HOLDERS, OFFSET, PLACE_VALUE, WAYS, deal_all_but
from core.belief.opponents import N_STYLES, OpponentModel, keep_total, weigh_keeps
from core.belief.posterior import Posterior, cap_evidence, hands_of, over_styles, refresh, solve_deck
from core.game.legal import may_keep
from core.game.rules import CARDS, FIRST_OF_SIZE, HELD, MAX_SEATS, N_HANDS, N_ROLES, NO_CARDS, NO_ROLE, WITH, WITHOUT
from core.machinery.jit import kernel
from core.machinery.structs import Array

REFITS = 3


@kernel
def see_hand(posterior: Posterior, seat: int, hand: int) -> None:
    posterior.evidence[seat] = 0
    posterior.evidence[seat, hand] = 1 / N_STYLES
    posterior.known, posterior.solved = hand, False


@kernel
def lose_card(posterior: Posterior, seat: int, role: int) -> None:
    sizes = posterior.joint.sizes
    if role != NO_ROLE:
        posterior.moved[:] = 0
        for hand in hands_of(posterior, seat):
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
        cap_evidence(posterior, seat)
    elif sizes[seat] == 2:
        refresh(posterior)
        for hand in hands_of(posterior, seat):
            first, second = WITH[NO_CARDS, CARDS[hand, 0]], WITH[NO_CARDS, CARDS[hand, 1]]
            for style in range(N_STYLES):
                for card in (first, second):
                    posterior.chances[seat, card, style] += posterior.chances[seat, hand, style] / 2
        _copy(posterior.chances[seat], posterior.chances[MAX_SEATS + seat])
        sizes[seat] = sizes[MAX_SEATS + seat] = 1
        _refit(posterior, seat)


@kernel
def see_draw(posterior: Posterior, draw: int) -> None:
    if posterior.in_deck.sum() > 0:
        refresh(posterior)
        posterior.in_deck[:] = 0
        _refit(posterior, -1)
    for role in range(N_ROLES):
        posterior.in_deck[role] = HELD[draw, role]
    posterior.draw, posterior.solved = draw, False


@kernel
def redraw(posterior: Posterior, seat: int, shown: int) -> None:
    _weigh_draws(posterior, seat, 1, shown)
    posterior.becomes[:] = 0
    for hand in hands_of(posterior, seat):
        for role in range(N_ROLES):
            if HELD[hand, shown] > 0:
                posterior.becomes[hand, WITH[WITHOUT[hand, shown], role]] += posterior.draws[hand, WITH[NO_CARDS, role]]
    _change_hand(posterior, seat)


@kernel
def exchange(posterior: Posterior, model: OpponentModel, seat: int, kept: int) -> None:
    old, seen = posterior.known, posterior.draw
    posterior.draw = NO_CARDS
    if kept != NO_CARDS and old != NO_CARDS and seen != NO_CARDS and may_keep(old, seen, kept):
        for role in range(N_ROLES):
            posterior.in_deck[role] += HELD[old, role] - HELD[kept, role]
    else:
        _weigh_draws(posterior, seat, 2, NO_ROLE)
        posterior.becomes[:] = 0
        for hand in hands_of(posterior, seat):
            weigh_keeps(model, posterior.table, seat, hand, posterior.choices)
            for draw in range(FIRST_OF_SIZE[2], FIRST_OF_SIZE[3]):
                chance = posterior.draws[hand, draw] if seen == NO_CARDS else 1.0 * (draw == seen)
                if chance > 0:
                    chance /= keep_total(posterior.choices, hand, draw)
                    for new in hands_of(posterior, seat):
                        posterior.becomes[hand, new] += (
                            chance * posterior.choices.keep_odds[new] * may_keep(hand, draw, new)
                        )
        _change_hand(posterior, seat)
    if kept != NO_CARDS:
        see_hand(posterior, seat, kept)


@kernel
def _weigh_draws(posterior: Posterior, seat: int, size: int, returned: int) -> None:
    """Fill `draws`: for each hand of the seat, the chance of each draw of `size` cards, after one was `returned`."""
    refresh(posterior)
    joint = posterior.joint
    total = deal_all_but(joint, seat)
    posterior.draws[:] = 0
    for hand in hands_of(posterior, seat):
        if over_styles(posterior.chances, seat, hand) == 0:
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
    for hand in hands_of(posterior, seat):
        for new in hands_of(posterior, seat):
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
        solve_deck(posterior)
        for holder in range(N_HOLDERS):
            if posterior.joint.sizes[holder] == 0:
                continue
            for hand in hands_of(posterior, holder):
                prior = posterior.joint.prior[holder, hand]
                for style in range(N_STYLES):
                    posterior.evidence[holder, hand, style] = (
                        posterior.chances[holder, hand, style] / prior if prior > 0 else 0.0
                    )
            cap_evidence(posterior, holder)


@kernel
def _copy(source: Array, target: Array) -> None:
    for hand in range(N_HANDS):
        for style in range(N_STYLES):
            target[hand, style] = source[hand, style]
