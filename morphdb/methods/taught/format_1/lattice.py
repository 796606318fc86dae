"""All the ways to cut one word, each as likely as the product of its morphs' factors."""

from collections.abc import Iterable, Sequence
from heapq import nlargest
from itertools import pairwise
from math import prod
from operator import mul

Cuts = tuple[int, ...]


class Lattice:
    """`factors[j][i]` is that of the morph from `points[i]` to `points[j]`, for each i below j."""

    def __init__(self, points: Sequence[int], factors: Sequence[Sequence[float]]) -> None:
        self._points = points
        self._factors = factors
        self._forward = [1.0]
        for row in factors[1:]:
            self._forward.append(sum(map(mul, row, self._forward)))

    def boundaries(self) -> dict[int, float]:
        """The probability of a cut at each place."""
        backward = [0.0] * len(self._points)
        backward[-1] = 1 / self._forward[-1]
        for end in range(len(backward) - 1, 1, -1):
            onward = backward[end]
            for start, factor in enumerate(self._factors[end]):
                backward[start] += factor * onward
        return dict(
            zip(self._points[1:-1], map(mul, self._forward[1:], backward[1:]), strict=False)
        )

    def choice(self, granularity: float | None = None) -> Cuts:
        """The likeliest cuts, once each is favoured by the odds of `granularity`."""
        if granularity in (0, 1):
            return tuple(self._points[1:-1]) if granularity else ()
        favour = 1.0 if granularity is None else granularity / (1 - granularity)
        best, came_from = [1.0], [0]
        for row in self._factors[1:]:
            options = list(map(mul, row, best))
            came_from.append(options.index(top := max(options)))
            best.append(top * favour)
        cuts = []
        at = came_from[-1]
        while at:
            cuts.append(self._points[at])
            at = came_from[at]
        return tuple(reversed(cuts))

    def likeliest(self, count: int) -> list[Cuts]:
        paths: list[list[tuple[float, Cuts]]] = [[(1.0, ())]]
        for point, row in zip(self._points[1:], self._factors[1:], strict=True):
            options = (
                (weight * factor, cuts)
                for factor, shorter in zip(row, paths, strict=True)
                for weight, cuts in shorter
            )
            paths.append([(weight, (*cuts, point)) for weight, cuts in nlargest(count, options)])
        return [cuts[:-1] for _, cuts in paths[-1]]

    def probability(self, cuts: Cuts) -> float:
        stops = pairwise([0, *map(self._points.index, cuts), -1])
        return prod(self._factors[end][start] for start, end in stops) / self._forward[-1]


def cut(word: str, cuts: Iterable[int]) -> tuple[str, ...]:
    return tuple(word[start:end] for start, end in pairwise([0, *sorted(cuts), len(word)]))
