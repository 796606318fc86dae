"""Gathers from a lexicon what the features of words need."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from morphdb.methods import chain
from morphdb.methods.taught.features import Place, places
from morphdb.methods.taught.strings import StringIndex, Strings
from morphdb.settings import restore
from morphdb.store.tables import Tables


class Example(NamedTuple):
    """A taught word, with all that fitting needs to know of it."""

    word: str
    morphs: Sequence[str]
    chain_morphs: Sequence[str]
    places: list[Place]
    strings: Strings


class Evidence:
    def __init__(self, tables: Tables) -> None:
        stored: dict[str, str] = dict(tables.query("select key, value from main.metadata"))
        self.chain = chain.Segmenter(tables, restore("chain", chain.Settings(), stored))
        self.strings = StringIndex(tables)

    def places(self, words: Sequence[str], strings: Strings) -> Iterator[list[Place]]:
        for word, chances in zip(words, self.chain.boundaries(words), strict=True):
            yield places(word, chances, strings)

    def examples(self, analyses: Sequence[Sequence[str]]) -> list[Example]:
        words = ["".join(morphs) for morphs in analyses]
        strings = self.strings.within(words)
        described = zip(analyses, self.chain.rank(words), self.places(words, strings), strict=True)
        return [
            Example(guess.word, morphs, guess.morphs, found, strings)
            for morphs, (guess,), found in described
        ]
