"""What the formats of dictionaries share."""

import re
from collections.abc import Iterable, Iterator
from itertools import islice

from morphdb.sources.content import Content, WordList, text_from
from morphdb.sources.opened import Opened

# As in -s, un- and ge-...-t. Counted as words, these would pass for roots.
_AFFIX = re.compile(r"^[-\u2010\u2011]|[-\u2010\u2011](?:\d*$| ?(?:\.\.\.|\u2026))")


def headwords(how: str, words: Iterable[str], opened: Opened) -> Content:
    """A list to count, or a word to a line to segment."""
    kept = _without_affixes(words, opened)
    if not opened.counting:
        return text_from(how, (f"{word}\n" for word in kept))
    return WordList(how, iter(lambda: [(word, 1) for word in islice(kept, 10_000)], []))


def _without_affixes(words: Iterable[str], opened: Opened) -> Iterator[str]:
    for word in map(str.strip, words):
        if _AFFIX.search(word):
            opened.notes.skip("affix headword", word[:40])
        else:
            yield word
