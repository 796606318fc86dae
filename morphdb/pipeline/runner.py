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
# Working tables lie in a database of their own, which all of a build's connections see.
WORK = "working_tables.main"


def define_macros(connection: Connection) -> None:
    for statement in macros():
        connection.execute(statement)


def make_room(connection: Connection) -> None:
    # A thread scans whole row groups, and most vocabularies would not fill one of the usual size.
    connection.execute("attach if not exists ':memory:' as working_tables (row_group_size 32768)")


def run(
    connection: Connection, stages: Sequence[Stage], keep: Collection[str] = ()
) -> Iterator[Stage]:
    """Create each table in turn, yielding its stage just before."""
    batch = Batch(connection, stages, keep)
    for stage in stages:
        yield stage
        batch.create(connection, stage)
        batch.ended(stage)


class Batch:
    """Stages whose working tables are dropped after their last reader, but for those to `keep`."""

    def __init__(
        self, connection: Connection, stages: Sequence[Stage], keep: Collection[str] = ()
    ) -> None:
        self._connection = connection
        self._readers = Counter(relation for stage in stages for relation in stage.inputs)
        self._working = {stage.relation for stage in stages if not stage.stored}
        self._keep = keep
        make_room(connection)
        for schema in sorted({stage.relation.split(".")[0] for stage in stages if stage.stored}):
            connection.execute(f"create schema if not exists {schema}")

    def create(self, connection: Connection, stage: Stage) -> None:
        """Any connection to the same databases will do."""
        try:
            for relation in sorted(stage.inputs & self._working):
                _name(connection, relation)
            if stage.stored:
                _store(connection, stage)
            else:
                connection.execute(
                    f"create or replace table {WORK}.{stage.relation} as\n{stage.sql}"
                )
        except _FAULTS as error:
            if stage.stored and "already exists" in str(error):
                raise BuildError(
                    f"The lexicon has a table or view of yours called {stage.relation}, a name "
                    "that morphdb needs. Rename it with a DuckDB client. Nothing was changed."
                ) from error
            raise BuildError(f"Table {stage.label} failed: {error}\n\n{stage.sql}") from error

    def ended(self, stage: Stage) -> None:
        if not stage.stored and (stage.relation in self._keep or not self._readers[stage.relation]):
            _name(self._connection, stage.relation)
        self._readers.subtract(stage.inputs)
        for relation in sorted(stage.inputs & self._working):
            if not self._readers[relation] and relation not in self._keep:
                self._connection.execute(
                    f"drop view if exists temp.{relation}; drop table {WORK}.{relation}"
                )


def _name(connection: Connection, relation: str) -> None:
    """Let a query call a working table by its bare name, even if a user's table has that too."""
    connection.execute(f"create or replace temp view {relation} as from {WORK}.{relation}")


def _store(connection: Connection, stage: Stage) -> None:
    source = stage.template
    # Rows in key order make files repeatable, and let a look-up skip most of a table.
    order = ", ".join(map(identifier, source.key)) or "all"
    connection.execute(
        f"create table {stage.relation} as select * from (\n{stage.sql}\n) order by {order}"
    )
    columns = [
        column[0] for column in connection.execute(f"from {stage.relation} limit 0").description
    ]
    if set(columns) != set(source.columns):
        odd = ", ".join(sorted(set(columns) ^ set(source.columns)))
        raise BuildError(f"The header and the query of {source.name} disagree on columns: {odd}")
    comment(connection, stage.relation, source.about, source.columns)
