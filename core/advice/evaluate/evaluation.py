"""All the numbers behind one decision."""

from core.advice.evaluate.solver import Search
from core.game.legal import legal_moves
from core.game.moves import CHALLENGE, MAX_OPTIONS, kind_of
from core.game.table import Table
from core.game.view import Decision
from core.machinery.dice import Dice
from core.machinery.jit import kernel
from core.machinery.structs import Array, Struct, floats, ints, small
from core.network.action_space import N_REPLIES
from core.network.inputs import N_INPUTS
from core.network.network import Activations


class Evaluation(Struct):
    decision: Decision
    count: int
    challenge: int  # The challenge's place among the moves, or -1.
    moves: Array = ints(MAX_OPTIONS)

    # From the network.
    value: float  # The chance to win before the move is chosen.
    logits: Array = floats(MAX_OPTIONS)
    reply_chances: Array = floats(MAX_OPTIONS, N_REPLIES)
    reply_wins: Array = floats(MAX_OPTIONS, N_REPLIES)
    attacked: Array = floats(MAX_OPTIONS)

    # With what the rules make certain.
    ranks: Array = ints(MAX_OPTIONS)
    wins: Array = floats(MAX_OPTIONS)

    # The advice.
    headline: int  # A place among the moves, as is the next.
    best_reply: int  # To a claim, short of challenging it.
    break_even: float
    threshold: float  # The break-even, moved by the risk mode and by a duel's draw.
    is_toss_up: bool
    policy: Array = floats(MAX_OPTIONS)  # The network's, masked to the moves that may be advised.
    shares: Array = floats(MAX_OPTIONS)

    # Working space.
    dice: Dice
    activations: Activations
    search: Search
    inputs: Array = small(N_INPUTS)


@kernel
def list_options(table: Table, out: Evaluation) -> None:
    decision = out.decision
    out.count, out.challenge = legal_moves(table, decision.seat, decision.hand, decision.draw, out.moves), -1
    for option in range(out.count):
        out.reply_chances[option] = out.attacked[option] = 0
        if kind_of(out.moves[option]) == CHALLENGE:
            out.challenge = option
