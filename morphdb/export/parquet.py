"""The public tables, a Parquet file each."""

import json
from pathlib import Path

import duckdb

from morphdb.errors import OutputError, UsageError
from morphdb.export.files import replacing_files
from morphdb.methods import Method
from morphdb.pipeline.statements import statement
from morphdb.segmenting.engine import Engine
from morphdb.store.database import cause, identifier, literal
from morphdb.store.paths import named_for_duckdb


def write(engine: Engine, method: str | None, folder: Path) -> str:
    """With a `method`, the other methods' tables and rows are left out."""
    if folder.exists() and not folder.is_dir():
        raise UsageError(f"{folder} is a file. Give --output a folder, for a file per table.")
    tables = engine.tables.query(statement("export.public_tables"))
    if method:
        schemas = ("main", Method(method).schema, *Method(method).segmenter.extra_folders)
        tables = [table for table in tables if table[0] in schemas]
    paths = [
        folder / f"{schema}.{name}.parquet".removeprefix("main.") for schema, name, *_ in tables
    ]
    with replacing_files(engine, paths) as drafts:
        for (schema, name, about, meanings), path, draft in zip(tables, paths, drafts, strict=True):
            rows = f"from {identifier(schema, name)}"
            columns = dict(meanings)
            if method and schema == "main" and "method" in columns:
                rows += f" where method = {literal(method)}"
            comments = json.dumps({"about": about, "columns": columns}, ensure_ascii=False)
            try:
                with named_for_duckdb(draft.parent) as parent:
                    engine.file.connection.execute(
                        f"copy ({rows}) to {literal(parent / draft.name)} (format parquet, "
                        f"use_tmp_file false, kv_metadata {{comments: {literal(comments)}}})"
                    )
            except duckdb.InterruptException as error:
                raise KeyboardInterrupt from error
            except duckdb.Error as error:
                raise OutputError(f"Cannot write {path}: {cause(error)}.") from error
    summary = f"Wrote {len(paths)} tables to {folder}."
    if others := sorted(set(folder.glob("*.parquet")) - set(paths)):
        summary += f" Other Parquet files there, such as {others[0].name}, were left as they were."
    return summary
