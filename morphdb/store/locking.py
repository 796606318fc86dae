"""Lets one writer at a time work on a lexicon. The lock dies with its process."""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from morphdb.errors import LexiconError

if sys.platform == "win32":
    import msvcrt

    def _lock(descriptor: int) -> None:
        msvcrt.locking(descriptor, msvcrt.LK_NBLCK, 1)

else:
    import fcntl

    def _lock(descriptor: int) -> None:
        fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)


@contextmanager
def exclusive(lexicon: Path) -> Iterator[None]:
    path = lexicon.with_name(f".{lexicon.name}.lock")
    while True:
        with path.open("ab") as file:
            try:
                _lock(file.fileno())
            except (BlockingIOError, PermissionError):
                raise LexiconError(
                    f"Another morphdb is writing {lexicon}. Wait for it to end, "
                    "or name another file with --db."
                ) from None
            # The last holder may have deleted the file between our opening and locking it.
            if not _is_at(path, file.fileno()):
                continue
            try:
                yield
            finally:
                with suppress(OSError):
                    path.unlink()
            return


def _is_at(path: Path, descriptor: int) -> bool:
    try:
        return os.path.samestat(path.stat(), os.fstat(descriptor))
    except FileNotFoundError:
        return False
