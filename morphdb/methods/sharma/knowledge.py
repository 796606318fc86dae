"""What acquisition left in the lexicon, fetched as the words at hand need it."""

from collections.abc import Collection, Iterator
from functools import cached_property
from typing import NamedTuple

from morphdb.methods.sharma.decomposition import Points, points_of
from morphdb.spelling.cuts import is_virama
from morphdb.store.tables import Tables


class Thresholds(NamedTuple):
    articles: int
    word_lists: int
    min_phonemes: int
    min_bases: int
    min_words: int


class Reading(NamedTuple):
    """The end of a word as suffixes. See the table `sharma.endings`."""

    suffixes: tuple[str, ...]
    words: int
    certainty: float


def phonemes(text: str) -> int:
    """The twin of the macro in `sql/sharma/text.jinja`."""
    return sum(map(str.isalpha, text))


class Knowledge:
    """Answers questions on the words given to `fetch`, and on pieces of them."""

    def __init__(self, tables: Tables) -> None:
        self._tables = tables
        self._word_index = tables.index("select word, frequency from main.words", "word")
        self._decomposition_index = tables.index(
            "select word, array_to_string(suffixes, ' ') from sharma.decompositions "
            "where length(suffixes) > 0",
            "word",
        )
        self._base_index = tables.index(
            "select form, array_to_string(suffixes, ' '), words from internal.sharma_bases", "form"
        )
        self._ending_index = tables.index(
            "select letters, suffixes, words, certainty from internal.sharma_endings",
            "letters",
            many=True,
        )
        self._frequencies: dict[str, int] = {}
        self._decompositions: dict[str, str] = {}
        self._bases: dict[str, tuple[str, int]] = {}
        self._endings: dict[str, list[tuple[str, int, float]]] = {}

    @cached_property
    def thresholds(self) -> Thresholds:
        [row] = self._tables.query(f"select {', '.join(Thresholds._fields)} from sharma.thresholds")
        return Thresholds(*row)

    def fetch(self, words: Collection[str]) -> None:
        self._frequencies = self._word_index.covering(_pieces(words))
        self._decompositions = self._decomposition_index.covering(_pieces(words))
        self._bases = self._base_index.covering(_beginnings(words))
        self._endings = self._ending_index.covering(_pieces(words))

    def frequency(self, word: str) -> int:
        return self._frequencies.get(word, 0)

    def entry(self, form: str) -> Points | None:
        """The points of a form that can be extracted from the lexicon, else None."""
        if form in self._frequencies:
            suffixes = self._decompositions.get(form, "").split()
        elif form in self._bases:
            suffixes = self._bases[form][0].split()
        else:
            return None
        return points_of(suffixes, len(form) - sum(map(len, suffixes)))

    def descendants(self, form: str) -> int:
        """How many longer words of the lexicon are built on a form."""
        return self._bases[form][1] if form in self._bases else 0

    def is_ending(self, letters: str) -> bool:
        """Whether `letters` are in the paper's S: a suffix or a sequence written as one string."""
        return letters in self._endings

    def readings(self, letters: str) -> list[Reading]:
        """The known suffix sequences that spell `letters`, commonest first."""
        found = self._endings.get(letters, ())
        readings = [Reading(tuple(text.split()), words, sure) for text, words, sure in found]
        return sorted(readings, key=lambda reading: -reading.words)

    def follows(self, first: str, second: str) -> bool:
        """Whether some word of the corpus ends in these two suffixes."""
        pair = f"{first} {second}"
        return any(row[0] == pair for row in self._endings.get(first + second, ()))

    def splits(self, word: str) -> list[int]:
        """The points that leave a long enough base and a known suffix or sequence."""
        points = [point for point in range(1, len(word)) if word[point:] in self._endings]
        return [point for point in points if self._can_be_base(word[:point])]

    def _can_be_base(self, base: str) -> bool:
        # Half a conjunct is no base, but in some scripts whole words end in a virama.
        complete = not is_virama(base[-1]) or base in self._frequencies
        return complete and phonemes(base) >= self.thresholds.min_phonemes


def _beginnings(words: Collection[str]) -> Iterator[str]:
    return (word[:end] for word in words for end in range(1, len(word) + 1))


def _pieces(words: Collection[str]) -> Iterator[str]:
    for word in words:
        for start in range(len(word)):
            for end in range(start + 1, len(word) + 1):
                yield word[start:end]
