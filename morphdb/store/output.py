"""Writes a result file whole or not at all, and never over an input or a lexicon."""

import os
import shutil
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from morphdb.errors import OutputError, UsageError
from morphdb.store.reading import is_duckdb_file
from morphdb.store.renaming import put_in_place


class Protected:
    """The files that a command reads, under whatever name or link."""

    def __init__(self, inputs: Iterable[Path | int] = ()) -> None:
        self._files = set(map(_identity, inputs)) - {None}

    def check(self, output: Path) -> None:
        if not output.is_file():
            return
        if _identity(output) in self._files:
            raise UsageError(f"--output would overwrite the input {output}. Name another path.")
        if is_duckdb_file(output):
            raise UsageError(f"--output would overwrite the database {output}. Name another path.")


@contextmanager
def replacing_file(path: Path, protected: Protected | None = None) -> Iterator[Path]:
    """Yield a path to write, which takes the place of `path` if the block ends well."""
    with _explained(path):
        if path.is_dir():
            raise UsageError(f"{path} is a folder. Give --output the name of a file.")
        (protected or Protected()).check(path)
        if path.exists() and not path.is_file():
            # A device or a pipe is written to, not replaced.
            yield path
            return
        target = path.resolve()
        target.parent.mkdir(parents=True, exist_ok=True)
        draft = target.with_name(f".morphdb-{os.getpid()}-{abs(hash(target.name))}.part")
        try:
            yield draft
            if target.exists():
                shutil.copymode(target, draft)
            put_in_place(draft, target)
        finally:
            draft.unlink(missing_ok=True)


@contextmanager
def writing(path: Path, protected: Protected | None = None) -> Iterator[BinaryIO]:
    with replacing_file(path, protected) as draft, draft.open("wb") as file:
        yield file


def _identity(file: Path | int) -> tuple[int, int] | str | None:
    try:
        state = os.fstat(file) if isinstance(file, int) else file.stat()
    except OSError:
        return None
    if state.st_ino:
        return state.st_dev, state.st_ino
    # Some network drives on Windows give every file the number 0.
    return None if isinstance(file, int) else os.path.normcase(file.resolve())


@contextmanager
def _explained(path: Path) -> Iterator[None]:
    try:
        yield
    except BrokenPipeError:
        raise
    except OSError as error:
        raise OutputError(f"Cannot write {path}: {error.strerror or error}.") from error
