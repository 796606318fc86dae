"""Reads each position's probability: stored for the corpus's words, worked out for others."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from functools import cached_property
from typing import Any

from morphdb.methods.primed import weights
from morphdb.methods.primed.weights import Weight
from morphdb.pipeline.queries import GIVEN_WORDS, as_query
from morphdb.spelling.cuts import can_cut_before
from morphdb.store.database import Row
from morphdb.store.tables import Tables

# The probability of a cut at each offset where it is not negligible.
Chances = dict[int, float]

_WORDS = "select word from main.words"
_STORED = "select word, position, probability from primed.boundaries"
_CHAIN = "(select word, morphs from main.analyses where method = 'chain')"
# Bounds the memory that one query takes.
_WORDS_PER_QUERY = 100_000


class Evidence:
    def __init__(self, tables: Tables) -> None:
        self._tables = tables

    @cached_property
    def weights(self) -> list[Weight]:
        return weights.stored(self._tables)

    def chances(self, words: Sequence[str]) -> list[Chances]:
        known = {word for (word,) in self._tables.matching(_WORDS, "word", words)}
        found = _gathered(self._tables.matching(_STORED, "word", known) if known else ())
        found |= self.afresh([word for word in words if word not in known])
        return [found[word] for word in words]

    def afresh(self, words: Sequence[str], above: float = 0.0) -> dict[str, Chances]:
        """For words that the corpus lacks, the probabilities that are `above` a floor."""
        rows = []
        for start in range(0, len(words), _WORDS_PER_QUERY):
            query = f"{self._new_words_query} where probability > $2"
            rows += self._tables.query(query, " ".join(words[start:][:_WORDS_PER_QUERY]), above)
        return _gathered(row for row in rows if can_cut_before(row[0][row[1]]))

    def vocabulary(self, words: Sequence[str]) -> dict[str, Chances]:
        """For a sorted run of the corpus's words, in a lexicon that is still being built."""
        query = f"{_STORED} where word between ? and ?"
        return _gathered(self._tables.query(query, words[0], words[-1]))

    def rows(self, table: str, words: Collection[str]) -> list[dict[str, Any]]:
        """The rows of one of `sql/primed`'s working tables for any words, worked out afresh."""
        query = f"select step from ({_query(table, _CHAIN, self.weights)}) as step"
        return [row for (row,) in self._tables.query(query, " ".join(words))]

    @cached_property
    def _new_words_query(self) -> str:
        # With one set of weights, the query is planned sooner.
        alike = [each._replace(weight=each.new_word_weight) for each in self.weights]
        return _query("primed.chances", f"({_CHAIN} limit 0)", alike)


def _query(table: str, analyses: str, chosen: Sequence[Weight]) -> str:
    given = {"primed.wanted": GIVEN_WORDS, "chain.analyses": analyses}
    return as_query(table, given | weights.sums(chosen))


def _gathered(rows: Iterable[Row]) -> dict[str, Chances]:
    """A word without rows has no chance of a cut."""
    found: dict[str, Chances] = defaultdict(dict)
    for word, at, probability in rows:
        found[word][at] = probability
    return found
