from morphdb.store.database import connect
from morphdb.store.reading import attach


def contents(db):
    """Every table of a DuckDB file, by name, with its rows in stored order."""
    with connect() as connection:
        attach(connection, db, "read_only")
        names = connection.sql("select schema_name || '.' || table_name from duckdb_tables()")
        return {name: connection.sql(f"from {name}").fetchall() for (name,) in names.fetchall()}
