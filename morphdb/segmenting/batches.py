"""Gathers whatever input is waiting, so that much goes in few batches and a line goes at once."""

import sys
import threading
from collections.abc import Callable, Iterable, Iterator
from typing import Generic, TypeVar

BATCH_BYTES = 64_000_000
# Whoever sends this much at once is likely to send more, and is given a moment to.
_STREAM_BYTES = 4_000
_PATIENCE_SECONDS = 0.02
# A batch this large will need whole tables, which can load while the rest of it is read.
_MUCH_BYTES = 2_000_000
# However much keeps coming, no input is held back for longer than this.
_LONGEST_SECONDS = 0.5

_Item = TypeVar("_Item")


def batches(
    items: Iterable[_Item], size: Callable[[_Item], int], if_much: Callable[[], None] = lambda: None
) -> Iterator[list[_Item]]:
    """The items in order. A thread reads ahead by one batch; its error comes in its turn.

    `if_much` is called, perhaps often, while a large batch is still being gathered.
    """
    reader = _Reader(items, size)
    reader.start()
    try:
        while batch := reader.take(if_much):
            yield batch
    finally:
        reader.stop()


class _Reader(threading.Thread, Generic[_Item]):
    def __init__(self, items: Iterable[_Item], size: Callable[[_Item], int]) -> None:
        # It may be waiting for a pipe when the program ends.
        super().__init__(daemon=True)
        # Python would then close standard input, and abort as it is in use, were it not held here.
        self._standard_input = sys.stdin
        self._items, self._size_of = items, size
        self._changed = threading.Condition()
        self._waiting: list[_Item] = []
        self._bytes = 0
        self._is_over = False
        self._error: BaseException | None = None

    def run(self) -> None:
        try:
            for item in self._items:
                with self._changed:
                    self._waiting.append(item)
                    self._bytes += self._size_of(item)
                    if len(self._waiting) == 1 or self._is_full():
                        self._changed.notify_all()
                    self._changed.wait_for(lambda: not self._is_full() or self._is_over)
                    if self._is_over:
                        return
        except BaseException as error:
            self._error = error
        finally:
            self._end()

    def take(self, if_much: Callable[[], None]) -> list[_Item]:
        """At least one item, until there are no more."""
        with self._changed:
            # On Windows, Ctrl-C cannot interrupt a wait that has no end.
            while not (self._waiting or self._is_over):
                self._changed.wait(_LONGEST_SECONDS)
            for _ in range(round(_LONGEST_SECONDS / _PATIENCE_SECONDS)):
                before = self._bytes
                if before < _STREAM_BYTES or self._is_full() or self._is_over:
                    break
                if before >= _MUCH_BYTES:
                    # The reader goes on meanwhile.
                    self._changed.release()
                    try:
                        if_much()
                    finally:
                        self._changed.acquire()
                self._changed.wait_for(lambda: self._is_full() or self._is_over, _PATIENCE_SECONDS)
                if self._bytes == before:
                    break
            batch, self._waiting, self._bytes = self._waiting, [], 0
            self._changed.notify_all()
        if not batch and self._error:
            raise self._error
        return batch

    def stop(self) -> None:
        self._end()
        # Long enough to finish a read from a file.
        self.join(_LONGEST_SECONDS)

    def _end(self) -> None:
        with self._changed:
            self._is_over = True
            self._changed.notify_all()

    def _is_full(self) -> bool:
        return self._bytes >= BATCH_BYTES
