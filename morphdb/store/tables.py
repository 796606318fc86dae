"""Reads a lexicon's rows for a segmenter, no more of them than the words at hand need."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import islice
from typing import Any

import duckdb

from morphdb.store.database import Connection, Row

# Beyond this many keys, reading a whole table is cheaper than asking for its rows.
_KEY_BUDGET = 40_000
# A query costs about as much as this many keys.
_QUERY_COST = 1_000


class Tables:
    def __init__(
        self,
        connection: Connection,
        explain: Callable[[duckdb.Error], Exception] | None = None,
        *,
        frugal: bool = False,
    ) -> None:
        """A `frugal` one's indexes hold only the rows last asked for, however many are asked."""
        self.frugal = frugal
        self._connection = connection
        self._explain = explain

    def query(self, sql: str, *parameters: object) -> list[Row]:
        try:
            return self._connection.execute(sql, parameters).fetchall()
        except duckdb.Error as error:
            if self._explain is None:
                raise
            raise self._explain(error) from error

    def matching(self, select: str, key: str, words: Iterable[str], *more: object) -> list[Row]:
        """The rows of a query whose column `key` is one of `words`, which hold no space."""
        return self.query(
            f"select * from ({select}) where {key} in (select unnest(string_split(?, ' ')))",
            *more,
            " ".join(words),
        )

    def index(self, select: str, key: str, *parameters: object, many: bool = False) -> "Index":
        return Index(self, select, key, parameters, many)


class Index:
    """A query's rows as a dictionary that fills on demand.

    The first column is the `key`. A value is the second column if there are just two, else a
    tuple of the rest; with `many`, a sorted list of those.
    """

    def __init__(
        self, tables: Tables, select: str, key: str, parameters: Sequence[object], many: bool
    ) -> None:
        self._tables = tables
        self._select = select
        self._key = key
        self._parameters = parameters
        self._many = many
        self._rows: dict[str, Any] = {}
        self._asked: set[str] = set()
        self._budget = _KEY_BUDGET
        self._complete = False

    @property
    def loaded(self) -> Mapping[str, Any]:
        """The rows that have been read so far."""
        return self._rows

    def load(self) -> None:
        """Read the whole table, once."""
        if not self._complete:
            self._asked.clear()
            self._rows = self._keyed(self._tables.query(self._select, *self._parameters))
            self._complete = True

    def covering(self, keys: Iterable[str]) -> dict[str, Any]:
        """A dictionary with the row of each of `keys` that has one, and perhaps others.

        Pass a generator: it is left unread once the whole table is in memory.
        """
        if self._complete:
            return self._rows
        if self._tables.frugal:
            rows = self._tables.matching(self._select, self._key, set(keys), *self._parameters)
            return self._keyed(rows)
        wanted = list(islice(keys, _KEY_BUDGET + 1))
        missing = set(wanted) - self._asked
        if missing:
            self._budget -= len(missing) + _QUERY_COST
        if len(wanted) > _KEY_BUDGET or self._budget < 0:
            self.load()
        elif missing:
            rows = self._tables.matching(self._select, self._key, missing, *self._parameters)
            self._rows.update(self._keyed(rows))
            self._asked |= missing
        return self._rows

    def _keyed(self, rows: list[Row]) -> dict[str, Any]:
        pairs: Iterable[Row] = rows
        if rows and len(rows[0]) != 2:
            pairs = ((row[0], row[1:]) for row in rows)
        if not self._many:
            return dict(pairs)
        groups: dict[str, Any] = {}
        for key, value in pairs:
            groups.setdefault(key, []).append(value)
        return {key: sorted(values) for key, values in groups.items()}
