"""Updates the posterior when cards turn up or change hands.

After a card changes hands unseen, the exact posterior is no longer a product over the players. It is projected back
onto that form, keeping each player's marginal, as in assumed-density filtering.
"""

from core.belief.filter.deck import N_HOLDERS, fill_draw_weights
from core.belief.filter.posterior import Posterior, cap_evidence, hands_of, marginalise, scale_hand, solve_deck
from core.belief.opponent.likelihood import add_keeps, fill_keep_odds
from core.belief.opponent.model import N_FAMILIES, N_ORDINARY, N_STYLES, ORDINARY, STRONG, OpponentModel
from core.game.legal import may_keep
from core.game.rules import (
    CARDS,
    FIRST_OF_SIZE,
    HELD,
    MAX_SEATS,
    N_ROLES,
    NO_CARDS,
    NO_ROLE,
    NOBODY,
    SIZE,
    WITH,
    WITHOUT,
)
from core.machinery.jit import inlined, kernel
from core.machinery.vectors import add_scaled, copy_rows, set_scaled

REFITS = 3
CHANGED_UNSEEN = 0.25  # The assumed chance that a hand was replaced in turns that were missed.
WHOLE_HAND = -1  # In place of the cards that go back before a draw.


@kernel
def see_hand(posterior: Posterior, seat: int, hand: int) -> None:
    posterior.evidence[seat] = 0
    posterior.evidence[seat, hand] = 1 / N_STYLES
    posterior.known, posterior.is_current = hand, False


@kernel
def see_card(posterior: Posterior, seat: int, role: int, copies: int) -> None:
    """The viewer knows that another seat holds so many of the role."""
    news = copies - HELD[posterior.examined[seat], role]
    if news <= 0:
        return
    if SIZE[posterior.examined[seat]] + news > posterior.deck.sizes[seat]:  # The hand has changed unnoticed.
        posterior.evidence[seat], posterior.examined[seat] = 1, NO_CARDS
    while HELD[posterior.examined[seat], role] < copies:
        posterior.examined[seat] = WITH[posterior.examined[seat], role]
    for hand in hands_of(posterior, seat):
        if HELD[hand, role] < copies:
            scale_hand(posterior, seat, hand, 0.0)
    cap_evidence(posterior, seat)


@kernel
def miss_turns(posterior: Posterior) -> None:
    """Nothing that the viewer saw in the deck, or in another's hand, is sure to be there still."""
    posterior.in_deck[:] = 0
    posterior.draw, posterior.offered, posterior.is_current = NO_CARDS, NO_ROLE, False
    for seat in range(posterior.table.seats):
        if posterior.examined[seat] != NO_CARDS and seat != posterior.viewer and posterior.deck.sizes[seat] > 0:
            _fill_draw_chances(posterior, seat, posterior.deck.sizes[seat], WHOLE_HAND)
            for hand in hands_of(posterior, seat):
                _add_change(posterior, hand, hand, 1 - CHANGED_UNSEEN)
                for new in hands_of(posterior, seat):
                    _add_change(posterior, hand, new, CHANGED_UNSEEN * posterior.draws[hand, new])
            _change_hand(posterior, seat, NO_CARDS)


@kernel
def lose_card(posterior: Posterior, seat: int, role: int) -> None:
    sizes = posterior.deck.sizes
    if role != NO_ROLE:
        posterior.moved[:] = 0
        for hand in hands_of(posterior, seat):
            if HELD[hand, role] > 0:
                # The deck's count treats the lost card and the one left as distinct, which counts a pair twice.
                set_scaled(posterior.moved[WITHOUT[hand, role]], posterior.evidence[seat, hand], 1 / HELD[hand, role])
        copy_rows(posterior.moved, posterior.evidence[seat])
        sizes[seat] -= 1
        posterior.examined[seat] = WITHOUT[posterior.examined[seat], role]
        if seat == posterior.viewer:
            posterior.known = WITHOUT[posterior.known, role]
        cap_evidence(posterior, seat)
    elif sizes[seat] == 2:
        _note_chances(posterior)
        posterior.moved[:] = 0
        for hand in hands_of(posterior, seat):
            for card in range(2):
                add_scaled(posterior.moved[WITH[NO_CARDS, CARDS[hand, card]]], posterior.chances[seat, hand], 0.5)
        copy_rows(posterior.moved, posterior.chances[seat])
        copy_rows(posterior.moved, posterior.chances[MAX_SEATS + seat])
        set_scaled(posterior.style_prior.coupling[MAX_SEATS + seat], posterior.style_prior.coupling[seat], 1.0)
        sizes[seat] = sizes[MAX_SEATS + seat] = 1
        posterior.evidence[MAX_SEATS + seat] = 1
        _refit(posterior, seat, NO_CARDS)


