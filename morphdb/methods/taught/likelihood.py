"""How likely the taught analyses are under given weights, and in which direction that grows."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import combinations, pairwise
from typing import Any, NamedTuple

import numpy as np

from morphdb.methods.evaluation import Morphs, boundaries
from morphdb.methods.taught import features
from morphdb.methods.taught.evidence import Described
from morphdb.methods.taught.knowledge import Knowledge
from morphdb.methods.taught.lattice import MAX_TOTAL_SCORE
from morphdb.methods.taught.optimising import Array

# Longer strings that no word was cut into would only swell the table of weights.
_SHORT = 3


class Example(NamedTuple):
    described: Described
    morphs: Morphs


class _Matrix:
    """A sparse matrix, from its entries: a row, a column and a value each."""

    def __init__(self, entries: Sequence[tuple[int, int, float]], height: int, width: int) -> None:
        rows, columns, self._values = np.array(entries, float).reshape(-1, 3).T.copy()
        self._rows, self._columns = rows.astype(int), columns.astype(int)
        self._height, self._width = height, width

    def times(self, vector: Array) -> Any:
        return np.bincount(self._rows, self._values * vector[self._columns], self._height)

    def transposed_times(self, vector: Array) -> Any:
        return np.bincount(self._columns, self._values * vector[self._rows], self._width)


class Likelihood:
    """Every possible cut and morph of the examples. A node is an offset in one of the words."""

    def __init__(
        self, examples: Sequence[Example], kinds: Mapping[str, str], knowledge: Knowledge
    ) -> None:
        self.columns: dict[str, int] = {}
        self._spreads: list[float] = []
        sizes = np.array([len(each.described.word) for each in examples])
        self._lasts = np.cumsum(sizes + 1) - 1
        self._firsts = self._lasts - sizes
        self._nodes = int(self._lasts[-1]) + 1
        for name, spread in features.PLACE_SPREADS.items():
            self._column(name, spread)

        taught = {morph for each in examples for morph in each.morphs}
        cuts: list[tuple[int, int, float]] = []
        morphs: list[tuple[int, int, float]] = []
        spans: list[tuple[int, int, int, bool]] = []
        known = []
        for number, (described, pieces) in enumerate(examples):
            word, first, points = described.word, int(self._firsts[number]), [0]
            for at, found in described.places(kinds):
                points.append(at)
                cuts += [(first + at, self._column(n, s), value) for n, value, s in found if value]
            # A cut before a virama teaches nothing.
            right = set(pairwise([0, *sorted(boundaries(pieces) & {*points}), len(word)]))
            for start, end in combinations([*points, len(word)], 2):
                morph, position = word[start:end], features.position_of(start, end, len(word))
                row = self._morph_row(morph, position, described.measures.get(morph), taught)
                morphs += [(len(spans), column, value) for column, value in row]
                known.append(knowledge.score(morph, position))
                spans.append((number, start, end, (start, end) in right))

        self.spreads = np.array(self._spreads)
        self._cuts = _Matrix(cuts, self._nodes, len(self.columns))
        self._morphs = _Matrix(morphs, len(spans), len(self.columns))
        self._known = np.array(known)
        self._words, starts, ends, self._is_taught = np.array(spans).T
        self._starts, self._ends = (self._firsts[self._words] + at for at in (starts, ends))
        self._by_end = [np.flatnonzero(ends == end) for end in range(1, sizes.max() + 1)]
        self._limits = MAX_TOTAL_SCORE / sizes[self._words]

    def place_means(self) -> Array:
        """The mean of each feature over the places where a word may be cut."""
        totals = self._cuts.transposed_times(np.ones(self._nodes))
        means: Array = totals / max(totals[self.columns[features.BIAS]], 1)
        return means

    def loss(self, weights: Array, counted: Array) -> tuple[float, Array]:
        """The negative log-likelihood of the words that are `counted`, and its gradient."""
        scores, expected, totals = self._expect(weights)
        share = counted[self._words]
        excess = (expected - self._is_taught) * (scores < self._limits) * share
        gradient = self._cuts.transposed_times(self._by_node(excess))
        gradient = gradient + self._morphs.transposed_times(excess)
        return (np.log(totals) * counted).sum() - (scores * self._is_taught * share).sum(), gradient

    def chances(self, weights: Array) -> list[dict[int, float]]:
        """For each word, the probability of a cut at each offset."""
        found = self._by_node(self._expect(weights)[1]).tolist()
        edges = zip(self._firsts, self._lasts, strict=True)
        return [dict(enumerate(found[first + 1 : last], 1)) for first, last in edges]

    def _expect(self, weights: Array) -> tuple[Array, Array, Array]:
        """Each morph's score and probability, and each word's total, by forward and backward."""
        scores = self._cuts.times(weights)[self._ends] + self._morphs.times(weights) + self._known
        scores = np.minimum(scores, self._limits)
        factors = np.exp(scores)
        forward, backward = np.zeros((2, self._nodes))
        forward[self._firsts] = backward[self._lasts] = 1
        for rows in self._by_end:
            np.add.at(forward, self._ends[rows], forward[self._starts[rows]] * factors[rows])
        for rows in reversed(self._by_end):
            backward[self._starts[rows]] += backward[self._ends[rows]] * factors[rows]
        totals = forward[self._lasts]
        expected = forward[self._starts] * factors * backward[self._ends] / totals[self._words]
        return scores, expected, totals

    def _by_node(self, amounts: Array) -> Any:
        return np.bincount(self._ends, amounts, self._nodes)

    def _morph_row(
        self, morph: str, position: str, measures: Mapping[str, float] | None, taught: set[str]
    ) -> Iterable[tuple[int, float]]:
        shape = features.morph_shape(len(morph), position)
        yield self._column(shape, features.SHAPE_SPREAD), 1.0
        if measures:
            names = features.MORPH_MEASURES[min(len(morph), len(features.MORPH_MEASURES))]
            for measure, value in measures.items():
                if value:
                    yield self._column(names[measure], features.MEASURE_SPREAD), value
        if morph in taught or len(morph) <= _SHORT:
            traits = features.morph_traits(morph, position)
            for name, spread in zip(traits, features.MORPH_SPREADS, strict=True):
                yield self._column(name, spread), 1.0

    def _column(self, name: str, spread: float) -> int:
        if name not in self.columns:
            self.columns[name] = len(self._spreads)
            self._spreads.append(spread)
        return self.columns[name]
