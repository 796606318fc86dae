"""Where a table's file is, and what SQL calls the table. It imports nothing heavy."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent.parent
# A wheel carries sql/ inside the package; a checkout has it alongside.
SQL_ROOT = _PACKAGE / "sql" if (_PACKAGE / "sql").is_dir() else _PACKAGE.parent / "sql"

STORED_SCOPES = ("public", "internal")
WORKING_SCOPES = ("temporary", "inline")
_MAIN_SCHEMA_FOLDERS = ("corpus", "lexicon")


def path_of(name: str) -> Path:
    return SQL_ROOT / (name.replace(".", "/") + ".sql")


def relation_of(name: str, scope: str) -> str:
    folder, table = name.split(".")
    if scope in WORKING_SCOPES:
        return f"{folder}_{table}"
    if scope == "internal":
        return f"internal.{folder}_{table}"
    return f"main.{table}" if folder in _MAIN_SCHEMA_FOLDERS else name
