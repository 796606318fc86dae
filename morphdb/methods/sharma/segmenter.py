"""Analyses the words of a document, with the lexicon that `sql/sharma` acquired."""

from collections.abc import Sequence

from morphdb.methods.analysis import Analysis
from morphdb.methods.explanation import Explanation
from morphdb.methods.segmenter import BaseSegmenter
from morphdb.methods.sharma.analysing import decompose, open_bases
from morphdb.methods.sharma.decomposition import Decomposition
from morphdb.methods.sharma.explaining import Explainer
from morphdb.methods.sharma.knowledge import Knowledge
from morphdb.methods.sharma.rivals import as_runner_up, runners_up
from morphdb.methods.sharma.settings import Settings
from morphdb.methods.sharma.text import Text
from morphdb.store.tables import Tables

_CACHED_WORDS = 200_000


class Segmenter(BaseSegmenter):
    reads_context = True
    extra_folders = ("paradigms",)

    def __init__(self, tables: Tables, settings: Settings) -> None:
        super().__init__(tables, settings)
        self._knowledge = Knowledge(tables)
        # A known word's analysis out of context, and the bases by which a text could change it.
        self._known: dict[str, tuple[Analysis, tuple[str, ...]]] = {}

    def rank(
        self, words: Sequence[str], nbest: int = 1, granularity: float | None = None
    ) -> list[list[Analysis]]:
        if len(self._known) > _CACHED_WORDS:
            self._known.clear()
        self._knowledge.fetch([word for word in words if word not in self._known])
        text = self._text(words)
        best = [self._analyse(word, text) for word in words]
        if nbest == 1:
            return [[analysis] for analysis in best]
        return [[analysis, *self._runners_up(analysis, nbest - 1)] for analysis in best]

    def explain(self, word: str) -> Explanation:
        self._knowledge.fetch([word])
        chosen = self._decompose(word, self._text([word]))
        return Explainer(word, chosen, self.tables, self._knowledge, self.settings).explanation()

    def notes(self) -> list[str]:
        thresholds = self._knowledge.thresholds
        if thresholds.articles + thresholds.word_lists > 1 and not thresholds.word_lists:
            return []
        if not thresholds.word_lists:
            lack = "the corpus is a single document"
        elif thresholds.articles:
            lack = "each word list counts as one article"
        else:
            lack = "a word list has no articles"
        return [
            f"sharma: {lack}, so the test that a word and its base occur in the same article "
            "rules out little or nothing. A file or row per article gives it that evidence."
        ]

    def _text(self, words: Sequence[str]) -> Text:
        return Text(words, self._knowledge, self.settings.branching)

    def _decompose(self, word: str, text: Text) -> Decomposition:
        return decompose(word, text, self._knowledge, self.settings)

    def _analyse(self, word: str, text: Text) -> Analysis:
        if word not in self._known:
            bases = open_bases(word, self._knowledge, self.settings)
            if bases is None:
                return self._decompose(word, text).analysis(word)
            self._known[word] = self._decompose(word, self._text(())).analysis(word), bases
        alone, bases = self._known[word]
        if bases and any(map(text.supports, bases)):
            return self._decompose(word, text).analysis(word)
        return alone

    def _runners_up(self, best: Analysis, count: int) -> list[Analysis]:
        word = best.word
        others = runners_up(word, best.cuts, self._knowledge)[:count]
        return [as_runner_up(word, points, place) for place, points in enumerate(others, 1)]
