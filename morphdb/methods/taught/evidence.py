"""Gathers from a lexicon what the features of words need."""

from collections.abc import Iterator, Sequence

from morphdb.methods import chain
from morphdb.methods.taught.features import Place, places
from morphdb.methods.taught.strings import StringIndex
from morphdb.segment.tables import Tables
from morphdb.settings import restore


class Evidence:
    def __init__(self, tables: Tables) -> None:
        stored = dict(tables.query("select key, value from main.metadata"))
        self.chain = chain.Segmenter(tables, restore("chain", chain.Settings(), stored))
        self.strings = StringIndex(tables)

    def places(self, words: Sequence[str]) -> Iterator[list[Place]]:
        strings = self.strings.within(words)
        for word, chances in zip(words, self.chain.boundaries(words), strict=True):
            yield places(word, chances, strings)
