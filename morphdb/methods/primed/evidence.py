"""Reads each position's probability: stored for the corpus's words, worked out for others."""

from collections.abc import Collection, Iterable, Sequence
from functools import cached_property
from typing import Any

from morphdb.methods.primed import weights
from morphdb.pipeline.queries import GIVEN_WORDS, as_query
from morphdb.spelling.cuts import can_cut_before
from morphdb.store.database import Row
from morphdb.store.tables import Tables

# The probability of a cut at each offset where it is not negligible.
Chances = dict[int, float]

_STORED = "select word, position, probability from primed.boundaries"
_CHAIN = "(select word, morphs from main.analyses where method = 'chain')"
# Bounds the memory that one query takes.
_WORDS_PER_QUERY = 100_000


class Evidence:
    def __init__(self, tables: Tables) -> None:
        self._tables = tables

    @cached_property
    def weights(self) -> list[weights.Weight]:
        return weights.stored(self._tables)

    def chances(self, words: Sequence[str]) -> list[Chances]:
        known = {
            word for (word,) in self._tables.matching("select word from main.words", "word", words)
        }
        found: dict[str, Chances] = {word: {} for word in words}
        for word, at, probability in self._tables.matching(_STORED, "word", known) if known else ():
            found[word][at] = probability
        for word, at, probability in self.afresh([w for w in found if w not in known]):
            found[word][at] = probability
        return [found[word] for word in words]

    def afresh(self, words: Sequence[str], above: float = 0.0) -> Iterable[Row]:
        """Rows of a word, an offset and a probability, for words that the corpus lacks."""
        for start in range(0, len(words), _WORDS_PER_QUERY):
            batch = " ".join(words[start : start + _WORDS_PER_QUERY])
            rows = self._tables.query(
                f"{self._new_words_query} where probability > $2", batch, above
            )
            yield from (row for row in rows if can_cut_before(row[0][row[1]]))

    def vocabulary(self, first: str, last: str) -> list[Row]:
        """The stored rows of a range of words, which needs no table of analyses yet."""
        return self._tables.query(f"{_STORED} where word between ? and ?", first, last)

    def rows(self, table: str, words: Collection[str]) -> list[dict[str, Any]]:
        """The rows of one of `sql/primed`'s working tables for any words, worked out afresh."""
        query = f"select step from ({self._query(table, _CHAIN)}) as step"
        return [row for (row,) in self._tables.query(query, " ".join(words))]

    @cached_property
    def _new_words_query(self) -> str:
        return self._query("primed.chances", f"({_CHAIN} limit 0)")

    def _query(self, table: str, analyses: str) -> str:
        given = {"primed.wanted": GIVEN_WORDS, "chain.analyses": analyses}
        return as_query(table, given | weights.sums(self.weights))
