"""Lists what can happen next at a table, for buttons and autocomplete."""

import numpy as np

from core.game.events import Event
from core.game.game import Game
from core.game.legal import legal_moves
from core.game.moves import MAX_OPTIONS, Kind, join
from core.game.rules import ACTION_RULES, N_ROLES, NO_CARDS, NOBODY, SIZE
from core.game.table import WINDOWS, Phase, Table, claimed_role, is_denial, next_to_move

EVERYONE_PASSES = Event(type="pass")


def moves_open_to(table: Table, seat: int, hand: int, draw: int) -> list[int]:
    """`legal_moves` for plain Python."""
    moves = np.zeros(MAX_OPTIONS, np.int16)
    return list(moves[: legal_moves(table, seat, hand, draw, moves)].tolist())


def next_events(game: Game) -> list[Event]:
    """Replies to what is on the table, then the events that would imply a pass. Passes are left out."""
    table = game.table
    moves: list[tuple[int, int]] = []
    challenges: list[Event] = []
    if table.phase in WINDOWS:
        target, roles = int(table.target), ACTION_RULES[table.action].blocked_by if table.phase != Phase.BLOCKED else ()
        waiting, seats = int(table.waiting), np.flatnonzero(table.influence).tolist()
        challenges = [game.event(seat, join(Kind.CHALLENGE)) for seat in seats if waiting >> seat & 1]
        if challenges and not game.accepts(challenges[0]):  # What bars one of them bars them all.
            challenges = []
        moves += [(seat, join(Kind.BLOCK, role)) for seat in seats for role in roles if target in (seat, NOBODY)]
    settled = game.settled()
    table = settled.table
    seat = int(next_to_move(table))
    if table.phase == Phase.PROVING and is_denial(table):
        moves += [(seat, join(Kind.SHOW_HAND, hand)) for hand in np.flatnonzero(SIZE == table.influence[seat]).tolist()]
    elif table.phase == Phase.PROVING:
        moves.append((seat, join(Kind.SHOW, claimed_role(table))))
    if table.phase in (Phase.PROVING, Phase.LOSING):
        moves += [(seat, join(Kind.LOSE, role)) for role in range(N_ROLES + 1)]
    if table.phase in (Phase.OFFERING, Phase.JUDGING):
        moves += [(int(table.actor), join(kind)) for kind in (Kind.RETURN, Kind.FORCE)]
    actions = moves_open_to(table, seat, NO_CARDS, NO_CARDS) if table.phase == Phase.ACTING else []
    events = (game.event(*move) for move in moves)
    return [*challenges, *filter(game.accepts, events), *(game.event(seat, move) for move in actions)]
