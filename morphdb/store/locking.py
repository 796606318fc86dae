"""Locks for a lexicon's writer and its readers. Each dies with its process."""

import os
import struct
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from morphdb.errors import LexiconError

if sys.platform == "win32":
    import msvcrt
else:
    import fcntl

# Linux's `struct flock`: kind, origin, start, length (0 is all) and process.
_RANGE = struct.Struct("hhqqi4x")
# Files that this process must not close yet; see `close_gently`.
_kept_open: list[BinaryIO] = []


@contextmanager
def exclusive(lexicon: Path) -> Iterator[None]:
    """Let one morphdb at a time write the lexicon."""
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
                if sys.platform == "win32":
                    # An open file cannot be deleted there, so neither can the next holder's.
                    file.close()
                with suppress(OSError):
                    path.unlink()
            return


def keep_writers_out(file: BinaryIO) -> None:
    """Stop DuckDB clients from writing to a database for as long as `file` is open.

    DuckDB takes a POSIX lock, which a process loses as soon as it closes any descriptor of the
    file: another `Lexicon`'s, say. These locks belong to the one descriptor, as Windows's do.
    """
    # A file system without them is left with DuckDB's lock.
    with suppress(OSError):
        if sys.platform == "linux":
            fcntl.fcntl(file, fcntl.F_OFD_SETLK, _RANGE.pack(fcntl.F_RDLCK, 0, 0, 0, 0))
        elif sys.platform != "win32":
            # On macOS and the BSDs, unlike Linux, this kind and DuckDB's exclude each other.
            fcntl.flock(file, fcntl.LOCK_SH | fcntl.LOCK_NB)


def let_writers_in(file: BinaryIO) -> None:
    """Closing is not enough where a forked child has inherited the descriptor."""
    with suppress(OSError):
        if sys.platform == "linux":
            fcntl.fcntl(file, fcntl.F_OFD_SETLK, _RANGE.pack(fcntl.F_UNLCK, 0, 0, 0, 0))
        elif sys.platform != "win32":
            fcntl.flock(file, fcntl.LOCK_UN)


def close_gently(file: BinaryIO) -> None:
    """Close a file, but not while that would drop the lock of the caller's own DuckDB writer."""
    _kept_open.append(file)
    for each in list(_kept_open):
        # Another thread may have been quicker.
        with suppress(ValueError):
            if not _is_written_here(each):
                _kept_open.remove(each)
                each.close()


def _is_written_here(file: BinaryIO) -> bool:
    if sys.platform == "linux":
        with suppress(OSError):
            found = fcntl.fcntl(file, fcntl.F_OFD_GETLK, _RANGE.pack(fcntl.F_RDLCK, 0, 0, 0, 0))
            kind, *_, process = _RANGE.unpack(found)
            return bool(kind == fcntl.F_WRLCK and process == os.getpid())
    return False


def _lock(descriptor: int) -> None:
    if sys.platform == "win32":
        msvcrt.locking(descriptor, msvcrt.LK_NBLCK, 1)
    else:
        fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)


def _is_at(path: Path, descriptor: int) -> bool:
    try:
        return os.path.samestat(path.stat(), os.fstat(descriptor))
    except FileNotFoundError:
        return False
