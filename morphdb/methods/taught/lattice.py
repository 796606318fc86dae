"""Sums over all the ways to cut a word, each as likely as the product of its morphs' factors."""

from collections.abc import Sequence
from operator import mul

from morphdb.methods.taught.columns import Column

# No morph scores more than this over its word's length, so that no product overflows a double.
MAX_TOTAL_SCORE = 600


def cut_chances(factors: Sequence[Sequence[Column]]) -> list[Column]:
    """The probability of a cut at each inner offset, from each morph's `factors[end][start]`."""
    size = len(factors) - 1
    forward: list[Column] = [1.0]
    for row in factors[1:]:
        forward.append(sum(map(mul, row, forward)))
    backward: dict[int, Column] = {size: 1 / forward[size]}
    for start in range(size - 1, 0, -1):
        backward[start] = sum(factors[end][start] * onward for end, onward in backward.items())
    return [forward[at] * backward[at] for at in range(1, size)]
