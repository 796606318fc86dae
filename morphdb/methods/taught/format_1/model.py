"""Scores a word's cuts and morphs with the stored weights."""

from collections.abc import Mapping, Sequence
from itertools import repeat
from math import exp
from operator import mul

from morphdb.methods.taught.format_1 import features
from morphdb.methods.taught.format_1.features import MEASURES, Place
from morphdb.methods.taught.format_1.lattice import Lattice
from morphdb.methods.taught.format_1.strings import Strings
from morphdb.spelling.words import MAX_WORD_LENGTH

# No morph scores more than this over its word's length, so that no product overflows a double.
MAX_TOTAL_SCORE = 600


class Model:
    def __init__(self, weights: Mapping[str, float]) -> None:
        self.weights = weights
        self._measures = [weights.get(name, 0.0) for name in MEASURES]
        self._shapes = {
            (first, last): [
                weights.get(features.morph_shape(length, first, last), 0.0)
                for length in range(MAX_WORD_LENGTH + 1)
            ]
            for first in (False, True)
            for last in (False, True)
        }
        mark = features.morph_name("")
        self._taught = {
            name.removeprefix(mark): weight * features.MORPH_SCALE
            for name, weight in weights.items()
            if name.startswith(mark)
        }
        self._known: dict[str, float] = {}

    def parts(self, place: Place) -> dict[str, float]:
        """What each feature of a place adds to the score of a cut there."""
        values = zip(MEASURES, map(mul, place.measures, self._measures), strict=True)
        return dict(values) | {trait: self.weights.get(trait, 0.0) for trait in place.traits}

    def lattice(self, word: str, places: Sequence[Place], strings: Strings) -> Lattice:
        """A morph's score is its own plus that of the cut that ends it."""
        ends = {
            offset: sum(map(mul, measures, self._measures))
            + sum(map(self.weights.get, traits, repeat(0.0)))
            for offset, measures, traits in places
        }
        ends[len(word)] = 0.0
        limit = MAX_TOTAL_SCORE / len(word)
        known, taught = self._known, self._taught
        points = [0]
        factors: list[list[float]] = [[]]
        for end, cut_score in ends.items():
            first, later = (self._shapes[is_first, end == len(word)] for is_first in (True, False))
            row = []
            for start in points:
                morph = word[start:end]
                score = known.get(morph)
                if score is None:
                    score = (
                        self._score(morph, strings) if morph in strings else taught.get(morph, 0)
                    )
                score += cut_score + (later if start else first)[end - start]
                row.append(exp(score if score < limit else limit))
            points.append(end)
            factors.append(row)
        return Lattice(points, factors)

    def _score(self, morph: str, strings: Strings) -> float:
        names, values = features.morph_counts(len(morph), strings[morph])
        score: float = sum(map(mul, values, map(self.weights.get, names, repeat(0.0))))
        self._known[morph] = score = score + self._taught.get(morph, 0.0)
        return score
