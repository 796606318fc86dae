"""Ranks words, seen or not, from the stored steps and weights."""

from collections.abc import Sequence
from functools import cached_property

from morphdb.methods.analysis import Analysis
from morphdb.methods.chain.explaining import Explainer
from morphdb.methods.chain.graph import Graphs
from morphdb.methods.chain.settings import Settings
from morphdb.methods.chain.trees import Trees
from morphdb.methods.explanation import Explanation
from morphdb.methods.segmenter import BaseSegmenter
from morphdb.store.tables import Tables


class Segmenter(BaseSegmenter):
    has_granularity = True

    def __init__(self, tables: Tables, settings: Settings) -> None:
        super().__init__(tables, settings)
        self._graphs = Graphs(tables, settings)

    def rank(
        self, words: Sequence[str], nbest: int = 1, granularity: float | None = None
    ) -> list[list[Analysis]]:
        trees = self._trees(words, granularity)
        return [trees.analyses(word, nbest) for word in words]

    def boundaries(self, words: Sequence[str]) -> list[dict[int, float]]:
        """For each word, the probability of a cut at each offset that has any."""
        trees = self._trees(words)
        return [trees.boundaries(word) for word in words]

    def explain(self, word: str) -> Explanation:
        return Explainer(self.tables, self._trees([word])).explain(word)

    def _trees(self, words: Sequence[str], granularity: float | None = None) -> Trees:
        return Trees(self._graphs.of(words), self._joints, granularity)

    @cached_property
    def _joints(self) -> dict[str, int]:
        return dict(self.tables.query("select affix, joint from chain.affixes where joint > 0"))
