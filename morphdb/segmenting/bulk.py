"""Replaces the tokens of much text at once, on every core."""

import os
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from itertools import accumulate
from typing import TypeVar

import numpy as np

from morphdb.segmenting import memory
from morphdb.segmenting.arrays import Numbering, Numbers, Strings, one_of_each, tokenise

# Small blocks are joined up to this size, so that threads seldom wait for the interpreter's lock.
UNIT_BYTES = 1_000_000

_Item = TypeVar("_Item")
_Result = TypeVar("_Result")


class Unit:
    """Neighbouring blocks as numbered tokens. Each block has a space added, to end its last."""

    def __init__(self, blocks: Sequence[bytes], span: range, numbering: Numbering) -> None:
        self.span = span
        own = blocks[span.start : span.stop]
        self._text = b" ".join([*own, b""])
        places, hashes = tokenise(self._text)
        self.bounds: Numbers = np.searchsorted(places, [0, *accumulate(len(b) + 1 for b in own)])
        """Each block's first token, then the number of tokens."""
        self.numbers = numbering.find(hashes)
        self._holes = np.flatnonzero(self.numbers < 0)
        self._missing = hashes[self._holes]
        examples = self._holes[one_of_each(self._missing)]
        self.unknown = hashes[examples]
        """The hashes that have no number yet, each once."""
        self._starts, self._ends = places[examples], places[examples + 1]

    def tokens(self, chosen: Numbers) -> list[bytes]:
        """Some of the unknown ones."""
        places = map(slice, self._starts[chosen].tolist(), self._ends[chosen].tolist())
        return list(map(self._text.__getitem__, places))

    def complete(self, numbering: Numbering) -> None:
        self.numbers[self._holes] = numbering.find(self._missing)


def render(
    blocks: Sequence[bytes],
    numbering: Numbering,
    learn: Callable[[list[bytes]], None],
    output: Callable[[Unit], list[bytes]],
) -> Iterator[bytes]:
    """Each block's output. First, `learn` gets all new tokens, in the order of their numbers."""
    units = list(_in_parallel(lambda span: Unit(blocks, span, numbering), _spans(blocks)))
    hashes = np.concatenate([unit.unknown for unit in units])
    is_chosen = one_of_each(hashes)
    shares = np.split(is_chosen, np.cumsum([len(unit.unknown) for unit in units[:-1]], dtype=int))
    tokens = []
    for unit, share in zip(units, shares, strict=True):
        tokens += unit.tokens(np.flatnonzero(share))
    if tokens:
        learn(tokens)
        numbering.add(hashes[is_chosen])

    def finish(unit: Unit) -> list[bytes]:
        unit.complete(numbering)
        return output(unit)

    for outputs in _in_parallel(finish, units):
        yield from outputs


class BulkReplacer:
    """Gives what `PieceReplacer` gives, several times as fast on a long text."""

    def __init__(self, rewrite: Callable[[list[bytes]], list[bytes]], keeps_spaces: bool) -> None:
        self._rewrite = rewrite
        self._keeps_spaces = keeps_spaces
        self._numbering, self._outputs = Numbering(), Strings()

    def replace(self, blocks: Sequence[bytes]) -> Iterator[bytes]:
        if self._outputs.size + memory.ENTRY_BYTES * len(self._outputs) > memory.CACHE_BYTES:
            self._numbering, self._outputs = Numbering(), Strings()
        return render(blocks, self._numbering, self._learn, self._output)

    def _learn(self, tokens: list[bytes]) -> None:
        self._outputs.add(self._rewrite(tokens))

    def _output(self, unit: Unit) -> list[bytes]:
        outputs = self._outputs.joined(unit.numbers, unit.bounds)
        return [output[:-1] for output in outputs] if self._keeps_spaces else outputs


def _spans(blocks: Sequence[bytes]) -> Iterator[range]:
    start = size = 0
    for stop, block in enumerate(blocks, 1):
        size += len(block)
        if size >= UNIT_BYTES or stop == len(blocks):
            yield range(start, stop)
            start, size = stop, 0


def _in_parallel(work: Callable[[_Item], _Result], items: Iterable[_Item]) -> Iterator[_Result]:
    """In order, and never far ahead of whoever takes the results."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    threads = min(cores or 1, 16)
    waiting: deque[Future[_Result]] = deque()
    with ThreadPoolExecutor(threads) as pool:
        for item in items:
            waiting.append(pool.submit(work, item))
            if len(waiting) > 2 * threads:
                yield waiting.popleft().result()
        while waiting:
            yield waiting.popleft().result()
