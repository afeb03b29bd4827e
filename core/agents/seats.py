"""The agents that play inside the simulator's own kernel: random, the styles, and draws from them."""

from collections.abc import Sequence

from core.agents.characters import AS_AGENTS, agent_behind
from core.agents.scripted import random_move, styled_move
from core.agents.styles import POOLS, STYLES, Style, drill, exaggerate, scatter, temper, vary
from core.game.moves import Kind, move_of
from core.game.rules import NOBODY
from core.game.table import Table, claim_is_open, claimant, claimed_role, is_denial
from core.machinery.dice import Dice, pick
from core.machinery.jit import inlined, kernel
from core.machinery.structs import Array, Struct, floats

RANDOM, STYLED, VARIED, CAREFUL, BOOKISH, EXTREME, THINKING = range(7)
# Each draws new rates for every game.
REDRAWN = {"varied": VARIED, "careful": CAREFUL, "bookish": BOOKISH, "extreme": EXTREME}
SCRIPTED_AGENTS = ("random", *STYLES, *REDRAWN, *POOLS)


class Seat(Struct):
    kind: int
    imitates: bool  # It takes the style of the first such seat, as a table of somebody's bots would.
    aim: int  # In place of its style's, unless it is NOBODY.
    is_watchful: bool  # It challenges a claim that has been caught before.
    style: Style
    dice: Dice  # Its own, so that what it rolls says nothing of the cards dealt to others.
    pool: Array = floats(len(STYLES))


def is_scripted(name: str) -> bool:
    return agent_behind(name) in SCRIPTED_AGENTS


def seats_for(names: Sequence[str]) -> Array:
    seats = Seat.many(len(names))
    kinds = {"random": RANDOM, **REDRAWN}
    for seat, character, name in zip(seats, map(AS_AGENTS.get, names), map(agent_behind, names), strict=True):
        seat.aim = NOBODY if not character or character.aim is None else character.aim
        seat.is_watchful = bool(character and character.level == "medium")
        seat.kind = kinds.get(name, STYLED if name in SCRIPTED_AGENTS else THINKING)
        seat.pool[:] = [style == name for style in STYLES] if name in STYLES else POOLS.get(name, POOLS["mixed"])
    return seats


@kernel
def take_seat(seat: Seat, styles: Array) -> None:
    if seat.kind == RANDOM or seat.kind == THINKING:
        return
    seat.style = styles[pick(seat.dice, seat.pool, len(styles))]
    if seat.aim != NOBODY:
        seat.style.aim = seat.aim
    if seat.kind != STYLED:
        vary(seat.style, seat.dice)
    if seat.kind > VARIED:  # `varied` keeps its aims, since it is the yardstick of every release.
        scatter(seat.style, seat.dice)
    if seat.kind == CAREFUL:
        temper(seat.style, seat.dice)
    if seat.kind == BOOKISH:
        drill(seat.style, seat.dice)
    if seat.kind == EXTREME:
        exaggerate(seat.style, seat.dice)


@inlined
def scripted_move(agent: Seat, table: Table, seat: int, hand: int, draw: int, options: Array) -> int:
    if agent.kind == RANDOM:
        return random_move(table, seat, hand, draw, agent.dice, options)
    if agent.is_watchful and _repeats_a_caught_bluff(table):
        return move_of(Kind.CHALLENGE, 0)
    return styled_move(agent.style, table, seat, hand, draw, agent.dice, options)


@inlined
def _repeats_a_caught_bluff(table: Table) -> bool:
    """The claimant failed to prove this very claim, and has drawn no card since."""
    if not claim_is_open(table):
        return False
    speaker = claimant(table)
    return table.exposed[speaker] > 0 if is_denial(table) else table.denied[speaker, claimed_role(table)] > 0
