"""What the network says of a position, and of each move from it."""

import math

from core.advice.evaluate.values import Values
from core.belief.filter.posterior import Posterior, p_truth, reader_of, style_marginal
from core.belief.opponent.model import N_ORDINARY, OpponentModel
from core.game.rules import HELD, N_ROLES, NOBODY, SIZE
from core.game.table import Phase, claim_is_open, next_alive
from core.game.view import Decision
from core.machinery.jit import inlined, kernel
from core.machinery.structs import Array, Struct, small
from core.machinery.vectors import sum_of
from core.network.action_space import (
    ATTACKED,
    CHALLENGED,
    N_REPLIES,
    POLICY,
    REPLY_CHANCE,
    REPLY_WIN,
    action_index,
    may_follow,
)
from core.network.inputs import N_INPUTS, encode
from core.network.layers import sigmoid
from core.network.network import Activations, Network, forward, output, table_value


class Reading(Struct):
    """The network's last pass."""

    activations: Activations
    inputs: Array = small(N_INPUTS)


@kernel
def ask(decision: Decision, posterior: Posterior, model: OpponentModel, seat: int, hand: int, draw: int) -> None:
    decision.seat, decision.hand, decision.draw, decision.p_truth = seat, hand, draw, truth_of_claim(posterior, model)
    table, is_viewer = posterior.table, seat == posterior.viewer
    decision.reader, decision.lacks, decision.p_strong = reader_of(posterior, hand) if is_viewer else NOBODY, 0, 0.0
    if table.alive == 2 and is_viewer:
        other = next_alive(table, seat)
        for role in range(N_ROLES):
            if SIZE[posterior.examined[other]] == table.influence[other] and not HELD[posterior.examined[other], role]:
                decision.lacks |= 1 << role
        if claim_is_open(table):
            style_marginal(posterior, other, posterior.by_style)
            # A move that wins by force may look weak, such as a Steal of nothing, so play can only raise this.
            at_first = sum_of(posterior.style_prior.priors.styles[other, N_ORDINARY:])
            decision.p_strong = max(at_first, sum_of(posterior.by_style[N_ORDINARY:]))


@inlined
def truth_of_claim(posterior: Posterior, model: OpponentModel) -> float:
    """The probability of the open claim, or 0 if there is none."""
    return p_truth(posterior, model) if claim_is_open(posterior.table) else 0.0


@kernel
def read_position(network: Network, posterior: Posterior, decision: Decision, aiming: bool, reading: Reading) -> float:
    """The logit of the seat's chance to win."""
    encode(posterior, decision, reading.inputs)
    forward(network, reading.inputs, posterior.table.alive - 1, aiming, reading.activations)
    return table_value(network, reading.activations)


@kernel
def forecast(network: Network, posterior: Posterior, out: Values, reading: Reading) -> None:
    """Fill in each listed move's policy logit, its replies and their values."""
    table, activations = posterior.table, reading.activations
    value = read_position(network, posterior, out.decision, table.phase == Phase.ACTING, reading)
    out.value = sigmoid(value)
    for option in range(out.count):
        move = out.moves[option]
        index = action_index(table, out.decision.seat, move)
        out.logits[option] = output(network, activations, index, POLICY)
        if table.phase == Phase.ACTING:
            out.attacked[option] = sigmoid(output(network, activations, index, ATTACKED))
        total = 0.0
        for reply in range(N_REPLIES):
            out.reply_wins[option, reply] = 0
            if may_follow(move, reply) or (option == out.challenge and reply == CHALLENGED):
                out.reply_wins[option, reply] = sigmoid(value + output(network, activations, index, REPLY_WIN + reply))
                out.reply_chances[option, reply] = math.exp(output(network, activations, index, REPLY_CHANCE + reply))
                total += out.reply_chances[option, reply]
        for reply in range(N_REPLIES):
            out.reply_chances[option, reply] /= total
