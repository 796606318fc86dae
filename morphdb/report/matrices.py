"""Lays out pairs of suffixes as shaded grids."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class Matrix:
    rows: list[str]
    columns: list[str]
    values: dict[tuple[str, str], float]

    def shade(self, row: str, column: str) -> float:
        """From 0 to 1. The square root keeps one large value from blanking the rest."""
        return float(round((self.values[row, column] / max(self.values.values())) ** 0.5, 2))


def order_matrix(pairs: Sequence[Any]) -> Matrix:
    rows = sorted({(pair.suffix_rank, pair.suffix) for pair in pairs})
    columns = sorted({(pair.follower_rank, pair.follower) for pair in pairs})
    values = {(pair.suffix, pair.follower): pair.words for pair in pairs}
    return Matrix([suffix for _, suffix in rows], [suffix for _, suffix in columns], values)


def similarity_matrix(pairs: Sequence[Any]) -> Matrix:
    """Groups of suffixes are joined, the most alike first, so that paradigms show as blocks."""
    values = {(pair.suffix, pair.other): pair.similarity for pair in pairs}
    groups = [[suffix] for suffix in dict.fromkeys(pair.suffix for pair in pairs)]

    def likeness(one: list[str], other: list[str]) -> float:
        total: float = sum(values.get((a, b), 0) for a in one for b in other)
        return total / (len(one) * len(other))

    while len(groups) > 1:
        couples = [(one, other) for at, one in enumerate(groups) for other in groups[at + 1 :]]
        one, other = max(couples, key=lambda couple: likeness(*couple))
        groups.remove(other)
        one += other
    order = groups[0] if groups else []
    return Matrix(order, order, values)
