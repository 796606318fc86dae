"""The one place that opens DuckDB, and the ways in which Python values reach it."""

import json
import math
import os
import re
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, TypeAlias

import duckdb

from morphdb.errors import UsageError

Connection: TypeAlias = duckdb.DuckDBPyConnection
Row: TypeAlias = tuple[Any, ...]


def connect(
    *,
    threads: int | None = None,
    memory_limit: str | None = None,
    spill: Path | None = None,
    file: Path | None = None,
) -> Connection:
    """Open `file`, or an empty database in memory. It never fetches an extension."""
    config: dict[str, Any] = {
        "autoinstall_known_extensions": False,
        "autoload_known_extensions": False,
        # Otherwise a misspelt table name can resolve to a Python variable.
        "python_enable_replacements": False,
        "temp_directory": str(spill or ""),
    }
    if threads is not None:
        if threads < 1:
            raise UsageError(f"threads must be 1 or more, not {threads}.")
        config["threads"] = threads
    connection = duckdb.connect(file or ":memory:", config=config)
    hide_progress(connection)
    if memory_limit is not None:
        try:
            connection.execute(f"set memory_limit = {literal(memory_limit)}")
        except duckdb.Error:
            connection.close()
            raise UsageError(
                f"{memory_limit!r} is not a memory limit. Give a size such as 500MB or 4GB."
            ) from None
    return connection


def hide_progress(connection: Connection) -> None:
    # In Jupyter without ipywidgets the bar is off already, and DuckDB refuses to change that.
    with suppress(duckdb.InvalidInputException):
        connection.execute("set enable_progress_bar = false")


def literal(value: object) -> str:
    """Write a value as SQL, for the places that take no parameter."""
    if value is None:
        return "null"
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int):
        return f"({value})" if value < 0 else str(value)
    if isinstance(value, float):
        if not math.isfinite(value):
            return f"cast('{value}' as double)"
        # With an exponent DuckDB reads a double; without one, a decimal.
        digits = repr(value) if "e" in repr(value) else f"{value!r}e0"
        return f"({digits})" if digits.startswith("-") else digits
    if isinstance(value, str | Path):
        return "'" + str(value).replace("'", "''") + "'"
    if isinstance(value, list | tuple):
        return "[" + ", ".join(map(literal, value)) + "]"
    raise TypeError(f"no SQL literal for {value!r}")


def identifier(*parts: str) -> str:
    return ".".join('"' + part.replace('"', '""') + '"' for part in parts)


def load_rows(
    connection: Connection, table: str, columns: Mapping[str, str], rows: Iterable[Sequence[Any]]
) -> None:
    """Append rows to a table; `columns` maps each name to its SQL type.

    Each column travels as one JSON array, which is quick and needs neither Arrow nor a file.
    """
    arrays = [json.dumps(values, ensure_ascii=False) for values in zip(*rows, strict=True)]
    if not arrays:
        return
    names = ", ".join(map(identifier, columns))
    values = ", ".join(f"unnest(cast(cast(? as json) as {kind}[]))" for kind in columns.values())
    connection.execute(f"insert into {table} ({names}) select {values}", arrays)


def create_table(
    connection: Connection, table: str, columns: Mapping[str, str], *, temporary: bool = False
) -> None:
    fields = ", ".join(f"{identifier(name)} {kind}" for name, kind in columns.items())
    connection.execute(f"create {'temp ' if temporary else ''}table {table} ({fields})")


def comment(connection: Connection, table: str, about: str, columns: Mapping[str, str]) -> None:
    statements = [f"comment on table {table} is {literal(about)}"]
    statements += [
        f"comment on column {table}.{identifier(name)} is {literal(meaning)}"
        for name, meaning in columns.items()
    ]
    connection.execute(";".join(statements))


def cause(error: duckdb.Error) -> str:
    """DuckDB's message, less its class name and its advice on DuckDB's own settings."""
    message = re.sub(r"^[A-Za-z ]+ Error: ", "", str(error))
    # A write that fails in the background is reported as JSON, with the system's number last.
    if number := re.search(r'"errno":"(\d{1,4})"[^{}]*}\s*$', message):
        return os.strerror(int(number[1]))
    return re.split(r"\n+(?:Possible solutions|Stack Trace|Database is launched)", message)[0]
