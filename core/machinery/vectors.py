"""Arithmetic on small arrays. Numba compiles a loop best, and plain Python needs numpy, so each has both."""

from core.machinery.jit import in_numpy, inlined, kernel
from core.machinery.structs import Array


@inlined
def sum_of(values: Array) -> float:
    total = 0.0
    for index in range(len(values)):
        total += values[index]
    return total


@in_numpy(sum_of)
def _sum_of(values: Array) -> float:
    return values.sum()


@inlined
def dot(left: Array, right: Array, start: float) -> float:
    """`start` plus the dot product."""
    total = start
    for index in range(len(left)):
        total += left[index] * right[index]
    return total


@in_numpy(dot)
def _dot(left: Array, right: Array, start: float) -> float:
    return start + left.dot(right)


@inlined
def set_scaled(target: Array, source: Array, weight: float) -> None:
    for index in range(len(target)):
        target[index] = weight * source[index]


@in_numpy(set_scaled)
def _set_scaled(target: Array, source: Array, weight: float) -> None:
    target[:] = weight * source


@inlined
def add_scaled(target: Array, source: Array, weight: float) -> None:
    for index in range(len(target)):
        target[index] += weight * source[index]


@in_numpy(add_scaled)
def _add_scaled(target: Array, source: Array, weight: float) -> None:
    target += weight * source


@inlined
def multiply(target: Array, factors: Array) -> None:
    for index in range(len(target)):
        target[index] *= factors[index]


@in_numpy(multiply)
def _multiply(target: Array, factors: Array) -> None:
    target *= factors


@kernel
def copy_rows(source: Array, target: Array) -> None:
    for row in range(len(source)):
        set_scaled(target[row], source[row], 1.0)


@in_numpy(copy_rows)
def _copy_rows(source: Array, target: Array) -> None:
    target[:] = source
