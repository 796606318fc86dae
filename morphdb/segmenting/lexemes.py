"""Gives any word its lexeme and search key: stored for the corpus's words, derived for others."""

from collections.abc import Collection, Mapping
from functools import cache, cached_property
from pathlib import Path
from typing import NamedTuple

from morphdb.errors import LexiconError
from morphdb.pipeline.queries import GIVEN_WORDS, as_query
from morphdb.segmenting.memory import Memory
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
# How many affixes a new word may lose, one after another, in search of a relative.
_LOSSES = 2


class Placing(NamedTuple):
    lexeme: str
    key: str


class Lexemes:
    """Words arrive in their stored form."""

    def __init__(self, tables: Tables, path: Path) -> None:
        self._tables = tables
        self._path = path
        self._stored = tables.index(_STORED, "word")
        self._guesses = Memory(self._guessed)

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
        """Each word's lexeme and key. All that the corpus lacks are placed together."""
        self.require()
        stored = self.stored(words)
        new = self._guesses.covering(word for word in words if word not in stored)
        return {word: Placing(*stored[word]) if word in stored else new[word] for word in words}

    def stored(self, strings: Collection[str]) -> Mapping[str, tuple[str, str]]:
        """The lexeme and key of each of these that is a word of the corpus, and perhaps others."""
        return self._stored.covering(iter(strings))

    def forms(self, lexeme: str) -> list[tuple[str, int]]:
        """The corpus's words that a lexeme heads, with their frequencies, commonest first."""
        self.require()
        return self._tables.query(_FORMS, lexeme)

    def _guessed(self, words: list[str], losses: int = _LOSSES) -> list[Placing]:
        usable = " ".join(word for word in words if 0 < len(word) <= MAX_WORD_LENGTH)
        rows = self._tables.query(_guesses_query(), usable) if usable else []
        found = {word: Placing(lexeme, key) for word, lexeme, key, _ in rows}
        if losses and (bared := {word: bare for word, _, _, bare in rows if bare}):
            stored = self._stored.covering(bared.values())
            new = sorted({bare for bare in bared.values() if bare not in stored})
            guessed = dict(zip(new, self._guessed(new, losses - 1), strict=True))
            found |= {word: guessed.get(b) or Placing(*stored[b]) for word, b in bared.items()}
        return [found.get(word) or Placing(word, word) for word in words]


@cache
def _guesses_query() -> str:
    subjects = f"(select word, 0 as frequency, false as is_sampled from {GIVEN_WORDS})"
    return as_query("lexemes.guesses", {"lexemes.subjects": subjects})
