"""Gathers from a lexicon what the features of words need."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

from morphdb.methods import chain, primed
from morphdb.methods.taught import features
from morphdb.methods.taught.columns import FLOATS
from morphdb.pipeline.queries import as_query
from morphdb.settings import restore
from morphdb.spelling.cuts import can_cut_before
from morphdb.store import definitions
from morphdb.store.tables import Tables

# The share of chain's affixes, counted by word, that are known.
_COVERAGE = """
    select
        coalesce(sum(if(kind = 'prefix', prefixes, suffixes)), 0)
        / (select sum(prefixes + suffixes) + 1 from internal.taught_strings)
    from internal.taught_strings as strings
    inner join (select unnest(cast(? as varchar[])) as kind, unnest(cast(? as varchar[])) as form)
        on string = form
    where kind in ('prefix', 'suffix')
"""
_UNKNOWN: Mapping[str, float] = dict.fromkeys(features.MEASURES, 0.0)


class Feature(NamedTuple):
    name: str
    value: float
    spread: float


class Described(NamedTuple):
    """A word with its untaught probabilities, and the measures of its substrings that have any."""

    word: str
    untaught: Mapping[int, float]
    measures: Mapping[str, Mapping[str, float]]

    def places(self, kinds: Mapping[str, str]) -> Iterator[tuple[int, list[Feature]]]:
        """Each offset where the word may be cut, with its features."""
        word, texts = self.word, features.padded([self.word], kinds)
        offsets = range(len(word) + 1)
        lefts = [self.measures.get(word[:at], _UNKNOWN) for at in offsets]
        rights = [self.measures.get(word[at:], _UNKNOWN) for at in offsets]
        untaught = [self.untaught.get(at, 0.0) for at in offsets]
        starts, ends = [row["starts"] for row in lefts], [row["ends"] for row in rights]
        for at in (at for at in offsets[1:-1] if can_cut_before(word[at])):
            values = features.place_values(at, untaught, starts, ends, FLOATS.log)
            spreads = features.PLACE_SPREADS
            found = list(map(Feature, spreads, values, spreads.values()))
            for part, row in ((features.LEFT_PART, lefts[at]), (features.RIGHT_PART, rights[at])):
                found += [Feature(part[key], row[key], features.MEASURE_SPREAD) for key in part]
            for context in features.CONTEXTS:
                text = texts[context.mark][0][slice(*context.span(at))]
                found.append(Feature(context.name(text), 1.0, context.spread))
            distances = features.distances(at, len(word))
            yield at, found + [Feature(name, 1.0, features.DISTANCE_SPREAD) for name in distances]


class Evidence:
    def __init__(self, tables: Tables) -> None:
        self.tables = tables

    @cached_property
    def base_name(self) -> str:
        """The method that teaching starts from."""
        return "primed" if has_table(self.tables, "primed.boundaries") else "chain"

    @cached_property
    def base(self) -> primed.Segmenter | chain.Segmenter:
        if self.base_name == "primed":
            return primed.Segmenter(self.tables, primed.Settings())
        stored: dict[str, str] = dict(self.tables.query("select key, value from main.metadata"))
        return chain.Segmenter(self.tables, restore("chain", chain.Settings(), stored))

    @cached_property
    def measures_query(self) -> str:
        return as_query("taught.measures", {})

    def described(self, words: Sequence[str]) -> list[Described]:
        query = f"select string, {', '.join(features.MEASURES)} from ({self.measures_query})"
        measures = {
            string: dict(zip(features.MEASURES, row, strict=True))
            for string, *row in self.tables.matching(query, "string", set(substrings(words)))
        }
        chances = self.base.boundaries(words) if words else []
        return [Described(*each, measures) for each in zip(words, chances, strict=True)]

    def coverage(self, facts: Iterable[tuple[str, str]]) -> float:
        pairs = list(facts)
        columns = map(list, zip(*pairs, strict=True))
        return float(self.tables.query(_COVERAGE, *columns)[0][0]) if pairs else 0.0


def has_table(tables: Tables, name: str) -> bool:
    return bool(tables.query(f"from {definitions.TABLE} where name = ?", name))


def substrings(words: Iterable[str]) -> Iterator[str]:
    return (w[start:end] for w in words for end in range(1, len(w) + 1) for start in range(end))
