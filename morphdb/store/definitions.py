"""Records which tables morphdb made, and with what SQL. All others are the user's, and are kept."""

from collections.abc import Callable, Iterable
from contextlib import suppress

import duckdb

from morphdb.store.database import Connection, comment, create_table, identifier, load_rows

TABLE = "internal.definitions"
_COLUMNS = {"name": "varchar", "about": "varchar", "stored": "boolean", "sql": "varchar"}


def begin(connection: Connection) -> None:
    connection.execute(f"create schema if not exists internal; drop table if exists {TABLE}")
    create_table(connection, TABLE, _COLUMNS)
    comment(
        connection,
        TABLE,
        "One row per table that morphdb made. A rebuild replaces these and keeps all others.",
        {
            "name": "The table.",
            "about": "What a row of a working table is.",
            "stored": "False for a working table that was dropped after use.",
            "sql": "The query that made it; null if Python loaded its rows.",
        },
    )
    record(connection, [(TABLE, None, True, None)])


def record(
    connection: Connection, rows: Iterable[tuple[str, str | None, bool, str | None]]
) -> None:
    rows = list(rows)
    connection.execute(f"delete from {TABLE} where list_contains(?, name)", [[r[0] for r in rows]])
    load_rows(connection, TABLE, _COLUMNS, rows)


def drop_own_tables(connection: Connection, chosen: Callable[[str], bool]) -> None:
    """Drop the chosen ones of morphdb's tables, and any schema that this leaves empty."""
    rows = connection.execute(f"select name, stored from {TABLE} where name <> ?", [TABLE])
    names = {name: stored for name, stored in rows.fetchall() if chosen(name)}
    tables = [name.split(".") for name, stored in names.items() if stored]
    for table in tables:
        connection.execute(f"drop table if exists {identifier(*table)}")
    connection.execute(f"delete from {TABLE} where list_contains(?, name)", [list(names)])
    for schema in {table[0] for table in tables} - {"main", "internal"}:
        _drop_if_empty(connection, schema)
    # Frees the old tables' blocks for the new ones.
    connection.execute("checkpoint")


def _drop_if_empty(connection: Connection, schema: str) -> None:
    with suppress(duckdb.DependencyException):
        connection.execute(f"drop schema if exists {identifier(schema)} restrict")
