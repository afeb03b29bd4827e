"""The principal variation of a forced win: the quickest way to it, against the longest defence."""

from core.advice.evaluate.solver import (
    HORIZON,
    MOST_FRAMES,
    Frame,
    Search,
    copy_position,
    forces_win,
    list_moves,
    make_move,
    set_up,
)
from core.game.moves import Kind, kind_of, move_of
from core.game.rules import NO_ROLE, SIZE
from core.game.table import Phase, Table, claimant
from core.game.view import Decision
from core.machinery.jit import kernel
from core.machinery.structs import Array, Struct, ints


class Variation(Struct):
    length: int
    search: Search
    here: Frame
    steps: Array = ints(2 * MOST_FRAMES, 2)  # (seat, move)


@kernel
def follow_win(transpositions: Array, table: Table, decision: Decision, move: int, line: Variation) -> None:
    """Fill `line` from the seat's move on, which must win by force. A card that goes back is the one drawn again."""
    search, here, hero = line.search, line.here, decision.seat
    set_up(search, table, hero, decision.hand, NO_ROLE, decision.lacks)
    copy_position(search.frames[0], here)
    line.length = 0
    _add(line, hero, move)
    if kind_of(move) == Kind.CHALLENGE and decision.p_truth == 0:  # The seat may know more than the solver.
        _add(line, claimant(table), move_of(Kind.LOSE, NO_ROLE))
    cards, last_turn = table.influence[hero], here.table.turn + HORIZON
    if not _wins_by(line, transpositions, cards, last_turn):
        cards = 1
    while here.table.phase != Phase.OVER and line.length + 2 < len(line.steps):
        while last_turn > here.table.turn and _wins_by(line, transpositions, cards, last_turn - 1):
            last_turn -= 1
        list_moves(here, hero)
        chosen = here.moves[0]
        for option in range(here.count):
            copy_position(here, search.frames[0])
            make_move(search, search.frames[0], here.seat, here.moves[option])
            # The hero keeps to the schedule, and the other player takes the first move that holds out until then.
            limit = last_turn if here.seat == hero else last_turn - 1
            if forces_win(search, transpositions, cards, limit - search.frames[0].table.turn) == (here.seat == hero):
                chosen = here.moves[option]
                break
        _add(line, here.seat, chosen)


@kernel
def _wins_by(line: Variation, transpositions: Array, cards: int, last_turn: int) -> bool:
    copy_position(line.here, line.search.frames[0])
    return forces_win(line.search, transpositions, cards, last_turn - line.here.table.turn)


@kernel
def _add(line: Variation, seat: int, move: int) -> None:
    here, hero, hand = line.here, line.search.hero, line.here.hand
    make_move(line.search, here, seat, move)
    line.steps[line.length, 0], line.steps[line.length, 1] = seat, move
    line.length += 1
    if SIZE[here.hand] < here.table.influence[hero]:
        here.hand = hand
        line.steps[line.length, 0], line.steps[line.length, 1] = hero, move_of(Kind.HOLD, hand)
        line.length += 1
