"""Weighs one decision: each move's chance to win through the replies to it, and then the advice."""

import math

from core.advice.certainties import add_certainties
from core.advice.first_network import FirstNetwork, appraise_first
from core.advice.inputs import encode
from core.advice.layers import sigmoid
from core.advice.mix import allowed_gap, conclude
from core.advice.network import Network, output, table_value, think
from core.advice.slots import ATTACKED, CHALLENGED, N_REPLIES, POLICY, REPLY_CHANCE, REPLY_WIN, may_follow, slot_of
from core.advice.weighing import Weighing, list_options
from core.belief.opponents import OpponentModel
from core.belief.posterior import Posterior, p_truth
from core.game.table import ACTING, claim_is_open, is_base_game
from core.machinery.jit import inlined, kernel
from core.machinery.structs import Array, Struct


class Networks(Struct):
    """What an advisor values moves with."""

    network: Network
    first: FirstNetwork
    prefers_first: bool  # It then serves the base game, which is all that it knows.


@kernel
def weigh(
    networks: Networks,
    solved: Array,
    posterior: Posterior,
    seat: int,
    hand: int,
    draw: int,
    truth: float,
    shift: float,
    out: Weighing,
) -> None:
    """For an awaited seat whose cards are known. `truth` is of the open claim, and `shift` is the risk mode's."""
    value_moves(networks, solved, posterior, seat, hand, draw, truth, out)
    conclude(allowed_gap(posterior.table), shift, out)


@kernel
def value_moves(
    networks: Networks,
    solved: Array,
    posterior: Posterior,
    seat: int,
    hand: int,
    draw: int,
    truth: float,
    out: Weighing,
) -> None:
    table = posterior.table
    if networks.prefers_first and is_base_game(table):
        appraise_first(networks.first, table, seat, hand, draw, out)
    else:
        appraise(networks.network, posterior, seat, hand, draw, truth, out)
    add_certainties(solved, table, seat, hand, draw, truth, out)


@kernel
def appraise(
    network: Network, posterior: Posterior, seat: int, hand: int, draw: int, truth: float, out: Weighing
) -> None:
    """List the moves, with what the network says of each."""
    table, thought = posterior.table, out.thought
    list_options(table, seat, hand, draw, out)
    encode(posterior, seat, hand, draw, truth, out.inputs)
    think(network, out.inputs, table.alive - 1, table.phase == ACTING, thought)
    value = table_value(network, thought)
    out.value = sigmoid(value)
    for option in range(out.count):
        move, slot = out.moves[option], slot_of(table, seat, out.moves[option])
        out.logits[option] = output(network, thought, slot, POLICY)
        if table.phase == ACTING:
            out.attacked[option] = sigmoid(output(network, thought, slot, ATTACKED))
        total = 0.0
        for reply in range(N_REPLIES):
            out.reply_wins[option, reply] = 0
            if may_follow(move, reply) or (option == out.challenge and reply == CHALLENGED):
                out.reply_wins[option, reply] = sigmoid(value + output(network, thought, slot, REPLY_WIN + reply))
                out.reply_chances[option, reply] = math.exp(output(network, thought, slot, REPLY_CHANCE + reply))
                total += out.reply_chances[option, reply]
        for reply in range(N_REPLIES):
            out.reply_chances[option, reply] /= total


@inlined
def truth_of_claim(posterior: Posterior, model: OpponentModel) -> float:
    return p_truth(posterior, model) if claim_is_open(posterior.table) else 0.0
