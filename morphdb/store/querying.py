"""Runs a user's SQL so that it cannot change the lexicon, write a file or reach the network."""

import re

import duckdb

from morphdb.database import Connection, cause
from morphdb.errors import MorphdbError, QueryError
from morphdb.store.reading import ALIAS, OpenLexicon, unreadable

# The lexicon is attached read-only, so those of these that write can only touch temporary tables.
_HARMLESS = {"SELECT", "CREATE", "INSERT", "UPDATE", "DELETE", "DROP", "ALTER", "SET", "PRAGMA"}
# EXPLAIN ANALYZE runs what it wraps, and a PIVOT turns any statement into a MULTI.
_WRAPPERS = {"EXPLAIN", "MULTI"}
_OUTWARD = re.compile(rb"(?i)(copy|attach|detach|export|import|install|load|prepare|connect)\b")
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

    def run(self, sql: str) -> duckdb.DuckDBPyRelation | None:
        """The last statement's result, if it has one."""
        try:
            statements = self._cursor.extract_statements(sql)
            if not statements:
                raise QueryError('The query is empty. Try "from morphemes limit 10".')
            for statement in statements:
                _check(statement)
            return self._cursor.sql(sql)
        except duckdb.Error as error:
            raise self.explain(error) from error

    def explain(self, error: duckdb.Error) -> MorphdbError:
        """A plain error for one that DuckDB raised in running a query or fetching its rows."""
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
