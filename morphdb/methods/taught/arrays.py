"""The arithmetic of many words at once. Strings are looked up by hashes of 64 bits."""

from collections.abc import Sequence
from hashlib import shake_128
from itertools import chain
from typing import Any

import numpy as np

from morphdb.methods.taught.columns import Arithmetic, Column, Finder, Table
from morphdb.spelling.words import MAX_WORD_LENGTH

# A hash is the sum of each code point times a random number for its offset.
_FACTORS = np.frombuffer(shake_128(b"offsets").digest(8 * MAX_WORD_LENGTH), "<u8") | np.uint64(1)
_SLOTS_PER_ROW = 4


class _Hashed:
    """Open addressing. Row 0 is the zeros, and marks an empty slot."""

    def __init__(self, table: Table) -> None:
        rows = table.rows
        values = np.fromiter(chain([0.0] * table.width, chain.from_iterable(rows.values())), float)
        self._values = values.reshape(-1, table.width)
        self._hashes = np.concatenate([np.zeros(1, np.uint64), _hashes(list(rows))])
        bits = (_SLOTS_PER_ROW * len(self._hashes)).bit_length()
        self._shift = np.uint64(64 - bits)
        self._slots = np.zeros(2**bits, np.int32)
        waiting = np.arange(1, len(self._hashes))
        slots = self._first_slots(self._hashes[1:])
        while len(waiting):
            free = self._slots[slots] == 0
            self._slots[slots[free]] = waiting[free]
            unplaced = self._slots[slots] != waiting
            waiting, slots = waiting[unplaced], (slots[unplaced] + 1) % len(self._slots)

    def columns(self, hashes: Any) -> Any:
        slots = self._first_slots(hashes)
        rows = self._slots[slots]
        clashes = np.flatnonzero((self._hashes[rows] != hashes) & (rows > 0))
        while len(clashes):
            slots[clashes] = (slots[clashes] + 1) % len(self._slots)
            rows[clashes] = found = self._slots[slots[clashes]]
            clashes = clashes[(self._hashes[found] != hashes[clashes]) & (found > 0)]
        return self._values.take(rows, axis=0).T

    def _first_slots(self, hashes: Any) -> Any:
        return (hashes >> self._shift).astype(np.intp)


def _code_points(texts: Sequence[str]) -> Any:
    return np.frombuffer("".join(texts).encode("utf-32-le"), "<u4").astype(np.uint64)


def _hashes(texts: Sequence[str]) -> Any:
    lengths = np.fromiter(map(len, texts), np.intp)
    starts = np.cumsum(lengths) - lengths
    offsets = np.arange(lengths.sum()) - np.repeat(starts, lengths)
    # A longer string than any word is never looked for.
    return np.add.reduceat(_code_points(texts) * _FACTORS.take(offsets, mode="wrap"), starts)


def _finder(texts: Sequence[str]) -> Finder:
    codes = _code_points(texts).reshape(len(texts), -1)

    def find(table: Table, start: int, end: int) -> Sequence[Column]:
        table.hashed = table.hashed or _Hashed(table)
        found: Sequence[Column] = table.hashed.columns(
            codes[:, start:end] @ _FACTORS[: end - start]
        )
        return found

    return find


ARRAYS = Arithmetic(
    _finder,
    lambda values: np.fromiter(values, float),
    np.log,
    np.exp,
    np.minimum,
    lambda columns: np.column_stack(columns).tolist(),
)
