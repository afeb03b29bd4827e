"""Takes a view's steps into the posterior, weighing each choice as evidence."""

from core.belief.card_moves import exchange, lose_card, redraw, see_draw, see_hand
from core.belief.opponents import (
    N_STYLES,
    SHOW_CHOICE,
    OpponentModel,
    claim_kind,
    likelihood,
    list_choices,
    weigh_choices,
)
from core.belief.posterior import Posterior, cap_evidence, hands_of, holds, p_truth
from core.game.legal import role_claimed_by
from core.game.moves import DRAW, HOLD, KEEP, LEAVE, LOSE, SHOW, detail_of, kind_of
from core.game.rules import NO_CARDS, NO_ROLE
from core.game.step import step
from core.machinery.jit import kernel
from core.machinery.structs import Array


@kernel
def observe(posterior: Posterior, model: OpponentModel, seat: int, move: int) -> None:
    table, kind, detail = posterior.table, kind_of(move), detail_of(move)
    list_choices(table, seat, move, posterior.choices)
    for index in range(posterior.choices.count):
        _weigh_choice(posterior, model, posterior.choices.players[index], posterior.choices.made[index])
    if kind == HOLD:
        see_hand(posterior, seat, detail)
    elif kind == DRAW:
        see_draw(posterior, detail)
    elif kind == SHOW:
        redraw(posterior, seat, detail)
    elif kind == KEEP:
        exchange(posterior, model, seat, detail)
    elif kind == LOSE:
        lose_card(posterior, seat, detail)
    elif kind == LEAVE and detail != NO_CARDS:
        posterior.joint.sizes[seat], posterior.solved = 0, False
    step(table, seat, move)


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


@kernel
def _weigh_choice(posterior: Posterior, model: OpponentModel, seat: int, made: int) -> None:
    if seat == posterior.viewer and posterior.known != NO_CARDS:
        return
    weigh_choices(model, posterior.table, seat, posterior.choices)
    for hand in hands_of(posterior, seat):
        likelihood(posterior.choices, hand, made, posterior.by_style)
        for style in range(N_STYLES):
            posterior.evidence[seat, hand, style] *= posterior.by_style[style]
    posterior.solved = False
    if made < SHOW_CHOICE:  # A card that turns up is proof, and no cap may soften it.
        cap_evidence(posterior, seat)
