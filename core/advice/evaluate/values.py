"""What each move of one decision is worth."""

from core.game.legal import legal_moves
from core.game.moves import MAX_OPTIONS, Kind, kind_of
from core.game.table import Table
from core.game.view import Decision
from core.machinery.jit import inlined, kernel
from core.machinery.structs import Array, Struct, floats, ints
from core.network.action_space import N_REPLIES


class Values(Struct):
    decision: Decision  # The question that they answer.
    count: int
    challenge: int  # The challenge's place among the moves, or -1.
    must_doubt: bool  # If the claim is true, letting it go loses by force.
    moves: Array = ints(MAX_OPTIONS)
    ranks: Array = ints(MAX_OPTIONS)  # What the rules make certain.
    wins: Array = floats(MAX_OPTIONS)

    # From the network.
    value: float  # The chance to win before the move is chosen.
    logits: Array = floats(MAX_OPTIONS)
    reply_chances: Array = floats(MAX_OPTIONS, N_REPLIES)
    reply_wins: Array = floats(MAX_OPTIONS, N_REPLIES)
    attacked: Array = floats(MAX_OPTIONS)


@kernel
def list_options(table: Table, out: Values) -> None:
    decision = out.decision
    out.count, out.challenge = legal_moves(table, decision.seat, decision.hand, decision.draw, out.moves), -1
    for option in range(out.count):
        out.reply_chances[option] = out.attacked[option] = 0
        if kind_of(out.moves[option]) == Kind.CHALLENGE:
            out.challenge = option


@inlined
def place_of_pass(out: Values) -> int:
    place = 0
    while kind_of(out.moves[place]) != Kind.PASS:
        place += 1
    return place


@inlined
def argmax(column: Array, count: int) -> int:
    best = 0
    for option in range(count):
        if column[option] > column[best]:
            best = option
    return best


def wins_by_move(values: Values) -> dict[int, float]:
    return dict(zip(values.moves[: values.count].tolist(), values.wins.tolist(), strict=False))
