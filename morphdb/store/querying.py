"""Runs a user's SQL so that it cannot change the lexicon, write a file or reach the network."""

import re
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import contextmanager
from typing import TypeVar

import duckdb

from morphdb.errors import MorphdbError, QueryError
from morphdb.spelling.words import WordRules
from morphdb.store.database import Connection, Row, cause, hide_progress
from morphdb.store.reading import ALIAS, OpenLexicon, is_corruption, unreadable

STORED_FORM = "stored_form"

# The lexicon is attached read-only, so those of these that write can only touch temporary tables.
_HARMLESS = {"SELECT", "CREATE", "INSERT", "UPDATE", "DELETE", "DROP", "ALTER", "SET", "PRAGMA"}
# EXPLAIN ANALYZE runs what it wraps, and a PIVOT turns any statement into a MULTI.
_WRAPPERS = {"EXPLAIN", "MULTI"}
_OUTWARD = re.compile(rb"(?i)(copy|attach|detach|export|import|install|load|prepare|connect)\b")
_NOT_TEXT = re.compile("[\x00\ud800-\udfff]")
_REFUSED_WRITE = re.compile(r'Cannot execute statement of type "\w+" on database')
_ROWS_PER_FETCH = 10_000
_PATIENCE = 0.2
_Result = TypeVar("_Result")
_READ_ONLY = (
    "Queries are read-only. Save a result with `--format csv --output FILE`; "
    "add tables of your own with any DuckDB client."
)


class Sandbox:
    def __init__(self, lexicon: OpenLexicon, allow_files: bool, rules: WordRules) -> None:
        self._path = lexicon.path
        self._rules = rules
        self._has_function = False
        # Its own cursor, as a half-read result would block the segmenters'.
        self._cursor: Connection = lexicon.connection.cursor()
        hide_progress(self._cursor)
        self._cursor.execute(f"use {ALIAS}; set allow_persistent_secrets = false")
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
            self._interruptibly(self._cursor.execute, self._checked(sql))
            columns = [column[0] for column in self._cursor.description or []]
            # Fetched now, so that a query that fails at once has printed nothing.
            return columns, self._fetched(self._next_batch())

    def _next_batch(self) -> list[Row]:
        return self._interruptibly(self._cursor.fetchmany, _ROWS_PER_FETCH)

    def _interruptibly(self, call: Callable[..., _Result], argument: object) -> _Result:
        """DuckDB looks for Ctrl-C only between its tasks, and one task can run for hours."""
        with ThreadPoolExecutor(1) as worker:
            running = worker.submit(call, argument)
            try:
                # On Windows, a wait without a limit is deaf to Ctrl-C too.
                while wait([running], _PATIENCE).not_done:
                    pass
            finally:
                while not running.done():
                    self._cursor.interrupt()
                    wait([running], _PATIENCE)
            return running.result()

    def _fetched(self, batch: list[Row]) -> Iterator[Row]:
        with self._explained():
            while batch:
                yield from batch
                batch = self._next_batch()

    def _checked(self, sql: str) -> str:
        if _NOT_TEXT.search(sql):
            raise QueryError("The query is not UTF-8 text, or holds a NUL character.")
        statements = self._cursor.extract_statements(sql)
        if not statements:
            raise QueryError('The query is empty. Try "from morphemes limit 10".')
        for statement in statements:
            _check(statement)
        # Made on demand, since a function in Python makes DuckDB import NumPy.
        if not self._has_function and STORED_FORM in sql.lower():
            text = duckdb.sqltype("varchar")
            self._cursor.create_function(STORED_FORM, self._rules.normalise, [text], text)
            self._has_function = True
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
        # Only the start of a message is DuckDB's own: the rest quotes the query and its values.
        if _REFUSED_WRITE.match(message):
            return QueryError(f"The lexicon cannot be changed here. {_READ_ONLY}")
        if isinstance(error, duckdb.FatalException) or is_corruption(error):
            return unreadable(self._path, error)
        if isinstance(error, duckdb.CatalogException) and message.startswith("Table with name"):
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
