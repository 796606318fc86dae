"""How far one file may unpack, with all the layers and archives inside it."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path

from morphdb.errors import InputError

# Text packs to a fifth or so, and the wordiest XML to a fiftieth.
MAX_RATIO = 200
FREE_BYTES = 256_000_000
"""A file may unpack to this much however small it is."""
MAX_NESTING = 4
"""Archives and office files inside each other."""


class Allowance:
    def __init__(self, name: str, path: str | None) -> None:
        self._name, self._path = name, path
        self._packed = self._unpacked = 0

    def earning(self, chunks: Iterable[bytes]) -> Iterator[bytes]:
        """Pass on the file's own bytes: a pipe's size is known only as far as it has been read."""
        for chunk in chunks:
            self._packed += len(chunk)
            yield chunk

    def spending(self, chunks: Iterable[bytes]) -> Iterator[bytes]:
        for chunk in chunks:
            self.spend(len(chunk))
            yield chunk

    def spend(self, size: int) -> None:
        self.expect(size)
        self._unpacked += size

    def expect(self, size: int) -> None:
        """Refuse at once if that many more bytes would be too many."""
        total = self._unpacked + size
        if total > FREE_BYTES and total > MAX_RATIO * self._size():
            raise InputError(
                f"{self._name} unpacks to more than the limit: {MAX_RATIO} times its size, or "
                f"{FREE_BYTES // 10**6} MB if that is more. If you trust it, unpack it yourself."
            )

    def _size(self) -> int:
        with suppress(OSError):
            return max(self._packed, Path(self._path).stat().st_size if self._path else 0)
        return self._packed
