"""The agents that play inside the simulator's own kernel: random, the styles, and draws from them."""

from core.agents.scripted import random_move, styled_move
from core.agents.styles import POOLS, STYLES, Style, vary
from core.game.table import Table
from core.machinery.dice import Dice, pick
from core.machinery.jit import inlined, kernel
from core.machinery.structs import Array, Struct, floats

RANDOM, STYLED, VARIED, THINKING = range(4)
SCRIPTED_AGENTS = ("random", *STYLES, "varied", *POOLS)


class Seat(Struct):
    kind: int
    style: Style
    dice: Dice  # Its own, so that what it rolls says nothing of the cards dealt to others.
    pool: Array = floats(len(STYLES))


def seats_for(names: list[str]) -> Array:
    seats = Seat.many(len(names))
    for seat, name in zip(seats, names, strict=True):
        seat.kind = {"random": RANDOM, "varied": VARIED}.get(name, STYLED if name in SCRIPTED_AGENTS else THINKING)
        seat.pool[:] = [style == name for style in STYLES] if name in STYLES else POOLS.get(name, POOLS["mixed"])
    return seats


@kernel
def take_seat(seat: Seat, styles: Array) -> None:
    if seat.kind == STYLED or seat.kind == VARIED:
        seat.style = styles[pick(seat.dice, seat.pool, len(styles))]
    if seat.kind == VARIED:
        vary(seat.style, seat.dice)


@inlined
def scripted_move(agent: Seat, table: Table, seat: int, hand: int, draw: int, options: Array) -> int:
    if agent.kind == RANDOM:
        return random_move(table, seat, hand, draw, agent.dice, options)
    return styled_move(agent.style, table, seat, hand, draw, agent.dice, options)
