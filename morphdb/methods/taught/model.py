"""Turns weights into the probability of each cut, and those into ranked sets of cuts."""

from collections.abc import Iterable, Iterator, Mapping
from heapq import heappop, heappush
from itertools import pairwise, repeat
from math import exp, prod
from operator import mul

from morphdb.methods.taught.features import MEASURES, Place

# Keeps a probability off 0 and 1, so that the extreme granularities mean no cut and every cut.
_MAX_LOG_ODDS = 30


class Model:
    def __init__(self, weights: Mapping[str, float]) -> None:
        self.weights = weights
        self._measure_weights = [weights.get(name, 0.0) for name in MEASURES]

    def parts(self, place: Place) -> dict[str, float]:
        """What each feature adds to the log-odds of a cut."""
        values = zip(MEASURES, map(mul, place.measures, self._measure_weights), strict=True)
        return dict(values) | {trait: self.weights.get(trait, 0.0) for trait in place.traits}

    def boundaries(self, places: Iterable[Place]) -> dict[int, float]:
        found = {}
        for offset, measures, traits in places:
            odds = sum(map(mul, measures, self._measure_weights))
            odds += sum(map(self.weights.get, traits, repeat(0.0)))
            found[offset] = 1 / (1 + exp(-max(-_MAX_LOG_ODDS, min(_MAX_LOG_ODDS, odds))))
        return found


def ranked_cuts(chances: Mapping[int, float], threshold: float = 0.5) -> Iterator[frozenset[int]]:
    """The cuts above the threshold, then every other set of cuts, likeliest first."""
    chosen = frozenset(at for at, chance in chances.items() if chance > threshold)
    yield chosen
    likeliest = frozenset(at for at, chance in chances.items() if chance > 0.5)
    doubts = sorted(((min(p, 1 - p) / max(p, 1 - p), at) for at, p in chances.items()))[::-1]
    # Each set of reversed decisions leads to two less likely ones, so each is reached once.
    heap: list[tuple[float, tuple[int, ...]]] = [(-1.0, ())]
    while heap:
        _, reversed_ = heappop(heap)
        if (cuts := likeliest ^ {doubts[i][1] for i in reversed_}) != chosen:
            yield cuts
        if (following := reversed_[-1] + 1 if reversed_ else 0) < len(doubts):
            for other in {(*reversed_, following), (*reversed_[:-1], following)}:
                heappush(heap, (-prod(doubts[i][0] for i in other), other))


def probability(cuts: frozenset[int], chances: Mapping[int, float]) -> float:
    return prod((p if at in cuts else 1 - p for at, p in chances.items()), start=1.0)


def cut(word: str, cuts: Iterable[int]) -> tuple[str, ...]:
    return tuple(word[start:end] for start, end in pairwise([0, *sorted(cuts), len(word)]))
