"""Runs planned stages: the one place where a template becomes a commented table."""

from collections import Counter
from collections.abc import Collection, Iterator, Sequence

import duckdb

from morphdb.errors import BuildError
from morphdb.pipeline.planning import Stage
from morphdb.pipeline.templates import macros
from morphdb.store.database import Connection, comment, identifier

# Faults of the SQL itself, unlike a full disk or an interrupt.
_FAULTS = (duckdb.ProgrammingError, duckdb.DataError, duckdb.NotSupportedError)


def define_macros(connection: Connection) -> None:
    for statement in macros():
        connection.execute(statement)


def run(
    connection: Connection, stages: Sequence[Stage], keep: Collection[str] = ()
) -> Iterator[Stage]:
    """Create each table, yielding its stage just before.

    A temporary table is dropped after its last reader, unless its relation is in `keep`.
    """
    readers = Counter(relation for stage in stages for relation in stage.inputs)
    temporary = {stage.relation for stage in stages if not stage.stored}.difference(keep)
    for stage in stages:
        yield stage
        try:
            _create(connection, stage)
        except _FAULTS as error:
            if stage.stored and "already exists" in str(error):
                raise BuildError(
                    f"The lexicon has a table or view of yours called {stage.relation}, a name "
                    "that morphdb needs. Rename it with a DuckDB client. Nothing was changed."
                ) from error
            raise BuildError(f"Table {stage.label} failed: {error}\n\n{stage.sql}") from error
        readers.subtract(stage.inputs)
        for relation in stage.inputs & temporary:
            if not readers[relation]:
                connection.execute(f"drop table {relation}")


def _create(connection: Connection, stage: Stage) -> None:
    if not stage.stored:
        connection.execute(f"create temp table {stage.relation} as\n{stage.sql}")
        return
    source = stage.template
    # Rows in key order make files repeatable, and let a look-up skip most of a table.
    order = ", ".join(map(identifier, source.key)) or "all"
    connection.execute(
        f"create schema if not exists {stage.relation.split('.')[0]};"
        f"create table {stage.relation} as select * from (\n{stage.sql}\n) order by {order}"
    )
    columns = [
        column[0] for column in connection.execute(f"from {stage.relation} limit 0").description
    ]
    if set(columns) != set(source.columns):
        odd = ", ".join(sorted(set(columns) ^ set(source.columns)))
        raise BuildError(f"The header and the query of {source.name} disagree on columns: {odd}")
    comment(connection, stage.relation, source.about, source.columns)
