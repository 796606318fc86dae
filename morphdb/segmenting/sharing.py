"""Shares blocks of text between this process and others, and keeps their order."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future
from typing import TypeAlias

# What another process makes of a block, or None if it fails.
Answer: TypeAlias = Future[bytes | None]
# Hands a block to another process, if one is free.
Delegate: TypeAlias = Callable[[bytes], Answer | None]

# How many blocks may wait behind one that a delegate has not answered.
LOOK_AHEAD = 16
# A smaller block is the whole input or its end, and not worth starting a helper for.
_DELEGATED_BYTES = 1_000_000


def shared(
    blocks: Iterable[bytes], work: Callable[[bytes], bytes], delegate: Delegate
) -> Iterator[bytes]:
    """`work` of each block, done here when the delegate is busy or fails."""
    # A block with its answer to come, or a finished output with None.
    waiting: deque[tuple[bytes, Answer | None]] = deque()

    def first_is_ready() -> bool:
        _, answer = waiting[0]
        return answer is None or answer.done()

    def finish_first() -> bytes:
        text, answer = waiting.popleft()
        if answer is None:
            return text
        output = answer.result()
        return work(text) if output is None else output

    for block in blocks:
        answer = delegate(block) if len(block) >= _DELEGATED_BYTES else None
        waiting.append((block if answer else work(block), answer))
        while waiting and (len(waiting) > LOOK_AHEAD or first_is_ready()):
            yield finish_first()
    while waiting:
        yield finish_first()
