"""Runs the queries of `sql/report/`."""

from collections import namedtuple
from dataclasses import dataclass
from typing import Any

import duckdb

from morphdb.pipeline.statements import statement
from morphdb.segmenting.engine import Engine
from morphdb.store.reading import unreadable

# The sections that read one method's own tables, whichever method the page is about.
_NEEDS = {"similarity": "dasgupta-ng", "signatures": "sharma"}


@dataclass(frozen=True)
class Section:
    sql: str
    # Named tuples, by the query's columns.
    rows: list[Any]
    # The method that was not built, for want of which there are no rows.
    lacks: str | None = None


def section(engine: Engine, method: str, name: str) -> Section:
    sql = statement(f"report.{name}", method=method)
    if name in _NEEDS and _NEEDS[name] not in engine.methods:
        return Section(sql, [], _NEEDS[name])
    try:
        result = engine.file.connection.execute(sql)
        row = namedtuple("row", [column[0] for column in result.description])  # type: ignore[misc]
        return Section(sql, list(map(row._make, result.fetchall())))
    except duckdb.Error as error:
        raise unreadable(engine.file.path, error) from error
