"""Makes the method's tables in a draft lexicon, for `teach` and for a rebuild."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any

from morphdb.methods import Method
from morphdb.methods.materialising import Materialiser
from morphdb.methods.taught import lessons as lesson_table
from morphdb.methods.taught.evidence import Evidence
from morphdb.methods.taught.fitting import Fit, learn_weights
from morphdb.methods.taught.lessons import Lessons
from morphdb.methods.taught.settings import Settings
from morphdb.pipeline.planning import stored_tables
from morphdb.sources.notes import counted
from morphdb.store.database import Connection, comment, create_table, load_rows
from morphdb.store.tables import Tables


class Learner:
    def __init__(self, connection: Connection, tables: Materialiser, settings: Settings) -> None:
        self._connection = connection
        self._tables = tables
        self._settings = settings

    def keep(self, lessons: Lessons) -> None:
        columns = {
            "word": ("varchar", "The word in its stored spelling. The corpus need not hold it."),
            "morphs": ("varchar[]", "Its pieces, as taught."),
        }
        self._load(lesson_table.TABLE, "One row per taught word.", columns, lessons.items())

    def learn(self, lessons: Lessons, progress: Callable[[str], None]) -> Fit:
        """Fit the weights, and rank every word. Needs `metadata`, and chain's tables."""
        self._tables.make(stored_tables("taught"))
        progress("taught: fitting the weights")
        found = Evidence(Tables(self._connection)).examples(sorted(lessons.values()))
        fit = learn_weights(found, self._settings.min_words)
        columns = {
            "feature": (
                "varchar",
                "A fact about a cut or a morph. +ed$ is a cut before a final ed.",
            ),
            "weight": ("double", "What it adds to an analysis's log-weight, for each unit."),
        }
        about = "One row per feature. Empty if the taught words do not help."
        self._load("taught.weights", about, columns, fit.weights.items())
        self._tables.make_methods([Method("taught")])
        return fit

    def notes(self, fit: Fit) -> list[str]:
        if fit.weights:
            return []
        taught = counted(len(fit.before), "taught word")
        least = self._settings.min_words
        more = f"at least {least}" if len(fit.before) < least else "more"
        notes = [
            f"Too few words to help: {taught} did not improve on chain, which still cuts all "
            f"other words. Teach {more}, with and without cuts; `morphdb suggest` picks them."
        ]
        if all(word.is_exact for word in fit.before):
            notes.append("No taught word differs from chain's guess. Were the corrections saved?")
        return notes

    def _load(
        self,
        table: str,
        about: str,
        columns: Mapping[str, tuple[str, str]],
        rows: Iterable[tuple[str, Any]],
    ) -> None:
        types = {name: kind for name, (kind, _) in columns.items()}
        self._connection.execute("create schema if not exists taught")
        create_table(self._connection, table, types)
        load_rows(self._connection, table, types, sorted(rows))
        comment(self._connection, table, about, {name: text for name, (_, text) in columns.items()})
        self._tables.loaded(table, table)
