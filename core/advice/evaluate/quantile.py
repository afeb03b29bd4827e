"""The weighted quantile of a few probabilities, for kernels, which cannot call numpy's."""

from core.machinery.jit import kernel
from core.machinery.structs import Array


@kernel
def quantile(values: Array, weights: Array, share: float) -> float:
    """The least value with `share` of the weight at or below it, and at most 1."""
    least, needed = 1.0, share * weights.sum()
    for value in values:
        weight = 0.0
        for index in range(len(values)):
            weight += weights[index] * (values[index] <= value)
        if weight >= needed:
            least = min(least, value)
    return least
