"""Solves duel endings: can one player force the win, against an opponent who may claim anything?

It is a search of the rules' own steps. The hero never needs a bluff, and challenges only what cannot be held. Every
card that the hero has not seen, drawn or held, is taken to be the worst for them.
"""

import numpy as np

from core.game.legal import is_bluff, legal_moves, proof, role_claimed_by
from core.game.moves import Kind, detail_of, kind_of, move_of
from core.game.rules import (
    BLOCKS,
    CARDS,
    GAIN,
    HELD,
    N_ACTIONS,
    N_BASE_ACTIONS,
    N_ROLES,
    NO_CARDS,
    NO_ROLE,
    NOBODY,
    SIZE,
    WITH,
    WITHOUT,
    Action,
)
from core.game.step import step
from core.game.table import Phase, Table, claimed_role, is_denial, next_alive, next_to_move, unseen
from core.machinery.jit import inlined, kernel
from core.machinery.structs import Array, Struct, each, ints

HORIZON = 24  # Turns. A race to two Coups is over sooner.
NEVER = 63
MOST_FRAMES = 9 * (HORIZON + 1)  # No turn has more steps.
MOST_REPLIES = 12  # In a duel.
# Tried first are the moves likeliest to settle the question, unless the other player can stop them.
_FIRST = (
    Action.COUP, Action.ASSASSINATE, Kind.CHALLENGE, Kind.BLOCK, Action.STEAL, Action.TAX, Action.EMBEZZLE,
    Action.FOREIGN_AID, Action.INCOME, Kind.FORCE, Kind.PASS,
)  # fmt: skip
URGENCY = np.array([_FIRST.index(kind) if kind in _FIRST else len(_FIRST) for kind in range(Kind.COINS + 1)])
BLOCKERS = BLOCKS[:, :N_ROLES] @ (1 << np.arange(N_ROLES))  # By action, one bit for each role.
UNSOLVED = -1


class Frame(Struct):
    """A position, and how far its search has got."""

    table: Table
    hand: int  # The hero's. It is short of a card while one is being drawn.
    dead: int  # One bit for each role that neither the opponent nor the deck can hold.
    lacks: int  # One bit for each that the opponent is known not to hold, until they next draw.
    offered: int
    seat: int  # Who chooses here; NOBODY for the deck.
    count: int
    tried: int
    horizons: int
    moves: Array = ints(MOST_REPLIES)
    urgencies: Array = ints(MOST_REPLIES)


class Search(Struct):
    hero: int
    least_cards: int  # That the hero must keep.
    last_turn: int
    horizons: int  # Counts the lines that were cut short, whose answer may change with more turns.
    frames: Array = each(Frame, MOST_FRAMES)


def new_transposition_table(bits: int = 18) -> Array:
    """Answers so far, for searches to share. Each is one word, so threads may share it too."""
    return np.zeros(1 << bits, np.int64)


@kernel
def set_up(search: Search, table: Table, hero: int, hand: int, offered: int, lacks: int) -> None:
    frame = search.frames[0]
    frame.lacks = lacks
    search.hero, frame.table, frame.hand, frame.offered, frame.dead = hero, table, hand, offered, 0
    for role in range(N_ROLES):
        if unseen(table, hand, role) <= 0:
            frame.dead |= 1 << role


