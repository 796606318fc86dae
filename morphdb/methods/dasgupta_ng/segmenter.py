"""Looks up the pieces of a batch of words, and turns their best covers into analyses."""

from collections.abc import Iterator, Sequence

from morphdb.methods.dasgupta_ng.lattice import PIECE_COST, Cover, Lattice, Piece
from morphdb.methods.dasgupta_ng.settings import Settings
from morphdb.script import is_virama, letters
from morphdb.segment.analysis import ROOT, SUFFIX, Analysis
from morphdb.segment.explanation import Explanation, derivation_of
from morphdb.segment.segmenter import BaseSegmenter
from morphdb.segment.tables import Tables

_PIECES = f"select piece, {', '.join(Piece._fields)} from internal.dasgupta_ng_pieces"


class Segmenter(BaseSegmenter):
    def __init__(self, tables: Tables, settings: Settings) -> None:
        super().__init__(tables, settings)
        self._pieces = tables.index(_PIECES, "piece")
        self._words = tables.index("select word, frequency from main.words", "word")

    def rank(
        self, words: Sequence[str], nbest: int = 1, granularity: float | None = None
    ) -> list[list[Analysis]]:
        pieces = self._pieces.covering(_substrings(words))
        lattice = self._lattice(pieces, words, nbest)
        return [
            [_analysis(cover, pieces) for cover in lattice.covers(word)]
            or self._guesses(word, pieces)[:nbest]
            for word in words
        ]

    def explain(self, word: str) -> Explanation:
        best = self.rank([word])[0][0]
        return Explanation(best, derivation_of(best), (), ())

    def _lattice(self, pieces: dict[str, Piece], words: Sequence[str], nbest: int) -> Lattice:
        attested = None
        if self.settings.attested_neighbours:
            attested = self._words.covering(_substrings(words))
        return Lattice(pieces, nbest, multiply=self.settings.multiply_strengths, words=attested)

    def _guesses(self, word: str, pieces: dict[str, Piece]) -> list[Analysis]:
        """For a word without a cover: a new root before each reliable suffix, then the whole."""
        guesses = []
        for cut in range(1, len(word) if self.settings.guess_roots else 0):
            if word[cut:] not in pieces:
                continue
            suffix, root = Piece(*pieces[word[cut:]]), word[:cut]
            if (
                suffix.follows_guess
                and letters(root) >= self.settings.min_root_length
                and not is_virama(root[-1])
            ):
                parts, forms = suffix.parts or (), suffix.underlying or ()
                roles = (ROOT, *[SUFFIX] * len(parts))
                guesses.append(Analysis((root, *parts), roles, (root, *forms), -2.0 - cut))
        return [*guesses, Analysis.whole(word, -1.0 - len(word))]


def _substrings(words: Sequence[str]) -> Iterator[str]:
    for word in words:
        for start in range(len(word)):
            for end in range(start + 1, len(word) + 1):
                yield word[start:end]


def _analysis(cover: Cover, pieces: dict[str, Piece]) -> Analysis:
    cost, morphs, roles, forms = cover
    for place in range(len(morphs) - 1):
        if roles[place] == ROOT and roles[place + 1] == SUFFIX:
            triggers, sources = pieces[morphs[place]][4:6]
            if triggers and sources and forms[place + 1] in triggers:
                source = sources[triggers.index(forms[place + 1])]
                forms = (*forms[:place], source, *forms[place + 1 :])
    return Analysis(morphs, roles, forms, float(-cost // PIECE_COST))
