"""Replaces the pieces between spaces, rewriting each distinct one once."""

from collections.abc import Callable, Sequence
from itertools import islice

from morphdb.segmenting import memory

# UTF-8 never holds this byte.
_HOLE = b"\xff"


class _Known(dict[bytes, bytes]):
    """Gives a hole for an unknown piece, and notes which piece it was."""

    holes: list[bytes]

    def __missing__(self, piece: bytes) -> bytes:
        self.holes.append(piece)
        return _HOLE


class PieceReplacer:
    def __init__(
        self, rewrite: Callable[[list[bytes]], list[bytes]], keeps_spaces: bool, remembers: bool
    ) -> None:
        self._rewrite = rewrite
        self._space, self._line_end = (b" ", b"\n") if keeps_spaces else (b"", b"")
        self._budget = memory.CACHE_BYTES if remembers else 0
        self._known = _Known()
        self._size = 0

    def replace(self, blocks: Sequence[bytes]) -> list[bytes]:
        """The new pieces of all the blocks are rewritten together."""
        if self._size > self._budget:
            self._known.clear()
            self._size = 0
        holes = self._known.holes = []
        look_up, join = self._known.__getitem__, self._space.join
        drafts = [
            self._line_end.join([join(map(look_up, line.split(b" "))) for line in lines])
            for lines in (block.split(b"\n") for block in blocks)
        ]
        if not holes:
            return drafts
        self._learn(list(set(holes)))
        fillings = map(look_up, holes)
        outputs = []
        for draft in drafts:
            between = draft.split(_HOLE)
            parts = [b""] * (2 * len(between) - 1)
            parts[::2] = between
            parts[1::2] = islice(fillings, len(between) - 1)
            outputs.append(b"".join(parts))
        return outputs

    def _learn(self, pieces: list[bytes]) -> None:
        rewritten = self._rewrite(pieces)
        self._known.update(zip(pieces, rewritten, strict=True))
        self._size += sum(map(len, pieces)) + sum(map(len, rewritten))
        self._size += memory.ENTRY_BYTES * len(pieces)
