"""Reads the strings in a user's query, for words that the tables spell otherwise."""

import glob
import re
from collections.abc import Iterator
from pathlib import Path

import duckdb

from morphdb.spelling.words import WordRules
from morphdb.store.database import literal
from morphdb.store.querying import STORED_FORM
from morphdb.store.tables import Tables

_STRING = re.compile(rb"'((?:[^']|'')*)'")
_QUOTED_NAME = re.compile(rb'"((?:[^"]|"")*)"')


def spelling_hint(query: str, rules: WordRules, tables: Tables, found_nothing: bool) -> str | None:
    """Advice on the first string that cannot match as typed, though its stored form might."""
    if STORED_FORM in query.lower():
        return None
    for typed in _quoted(query, _STRING):
        stored = rules.normalise(typed)
        if stored == typed or not stored:
            continue
        # Capitals are easily seen, and often meant: for a heading, say.
        if found_nothing or (stored != typed.lower() and _is_word(tables, stored)):
            return (
                f"The tables spell {literal(typed)} as {literal(stored)}{_unseen(typed, stored)}. "
                f"Compare with {STORED_FORM}({literal(typed)})."
            )
    return None


def files_named(query: str) -> list[Path]:
    """The files that a query may read, so that its result is not written over one."""
    names = [*_quoted(query, _STRING), *_quoted(query, _QUOTED_NAME)]
    patterns = [name for name in names if "." in name]
    matches = [match for name in patterns for match in glob.glob(name, recursive=True)]  # noqa: PTH207
    return list(map(Path, [*names, *matches]))


def _quoted(query: str, pattern: re.Pattern[bytes]) -> Iterator[str]:
    text = query.replace("\0", " ").encode(errors="replace")
    for start, _ in duckdb.tokenize(text.decode()):
        if match := pattern.match(text, start):
            mark = match[0][:1]
            yield match[1].replace(2 * mark, mark).decode()


def _is_word(tables: Tables, stored: str) -> bool:
    return bool(tables.query("select 1 from main.words where word = ?", stored))


def _unseen(typed: str, stored: str) -> str:
    return "" if stored == typed.lower() else ", with other code points"
