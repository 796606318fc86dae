"""Gives any word its lexeme and search key: stored for the corpus's words, derived for others."""

from collections.abc import Collection
from functools import cache, cached_property
from pathlib import Path
from typing import NamedTuple

from morphdb.errors import LexiconError
from morphdb.shell import command_line
from morphdb.spelling.words import MAX_WORD_LENGTH
from morphdb.store.tables import Tables

_STORED = "select word, lexeme, key from main.lexemes"
# A user may have a table `lexemes` of their own in a lexicon of format 1.
_IS_BUILT = "select count(*) from internal.definitions where name = 'main.lexemes'"
_FORMS = """
    select word, frequency from main.lexemes inner join main.words using (word)
    where lexeme = ? order by frequency desc, word
"""


class Placing(NamedTuple):
    lexeme: str
    key: str


class Lexemes:
    """Words arrive in their stored form."""

    def __init__(self, tables: Tables, path: Path) -> None:
        self._tables = tables
        self._path = path
        self._stored = tables.index(_STORED, "word")

    @cached_property
    def built(self) -> bool:
        """False for a lexicon of format 1."""
        return self._tables.query(_IS_BUILT) == [(1,)]

    def require(self) -> None:
        if not self.built:
            raise LexiconError(
                f"{self._path} was built by an older morphdb, and has no lexemes or search keys. "
                f"Add them with `{command_line('build', self._path, db=self._path)}`."
            )

    def of(self, words: Collection[str]) -> dict[str, Placing]:
        """Each word's lexeme and key. All that the corpus lacks cost one query together."""
        self.require()
        stored = self._stored.covering(iter(words))
        found = {word: Placing(*stored.get(word) or (word, word)) for word in words}
        if new := [w for w in found if w not in stored and 0 < len(w) <= MAX_WORD_LENGTH]:
            rows = self._tables.query(_placing_query(), " ".join(new))
            found |= {word: Placing(lexeme, key) for word, lexeme, key in rows}
        return found

    def forms(self, lexeme: str) -> list[tuple[str, int]]:
        """The corpus's words that a lexeme heads, with their frequencies, commonest first."""
        self.require()
        return self._tables.query(_FORMS, lexeme)


@cache
def _placing_query() -> str:
    """The build's own definitions as one query, on given words instead of the corpus's."""
    # Only a new word pays for loading the templates.
    from morphdb.pipeline import planning, templates

    stored = ["corpus.words", "lexicon.lexemes", *planning.stored_tables("lexemes")]
    given = {name: templates.template(name).relation() for name in stored}
    stages = planning.plan(["lexemes.guesses"], {}, given | {"lexemes.new_words": "new_words"})
    return (
        "with new_words as (select unnest(string_split(?, ' ')) as word) "
        f"select word, lexeme, key from ({stages[-1].sql})"
    )
