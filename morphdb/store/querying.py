"""Runs a user's SQL so that it cannot change the lexicon, write a file or reach the network."""

import re
from collections.abc import Iterator
from contextlib import contextmanager

import duckdb

from morphdb.errors import MorphdbError, QueryError
from morphdb.store.database import Connection, Row, cause
from morphdb.store.reading import ALIAS, OpenLexicon, unreadable

# The lexicon is attached read-only, so those of these that write can only touch temporary tables.
_HARMLESS = {"SELECT", "CREATE", "INSERT", "UPDATE", "DELETE", "DROP", "ALTER", "SET", "PRAGMA"}
# EXPLAIN ANALYZE runs what it wraps, and a PIVOT turns any statement into a MULTI.
_WRAPPERS = {"EXPLAIN", "MULTI"}
_OUTWARD = re.compile(rb"(?i)(copy|attach|detach|export|import|install|load|prepare|connect)\b")
_NOT_TEXT = re.compile("[\x00\ud800-\udfff]")
_ROWS_PER_FETCH = 10_000
_READ_ONLY = (
    "Queries are read-only. Save a result by redirecting `--format csv`; "
    "add tables of your own with any DuckDB client."
)


class Sandbox:
    def __init__(self, lexicon: OpenLexicon, allow_files: bool) -> None:
        self._path = lexicon.path
        # Its own cursor, as a half-read result would block the segmenters'.
        self._cursor: Connection = lexicon.connection.cursor()
        self._cursor.execute(
            f"use {ALIAS}; set enable_progress_bar = false; set allow_persistent_secrets = false"
        )
        if not allow_files:
            self._cursor.execute("set enable_external_access = false")
        self._cursor.execute("set lock_configuration = true")

    def relation(self, sql: str) -> duckdb.DuckDBPyRelation | None:
        """The last statement's result, if it has one."""
        with self._explained():
            return self._cursor.sql(self._checked(sql))

    def rows(self, sql: str) -> tuple[list[str], Iterator[Row]]:
        """The last statement's column names, and its rows as they come."""
        with self._explained():
            self._cursor.execute(self._checked(sql))
            columns = [column[0] for column in self._cursor.description or []]
            # Fetched now, so that a query that fails at once has printed nothing.
            return columns, self._fetched(self._cursor.fetchmany(_ROWS_PER_FETCH))

    def _fetched(self, batch: list[Row]) -> Iterator[Row]:
        with self._explained():
            while batch:
                yield from batch
                batch = self._cursor.fetchmany(_ROWS_PER_FETCH)

    def _checked(self, sql: str) -> str:
        if _NOT_TEXT.search(sql):
            raise QueryError("The query is not UTF-8 text, or holds a NUL character.")
        statements = self._cursor.extract_statements(sql)
        if not statements:
            raise QueryError('The query is empty. Try "from morphemes limit 10".')
        for statement in statements:
            _check(statement)
        return sql

    @contextmanager
    def _explained(self) -> Iterator[None]:
        try:
            yield
        except duckdb.Error as error:
            raise self._plain(error) from error

    def _plain(self, error: duckdb.Error) -> MorphdbError:
        message = cause(error)
        if isinstance(error, duckdb.PermissionException):
            return QueryError("The query reads another file. Pass --allow-files to permit that.")
        if "read-only mode" in message:
            return QueryError(f"The lexicon cannot be changed here. {_READ_ONLY}")
        if isinstance(error, duckdb.FatalException) or "Corrupt database file" in message:
            return unreadable(self._path, error)
        if isinstance(error, duckdb.CatalogException) and "Table with name" in message:
            message += "\n`morphdb tables` lists the tables."
        return QueryError(message)


def _check(statement: duckdb.Statement) -> None:
    kind = statement.type.name
    if kind in _WRAPPERS:
        text = statement.query.encode()
        keywords = (at for at, token in duckdb.tokenize(statement.query) if token.name == "keyword")
        if not any(_OUTWARD.match(text, at) for at in keywords):
            return
    if kind not in _HARMLESS:
        raise QueryError(f"This {kind} statement is not allowed. {_READ_ONLY}")
