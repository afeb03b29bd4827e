"""All the numbers behind one decision."""

from core.advice.endings import Search
from core.advice.inputs import N_INPUTS
from core.advice.network import Thought
from core.advice.slots import N_REPLIES
from core.game.legal import legal_moves
from core.game.moves import CHALLENGE, MAX_OPTIONS, kind_of
from core.game.table import Table
from core.machinery.dice import Dice
from core.machinery.jit import kernel
from core.machinery.structs import Array, Struct, floats, ints, small


class Weighing(Struct):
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
    p_truth: float
    ranks: Array = ints(MAX_OPTIONS)
    wins: Array = floats(MAX_OPTIONS)

    # The advice.
    headline: int  # A place among the moves, as is the next.
    best_reply: int  # To a claim, short of challenging it.
    threshold: float
    leanings: Array = floats(MAX_OPTIONS)  # The policy, over the moves that may be advised.
    shares: Array = floats(MAX_OPTIONS)

    # Working space.
    dice: Dice
    thought: Thought
    search: Search
    inputs: Array = small(N_INPUTS)


@kernel
def list_options(table: Table, seat: int, hand: int, draw: int, out: Weighing) -> None:
    out.count, out.challenge = legal_moves(table, seat, hand, draw, out.moves), -1
    for option in range(out.count):
        out.reply_chances[option] = out.attacked[option] = 0
        if kind_of(out.moves[option]) == CHALLENGE:
            out.challenge = option
