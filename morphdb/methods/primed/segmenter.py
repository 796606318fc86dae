"""Turns the probabilities of a word's positions into analyses."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import islice

from morphdb.methods.analysis import Analysis
from morphdb.methods.explanation import Explanation
from morphdb.methods.primed import decoding, weights
from morphdb.methods.primed.evidence import Chances, Evidence
from morphdb.methods.primed.explaining import RIVALS_SHOWN, explained
from morphdb.methods.primed.labelling import Labeller
from morphdb.methods.segmenter import BaseSegmenter
from morphdb.store.database import Connection
from morphdb.store.tables import Tables


@dataclass(frozen=True)
class Settings:
    """There are none: the weights are fitted, and `--granularity` says how much to cut."""


class Segmenter(BaseSegmenter):
    has_granularity = True
    builds_on = ("chain",)

    @classmethod
    def prepare(cls, connection: Connection) -> dict[str, str]:
        shipped = weights.shipped()
        weights.store(connection, shipped)
        return weights.sums(shipped)

    def __init__(self, tables: Tables, settings: Settings) -> None:
        super().__init__(tables, settings)
        self.evidence = Evidence(tables)
        self.labeller = Labeller(tables)

    def boundaries(self, words: Sequence[str]) -> list[Chances]:
        """For each word, the probability of a cut at each offset where it is 0.02 or more."""
        return self.evidence.chances(words)

    def rank(
        self, words: Sequence[str], nbest: int = 1, granularity: float | None = None
    ) -> list[list[Analysis]]:
        above = decoding.threshold(granularity)
        readings = [
            decoding.readings(word, chances, above, nbest)
            for word, chances in zip(words, self.boundaries(words), strict=True)
        ]
        analyses = iter(self.labeller.analyses([each for some in readings for each in some]))
        return [list(islice(analyses, len(some))) for some in readings]

    def spaced_morphs(self, words: Sequence[str]) -> list[str]:
        above = decoding.threshold(None)
        found = self.evidence.afresh(words, above)
        return [" ".join(decoding.chosen(word, found[word], above)[0]) for word in words]

    def analyse_vocabulary(self, words: Sequence[str]) -> list[Analysis]:
        found = self.evidence.vocabulary(words)
        above = decoding.threshold(None)
        return self.labeller.analyses([decoding.chosen(w, found[w], above) for w in words])

    def explain(self, word: str) -> Explanation:
        [ranked] = self.rank([word], 1 + RIVALS_SHOWN)
        return explained(ranked, self.evidence)
