"""Cuts a taught word as taught, and any other by the stored weights and the known facts."""

from collections.abc import Sequence
from functools import cached_property
from itertools import islice, repeat

from morphdb.methods import primed
from morphdb.methods.analysis import Analysis
from morphdb.methods.explanation import Explanation
from morphdb.methods.primed import decoding
from morphdb.methods.primed.evidence import Chances
from morphdb.methods.primed.labelling import Labeller
from morphdb.methods.segmenter import BaseSegmenter
from morphdb.methods.taught import explaining, format_1, storing
from morphdb.methods.taught.evidence import Evidence, has_table
from morphdb.methods.taught.knowledge import Knowledge
from morphdb.methods.taught.lessons import Lesson, Lessons
from morphdb.methods.taught.model import Model

_USES = "select morph, prefixes, roots, suffixes, is_word from internal.taught_uses"
_RESPELLINGS = "select morph, next_morph, underlying from internal.taught_changes"
# Less likely cuts are left out of the best analysis's score, as they are in primed.
_NEGLIGIBLE = 0.02


class Segmenter(BaseSegmenter):
    """Reads its tables on first use: a text of the corpus's own words needs none of them."""

    has_granularity = True

    def boundaries(self, words: Sequence[str]) -> list[Chances]:
        """For each word, taught or not, the probability of each cut that is not negligible."""
        if self._format_1:
            return self._format_1.boundaries(words)
        return self._chances(words, self._evidence.base.boundaries(words))

    def rank(
        self, words: Sequence[str], nbest: int = 1, granularity: float | None = None
    ) -> list[list[Analysis]]:
        if self._format_1:
            return self._format_1.rank(words, nbest, granularity)
        above = decoding.threshold(granularity)
        found = self._chances(words, self._evidence.base.boundaries(words), granularity, floor=0)
        readings = [
            self._readings(word, chances, above, nbest)
            for word, chances in zip(words, found, strict=True)
        ]
        analyses = iter(self._labeller.analyses([each for some in readings for each in some]))
        rankings = [list(islice(analyses, len(some))) for some in readings]
        for word, ranked in zip(words, rankings, strict=True):
            if word in self._fixed:
                ranked[0] = _as_taught(ranked[0], self._fixed[word])
        return rankings

    def spaced_morphs(self, words: Sequence[str]) -> list[str]:
        if self._format_1:
            return self._format_1.spaced_morphs(words)
        return [" ".join(morphs) for morphs, _ in self._chosen(words, self.boundaries(words))]

    def analyse_vocabulary(self, words: Sequence[str]) -> list[Analysis]:
        base = self._evidence.base
        if isinstance(base, primed.Segmenter):
            untaught = list(map(base.evidence.vocabulary(words).__getitem__, words))
        else:
            untaught = base.boundaries(words)
        found = self._labeller.analyses(self._chosen(words, self._chances(words, untaught)))
        return [
            _as_taught(analysis, self._fixed[word]) if word in self._fixed else analysis
            for word, analysis in zip(words, found, strict=True)
        ]

    def explain(self, word: str) -> Explanation:
        if self._format_1:
            return self._format_1.explain(word)
        [ranked] = self.rank([word], 1 + explaining.RIVALS_SHOWN)
        return explaining.explained(ranked, self._lessons, self._evidence, self._model)

    def _chances(
        self,
        words: Sequence[str],
        untaught: Sequence[Chances],
        granularity: float | None = None,
        floor: float = _NEGLIGIBLE,
    ) -> list[Chances]:
        found, above = self._model.chances(words, untaught, floor), decoding.threshold(granularity)
        return list(map(self._model.knowledge.allowed, words, found, repeat(above)))

    def _chosen(self, words: Sequence[str], chances: Sequence[Chances]) -> list[decoding.Reading]:
        fixed, above = self._fixed, decoding.threshold(None)
        return [
            (fixed[word].morphs, 1.0) if word in fixed else decoding.chosen(word, own, above)
            for word, own in zip(words, chances, strict=True)
        ]

    def _readings(
        self, word: str, chances: Chances, above: float, count: int
    ) -> list[decoding.Reading]:
        found = decoding.readings(word, chances, above, count)
        if lesson := self._fixed.get(word):
            return [(lesson.morphs, 1.0), *(r for r in found if r[0] != lesson.morphs)][:count]
        notable = {at: chance for at, chance in chances.items() if chance > min(_NEGLIGIBLE, above)}
        return [decoding.chosen(word, notable, above), *found[1:]]

    @cached_property
    def _format_1(self) -> format_1.Segmenter | None:
        is_old = has_table(self.tables, format_1.MARK)
        return format_1.Segmenter(self.tables, self.settings) if is_old else None

    @cached_property
    def _evidence(self) -> Evidence:
        return Evidence(self.tables)

    @cached_property
    def _lessons(self) -> Lessons:
        return storing.stored_lessons(self.tables)

    @cached_property
    def _fixed(self) -> dict[str, Lesson]:
        return self._lessons.fixed

    @cached_property
    def _model(self) -> Model:
        return Model(
            self._evidence,
            dict(self.tables.query(f"select feature, weight from {storing.WEIGHTS}")),
            dict(self.tables.query(f"select letter, kind from {storing.LETTERS}")),
            Knowledge(self._lessons.facts),
        )

    @cached_property
    def _labeller(self) -> Labeller:
        return Labeller(self.tables, _USES, _RESPELLINGS)


def _as_taught(analysis: Analysis, lesson: Lesson) -> Analysis:
    roles, underlying = lesson.roles or analysis.roles, lesson.underlying or analysis.underlying
    return Analysis(lesson.morphs, roles, underlying, analysis.score)
