"""Opens a lexicon read-only, and says plainly why a file is not one."""

from dataclasses import dataclass
from pathlib import Path
from typing import BinaryIO, Self

import duckdb

from morphdb.errors import LexiconError
from morphdb.store.database import Connection, cause, connect, literal
from morphdb.store.metadata import FORMAT_VERSION, TABLE, Metadata
from morphdb.version import __version__

# A fixed alias, since a file called sharma.duckdb would make `sharma.suffixes` ambiguous.
ALIAS = "lexicon"


@dataclass(frozen=True)
class OpenLexicon:
    path: Path
    connection: Connection
    metadata: Metadata
    # Still this lexicon's bytes after a rebuild has put another file at `path`.
    file: BinaryIO

    def close(self) -> None:
        self.connection.close()
        self.file.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()


def is_duckdb_file(path: Path) -> bool:
    if not path.is_file():
        return False
    with path.open("rb") as file:
        return _has_magic(file)


def open_lexicon(path: str | Path, *, threads: int | None = None) -> OpenLexicon:
    path = Path(path)
    file = _open_file(path)
    connection = connect(threads=threads)
    try:
        if not _has_magic(file):
            raise LexiconError(f"{path} is not a morphdb lexicon, nor any DuckDB database.")
        attach(connection, path, "read_only")
        return OpenLexicon(path, connection, _read_metadata(connection, path), file)
    except BaseException as error:
        connection.close()
        file.close()
        if isinstance(error, duckdb.Error):
            raise unreadable(path, error) from error
        raise


def attach(connection: Connection, path: Path, *options: str) -> None:
    # An absolute path cannot be mistaken for a prefix such as `md:`, which names an extension.
    name = literal(path.absolute())
    connection.execute(f"attach {name} as {ALIAS} ({', '.join(['type duckdb', *options])})")
    connection.execute(f"use {ALIAS}")


def unreadable(path: Path, error: duckdb.Error) -> LexiconError:
    message = cause(error)
    if "lock" in message.lower().replace("block", ""):
        return LexiconError(
            f"{path} is open for writing in another program. Close it there and try again."
        )
    if "version number" in message or "newer version" in message:
        return LexiconError(f"{path} was written by a newer DuckDB. Upgrade morphdb and duckdb.")
    if isinstance(error, duckdb.OutOfMemoryException):
        return LexiconError(f"There is too little memory to read {path}: {message}")
    return damaged(path, message.splitlines()[0])


def damaged(path: Path, how: str) -> LexiconError:
    return LexiconError(
        f"{path} is damaged ({how}). Restore it from a copy, or move it away and build it again."
    )


def _has_magic(file: BinaryIO) -> bool:
    return file.read(12)[8:] == b"DUCK"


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
        raise LexiconError(f"Cannot read {path}: {error.strerror}.") from error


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
