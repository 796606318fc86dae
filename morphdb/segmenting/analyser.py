"""Analyses words as typed: normalise, look up or rank, and map the cuts back."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import replace
from itertools import accumulate, zip_longest

from morphdb.errors import UsageError
from morphdb.methods.analysis import ROOT, Analysis
from morphdb.methods.segmenter import BaseSegmenter
from morphdb.segmenting.lexemes import Lexemes, Placing
from morphdb.segmenting.memory import Memory
from morphdb.spelling.words import MAX_WORD_LENGTH, WordRules

MAX_NBEST = 100

# Lists travel as text with spaces, which is several times as fast as fetching them as lists.
_MORPHS = "select word, array_to_string(morphs, ' ') from main.analyses where method = ?"
_STEMS = "select word, stem from main.analyses where method = ?"
_ANALYSES = """
    select word, array_to_string(morphs, ' '), array_to_string(roles, ' '),
        array_to_string(underlying, ' '), score
    from main.analyses where method = ?
"""


class Analyser:
    """One method at one choice of `nbest` and `granularity`."""

    def __init__(
        self,
        method: str,
        segmenter: BaseSegmenter,
        rules: WordRules,
        lexemes: Lexemes,
        nbest: int = 1,
        granularity: float | None = None,
    ) -> None:
        if not 1 <= nbest <= MAX_NBEST:
            raise UsageError(f"nbest must be from 1 to {MAX_NBEST}, not {nbest}.")
        if granularity is not None and not segmenter.has_granularity:
            raise UsageError(f"The method {method} has no granularity. Use --method chain.")
        if granularity is not None and not 0 <= granularity <= 1:
            raise UsageError(f"granularity must be from 0 to 1, not {granularity}.")
        self.rules = rules
        self.lexemes = lexemes
        self.nbest = nbest
        self.reads_context = segmenter.reads_context
        self._segmenter = segmenter
        self._granularity = granularity
        self.uses_stored = nbest == 1 and granularity is None and not self.reads_context
        self._stored_morphs = segmenter.tables.index(_MORPHS, "word", method)
        self._stored_stems = segmenter.tables.index(_STEMS, "word", method)
        self._stored_analyses = segmenter.tables.index(_ANALYSES, "word", method)
        self._new_analyses = Memory(self._ranked, lasts=not self.reads_context)
        self._new_morphs = Memory(self._spaced, lasts=not self.reads_context)

    def analyses(self, typed_words: Collection[str]) -> dict[str, Analysis]:
        """Each word's analysis, with its morphs spelt as typed."""
        forms = {typed: self.rules.normalise(typed) for typed in typed_words}
        wanted = set(forms.values())
        stored = self._stored_analyses.covering(wanted) if self.uses_stored else {}
        new = self._new_analyses.covering(word for word in wanted if word not in stored)
        found = {word: _parsed(*stored[word]) if word in stored else new[word] for word in wanted}
        return {
            typed: found[word] if typed == word else self.as_typed(typed, found[word])
            for typed, word in forms.items()
        }

    def entries(self, entries: Collection[str]) -> dict[str, Analysis]:
        """Like `analyses`, for any strings: what lies between words becomes a morph of its own."""
        pattern = self.rules.pattern
        words = self.analyses({word for entry in entries for word in pattern.findall(entry)})
        found = {}
        for entry in entries:
            parts = []
            for gap, word in zip_longest(pattern.split(entry), pattern.findall(entry)):
                parts += [Analysis.whole(gap)] if gap else []
                parts += [words[word]] if word else []
            found[entry] = parts[0] if len(parts) == 1 else _joined(parts)
        return found

    def complete(self, entries: Collection[str]) -> dict[str, Analysis]:
        """Like `entries`, with each one's lexeme and key where the lexicon has them."""
        found = self.entries(entries)
        if not self.lexemes.built:
            return found
        pattern = self.rules.pattern
        placings = self.placings({word for entry in entries for word in pattern.findall(entry)})
        for entry, analysis in found.items():
            lexeme, key = placings.get(entry) or (
                pattern.sub(lambda word: placings[word[0]].lexeme, entry),
                pattern.sub(lambda word: placings[word[0]].key, entry),
            )
            found[entry] = _placed(analysis, lexeme, key)
        return found

    def placings(self, typed_words: Collection[str]) -> dict[str, Placing]:
        """Each word's lexeme and key."""
        forms = {typed: self.rules.normalise(typed) for typed in typed_words}
        found = self.lexemes.of(set(forms.values()))
        return {typed: found[word] for typed, word in forms.items()}

    def load_morphs(self) -> None:
        if self.uses_stored:
            self._stored_morphs.load()

    def stored_morphs(self, strings: Iterable[str]) -> Mapping[str, str]:
        """The spaced morphs of each of these that is a word of the corpus, and perhaps others."""
        return self._stored_morphs.covering(iter(strings))

    def stored_stems(self, strings: Iterable[str]) -> Mapping[str, str]:
        return self._stored_stems.covering(iter(strings))

    def spaced_morphs(self, typed_words: Collection[str]) -> dict[str, str]:
        """Each word as typed with a space at each cut: what `analyses` says, but sooner."""
        # A word that the lexicon holds as typed is its own stored form.
        loaded, normalise = self._stored_morphs.loaded, self.rules.normalise
        words = [typed if typed in loaded else normalise(typed) for typed in typed_words]
        stored = self._stored_morphs.covering(words) if self.uses_stored else {}
        new = self._new_morphs.covering(word for word in words if word not in stored)
        spaced = {}
        for typed, word in zip(typed_words, words, strict=True):
            morphs = stored.get(word) or new[word]
            spaced[typed] = morphs if typed == word else self._spaced_as_typed(typed, word, morphs)
        return spaced

    def as_typed(self, typed: str, analysis: Analysis) -> Analysis:
        """The analysis of a stored form, respelt. Morphs that were typed as one are merged."""
        ends = [*self.rules.typed_offsets(typed, analysis.cuts), len(typed)]
        morphs: list[str] = []
        roles: list[str] = []
        underlying: list[str] = []
        start = first = 0
        for last, end in enumerate(ends, 1):
            if last == len(ends) or start < end < len(typed):
                merged = analysis.roles[first:last]
                morphs.append(typed[start:end])
                roles.append(ROOT if ROOT in merged else merged[0])
                underlying.append("".join(analysis.underlying[first:last]))
                start, first = end, last
        others = tuple(self.as_typed(typed, other) for other in analysis.alternatives)
        return Analysis(tuple(morphs), tuple(roles), tuple(underlying), analysis.score, others)

    def _spaced_as_typed(self, typed: str, word: str, spaced: str) -> str:
        if " " not in spaced:
            return typed
        # Mostly the first morph alone is typed otherwise, as with a capital.
        first, _, rest = spaced.partition(" ")
        end = len(typed) - len(word) + len(first)
        if end > 0 and typed[end:] == word[len(first) :]:
            return f"{typed[:end]} {rest}"
        cuts = list(accumulate(map(len, spaced.split(" ")[:-1])))
        ends = sorted({0, *self.rules.typed_offsets(typed, cuts), len(typed)})
        return " ".join(map(typed.__getitem__, map(slice, ends, ends[1:])))

    def _ranked(self, words: list[str]) -> Iterator[Analysis]:
        usable = list(filter(_is_usable, words))
        rankings = self._segmenter.rank(usable, self.nbest, self._granularity) if usable else []
        found = dict(zip(usable, rankings, strict=True))
        for word in words:
            best, *others = found.get(word) or [Analysis.whole(word)]
            yield replace(best, alternatives=tuple(others)) if others else best

    def _spaced(self, words: list[str]) -> Iterator[str]:
        if not self.uses_stored:
            return (" ".join(analysis.morphs) for analysis in self._ranked(words))
        usable = list(filter(_is_usable, words))
        spaced = iter(self._segmenter.spaced_morphs(usable) if usable else [])
        return (next(spaced) if _is_usable(word) else word for word in words)


def _is_usable(word: str) -> bool:
    return 0 < len(word) <= MAX_WORD_LENGTH


def _parsed(morphs: str, roles: str, underlying: str, score: float) -> Analysis:
    return Analysis(
        tuple(morphs.split(" ")), tuple(roles.split(" ")), tuple(underlying.split(" ")), score
    )


def _placed(analysis: Analysis, lexeme: str, key: str) -> Analysis:
    others = tuple(_placed(other, lexeme, key) for other in analysis.alternatives)
    morphs, roles, underlying = analysis.morphs, analysis.roles, analysis.underlying
    return Analysis(morphs, roles, underlying, analysis.score, others, lexeme=lexeme, key=key)


def _joined(parts: list[Analysis]) -> Analysis:
    return Analysis(
        sum((part.morphs for part in parts), ()),
        sum((part.roles for part in parts), ()),
        sum((part.underlying for part in parts), ()),
        min(part.score for part in parts),
    )
