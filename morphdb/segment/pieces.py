"""Replaces the pieces between spaces, rewriting each distinct one once."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from typing import TYPE_CHECKING, NamedTuple, TypeAlias

if TYPE_CHECKING:
    from concurrent.futures import Future

# What another process makes of some pieces, or None if it fails.
Answer: TypeAlias = "Future[list[bytes] | None]"
# Hands pieces to another process, if one is free.
Delegate: TypeAlias = Callable[[list[bytes]], "Answer | None"]

# UTF-8 never holds this byte.
HOLE = b"\xff"
# What may be remembered, in bytes; each entry is charged its text and this overhead.
CACHE_BYTES = 150_000_000
ENTRY_BYTES = 150
# How many blocks may wait for a delegate's answer.
LOOK_AHEAD = 16
# A smaller block is the whole input or its end, and not worth starting a helper for.
_DELEGATED_BYTES = 1_000_000


class _Known(dict[bytes, bytes]):
    """Gives a hole for an unknown piece, and notes which piece it was."""

    holes: list[bytes]

    def __missing__(self, piece: bytes) -> bytes:
        self.holes.append(piece)
        return HOLE


class _Draft(NamedTuple):
    text: bytes
    holes: list[bytes]
    # The pieces that this block is the first to need.
    new: list[bytes]
    answer: "Answer | None" = None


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
            self._forget()
        draft = self._draft(block, set())
        self._learn(draft.new)
        return self._filled(draft)

    def replace_all(self, blocks: Iterable[bytes], delegate: Delegate) -> Iterator[bytes]:
        """Reads ahead while the delegate works."""
        waiting: deque[_Draft] = deque()
        asked: set[bytes] = set()

        def finish() -> bytes:
            draft = waiting.popleft()
            if draft.answer:
                self._learn(draft.new, draft.answer.result())
                asked.difference_update(draft.new)
            return self._filled(draft)

        for block in blocks:
            if self._size > self._budget:
                while waiting:
                    yield finish()
                self._forget()
            draft = self._draft(block, asked)
            if len(block) >= _DELEGATED_BYTES and draft.new and (answer := delegate(draft.new)):
                asked.update(draft.new)
                waiting.append(draft._replace(answer=answer))
            else:
                self._learn(draft.new)
                waiting.append(draft)
            while waiting and (len(waiting) > LOOK_AHEAD or _is_ready(waiting[0])):
                yield finish()
        while waiting:
            yield finish()

    def _draft(self, block: bytes, asked: set[bytes]) -> _Draft:
        holes = self._known.holes = []
        look_up, join = self._known.__getitem__, self._space.join
        lines = [join(map(look_up, line.split(b" "))) for line in block.split(b"\n")]
        return _Draft(self._line_end.join(lines), holes, list(set(holes) - asked))

    def _learn(self, pieces: list[bytes], rewritten: list[bytes] | None = None) -> None:
        if pieces:
            rewritten = rewritten or self._rewrite(pieces)
            self._known.update(zip(pieces, rewritten, strict=True))
            self._size += sum(map(len, pieces)) + sum(map(len, rewritten))
            self._size += ENTRY_BYTES * len(pieces)

    def _filled(self, draft: _Draft) -> bytes:
        parts = [b""] * (2 * len(draft.holes) + 1)
        parts[::2] = draft.text.split(HOLE)
        parts[1::2] = map(self._known.__getitem__, draft.holes)
        return b"".join(parts)

    def _forget(self) -> None:
        self._known.clear()
        self._size = 0


def _is_ready(draft: _Draft) -> bool:
    return draft.answer is None or draft.answer.done()
