"""Numbers the tokens of a long text and joins strings by number, with no Python step per token.

NumPy lets other threads run during these operations, so several of them use several cores.
"""

import os
from itertools import pairwise
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

Numbers: TypeAlias = NDArray[np.int64]
Hashes: TypeAlias = NDArray[np.uint64]

# Text moves in cells of eight bytes. A string's last cell is filled with a byte that UTF-8 lacks.
_CELL = np.dtype("<u8")
_FILLER = 0xFF
_FIRST_BYTES = np.array([(1 << 8 * size) - 1 for size in (8, *range(1, 8))], dtype=np.uint64)
# Tokens are told apart by 64 bits. Among a million distinct ones, two agree once in 30 million
# runs; the seed keeps a text from being made to.
_SEED = np.uint64(int.from_bytes(os.urandom(8)) | 1)
_MIXERS = np.uint64(0xFF51AFD7ED558CCD), np.uint64(0xC4CEB9FE1A85EC53)


def spread(counts: Numbers) -> tuple[Numbers, Numbers]:
    """For runs of these lengths laid end to end: each item's run, and each run's first item."""
    firsts = np.cumsum(counts) - counts
    return np.repeat(np.arange(len(counts)), counts), firsts


def tokenise(text: bytes) -> tuple[Numbers, Hashes]:
    """Where each token starts, then where the last ends; and each one's hash, which is never 0.

    A token is all up to a space or line feed, and that too. The text must end with one.
    """
    octets = np.frombuffer(text + bytes(8), dtype=np.uint8)
    bounds = np.concatenate([[0], np.flatnonzero((octets == 32) | (octets == 10)) + 1])
    lengths = np.diff(bounds)
    counts = (lengths + 7) >> 3
    owners, firsts = spread(counts)
    offsets = (np.arange(len(owners)) - firsts[owners]) << 3
    anywhere: Hashes = np.ndarray(len(text), _CELL, octets, strides=(1,))
    cells = anywhere[bounds[owners] + offsets]
    cells[firsts + counts - 1] &= _FIRST_BYTES[lengths & 7]
    cells += (offsets + 1).view(np.uint64) * _SEED
    for mixer in _MIXERS:
        cells ^= cells >> np.uint64(33)
        cells *= mixer
    cells ^= cells >> np.uint64(33)
    sums = np.cumsum(cells)[firsts + counts - 1]
    return bounds, np.maximum(np.diff(sums, prepend=np.uint64(0)), np.uint64(1))


def one_of_each(hashes: Hashes) -> NDArray[np.bool_]:
    """Marks one place of each distinct hash, several times as fast as sorting does."""
    is_chosen = np.zeros(len(hashes), bool)
    pending = np.arange(len(hashes))
    holders = np.empty(1 << len(hashes).bit_length(), np.int32)
    while len(pending):
        slots = hashes.view(np.int64) & (len(holders) - 1)
        holders[slots] = np.arange(len(pending), dtype=np.int32)
        winners = holders.take(slots)
        is_chosen[pending.take(winners)] = True
        # A hash that lost its slot to another tries again, among fewer.
        has_lost = hashes.take(winners) != hashes
        pending, hashes = pending[has_lost], hashes[has_lost]
    return is_chosen


class Numbering:
    """A hash table that numbers hashes from 0 as they are added."""

    def __init__(self) -> None:
        self._added: Hashes = np.zeros(0, np.uint64)
        self._allocate(1 << 10)

    def find(self, hashes: Hashes) -> Numbers:
        """Each one's number, or -1."""
        slots = hashes.view(np.int64) & (len(self._keys) - 1)
        keys = self._keys.take(slots)
        pending = np.flatnonzero((keys != hashes) & (keys != 0))
        while len(pending):
            slots[pending] = (slots[pending] + 1) & (len(self._keys) - 1)
            keys = self._keys[slots[pending]]
            pending = pending[(keys != hashes[pending]) & (keys != 0)]
        return self._numbers.take(slots).astype(np.int64)

    def add(self, hashes: Hashes) -> None:
        """They must be distinct and new."""
        first = len(self._added)
        self._added = np.concatenate([self._added, hashes])
        if 2 * len(self._added) > len(self._keys):
            self._allocate(1 << (3 * len(self._added)).bit_length())
            first = 0
        pending = np.arange(first, len(self._added))
        slots = self._added[first:].view(np.int64) & (len(self._keys) - 1)
        while len(pending):
            is_free = self._keys[slots] == 0
            # Of several that want one slot, one gets it, and the others move on.
            self._numbers[slots[is_free]] = pending[is_free]
            has_won = self._numbers[slots] == pending
            self._keys[slots[has_won]] = self._added[pending[has_won]]
            pending, slots = pending[~has_won], (slots[~has_won] + 1) & (len(self._keys) - 1)

    def _allocate(self, size: int) -> None:
        self._keys: Hashes = np.zeros(size, np.uint64)
        self._numbers = np.full(size, -1, np.int32)


class Strings:
    """UTF-8 strings, numbered from 0 as they are added."""

    def __init__(self) -> None:
        self._cells: Hashes = np.zeros(0, _CELL)
        # Each string's first cell and its length, side by side so that one read fetches both.
        self._places: Numbers = np.zeros((0, 2), np.int64)

    def __len__(self) -> int:
        return len(self._places)

    @property
    def size(self) -> int:
        return self._cells.nbytes + self._places.nbytes

    def add(self, strings: list[bytes]) -> None:
        lengths = np.fromiter(map(len, strings), np.int64, len(strings))
        counts = (lengths + 7) >> 3
        owners, firsts = spread(counts)
        text = b"".join(strings)
        anywhere: Hashes = np.ndarray(len(text), _CELL, text + bytes(8), strides=(1,))
        starts = np.cumsum(lengths) - lengths
        cells = anywhere[(starts - 8 * firsts)[owners] + 8 * np.arange(len(owners))]
        cells[(firsts + counts - 1)[counts > 0]] |= ~_FIRST_BYTES[lengths[counts > 0] & 7]
        added = np.column_stack([firsts + len(self._cells), lengths])
        self._places = np.concatenate([self._places, added])
        self._cells = np.concatenate([self._cells, cells], dtype=_CELL)

    def joined(self, numbers: Numbers, bounds: Numbers) -> list[bytes]:
        """The strings of these numbers, joined from each of the bounds to the next."""
        firsts, lengths = self._places.take(numbers, axis=0).T
        counts = (lengths + 7) >> 3
        ends = np.cumsum(counts)
        places = np.repeat(firsts + counts - ends, counts)
        places += np.arange(len(places))
        octets = self._cells.take(places).view(np.uint8)
        text = octets[octets != _FILLER]
        cuts = np.concatenate([[0], np.cumsum(lengths)])[bounds].tolist()
        return [text[start:end].tobytes() for start, end in pairwise(cuts)]
