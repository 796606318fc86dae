"""Describes a lexicon's tables, for `morphdb tables`."""

import difflib
from dataclasses import dataclass

from morphdb.errors import UsageError
from morphdb.store import definitions
from morphdb.store.database import Row, identifier
from morphdb.store.tables import Tables


@dataclass(frozen=True)
class Description:
    name: str
    about: str
    columns: list[Row]
    sql: str | None


def listing(tables: Tables, internal: bool) -> list[tuple[str, int | None, str]]:
    """Each table's name, row count and meaning. A view is not counted, as that could be slow."""
    return [
        (_short(f"{schema}.{name}"), None if is_view else _count(tables, schema, name), about)
        for schema, name, about, is_view in _relations(tables)
        if internal or schema != "internal"
    ]


def describe(tables: Tables, wanted: str) -> Description:
    made = tables.query(f"select name, about, sql from {definitions.TABLE}")
    about = {name: about for name, about, _ in made}
    about |= {f"{schema}.{name}": text for schema, name, text, _ in _relations(tables)}
    name = _resolve(wanted, list(about))
    columns = tables.query(
        "select column_name, lower(data_type), coalesce(comment, '') from duckdb_columns() "
        "where database_name = current_database() and schema_name || '.' || table_name = ? "
        "order by column_index",
        name,
    )
    sql = next((sql for made_name, _, sql in made if made_name == name), None)
    return Description(_short(name), about[name] or "", columns, sql)


def _relations(tables: Tables) -> list[Row]:
    return tables.query("""
        select schema_name, name, coalesce(comment, ''), is_view
        from (
            select database_name, schema_name, table_name as name, comment, false as is_view
            from duckdb_tables()
            union all
            select database_name, schema_name, view_name, comment, true
            from duckdb_views() where not internal
        )
        where database_name = current_database()
        order by schema_name <> 'main', schema_name = 'internal', schema_name, name
    """)


def _count(tables: Tables, schema: str, name: str) -> int:
    return int(tables.query(f"select count(*) from {identifier(schema, name)}")[0][0])


def _short(name: str) -> str:
    return name.removeprefix("main.")


def _resolve(wanted: str, names: list[str]) -> str:
    for exact in (wanted, f"main.{wanted}"):
        if exact in names:
            return exact
    near = [name for name in names if name.endswith(f".{wanted}")]
    if len(near) == 1:
        return near[0]
    near = near or difflib.get_close_matches(wanted, list(map(_short, names)))
    hint = f" Did you mean {' or '.join(near)}?" if near else ""
    raise UsageError(f"There is no table {wanted!r}.{hint} `morphdb tables` lists them.")
