"""Finds the weights that make the taught analyses likeliest. Only `teach` imports this."""

from collections.abc import Iterator, Sequence
from itertools import combinations, pairwise
from typing import Any

import numpy as np
from scipy.optimize import minimize
from sklearn.feature_extraction import DictVectorizer

from morphdb.methods.evaluation import boundaries
from morphdb.methods.taught import features
from morphdb.methods.taught.evidence import Example
from morphdb.methods.taught.model import MAX_TOTAL_SCORE

# A Gaussian prior on each weight. Its mean is 0, but for one weight that makes the model lean
# to chain where the taught words say nothing.
_VARIANCE = 3.0
_MEANS = {"chain's odds": 1.0}
_MAX_ITERATIONS = 200
# The likeliest analysis has too few cuts for the best F, as doubt is spread over many places.
_FAVOUR_FOR_CUTS = 0.5


class Likelihood:
    """Every possible cut and morph of the examples, as rows of two sparse matrices."""

    def __init__(self, examples: Sequence[Example]) -> None:
        # A node is an offset in a word. Each word has a node for every offset, used or not.
        sizes = np.array([len(example.word) for example in examples])
        self._lasts = np.cumsum(sizes + 1) - 1
        self._firsts = self._lasts - sizes
        spans = [(at, *span) for at, example in enumerate(examples) for span in _spans(example)]
        self._words, starts, ends, is_taught = np.array(spans).T
        self._starts = self._firsts[self._words] + starts
        self._ends = self._firsts[self._words] + ends
        self._by_end = [np.flatnonzero(ends == end) for end in range(1, sizes.max() + 1)]
        self._limits = MAX_TOTAL_SCORE / sizes[self._words]
        self._is_taught = is_taught
        cuts, morphs = DictVectorizer(), DictVectorizer()
        self._cuts = cuts.fit_transform(row for each in examples for row in _cut_rows(each))
        taught = {morph for example in examples for morph in example.morphs}
        self._morphs = morphs.fit_transform(
            _morph_row(examples[at], start, end, taught) for at, start, end, _ in spans
        )
        self.names: list[str] = cuts.feature_names_ + morphs.feature_names_

    def loss(self, weights: Any) -> tuple[float, Any]:
        """The negative log-likelihood and its gradient, by the forward-backward algorithm."""
        nodes, split = self._cuts.shape
        scores = (self._cuts @ weights[:split])[self._ends] + self._morphs @ weights[split:]
        scores = np.minimum(scores, self._limits)
        factors = np.exp(scores)
        forward, backward = np.zeros((2, nodes))
        forward[self._firsts] = backward[self._lasts] = 1
        for rows in self._by_end:
            np.add.at(forward, self._ends[rows], forward[self._starts[rows]] * factors[rows])
        for rows in reversed(self._by_end):
            backward[self._starts[rows]] += backward[self._ends[rows]] * factors[rows]
        totals = forward[self._lasts]
        expected = forward[self._starts] * factors * backward[self._ends] / totals[self._words]
        excess = (expected - self._is_taught) * (scores < self._limits)
        gradient = [self._cuts.T @ np.bincount(self._ends, excess, nodes), self._morphs.T @ excess]
        return np.log(totals).sum() - (scores * self._is_taught).sum(), np.concatenate(gradient)


def train(examples: Sequence[Example]) -> dict[str, float]:
    likelihood = Likelihood(examples)
    means = np.array([_MEANS.get(name, 0.0) for name in likelihood.names])

    def objective(weights: Any) -> tuple[float, Any]:
        loss, gradient = likelihood.loss(weights)
        away = weights - means
        return loss + (away**2).sum() / (2 * _VARIANCE), gradient + away / _VARIANCE

    options = {"maxiter": _MAX_ITERATIONS, "ftol": 1e-5}
    best = minimize(objective, means, jac=True, method="L-BFGS-B", options=options).x
    best[likelihood.names.index("bias")] += _FAVOUR_FOR_CUTS
    weights = zip(likelihood.names, best.round(3).tolist(), strict=True)
    return {name: weight for name, weight in weights if weight}


def _spans(example: Example) -> Iterator[tuple[int, int, bool]]:
    """Each possible morph, and whether it was taught. A cut before a virama teaches nothing."""
    points = [0, *(place.offset for place in example.places), len(example.word)]
    taught = set(pairwise([0, *sorted(boundaries(example.morphs) & {*points}), points[-1]]))
    return ((start, end, (start, end) in taught) for start, end in combinations(points, 2))


def _cut_rows(example: Example) -> list[dict[str, float]]:
    rows: list[dict[str, float]] = [{} for _ in range(len(example.word) + 1)]
    for offset, measures, traits in example.places:
        rows[offset] = dict(zip(features.MEASURES, measures, strict=True))
        rows[offset] |= dict.fromkeys(traits, 1.0)
    return rows


def _morph_row(example: Example, start: int, end: int, taught: set[str]) -> dict[str, float]:
    morph = example.word[start:end]
    row = {features.morph_shape(len(morph), start == 0, end == len(example.word)): 1.0}
    if morph in example.strings:
        row |= zip(*features.morph_counts(len(morph), example.strings[morph]), strict=True)
    # Longer strings that no word was cut into would only swell the table.
    if morph in taught or len(morph) < 4:
        row[features.morph_name(morph)] = features.MORPH_SCALE
    return row
