"""The words that an export is made from."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from morphdb.errors import InputError
from morphdb.pipeline.statements import statement
from morphdb.segmenting.engine import Engine
from morphdb.store.database import Row


@dataclass(frozen=True)
class Selection:
    engine: Engine
    method: str
    min_frequency: int

    def __post_init__(self) -> None:
        [(highest,)] = self.engine.tables.query("select max(frequency) from main.words")
        if highest < self.min_frequency:
            raise InputError(
                f"No word occurs {self.min_frequency:,} times or more. "
                f"Pass --min-frequency {highest} or lower."
            )

    def rows(self, name: str, **values: object) -> list[Row]:
        """Run a file of `sql/export/`."""
        return self.engine.tables.query(
            statement(
                f"export.{name}", method=self.method, min_frequency=self.min_frequency, **values
            )
        )

    @contextmanager
    def working(self, *tables: str) -> Iterator[None]:
        """Drop these temporary tables after the block, as the lexicon may stay open."""
        try:
            yield
        finally:
            for table in tables:
                self.engine.tables.query(f"drop table if exists temp.main.{table}")
