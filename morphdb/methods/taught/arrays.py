"""The arithmetic of many words at once. Strings are looked up by hashes of 64 bits."""

from collections.abc import Mapping, Sequence
from hashlib import shake_128
from itertools import chain, islice
from typing import Any

import numpy as np

from morphdb.methods.taught.columns import Arithmetic, Column, Finder, Table
from morphdb.spelling.words import MAX_WORD_LENGTH

# A hash is the sum of each code point times a random number for its offset.
_FACTORS = np.frombuffer(shake_128(b"offsets").digest(8 * MAX_WORD_LENGTH), "<u8") | np.uint64(1)
_SLOTS_PER_ROW = 4
# In a nearly empty table a search seldom needs a second look.
_LEAST_SLOTS = 2**16 - 1


class _Hashed:
    """Open addressing. Row 0 is the zeros, and marks an empty slot."""

    def __init__(self, table: Table) -> None:
        rows = table.rows
        self.lengths = set(map(len, rows))
        values = np.fromiter(chain([0.0] * table.width, chain.from_iterable(rows.values())), float)
        self._values = values.reshape(-1, table.width)
        self._hashes = np.concatenate([np.zeros(1, np.uint64), _hashes(list(rows))])
        bits = max(_SLOTS_PER_ROW * len(self._hashes), _LEAST_SLOTS).bit_length()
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
        rows = self._slots.take(slots).astype(np.intp)
        clashes = np.flatnonzero((self._hashes.take(rows) != hashes) & (rows > 0))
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
        if end - start not in table.hashed.lengths:
            return [np.zeros(len(texts))] * table.width
        found: Sequence[Column] = table.hashed.columns(
            codes[:, start:end] @ _FACTORS[: end - start]
        )
        return found

    return find


def _to_columns(numbers: Sequence[Mapping[int, float]], offsets: int) -> list[Column]:
    words = np.repeat(np.arange(len(numbers)), np.fromiter(map(len, numbers), np.intp))
    columns = np.zeros((offsets, len(numbers)))
    values = [value for each in numbers for value in each.values()]
    columns[np.fromiter(chain.from_iterable(numbers), np.intp), words] = values
    return list(columns)


def _from_columns(columns: Sequence[Column], floor: float) -> list[dict[int, float]]:
    rows = np.column_stack(columns)
    kept = rows > floor
    pairs = zip((np.nonzero(kept)[1] + 1).tolist(), rows[kept].tolist(), strict=True)
    return [dict(islice(pairs, count)) for count in kept.sum(axis=1).tolist()]


ARRAYS = Arithmetic(_finder, _to_columns, _from_columns, np.log, np.exp, np.minimum)
