"""The source `wordfreq:LANG`: a word list from the wordfreq package."""

from collections.abc import Iterator

from morphdb.errors import InputError, MissingDependencyError
from morphdb.sources.content import Entries
from morphdb.sources.files import WORDFREQ


def entries(source: str) -> Iterator[Entries]:
    """Frequencies become counts in a corpus just large enough to hold the rarest word once."""
    try:
        import wordfreq
    except ImportError:
        raise MissingDependencyError(
            f"{source} needs the wordfreq package. Install it with `pip install wordfreq`, or "
            "install morphdb with its `wordfreq` extra."
        ) from None
    # wordfreq itself would fall back on a related language without a word.
    available = wordfreq.available_languages("best")
    language = source.removeprefix(WORDFREQ).lower()
    if language not in available:
        raise InputError(
            f"wordfreq has no list for {language!r}. Build from text instead, or choose from "
            f"{', '.join(sorted(available))}."
        )
    # Band i holds the words whose frequency is 10 ** (-i / 100).
    bands = wordfreq.read_cBpack(available[language])
    rarest = max(index for index, band in enumerate(bands) if band)
    for index, band in enumerate(bands):
        count = round(10 ** ((rarest - index) / 100))
        yield [(_unfold(word) if language == "el" else word, count) for word in band]


def _unfold(word: str) -> str:
    """wordfreq folds the final sigma, which no text would then match."""
    return word[:-1] + "ς" if len(word) > 1 and word.endswith("σ") else word
