"""Looks up the pieces of a batch of words, and ranks their covers."""

from collections.abc import Sequence
from itertools import islice

from morphdb.methods.analysis import Analysis
from morphdb.methods.dasgupta_ng.candidates import analysis_of, guesses, substrings
from morphdb.methods.dasgupta_ng.evidence import Evidence
from morphdb.methods.dasgupta_ng.lattice import Lattice, Piece, Pieces
from morphdb.methods.dasgupta_ng.rivals import Rivals
from morphdb.methods.dasgupta_ng.settings import Settings
from morphdb.methods.explanation import Explanation, derivation_of
from morphdb.methods.segmenter import BaseSegmenter
from morphdb.store.tables import Tables

_PIECES = f"select piece, {', '.join(Piece._fields)} from internal.dasgupta_ng_pieces"
_RIVALS_SHOWN = 5


class Segmenter(BaseSegmenter):
    def __init__(self, tables: Tables, settings: Settings) -> None:
        super().__init__(tables, settings)
        self._pieces = tables.index(_PIECES, "piece")
        self._words = tables.index("select word, frequency from main.words", "word")

    def rank(
        self, words: Sequence[str], nbest: int = 1, granularity: float | None = None
    ) -> list[list[Analysis]]:
        pieces, lattice = self._lattice(words, nbest)
        shortest = self.settings.min_root_length if self.settings.guess_roots else None
        return [
            [analysis_of(cover, pieces) for cover in lattice.covers(word)]
            or list(islice(guesses(word, pieces, shortest), nbest))
            for word in words
        ]

    def explain(self, word: str) -> Explanation:
        [ranked] = self.rank([word], 1 + _RIVALS_SHOWN)
        pieces, lattice = self._lattice([word], 1 + _RIVALS_SHOWN)
        covers = lattice.covers(word)
        evidence = Evidence(self.tables, self.settings, word)
        rivals = Rivals(self.settings, evidence).of(ranked, covers)
        sentences = evidence.of(ranked[0], pieces, is_covered=bool(covers))
        return Explanation(ranked[0], derivation_of(ranked[0]), tuple(rivals), tuple(sentences))

    def notes(self) -> list[str]:
        if self.tables.query("select 1 from dasgupta_ng.affixes where kept limit 1"):
            return []
        return [
            "dasgupta-ng kept no affix: too few words are another word plus the same string. "
            "Give it more text."
        ]

    def _lattice(self, words: Sequence[str], nbest: int) -> tuple[Pieces, Lattice]:
        pieces = self._pieces.covering(substrings(words))
        attested = None
        if self.settings.attested_neighbours:
            attested = self._words.covering(substrings(words))
        multiply = self.settings.multiply_strengths
        return pieces, Lattice(pieces, nbest, multiply=multiply, words=attested)
