"""A small seeded generator (sfc32) that gives the same numbers compiled and in plain Python."""

from core.machinery.jit import inlined, kernel
from core.machinery.structs import Array, Struct

WORD = 0xFFFFFFFF


class Dice(Struct):
    a: int
    b: int
    c: int
    rolls: int


@inlined
def roll(dice: Dice) -> int:
    result = (dice.a + dice.b + dice.rolls) & WORD
    dice.rolls += 1
    dice.a = dice.b ^ (dice.b >> 9)
    dice.b = (dice.c * 9) & WORD
    dice.c = ((((dice.c << 21) & WORD) | (dice.c >> 11)) + result) & WORD
    return result


@kernel
def reseed(dice: Dice, seed: int, stream: int) -> None:
    dice.a, dice.b, dice.c, dice.rolls = seed & WORD, stream & WORD, ((seed >> 32) ^ (stream >> 24)) & WORD, 1
    for _ in range(12):
        roll(dice)


@inlined
def below(dice: Dice, count: int) -> int:
    return (roll(dice) * count) >> 32


@inlined
def uniform(dice: Dice) -> float:
    return roll(dice) / (WORD + 1.0)


@inlined
def chance(dice: Dice, probability: float) -> bool:
    return uniform(dice) < probability


@inlined
def pick(dice: Dice, weights: Array, count: int) -> int:
    """An index below `count`, drawn in proportion to `weights`."""
    total = 0.0
    for index in range(count):
        total += weights[index]
    left = uniform(dice) * total
    last = 0
    for index in range(count):
        if weights[index] > 0:
            last = index
            left -= weights[index]
            if left < 0:
                break
    return last
