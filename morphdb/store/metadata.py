"""The table `metadata`: what a lexicon is, and how it was built."""

import json
from dataclasses import dataclass

from morphdb.spelling.words import RULES_VERSION, WordRules
from morphdb.store.database import Connection, comment, create_table, load_rows
from morphdb.version import __version__

# Raise it, and add a migration, whenever a stored table changes so that older code misreads it.
FORMAT_VERSION = 2

TABLE = "main.metadata"
_COLUMNS = {"key": "varchar", "value": "varchar"}


@dataclass(frozen=True)
class Metadata:
    lang: str | None
    methods: tuple[str, ...]
    sources: tuple[str, ...]
    settings: dict[str, str]
    letters: str = ""
    inner_letters: str = ""
    word_rules: int = RULES_VERSION
    """Their version, which a lexicon keeps for life, whatever its format becomes."""

    @property
    def rules(self) -> WordRules:
        """The rules that its words were counted by, and that text must be read by."""
        return WordRules(self.lang, self.letters, self.inner_letters, self.word_rules)

    @classmethod
    def from_rows(cls, rows: dict[str, str]) -> "Metadata":
        if rows["format_version"] == "1":
            rows = {"letters": "", "inner_letters": "", "word_rules": "1", **rows}
        if not 1 <= int(rows["word_rules"]) <= RULES_VERSION:
            raise ValueError(f"word_rules is {rows['word_rules']}")
        return cls(
            lang=rows["lang"],
            methods=tuple(json.loads(rows["methods"])),
            sources=tuple(json.loads(rows["sources"])),
            settings={key: value for key, value in rows.items() if "." in key},
            letters=rows["letters"] or "",
            inner_letters=rows["inner_letters"] or "",
            word_rules=int(rows["word_rules"]),
        )

    def write(self, connection: Connection) -> None:
        rows = {
            "format": "morphdb",
            "format_version": str(FORMAT_VERSION),
            "program_version": __version__,
            "lang": self.lang,
            "letters": self.letters,
            "inner_letters": self.inner_letters,
            "word_rules": str(self.word_rules),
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
                "key": "format, format_version, program_version, lang, letters, inner_letters, "
                "word_rules (their version), methods, sources, or a setting's name.",
                "value": "Its value as text; methods and sources are JSON lists.",
            },
        )
