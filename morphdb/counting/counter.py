"""Counting in DuckDB: split on spaces, count, then apply the word rules to what is distinct."""

import re
from collections.abc import Iterable
from contextlib import suppress
from operator import itemgetter
from pathlib import Path

from morphdb.errors import InputError
from morphdb.pipeline.naming import SQL_ROOT
from morphdb.sources.content import Entries
from morphdb.sources.formats.parquet import literal_glob
from morphdb.spelling.spacing import Spacer
from morphdb.spelling.tally import Tally, words_in
from morphdb.spelling.words import MAX_TYPED_LENGTH, MAX_WORD_LENGTH, WordRules
from morphdb.store.database import Connection, identifier, load_rows

BATCH_BYTES = 128 << 20
# DuckDB splits 2,048 lines at a time, so short lines keep its memory small.
_LINE_BYTES = 2048
_PAGE_ROWS = 200_000
# Leaves room in a bigint for entries of several words.
_MAX_TOKENS = 10**17

_CONTROL = re.compile("[\0-\x1f]")
_PAGE = "select piece_id, piece from odd_pieces where not is_plain and piece_id between ? and ?"
_DOCUMENT_COLUMNS = {
    "staged_id": "integer",
    "file": "varchar",
    "row_number": "bigint",
    "kind": "varchar",
}
_UNUSUAL_COLUMNS = {
    "piece_id": "integer",
    "words": "varchar",
    **dict.fromkeys(("respelled", "lowered", "overlong"), "integer"),
}


def statements(name: str) -> str:
    return (SQL_ROOT / "counting" / f"{name}.sql").read_text(encoding="utf-8")


def set_variable(connection: Connection, name: str, value: object) -> None:
    connection.execute(f"set variable {name} = ?", [value])


class Counter:
    """Takes documents one after another; `finish` leaves the view `counted_words`.

    Its temporary tables, and any made while it is open, go when it is closed.
    """

    def __init__(
        self, connection: Connection, rules: WordRules, scratch: Path, *, by_document: bool = True
    ) -> None:
        self.connection = connection
        self.documents = 0
        self.is_in_order = True
        """Whether the documents came in the order of their files' names."""
        self.group = 0
        """Without `by_document`, the id that the next documents are counted under."""
        self.rules = rules
        self._spacer = Spacer(rules)
        self.by_document = by_document
        self._staged: list[tuple[int, str, int | None, str]] = []
        self._last_file = ""
        self._listed_tokens = 0
        self._foreign = self._temporary_objects()
        self._path = scratch / "batch.tsv"
        self._batch = self._path.open("wb", buffering=1 << 20)
        self._batch_bytes = 0
        set_variable(connection, "batch", literal_glob(self._path))
        connection.execute(statements("start"))

    def add_text(self, file: str, row: int | None, blocks: Iterable[bytes]) -> None:
        """Each block must end between words."""
        prefix = b"%d\t1\t" % self._begin(file, row, "text")
        for block in blocks:
            self._write(prefix + (b"\n" + prefix).join(self._lines(block)) + b"\n")

    def add_list(self, file: str, batches: Iterable[Entries]) -> None:
        document = self._begin(file, None, "list")
        for entries in batches:
            texts = [text for text, _ in entries]
            longest = max(map(len, texts), default=0)
            self._listed_tokens += sum(map(itemgetter(1), entries))
            if self._listed_tokens > _MAX_TOKENS:
                raise InputError(f"{file}: the counts are too large to add up. Scale them down.")
            if longest > _LINE_BYTES or _CONTROL.search("".join(texts)):
                entries = [
                    (line.decode(), count)
                    for text, count in entries
                    for line in self._lines(text.encode("utf-8", "replace"))
                ]
            lines = [f"{document}\t{count}\t{text}\n" for text, count in entries if count]
            self._write("".join(lines).encode("utf-8", "replace"))

    def _begin(self, file: str, row: int | None, kind: str) -> int:
        self.documents += 1
        if not self.by_document:
            return self.group
        self.is_in_order = self.is_in_order and file >= self._last_file
        self._last_file = file
        self._staged.append((self.documents, file, row, kind))
        if len(self._staged) == _PAGE_ROWS:
            self._stage_documents()
        return self.documents

    def _lines(self, block: bytes) -> list[bytes]:
        text = self._spacer.spaced(block)
        lines = []
        start = 0
        while len(text) - start > _LINE_BYTES:
            end = text.find(b" ", start + _LINE_BYTES - 1)
            end = len(text) if end < 0 else end
            if end - start < 4 * _LINE_BYTES:
                lines.append(text[start:end])
            else:
                # A script without spaces, or a giant word, of which the start says enough.
                words = self.rules.pattern.findall(text[start:end].decode())
                lines += [word[: MAX_TYPED_LENGTH + 1].encode() for word in words]
            start = end
        lines.append(text[start:])
        return lines

    def _write(self, lines: bytes) -> None:
        self._batch_bytes += self._batch.write(lines)
        if self._batch_bytes >= BATCH_BYTES:
            self._count_batch()

    def _count_batch(self) -> None:
        if self._batch_bytes:
            self._batch.close()
            self.connection.execute(statements("count_batch"))
            self._batch = self._path.open("wb", buffering=1 << 20)
            self._batch_bytes = 0

    def _stage_documents(self) -> None:
        load_rows(self.connection, "staged_documents", _DOCUMENT_COLUMNS, self._staged)
        self._staged.clear()

    def finish(self) -> Tally:
        self._count_batch()
        self._stage_documents()
        [(pieces,)] = self.connection.execute("select count(*) from pieces").fetchall()
        set_variable(self.connection, "max_length", MAX_WORD_LENGTH)
        set_variable(self.connection, "suspect", self.rules.suspect_pattern())
        self.connection.execute(statements("find_unusual"))
        for first in range(1, pieces + 1, _PAGE_ROWS):
            unusual = self.connection.execute(_PAGE, [first, first + _PAGE_ROWS - 1]).fetchall()
            rows = (self._apply_rules(piece_id, piece) for piece_id, piece in unusual)
            load_rows(self.connection, "unusual_pieces", _UNUSUAL_COLUMNS, rows)
        self.connection.execute(statements("count_words"))
        return Tally(*self.connection.execute(statements("tally")).fetchall()[0])

    def _apply_rules(self, piece_id: int, piece: str) -> tuple[int, str, int, int, int]:
        words, respelled, lowered, overlong = words_in(piece, self.rules)
        return piece_id, " ".join(words), respelled, lowered, overlong

    def _temporary_objects(self) -> set[tuple[str, str]]:
        query = """
            select 'table', table_name from duckdb_tables() where temporary
            union all select 'view', view_name from duckdb_views() where temporary and not internal
        """
        return set(self.connection.execute(query).fetchall())

    def __enter__(self) -> "Counter":
        return self

    def __exit__(self, error: type[BaseException] | None, *_: object) -> None:
        # After a failure the disk may be full and the connection dead: leave both alone.
        if error:
            with suppress(OSError):
                self._batch.close()
            return
        self._batch.close()
        self._path.unlink()
        for kind, name in self._temporary_objects() - self._foreign:
            self.connection.execute(f"drop {kind} {identifier('temp', name)}")
