"""The tables of the method that Python fills: what was taught, and what was fitted to it."""

from collections.abc import Iterable, Sequence
from typing import Any

from morphdb.errors import BuildError
from morphdb.methods.taught.evidence import has_table
from morphdb.methods.taught.lessons import Lesson, Lessons
from morphdb.spelling.words import WordRules
from morphdb.store import definitions
from morphdb.store.database import Connection, comment, create_table, load_rows
from morphdb.store.tables import Tables

WORDS = "taught.words"
LABELS = "taught.labels"
FACTS = "taught.facts"
WEIGHTS = "taught.weights"
LETTERS = "internal.taught_letters"

_TABLES = {
    WORDS: (
        "One row per taught word.",
        {
            "word": ("varchar", "The word in its stored spelling. The corpus need not hold it."),
            "morphs": ("varchar[]", "Its pieces, as taught."),
        },
    ),
    LABELS: (
        "One row per taught word for which an interlinear text gave more than the cuts.",
        {
            "word": ("varchar", "A word of taught.words."),
            "roles": ("varchar[]", "For each morph, prefix, root or suffix; null if not given."),
            "underlying": ("varchar[]", "Each morph before any change; null if not given."),
        },
    ),
    FACTS: (
        "One row per known fact.",
        {
            "kind": ("varchar", "prefix, suffix, root, not prefix, not suffix or whole."),
            "form": ("varchar", "The string that it is about, in its stored spelling."),
        },
    ),
    WEIGHTS: (
        "One row per feature.",
        {
            "feature": ("varchar", "A fact about a cut or a morph. +ed$ is a cut before final ed."),
            "weight": ("double", "What it adds to an analysis's log-weight, for each unit."),
        },
    ),
    LETTERS: (
        "One row per common letter, sorted into two kinds that tend to alternate in words.",
        {"letter": ("varchar", "A code point."), "kind": ("varchar", "A or B.")},
    ),
}
_EXISTS = """
    from information_schema.tables
    where table_catalog = current_database() and lower(table_schema || '.' || table_name) = ?
"""


def store(connection: Connection, table: str, rows: Iterable[Sequence[Any]]) -> None:
    if connection.execute(_EXISTS, [table]).fetchall():
        raise BuildError(
            f"The lexicon has a table or view of yours called {table}, a name that morphdb needs. "
            "Rename it with a DuckDB client. Nothing was changed."
        )
    about, columns = _TABLES[table]
    types = {name: kind for name, (kind, _) in columns.items()}
    connection.execute("create schema if not exists taught")
    create_table(connection, table, types)
    load_rows(connection, table, types, sorted(rows, key=tuple))
    comment(connection, table, about, {name: text for name, (_, text) in columns.items()})
    definitions.record(connection, [(table, None, True, None)])


def store_lessons(connection: Connection, lessons: Lessons) -> None:
    words = lessons.words.items()
    store(connection, WORDS, ((word, each.morphs) for word, each in words))
    store(connection, LABELS, ((word, *each[1:]) for word, each in words if any(each[1:])))
    store(connection, FACTS, lessons.facts)


def stored_lessons(tables: Tables) -> Lessons:
    if not has_table(tables, WORDS):
        return Lessons()
    # Format 1 has the words alone.
    labels, facts = (
        tables.query(f"select {', '.join(_TABLES[name][1])} from {name}")
        if has_table(tables, name)
        else []
        for name in (LABELS, FACTS)
    )
    given = {word: [each and tuple(each) for each in lists] for word, *lists in labels}
    rows = tables.query(f"select word, morphs from {WORDS} order by word")
    return Lessons({w: Lesson(tuple(morphs), *given.get(w, ())) for w, morphs in rows}, set(facts))


def respelt_lessons(tables: Tables, rules: WordRules) -> Lessons:
    """What a lexicon was taught, spelt by `rules`, since a rebuild may change the language."""
    stored, found = stored_lessons(tables), Lessons()
    for kind, form in sorted(stored.facts):
        found.add_fact(kind, rules.normalise(form))
    for lesson in stored.words.values():
        for part in lesson.respelt(rules):
            found.add_word(part)
    return found
