"""Remembers what was worked out for new words, within a bound."""

from collections.abc import Callable, Iterable, Mapping
from typing import Generic, TypeVar

# What one cache of pieces may hold, in bytes; each entry is charged its text and an overhead.
CACHE_BYTES = 150_000_000
ENTRY_BYTES = 150
_WORD_BYTES = 600

_Value = TypeVar("_Value")


class Memory(Generic[_Value]):
    """`work` gets a batch's words that it has not had before, sorted, and answers each."""

    def __init__(self, work: Callable[[list[str]], Iterable[_Value]], lasts: bool = True) -> None:
        self._work = work
        self._lasts = lasts
        self._known: dict[str, _Value] = {}

    def covering(self, words: Iterable[str]) -> Mapping[str, _Value]:
        """The answer for each of `words`, and perhaps others."""
        if not self._lasts or len(self._known) * _WORD_BYTES > CACHE_BYTES:
            self._known = {}
        if new := sorted({word for word in words if word not in self._known}):
            self._known.update(zip(new, self._work(new), strict=True))
        return self._known
