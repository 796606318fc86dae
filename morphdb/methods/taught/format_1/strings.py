"""What the corpus and chain say about a string: the rows of `sql/taught/strings.sql`."""

from collections.abc import Iterable, Mapping
from typing import TypeAlias

from morphdb.store.tables import Tables

# Plain tuples, as a named one for each row would double the time to load them.
Strings: TypeAlias = Mapping[str, tuple[int, ...]]
FREQUENCY, STARTS, ENDS, HEADS, TAILS, PREFIXES, ROOTS, SUFFIXES = range(8)
UNKNOWN = (0,) * 8

_SELECT = """
    select string, frequency, starts, ends, heads, tails, prefixes, roots, suffixes
    from internal.taught_strings
"""


class StringIndex:
    def __init__(self, tables: Tables) -> None:
        self._index = tables.index(_SELECT, "string")

    def within(self, words: Iterable[str]) -> Strings:
        """Covers every substring of the words."""
        return self._index.covering(
            word[start:end]
            for word in words
            for end in range(1, len(word) + 1)
            for start in range(end)
        )