@kernel
def see_draw(posterior: Posterior, draw: int) -> None:
    if _has_seen_the_deck(posterior):
        _note_chances(posterior)
        posterior.in_deck[:] = 0
        _refit(posterior, NOBODY, NO_CARDS)
    for role in range(N_ROLES):
        posterior.in_deck[role] = HELD[draw, role]
    posterior.draw, posterior.is_current = draw, False


@kernel
def redraw(posterior: Posterior, seat: int, shown: int) -> None:
    """A proven card goes into the deck, and another is drawn."""
    _fill_draw_chances(posterior, seat, 1, WITH[NO_CARDS, shown])
    for hand in hands_of(posterior, seat):
        if HELD[hand, shown] > 0:
            _replace(posterior, hand, shown, 1.0)
    still_there = WITHOUT[posterior.examined[seat], shown]
    _change_hand(posterior, seat, still_there)


@kernel
def redraw_hand(posterior: Posterior, seat: int, shown: int) -> None:
    """An honest Embezzler's whole hand goes into the deck, and another is drawn. A log may not name the cards."""
    if shown != NO_CARDS:
        for hand in hands_of(posterior, seat):
            if hand != shown:
                scale_hand(posterior, seat, hand, 0.0)
        if posterior.evidence[seat, shown].sum() == 0:
            posterior.evidence[seat, shown] = 1
        posterior.is_current = False
    _fill_draw_chances(posterior, seat, posterior.table.influence[seat], WHOLE_HAND)
    for hand in hands_of(posterior, seat):
        for new in hands_of(posterior, seat):
            _add_change(posterior, hand, new, posterior.draws[hand, new])
    _change_hand(posterior, seat, NO_CARDS)


@kernel
def swap_card(posterior: Posterior, seat: int) -> None:
    """A card is drawn, and the offered one goes into the deck. `offers` has the chance that it was each role.

    Some sites put it in first, so the viewer does not take it to be in the deck for sure.
    """
    _fill_draw_chances(posterior, seat, 1, NO_CARDS)
    for hand in hands_of(posterior, seat):
        for role in range(N_ROLES):
            if posterior.offers[hand, role] > 0:
                _replace(posterior, hand, role, posterior.offers[hand, role])
    still_there = NO_CARDS if posterior.offered == NO_ROLE else WITHOUT[posterior.examined[seat], posterior.offered]
    _change_hand(posterior, seat, still_there)


@kernel
def exchange(posterior: Posterior, model: OpponentModel, seat: int, kept: int) -> None:
    """The seat draws, and keeps a hand. `kept` is that hand if the viewer saw it, and else NO_CARDS."""
    old, seen, size, odds = posterior.known, posterior.draw, posterior.table.draws, posterior.odds
    posterior.draw = NO_CARDS
    if kept != NO_CARDS and old != NO_CARDS and seen != NO_CARDS and may_keep(old, seen, kept):
        for role in range(N_ROLES):
            posterior.in_deck[role] += HELD[old, role] - HELD[kept, role]
        posterior.examined[seat] = NO_CARDS  # An examiner cannot tell what was kept.
    else:
        _fill_draw_chances(posterior, seat, size, NO_CARDS)
        for family in range(N_FAMILIES):
            fill_keep_odds(model.keeping[family], posterior.table, seat, odds)
            for hand in hands_of(posterior, seat):
                for draw in range(FIRST_OF_SIZE[size], FIRST_OF_SIZE[size + 1]):
                    chance = posterior.draws[hand, draw] if seen == NO_CARDS else 1.0 if draw == seen else 0.0
                    if chance > 0:
                        add_keeps(odds, hand, draw, chance, posterior.becomes[family, hand])
        _change_hand(posterior, seat, NO_CARDS)
    if kept != NO_CARDS:
        see_hand(posterior, seat, kept)


@inlined
def _has_seen_the_deck(posterior: Posterior) -> bool:
    seen = False
    for role in range(N_ROLES):
        seen |= posterior.in_deck[role] > 0
    return seen


