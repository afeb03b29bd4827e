"""The arithmetic of a network's forward pass, without torch."""

import math

from core.machinery.jit import in_numpy, inlined, kernel
from core.machinery.structs import Array


@kernel
def add_rows(below: Array, rows: Array, above: Array, active: Array) -> None:
    """Add the product of `below` and `rows` to `above`. `active` is working space."""
    # Most units are off, so adding the rows of the rest, four at a time, beats a matrix product.
    count = 0
    for index in range(len(below)):
        active[count] = index
        count += below[index] > 0
    for place in range(0, count - 3, 4):
        a, b, c, d = active[place], active[place + 1], active[place + 2], active[place + 3]
        wa, wb, wc, wd = below[a], below[b], below[c], below[d]
        for unit in range(len(above)):
            above[unit] += wa * rows[a, unit] + wb * rows[b, unit] + wc * rows[c, unit] + wd * rows[d, unit]
    for place in range(count - count % 4, count):
        a = active[place]
        wa = below[a]
        for unit in range(len(above)):
            above[unit] += wa * rows[a, unit]


@in_numpy(add_rows)
def _add_rows_in_numpy(below: Array, rows: Array, above: Array, active: Array) -> None:
    above += below @ rows


@kernel
def layer(below: Array, rows: Array, bias: Array, above: Array, active: Array) -> None:
    for unit in range(len(above)):
        above[unit] = bias[unit]
    add_rows(below, rows, above, active)
    for unit in range(len(above)):
        above[unit] = max(above[unit], 0)


@inlined
def sigmoid(logit: float) -> float:
    """Never quite 0 or 1, which are kept for what is certain."""
    return 1 / (1 + math.exp(-min(max(logit, -12.0), 12.0)))
