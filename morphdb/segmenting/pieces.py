"""Replaces the pieces between spaces, rewriting each distinct one once."""

from collections.abc import Callable

# UTF-8 never holds this byte.
HOLE = b"\xff"
# What may be remembered, in bytes; each entry is charged its text and this overhead.
CACHE_BYTES = 150_000_000
ENTRY_BYTES = 150


class _Known(dict[bytes, bytes]):
    """Gives a hole for an unknown piece, and notes which piece it was."""

    holes: list[bytes]

    def __missing__(self, piece: bytes) -> bytes:
        self.holes.append(piece)
        return HOLE


class PieceReplacer:
    def __init__(
        self, rewrite: Callable[[list[bytes]], list[bytes]], keeps_spaces: bool, remembers: bool
    ) -> None:
        self._rewrite = rewrite
        self._space, self._line_end = (b" ", b"\n") if keeps_spaces else (b"", b"")
        self._budget = CACHE_BYTES if remembers else 0
        self._known = _Known()
        self._size = 0

    def replace(self, block: bytes) -> bytes:
        if self._size > self._budget:
            self._known.clear()
            self._size = 0
        holes = self._known.holes = []
        look_up, join = self._known.__getitem__, self._space.join
        lines = [join(map(look_up, line.split(b" "))) for line in block.split(b"\n")]
        draft = self._line_end.join(lines)
        if not holes:
            return draft
        self._learn(list(set(holes)))
        parts = [b""] * (2 * len(holes) + 1)
        parts[::2] = draft.split(HOLE)
        parts[1::2] = map(look_up, holes)
        return b"".join(parts)

    def _learn(self, pieces: list[bytes]) -> None:
        rewritten = self._rewrite(pieces)
        self._known.update(zip(pieces, rewritten, strict=True))
        self._size += sum(map(len, pieces)) + sum(map(len, rewritten)) + ENTRY_BYTES * len(pieces)
