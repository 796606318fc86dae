"""Opens a lexicon read-only, and says plainly why a file is not one."""

import errno
import os
from dataclasses import dataclass, field
from pathlib import Path
from typing import BinaryIO, Self

import duckdb

from morphdb import shell
from morphdb.errors import LexiconError
from morphdb.store.database import Connection, cause, connect, literal
from morphdb.store.locking import close_gently, keep_writers_out, let_writers_in
from morphdb.store.metadata import FORMAT_VERSION, TABLE, Metadata
from morphdb.store.paths import named_for_duckdb
from morphdb.version import __version__

# A fixed alias, since a file called sharma.duckdb would make `sharma.suffixes` ambiguous.
ALIAS = "lexicon"

# DuckDB's messages go on to quote paths, which the user chose, so only their starts are read.
_DAMAGE = (
    "Corrupt database file",
    "Could not read enough bytes",
    'The file "',
    "Failed to deserialize",
)
_LOCKED = 'Could not set lock on file "'
_NO_LOCKS = tuple(map(os.strerror, (errno.ENOLCK, errno.ENOSYS, errno.EOPNOTSUPP)))
_NOT_OPENED = 'Cannot open file "'
_OTHER_VERSION = "Trying to read a database file with "
_OPEN_HERE = "Unique file handle conflict"


@dataclass(frozen=True)
class OpenLexicon:
    path: Path
    connection: Connection
    metadata: Metadata
    # Still this lexicon's bytes after a rebuild has put another file at `path`.
    file: BinaryIO
    _opener: int = field(default_factory=os.getpid)

    def close(self) -> None:
        self.connection.close()
        if not self.file.closed and os.getpid() == self._opener:
            let_writers_in(self.file)
        self.file.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()


def is_duckdb_file(path: Path) -> bool:
    if not path.is_file():
        return False
    file = path.open("rb")
    try:
        return file.read(12)[8:] == b"DUCK"
    finally:
        close_gently(file)


def open_lexicon(path: str | Path, *, threads: int | None = None) -> OpenLexicon:
    path = Path(path)
    while True:
        file = _open_file(path)
        connection = connect(threads=threads)
        try:
            if file.read(12)[8:] != b"DUCK":
                raise LexiconError(f"{path} is not a morphdb lexicon, nor any DuckDB database.")
            attach(connection, path, "read_only")
            # Otherwise a rebuild came between the two openings.
            if os.path.samestat(path.stat(), os.fstat(file.fileno())):
                metadata = _read_metadata(connection, path)
                keep_writers_out(file)
                return OpenLexicon(path, connection, metadata, file)
        except BaseException as error:
            connection.close()
            close_gently(file)
            if isinstance(error, duckdb.Error):
                raise unreadable(path, error) from error
            raise
        connection.close()
        file.close()


def attach(connection: Connection, path: Path, *options: str) -> None:
    listed = ", ".join(["type duckdb", *options])
    with named_for_duckdb(path) as name:
        try:
            connection.execute(f"attach {literal(name)} as {ALIAS} ({listed})")
        except UnicodeDecodeError as error:
            # DuckDB failed, with a message that quotes a path that is not UTF-8.
            raise duckdb.IOException(os.fsdecode(error.object)) from error
    connection.execute(f"use {ALIAS}")


def is_corruption(error: duckdb.Error) -> bool:
    """Whether a block failed its checksum. No query can raise this class with words of its own."""
    return type(error) is duckdb.Error and cause(error).startswith(_DAMAGE)


def unreadable(path: Path, error: duckdb.Error) -> LexiconError:
    """For an error in opening a lexicon, or in one of morphdb's own queries."""
    message = cause(error)
    # What DuckDB and the system say after the quoted path.
    ending = message.rpartition('": ')[2]
    if message.startswith(_OPEN_HERE):
        return LexiconError(
            f"{path} is open through another DuckDB connection in this Python process. Close "
            "that connection, or make it with duckdb.connect(..., read_only=True)."
        )
    if (message.startswith(_LOCKED) and not ending.startswith(_NO_LOCKS)) or (
        message.startswith(_NOT_OPENED) and "File is already open in" in ending
    ):
        return LexiconError(
            f"{path} is open for writing in another program. Close it there and try again."
        )
    if message.startswith(_OTHER_VERSION) and "with a newer version" in message:
        return LexiconError(f"{path} was written by a newer DuckDB. Upgrade morphdb and duckdb.")
    if isinstance(error, duckdb.OutOfMemoryException):
        return LexiconError(f"There is too little memory to read {path}: {message}")
    summary = message.partition("\n")[0]
    lacks_a_part = isinstance(error, duckdb.CatalogException | duckdb.BinderException)
    if lacks_a_part or message.startswith(_DAMAGE):
        return damaged(path, summary)
    return LexiconError(f"Cannot read {path}: {summary.rstrip('.')}.")


def damaged(path: Path, how: str) -> LexiconError:
    return LexiconError(
        f"{path} is damaged ({how}). Restore it from a copy, or move it away and build it again."
    )


def _open_file(path: Path) -> BinaryIO:
    if not path.exists():
        raise LexiconError(
            f"There is no lexicon at {path}. Make one with `morphdb build CORPUS`, "
            "or name another with --db."
        )
    if not path.is_file():
        raise LexiconError(f"{path} is not a morphdb lexicon: it is not a file.")
    try:
        return path.open("rb")
    except OSError as error:
        # Windows gives the same error for a file that a DuckDB client is writing.
        busy = isinstance(error, PermissionError) and shell.on_windows()
        hint = " If a DuckDB connection has it open for writing, close that." * busy
        raise LexiconError(f"Cannot read {path}: {error.strerror}.{hint}") from error


def _read_metadata(connection: Connection, path: Path) -> Metadata:
    try:
        rows = dict(connection.execute(f"select key, value from {TABLE}").fetchall())
    except (duckdb.CatalogException, duckdb.BinderException):
        rows = {}
    if rows.get("format") != "morphdb":
        raise LexiconError(f"{path} is a DuckDB database, but not a morphdb lexicon.")
    try:
        version = int(rows["format_version"])
        if version > FORMAT_VERSION:
            raise LexiconError(
                f"{path} has format version {version}, newer than the version {FORMAT_VERSION} "
                f"that morphdb {__version__} reads. Upgrade morphdb."
            )
        return Metadata.from_rows(rows)
    except (KeyError, TypeError, ValueError) as error:
        raise damaged(path, f"its metadata is incomplete: {error}") from error
