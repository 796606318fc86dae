"""Parquet files, read through a DuckDB of their own so that a build's is never blocked."""

import re
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, closing, contextmanager
from pathlib import Path
from typing import Any

import duckdb

from morphdb.errors import InputError
from morphdb.sources import columns
from morphdb.sources.content import Content, Entries, Rows, WordList
from morphdb.sources.files import InputFile, display_name
from morphdb.sources.opened import Opened
from morphdb.sources.streams import Stream, open_stream
from morphdb.store import database

COUNTS_FILE = "counts.parquet"
COUNTS_KEY = "morphdb.counts"
"""The key in a file's metadata under which `morphdb count` says how it counted."""


def read(opened: Opened) -> Content:
    parquet = ParquetFile(opened.file, opened.stream)
    found = columns.find_list_columns(parquet.columns)
    if opened.counting and found and columns.find_column(parquet.columns, opened.column) is None:
        return WordList("a word list (Parquet)", parquet.entries(*found), parquet.counts_metadata())
    return Rows("Parquet", parquet.texts(opened.column))


def literal_glob(path: str | Path) -> str:
    """A path that DuckDB takes for that one file, though it holds `*`, `?` or `[`."""
    return re.sub(r"[*?[]", r"[\g<0>]", str(Path(path).absolute()))


def counts_metadata(path: Path) -> str | None:
    """What `morphdb count` noted in a file, or None if the file is not its work."""
    file = InputFile(display_name(path), str(path))
    try:
        with closing(ParquetFile(file, open_stream(file))) as parquet:
            return parquet.counts_metadata()
    except InputError:
        return None


class ParquetFile:
    def __init__(self, file: InputFile, stream: Stream) -> None:
        self._name = file.name
        self._cleanup = ExitStack()
        self._connection = self._cleanup.enter_context(database.connect(threads=1))
        with self._reporting():
            self._path = literal_glob(self._on_disk(file, stream))
            described = self._connection.execute(f"describe from {_READ}", [self._path]).fetchall()
        self.columns: list[str] = [row[0] for row in described]
        self.types: list[str] = [row[1] for row in described]

    def _on_disk(self, file: InputFile, stream: Stream) -> Path:
        """Parquet is read from its end, so a pipe or a compressed file is copied first."""
        path = Path(file.path or "").absolute()
        is_nameable = not re.search("[\ud800-\udfff]|\\\\", path.as_posix())
        if path.is_file() and is_nameable and not stream.compressed and not file.inside:
            return path
        copy = Path(self._cleanup.enter_context(tempfile.TemporaryDirectory()), "copy.parquet")
        with copy.open("wb") as opened:
            opened.writelines(stream.chunks)
        return copy

    def close(self) -> None:
        self._cleanup.close()

    def counts_metadata(self) -> str | None:
        query = "select decode(value) from parquet_kv_metadata(?) where key = encode(?)"
        with self._reporting():
            row = self._connection.execute(query, [self._path, COUNTS_KEY]).fetchone()
        return row[0] if row else None

    def texts(self, column: str | None) -> Iterator[tuple[int, str]]:
        index = columns.find_column(self.columns, column)
        fields: list[str] = []
        if index is None and column and "." in column:
            outer, *fields = column.split(".")
            index = columns.find_column(self.columns, outer)
        if index is None:
            self.close()
            raise columns.MissingColumnError(self._name, column, self.columns)
        selected = database.identifier("parquet", self.columns[index], *fields)
        # Older writers store text as plain bytes.
        selected = f"decode({selected})" if self.types[index] == "BLOB" else selected
        number = 0
        for batch in self._batches([selected], 256):
            for (value,) in batch:
                number += 1
                yield number, columns.text_of(value, f"{self._name}, row {number}")

    def entries(self, word: int, count: int | None) -> Iterator[Entries]:
        selected = [
            f"coalesce(cast({database.identifier(self.columns[word])} as varchar), '')",
            "1" if count is None else database.identifier(self.columns[count]),
        ]
        for batch in self._batches(selected, 50_000):
            yield [(text, columns.checked_count(value, self._name, text)) for text, value in batch]

    def _batches(self, selected: Sequence[str], size: int) -> Iterator[list[Any]]:
        with self._cleanup, self._reporting():
            query = f"select {', '.join(selected)} from {_READ} as parquet"
            result = self._connection.execute(query, [self._path])
            yield from iter(lambda: result.fetchmany(size), [])

    @contextmanager
    def _reporting(self) -> Iterator[None]:
        try:
            yield
        except (duckdb.Error, OSError, UnicodeError) as error:
            self.close()
            cause = database.cause(error) if isinstance(error, duckdb.Error) else str(error)
            raise InputError(
                f"Cannot read {self._name} as Parquet: {cause.splitlines()[0][:200]}. "
                "Check --text-column, or fetch the file again."
            ) from None


_READ = "read_parquet(?, hive_partitioning = false)"
