"""Section 7, stage 1: decompositions that relate the words of one text to each other."""

from bisect import bisect_left
from collections.abc import Collection, Iterator
from functools import cached_property

from morphdb.methods.sharma.decomposition import Points
from morphdb.methods.sharma.knowledge import Knowledge

# A word has exponentially many decompositions; those of the highest degree are kept.
BEAM = 8


class Text:
    """The paper's T. Nothing is worked out until a word needs it, and few words do."""

    def __init__(self, words: Collection[str], knowledge: Knowledge, branching: bool) -> None:
        self._words = words
        self._knowledge = knowledge
        self._branching = branching
        self._supported: dict[str, bool] = {}
        self._decompositions: dict[str, list[Points]] = {}

    @cached_property
    def _sorted(self) -> list[str]:
        return sorted(self._words)

    def __contains__(self, word: str) -> bool:
        return next(self.beginning_with(word), None) == word

    def beginning_with(self, base: str) -> Iterator[str]:
        words = self._sorted
        for index in range(bisect_left(words, base), len(words)):
            if not words[index].startswith(base):
                return
            yield words[index]

    def supports(self, base: str) -> bool:
        """Whether two words of the text are this base, bare or with known suffixes."""
        if base not in self._supported:
            self._supported[base] = self._has_two_witnesses(base)
        return self._supported[base]

    def decompositions(self, word: str) -> list[Points]:
        """D1 for one word, with each base reduced in turn, highest degree first."""
        if word not in self._decompositions:
            found = []
            for point in self._knowledge.splits(word):
                base = word[:point]
                if self.supports(base):
                    reductions = self.decompositions(base) if base in self else []
                    found += [(*points, point) for points in [(), *reductions]]
            found.sort(key=lambda points: (-len(points), points))
            self._decompositions[word] = found[:BEAM]
        return self._decompositions[word]

    def _has_two_witnesses(self, base: str) -> bool:
        witnesses = set()
        for word in self.beginning_with(base):
            rest = word[len(base) :]
            if not rest or self._knowledge.is_ending(rest):
                witnesses.add(rest[:1] if self._branching else rest)
                if len(witnesses) > 1:
                    return True
        return False
