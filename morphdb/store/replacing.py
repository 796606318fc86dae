"""Replaces a lexicon whole or not at all: work on a copy beside it, then rename."""

import os
import shutil
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext, suppress
from dataclasses import dataclass
from pathlib import Path

import duckdb

from morphdb.errors import BuildError, LexiconError
from morphdb.store.database import Connection, cause, connect
from morphdb.store.locking import exclusive
from morphdb.store.metadata import Metadata
from morphdb.store.paths import can_hold_database, log_of, named_for_duckdb, stand_in_folder
from morphdb.store.reading import attach, open_lexicon, unreadable
from morphdb.store.renaming import check_replaceable, put_in_place

# The oldest storage that DuckDB writes, so that any 1.x client opens the file. Small row groups
# let several threads write and scan a table, and a look-up skip more of it.
_STORAGE = "storage_version 'v1.0.0', row_group_size 32768"
_DEFAULT_MEMORY_BYTES = 5_000_000_000


@dataclass(frozen=True)
class Draft:
    """The next state of a lexicon, which starts as a copy of the present one, if any."""

    connection: Connection
    previous: Metadata | None
    scratch: Path


@contextmanager
def replacing(
    db: Path, *, threads: int | None = None, memory_limit: str | None = None
) -> Iterator[Draft]:
    """Yield a draft, which becomes `db` if the block ends without an error."""
    target = db.resolve()
    if not target.parent.is_dir():
        raise BuildError(f"Cannot write {db}: the folder {db.parent} does not exist.")
    if target.is_dir():
        raise LexiconError(f"{db} is a folder. Give --db the name of a file.")
    beside = target.with_name(f".{target.name}.build")
    with _explained(db), exclusive(target), _emptied(beside), _workplace(beside) as scratch:
        check_replaceable(target)
        draft = scratch / "draft.duckdb"
        previous = _copy_previous(db, draft)
        before = _fingerprint(target)
        with connect(threads=threads, memory_limit=memory_limit, spill=scratch / "spill") as new:
            if memory_limit is None:
                _cap_memory(new)
            attach(new, draft, _STORAGE)
            yield Draft(new, previous, scratch)
            indexed = _has_indexes(new)
            new.execute("checkpoint")
        if indexed:
            draft = _under_own_name(draft, db)
        if scratch != beside:
            draft = shutil.copyfile(draft, beside / "draft.duckdb")
        if previous is not None:
            # Fails if a DuckDB client is writing to the old file, whose work would be lost.
            open_lexicon(db).close()
            shutil.copymode(target, draft)
        if _fingerprint(target) != before:
            raise BuildError(f"{db} was changed by another program meanwhile. Run this again.")
        _flush(draft)
        # A log without its database would be replayed into the new one.
        log_of(target).unlink(missing_ok=True)
        put_in_place(draft, target)
        with suppress(OSError):
            _flush(target.parent)


def _workplace(beside: Path) -> AbstractContextManager[Path]:
    return nullcontext(beside) if can_hold_database(beside) else stand_in_folder(beside.parent)


def _has_indexes(connection: Connection) -> bool:
    query = "from duckdb_indexes() where database_name = current_database()"
    return bool(connection.execute(query).fetchall())


def _under_own_name(draft: Path, db: Path) -> Path:
    """Store the catalogue again, under the name that a client derives from the lexicon's file.

    An index is stored with its database's name, and DuckDB 1.0 and 1.1 refuse any but their own.
    """
    named = draft.parent / "named" / db.name
    if not can_hold_database(named):
        return draft
    named.parent.mkdir()
    draft.rename(named)
    with connect(file=named) as connection:
        # Only a change makes a checkpoint write anything.
        connection.execute("create schema morphdb_passing; drop schema morphdb_passing; checkpoint")
    return named


def _cap_memory(connection: Connection) -> None:
    """Left alone, DuckDB takes 80% of the machine before it spills."""
    query = "select parse_formatted_bytes(current_setting('memory_limit'))"
    [(available,)] = connection.execute(query).fetchall()
    connection.execute(f"set memory_limit = '{min(available, _DEFAULT_MEMORY_BYTES)}B'")


def _copy_previous(db: Path, draft: Path) -> Metadata | None:
    # An empty file, as `mktemp` leaves, holds nothing to lose.
    if not db.exists() or (db.is_file() and db.stat().st_size == 0):
        return None
    try:
        with open_lexicon(db) as old:
            metadata = old.metadata
    except LexiconError as error:
        raise LexiconError(f"{error} It was not overwritten.") from error
    if log_of(db.resolve()).exists():
        _merge_log(db)
    shutil.copyfile(db, draft)
    return metadata


def _merge_log(db: Path) -> None:
    """Fold in the changes that a DuckDB client left in its write-ahead log."""
    try:
        with named_for_duckdb(db) as name, connect(file=name) as connection:
            connection.execute("checkpoint")
    except (duckdb.ResourceInUseException, duckdb.ConnectionException) as error:
        raise LexiconError(
            f"{db} is open in this Python process, and a DuckDB client has left changes in its "
            "log. Close the lexicon and any connection to it, and run this again."
        ) from error
    except duckdb.Error as error:
        raise unreadable(db, error) from error


def _fingerprint(db: Path) -> list[tuple[int, int, int]]:
    states = [path.stat() for path in (db, log_of(db)) if path.exists()]
    return [(state.st_ino, state.st_size, state.st_mtime_ns) for state in states]


def _flush(path: Path) -> None:
    descriptor = os.open(path, os.O_RDONLY if path.is_dir() else os.O_RDWR)
    try:
        os.fsync(descriptor)
    finally:
        os.close(descriptor)


@contextmanager
def _emptied(scratch: Path) -> Iterator[None]:
    """An empty folder for the block's duration; what a killed build left there goes first."""
    shutil.rmtree(scratch, ignore_errors=True)
    scratch.mkdir()
    try:
        yield
    finally:
        shutil.rmtree(scratch, ignore_errors=True)


@contextmanager
def _explained(db: Path) -> Iterator[None]:
    unchanged = "Any earlier lexicon there is unchanged."
    try:
        yield
    except (duckdb.OutOfMemoryException, MemoryError) as error:
        raise BuildError(
            f"Out of memory, or of disk to spill to, while writing {db}. Raise --memory-limit, "
            f"lower --threads, or build one --method. {unchanged}"
        ) from error
    except duckdb.InterruptException as error:
        raise KeyboardInterrupt from error
    except duckdb.Error as error:
        raise BuildError(f"Cannot write {db}: {cause(error)}. {unchanged}") from error
    except OSError as error:
        raise BuildError(f"Cannot write {db}: {error.strerror or error}. {unchanged}") from error