@kernel
def make_move(search: Search, frame: Frame, seat: int, move: int) -> None:
    kind, detail = kind_of(move), detail_of(move)
    if kind == Kind.HOLD:
        frame.hand = detail
        return
    draws = kind == Kind.SHOW or kind == Kind.SHOW_HAND or kind == Kind.KEEP
    if (kind == Kind.FORCE) if seat == search.hero else draws:
        frame.lacks = 0
    if seat != search.hero:
        if kind == Kind.FORCE:
            _put_back(frame, frame.offered)
        elif kind == Kind.LOSE and detail != NO_ROLE and unseen(frame.table, frame.hand, detail) == 1:
            frame.dead |= 1 << detail
    elif kind == Kind.LOSE:
        frame.hand = WITHOUT[frame.hand, detail]
    elif kind == Kind.OFFER:
        frame.offered = detail
    elif kind == Kind.SHOW:
        _put_back(frame, detail)
    elif kind == Kind.SHOW_HAND or kind == Kind.KEEP:
        for role in range(N_ROLES):
            if HELD[frame.hand, role] > (HELD[detail, role] if kind == Kind.KEEP else 0):
                frame.dead &= ~(1 << role)
        frame.hand = detail if kind == Kind.KEEP else NO_CARDS
    step(frame.table, seat, move)


@inlined
def copy_position(source: Frame, target: Frame) -> None:
    target.table, target.hand, target.offered = source.table, source.hand, source.offered
    target.dead, target.lacks = source.dead, source.lacks


@inlined
def _put_back(frame: Frame, role: int) -> None:
    frame.hand = WITHOUT[frame.hand, role]
    frame.dead &= ~(1 << role)


@kernel
def forces_win(search: Search, transpositions: Array, least_cards: int, turns: int) -> bool:
    """From the first frame, within so many turns after this one."""
    search.least_cards, search.last_turn = least_cards, search.frames[0].table.turn + turns
    depth, answer = 0, _enter(search, transpositions, search.frames[0])
    while depth >= 0:
        frame = search.frames[depth]
        if answer == UNSOLVED:
            child = search.frames[depth + 1]
            copy_position(frame, child)
            make_move(search, child, frame.seat, frame.moves[frame.tried])
            frame.tried += 1
            depth, answer = depth + 1, _enter(search, transpositions, child)
            continue
        depth -= 1
        if depth >= 0:
            frame = search.frames[depth]
            if answer != (frame.seat == search.hero) and frame.tried < frame.count:
                answer = UNSOLVED
            elif frame.table.phase == Phase.ACTING and frame.seat != NOBODY:
                _store(search, transpositions, frame, answer)
    return answer == 1


@kernel
def _enter(search: Search, transpositions: Array, frame: Frame) -> int:
    """Returns 1 or 0 if the position is a known win or not. Otherwise it lists the position's moves."""
    table, hero = frame.table, search.hero
    if table.influence[hero] < search.least_cards or table.phase == Phase.OVER:
        return 1 if table.influence[hero] >= search.least_cards else 0
    frame.tried, frame.count, frame.horizons = 0, 0, search.horizons
    if SIZE[frame.hand] < table.influence[hero]:
        frame.seat = NOBODY
        for role in range(N_ROLES):
            if not frame.dead >> role & 1:
                _add(frame, move_of(Kind.HOLD, WITH[frame.hand, role]), False)
        return UNSOLVED
    if table.phase == Phase.ACTING:
        turns = search.last_turn - table.turn
        won_in, open_for = _look_up(transpositions, _key(search, frame))
        if won_in <= turns:
            return 1
        if open_for >= turns or turns < 0:
            search.horizons += open_for < NEVER
            return 0
    frame.seat = next_to_move(table)
    _list_moves(frame, hero)
    return UNSOLVED


@kernel
def list_moves(frame: Frame, hero: int) -> None:
    """Of whoever is to move."""
    frame.seat, frame.count = next_to_move(frame.table), 0
    _list_moves(frame, hero)


@inlined
def _list_moves(frame: Frame, hero: int) -> None:
    if frame.seat == hero:
        _list_own_moves(frame)
    else:
        _list_their_moves(frame)


@inlined
def _list_own_moves(frame: Frame) -> None:
    table = frame.table
    for option in range(legal_moves(table, frame.seat, frame.hand, NO_CARDS, frame.moves)):
        move, kind = frame.moves[option], kind_of(frame.moves[option])
        is_idle = kind == Action.EXCHANGE or kind == Action.EXAMINE or kind == Action.CONVERT
        if not (is_idle or is_bluff(frame.hand, move) or (kind == Kind.CHALLENGE and _could_prove(frame))):
            _add(frame, move, _is_futile(table, move, ~(frame.dead | frame.lacks), 0))


