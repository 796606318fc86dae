"""Lets one formula serve one word, with floats, and many words of one length, with arrays."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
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
    gather: Callable[[Iterator[float]], Column]
    log: Callable[[Column], Column]
    exp: Callable[[Column], Column]
    minimum: Callable[[Column, float], Column]
    rows: Callable[[Sequence[Column]], list[list[float]]]
    """Turns a column for each offset into a list for each word."""


def _finder(texts: Sequence[str]) -> Finder:
    [text] = texts
    return lambda table, start, end: table.rows.get(text[start:end]) or (0.0,) * table.width


FLOATS = Arithmetic(_finder, next, math.log, math.exp, min, lambda columns: [list(columns)])
