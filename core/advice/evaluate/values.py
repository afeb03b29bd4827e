"""Values the moves of one decision by the network: each move's chance to win, over the replies to it."""

import math
from typing import NamedTuple

from core.advice.evaluate.certainties import add_certainties
from core.advice.evaluate.evaluation import Evaluation, list_options
from core.belief.filter.posterior import Posterior, p_truth
from core.belief.opponent.model import OpponentModel
from core.game.table import ACTING, claim_is_open
from core.game.view import Decision
from core.machinery.jit import inlined, kernel, overloaded
from core.machinery.structs import Array
from core.network.action_space import (
    ATTACKED,
    CHALLENGED,
    N_REPLIES,
    POLICY,
    REPLY_CHANCE,
    REPLY_WIN,
    STANDS,
    action_index,
    may_follow,
)
from core.network.inputs import encode
from core.network.layers import sigmoid
from core.network.network import Network, forward, output, table_value
from core.network.network_v1 import (
    MOVE_VALUE_V1,
    VALUE_V1,
    WRONG_VALUE_V1,
    NetworkV1,
    action_index_v1,
    forward_v1,
    output_v1,
)


class Models(NamedTuple):
    """All that an advisor evaluates a decision with."""

    network: Network | NetworkV1
    opponents: OpponentModel
    transpositions: Array  # The endgame solver's table.
    values_waiting: bool = True  # The network has learned its value where a seat waits too. Older files have not.


@inlined
def set_decision(decision: Decision, posterior: Posterior, opponents: OpponentModel, hand: int, draw: int) -> None:
    decision.seat, decision.hand, decision.draw = posterior.viewer, hand, draw
    decision.p_truth = truth_of_claim(posterior, opponents)


@inlined
def truth_of_claim(posterior: Posterior, opponents: OpponentModel) -> float:
    """The probability of the open claim, or 0 if there is none."""
    return p_truth(posterior, opponents) if claim_is_open(posterior.table) else 0.0


@kernel
def value_moves(models: Models, posterior: Posterior, out: Evaluation) -> None:
    """List the moves of `out.decision`, and fill in their ranks and their chances to win."""
    list_options(posterior.table, out)
    predict(models.network, posterior, out)
    add_certainties(models.transpositions, posterior.table, out)


@kernel
def predict_v2(network: Network, posterior: Posterior, out: Evaluation) -> None:
    """Fill in what the network says of each listed move: its policy logit, its replies and their values."""
    table, decision, activations = posterior.table, out.decision, out.activations
    encode(posterior, decision, out.inputs)
    forward(network, out.inputs, table.alive - 1, table.phase == ACTING, activations)
    value = table_value(network, activations)
    out.value = sigmoid(value)
    for option in range(out.count):
        move = out.moves[option]
        index = action_index(table, decision.seat, move)
        out.logits[option] = output(network, activations, index, POLICY)
        if table.phase == ACTING:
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


@kernel
def predict_v1(network: NetworkV1, posterior: Posterior, out: Evaluation) -> None:
    """As `predict_v2`, except that it reads no beliefs and cannot tell the replies to a move apart."""
    table, decision, activations = posterior.table, out.decision, out.activations
    forward_v1(network, table, decision, out.inputs, activations)
    value = output_v1(network, activations, VALUE_V1)
    out.value = sigmoid(value)
    for option in range(out.count):
        index = action_index_v1(table, decision.seat, out.moves[option])
        out.logits[option] = output_v1(network, activations, index)
        out.reply_chances[option, STANDS] = 1
        out.reply_wins[option] = sigmoid(value + output_v1(network, activations, MOVE_VALUE_V1 + index))
        if option == out.challenge:
            out.reply_wins[option, STANDS] = sigmoid(value + output_v1(network, activations, WRONG_VALUE_V1))


@kernel
def waiting_value_v2(network: Network, posterior: Posterior, out: Evaluation) -> float:
    """The chance to win of the seat in `out.decision`, which has nothing to decide."""
    encode(posterior, out.decision, out.inputs)
    forward(network, out.inputs, posterior.table.alive - 1, False, out.activations)
    return sigmoid(table_value(network, out.activations))


@kernel
def waiting_value_v1(network: NetworkV1, posterior: Posterior, out: Evaluation) -> float:
    forward_v1(network, posterior.table, out.decision, out.inputs, out.activations)
    return sigmoid(output_v1(network, out.activations, VALUE_V1))


# Version 1's kernels are compiled only for someone who still runs such a network.
waiting_value = overloaded({Network: waiting_value_v2, NetworkV1: waiting_value_v1})
predict = overloaded({Network: predict_v2, NetworkV1: predict_v1})