@inlined
def _list_their_moves(frame: Frame) -> None:
    table = frame.table
    if table.phase == Phase.PROVING and _could_prove(frame):
        _add(frame, proof(table, NO_CARDS), False)
    if table.phase == Phase.PROVING or table.phase == Phase.LOSING or table.phase == Phase.OFFERING:
        _add(frame, move_of(Kind.OFFER if table.phase == Phase.OFFERING else Kind.LOSE, NO_ROLE), False)
    else:
        held, caught = 1 << CARDS[frame.hand, 0] | 1 << CARDS[frame.hand, 1], frame.dead | frame.lacks
        for option in range(legal_moves(table, frame.seat, NO_CARDS, NO_CARDS, frame.moves)):
            move = frame.moves[option]
            _add(frame, move, kind_of(move) == Kind.CHALLENGE or _is_futile(table, move, held, caught))


@inlined
def _is_futile(table: Table, move: int, blocks: int, catches: int) -> bool:
    """Against a player who can block with some roles and catch a claim of others, one bit for each."""
    kind = kind_of(move)
    if kind != Action.EMBEZZLE and catches >> role_claimed_by(move) & 1:
        return True
    if kind == Action.STEAL and table.coins[detail_of(move)] < GAIN[Action.STEAL]:
        return True
    return kind < N_ACTIONS and BLOCKERS[kind] & blocks != 0


@inlined
def _could_prove(frame: Frame) -> bool:
    return is_denial(frame.table) or not (frame.dead | frame.lacks) >> claimed_role(frame.table) & 1


@inlined
def _add(frame: Frame, move: int, is_futile: bool) -> None:
    place, urgency = frame.count, URGENCY[kind_of(move)] + is_futile * len(URGENCY)
    while place > 0 and frame.urgencies[place - 1] > urgency:
        frame.moves[place], frame.urgencies[place] = frame.moves[place - 1], frame.urgencies[place - 1]
        place -= 1
    frame.moves[place], frame.urgencies[place] = move, urgency
    frame.count += 1


@inlined
def _key(search: Search, frame: Frame) -> int:
    """The transposition table's key for a position at the start of a turn, in 38 bits."""
    table, hero = frame.table, search.hero
    other = next_alive(table, hero)
    key = ((table.actions >> N_BASE_ACTIONS) * 2 + (table.actor == hero)) * 2 + table.influence[other] - 1
    key = ((key * 4 + search.least_cards) * 32 + frame.hand) * 1024 + frame.dead * 32 + frame.lacks
    return ((key * 32 + min(table.coins[hero], 31)) * 32 + min(table.coins[other], 31)) * 32 + min(table.reserve, 31)


@inlined
def _place(transpositions: Array, key: int) -> int:
    """Every bit of the key must count. Positions of one race that share a place would be searched over and over."""
    return (key % 1_000_000_007 * 2_654_435_761 >> 14) & (len(transpositions) - 1)


@inlined
def _look_up(transpositions: Array, key: int) -> tuple[int, int]:
    """The fewest turns known to win, and the most known not to."""
    entry = transpositions[_place(transpositions, key)]
    return (entry >> 7 & 127, (entry & 127) - 1) if entry >> 14 == key else (NEVER, -1)


@inlined
def _store(search: Search, transpositions: Array, frame: Frame, answer: int) -> None:
    key, turns = _key(search, frame), search.last_turn - frame.table.turn
    won_in, open_for = _look_up(transpositions, key)
    if answer == 1:
        won_in = min(won_in, turns)
    else:
        open_for = NEVER if search.horizons == frame.horizons else max(open_for, turns)
    transpositions[_place(transpositions, key)] = key << 14 | won_in << 7 | open_for + 1
