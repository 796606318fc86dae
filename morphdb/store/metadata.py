"""The table `metadata`: what a lexicon is, and how it was built."""

import json
from dataclasses import dataclass

from morphdb.store.database import Connection, comment, create_table, load_rows
from morphdb.version import __version__

# Raise it, and add a migration, whenever a stored table changes so that older code misreads it.
FORMAT_VERSION = 1

TABLE = "main.metadata"
_COLUMNS = {"key": "varchar", "value": "varchar"}


@dataclass(frozen=True)
class Metadata:
    lang: str | None
    methods: tuple[str, ...]
    sources: tuple[str, ...]
    settings: dict[str, str]

    @classmethod
    def from_rows(cls, rows: dict[str, str]) -> "Metadata":
        return cls(
            lang=rows["lang"],
            methods=tuple(json.loads(rows["methods"])),
            sources=tuple(json.loads(rows["sources"])),
            settings={key: value for key, value in rows.items() if "." in key},
        )

    def write(self, connection: Connection) -> None:
        rows = {
            "format": "morphdb",
            "format_version": str(FORMAT_VERSION),
            "program_version": __version__,
            "lang": self.lang,
            "methods": json.dumps(self.methods),
            "sources": json.dumps(sorted(self.sources), ensure_ascii=False),
            **dict(sorted(self.settings.items())),
        }
        connection.execute(f"drop table if exists {TABLE}")
        create_table(connection, TABLE, _COLUMNS)
        load_rows(connection, TABLE, _COLUMNS, rows.items())
        comment(
            connection,
            TABLE,
            "One row per fact about this lexicon: its versions, language, sources and settings.",
            {
                "key": "format, format_version, program_version, lang, methods, sources, "
                "or a setting's name.",
                "value": "Its value as text; methods and sources are JSON lists.",
            },
        )