@inlined
def _count_holders(posterior: Posterior) -> int:
    count = 0
    for holder in range(N_HOLDERS):
        count += posterior.deck.sizes[holder] > 0
    return count


@inlined
def _replace(posterior: Posterior, hand: int, role: int, chance: float) -> None:
    for new in range(N_ROLES):
        drawn = posterior.draws[hand, WITH[NO_CARDS, new]]
        _add_change(posterior, hand, WITH[WITHOUT[hand, role], new], chance * drawn)


@inlined
def _add_change(posterior: Posterior, hand: int, new: int, chance: float) -> None:
    for family in range(N_FAMILIES):
        posterior.becomes[family, hand, new] += chance


@kernel
def _fill_draw_chances(posterior: Posterior, seat: int, size: int, returned: int) -> None:
    """Fill `draws` with each hand's chance of each draw of `size` cards, and clear `becomes`."""
    _note_chances(posterior)
    draws = posterior.draws
    has_known_cards = returned != NO_CARDS or _has_seen_the_deck(posterior)
    fill_draw_weights(posterior.deck, seat, 0 if has_known_cards else size, size, draws)
    for hand in hands_of(posterior, seat):
        # Add the cards that are known to be in the deck, one by one: a draw either has the new card or has not.
        for role in range(N_ROLES):
            for _ in range(posterior.in_deck[role] + HELD[hand if returned == WHOLE_HAND else returned, role]):
                for draw in range(FIRST_OF_SIZE[size + 1] - 1, 0, -1):
                    if HELD[draw, role] > 0:
                        draws[hand, draw] += draws[hand, WITHOUT[draw, role]]
        total = 0.0
        for draw in range(FIRST_OF_SIZE[size], FIRST_OF_SIZE[size + 1]):
            total += draws[hand, draw]
        for draw in range(FIRST_OF_SIZE[size], FIRST_OF_SIZE[size + 1]):
            draws[hand, draw] = draws[hand, draw] / total if total > 0 else 0.0
    posterior.becomes[:] = 0


@kernel
def _note_chances(posterior: Posterior) -> None:
    """Copy each holder's marginal over hand and style into `chances`, leaving out the coupling between styles."""
    marginalise(posterior)
    for holder in range(N_HOLDERS):
        for hand in hands_of(posterior, holder):
            set_scaled(posterior.chances[holder, hand], posterior.evidence[holder, hand], posterior.scale[holder, hand])


@kernel
def _change_hand(posterior: Posterior, seat: int, still_there: int) -> None:
    """Move the seat's marginal through the transition matrix `becomes`, and refit the evidence to it."""
    posterior.moved[:] = 0
    for hand in hands_of(posterior, seat):
        for new in hands_of(posterior, seat):
            moved, chances = posterior.moved[new], posterior.chances[seat, hand]
            add_scaled(moved[:N_ORDINARY], chances[:N_ORDINARY], posterior.becomes[ORDINARY, hand, new])
            add_scaled(moved[N_ORDINARY:], chances[N_ORDINARY:], posterior.becomes[STRONG, hand, new])
    copy_rows(posterior.moved, posterior.chances[seat])
    posterior.in_deck[:] = 0
    _refit(posterior, seat, still_there)


@kernel
def _refit(posterior: Posterior, changed: int, still_there: int) -> None:
    """Iterative proportional fitting: find the evidence whose marginals, through the deck, equal `chances`.

    `changed` is the seat whose hand has changed, or NOBODY. `still_there` is what the viewer knows that it kept.
    """
    if changed != NOBODY:
        posterior.evidence[changed], posterior.examined[changed] = 1, still_there
        if changed == posterior.viewer:
            posterior.known = NO_CARDS
            copy_rows(posterior.chances[changed], posterior.evidence[changed])
    # With one unknown hand there is nothing for it to be joined to.
    for _ in range(1 if posterior.known != NO_CARDS and _count_holders(posterior) == 2 else REFITS):
        solve_deck(posterior)
        for holder in range(N_HOLDERS):
            if posterior.deck.sizes[holder] == 0:
                continue
            for hand in hands_of(posterior, holder):
                prior = posterior.deck.prior[holder, hand]
                scale = 1 / prior if prior > 0 else 0.0
                set_scaled(posterior.evidence[holder, hand], posterior.chances[holder, hand], scale)
            cap_evidence(posterior, holder)
