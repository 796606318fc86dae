"""Paths that DuckDB misreads, and the ways round them.

DuckDB takes names in UTF-8 only, and a backslash for a separator on every system. It follows
links before it names the write-ahead log, and takes a `?` there for the start of a URL's query.
"""

import os
import re
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from morphdb.errors import LexiconError

_NOT_UTF_8 = re.compile("[\ud800-\udfff]")


def can_hold_database(path: Path) -> bool:
    """Whether DuckDB can write a database at this place."""
    real = path.resolve()
    return _can_be_named(real) and "?" not in str(real)


@contextmanager
def named_for_duckdb(path: Path) -> Iterator[Path]:
    """A name by which DuckDB finds the file. It need last only until the file is open."""
    # An absolute path cannot be mistaken for a prefix such as `md:`, which names an extension.
    if _can_be_named(path.absolute()):
        yield path.absolute()
        return
    with stand_in_folder(path) as folder:
        link = folder / "link.duckdb"
        link.symlink_to(path.absolute())
        yield link


@contextmanager
def stand_in_folder(path: Path) -> Iterator[Path]:
    """A temporary folder for the work that DuckDB cannot do beside `path`."""
    if not can_hold_database(Path(tempfile.gettempdir())):
        raise LexiconError(
            f"DuckDB can work neither beside {path} nor in {tempfile.gettempdir()}: both paths "
            "hold a ?, a backslash or bytes that are not UTF-8. Set TMPDIR to another folder."
        )
    with tempfile.TemporaryDirectory(prefix="morphdb-", ignore_cleanup_errors=True) as folder:
        yield Path(folder).absolute()


def log_of(db: Path) -> Path:
    """Where DuckDB keeps the write-ahead log of the database with this resolved path."""
    name = str(db)
    # On Windows a ? occurs only in the prefix of a long path.
    head, mark, tail = (name, "", "") if name.startswith("\\\\?\\") else name.partition("?")
    return Path(f"{head}.wal{mark}{tail}")


def _can_be_named(path: Path) -> bool:
    name = str(path)
    return not _NOT_UTF_8.search(name) and (os.sep == "\\" or "\\" not in name)
