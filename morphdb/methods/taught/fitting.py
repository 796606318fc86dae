"""Fits the weights, and judges them on words that they were not fitted to."""

from collections.abc import Mapping, Sequence
from zlib import crc32

import numpy as np

from morphdb.methods.evaluation import Morphs
from morphdb.methods.primed import decoding
from morphdb.methods.taught.features import BIAS, LEFT_PART, ODDS, RIGHT_PART
from morphdb.methods.taught.knowledge import Knowledge
from morphdb.methods.taught.likelihood import Example, Likelihood
from morphdb.methods.taught.optimising import Array, minimise

FOLDS = 5
# With this many words the weights go half of the way from where they start to their best fit.
_HALFWAY = 11
# The best F needs a cut wherever one is about 35% likely, and primed's odds allow for that.
_FAVOUR_FOR_CUTS = 0.6
# Once other features share the work, the untaught odds are expected to count for this much.
_TRUST = 0.8
# The more of the corpus's affixes are known, the less likely any other cut is.
_DOUBT_OF_OTHERS = 1.0


class Fitter:
    """`coverage` is the share of the corpus's affixes that are known."""

    def __init__(
        self,
        examples: Sequence[Example],
        kinds: Mapping[str, str],
        knowledge: Knowledge,
        coverage: float,
    ) -> None:
        self._words = [each.described.word for each in examples]
        self._knowledge = knowledge
        self._start = {BIAS: -_DOUBT_OF_OTHERS * coverage, ODDS: 1.0}
        self._likelihood = Likelihood(examples, kinds, knowledge) if examples else None

    def weights(self) -> dict[str, float]:
        found = self._start
        if likelihood := self._likelihood:
            fitted = self._fit(likelihood, np.ones(len(self._words)))
            found = dict(zip(likelihood.columns, fitted.tolist(), strict=True))
        return {name: rounded for name, weight in found.items() if (rounded := round(weight, 3))}

    def cross_validated(self) -> list[Morphs]:
        """Each example, cut by weights that were fitted without it."""
        if not self._likelihood:
            return []
        # A checksum shuffles the words, whatever order they were taught in.
        order = np.argsort([crc32(word.encode()) for word in self._words], kind="stable")
        found = {}
        for held_out in (order[fold::FOLDS] for fold in range(min(FOLDS, len(order)))):
            counted = np.ones(len(order))
            counted[held_out] = 0
            chances = self._likelihood.chances(self._fit(self._likelihood, counted))
            for at in held_out:
                word, above = self._words[at], decoding.threshold(None)
                allowed = self._knowledge.allowed(word, chances[at], above)
                found[at] = decoding.chosen(word, allowed, above)[0]
        return [found[at] for at in range(len(order))]

    def _fit(self, likelihood: Likelihood, counted: Array) -> Array:
        names, spreads = likelihood.columns, likelihood.spreads
        start = np.array([self._start.get(name, 0.0) for name in names])
        favour = np.array([_FAVOUR_FOR_CUTS * (name == BIAS) for name in names])
        expected = start - favour
        expected[names[ODDS]] = _TRUST
        # A part's measures count from their means, so that their weights do not act as a bias.
        parts = {*LEFT_PART.values(), *RIGHT_PART.values()}
        means = likelihood.place_means() * [name in parts for name in names]

        def weights_at(point: Array) -> Array:
            weights: Array = expected + spreads * point
            weights[names[BIAS]] -= (weights * means).sum()
            return weights

        def loss(point: Array) -> tuple[float, Array]:
            value, slope = likelihood.loss(weights_at(point), counted)
            slope = spreads * (slope - slope[names[BIAS]] * means)
            return value + (point**2).sum() / 2, slope + point

        best = weights_at(minimise(loss, len(names))) + favour
        moved: Array = best - (best - start) / (1 + (counted.sum() / _HALFWAY) ** 2)
        return moved
