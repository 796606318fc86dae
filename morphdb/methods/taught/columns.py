"""Lets one formula serve one word, with floats, and many words of one length, with arrays."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple, TypeAlias

# A number for each word at hand: a float, or an array.
Column: TypeAlias = Any


@dataclass(eq=False)
class Table:
    """Numbers for strings. A string that it lacks has zeros."""

    rows: Mapping[str, tuple[float, ...]]
    width: int = 1
    hashed: Any = None
    """The same in arrays, once they are needed."""


# From a table and two offsets, the table's columns for what lies between those in each text.
Finder: TypeAlias = Callable[[Table, int, int], Sequence[Column]]


class Arithmetic(NamedTuple):
    finder: Callable[[Sequence[str]], Finder]
    to_columns: Callable[[Sequence[Mapping[int, float]], int], Sequence[Column]]
    """From each word's numbers by offset, a column for each of so many offsets."""
    from_columns: Callable[[Sequence[Column], float], list[dict[int, float]]]
    """From a column for each offset from 1, each word's numbers that are above a floor."""
    log: Callable[[Column], Column]
    exp: Callable[[Column], Column]
    minimum: Callable[[Column, float], Column]


def _finder(texts: Sequence[str]) -> Finder:
    [text] = texts
    return lambda table, start, end: table.rows.get(text[start:end]) or (0.0,) * table.width


def _to_columns(numbers: Sequence[Mapping[int, float]], offsets: int) -> list[float]:
    return [numbers[0].get(at, 0.0) for at in range(offsets)]


def _from_columns(columns: Sequence[float], floor: float) -> list[dict[int, float]]:
    return [{at: number for at, number in enumerate(columns, 1) if number > floor}]


FLOATS = Arithmetic(_finder, _to_columns, _from_columns, math.log, math.exp, min)
