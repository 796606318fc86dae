"""From the probabilities of a word's positions to its likeliest sets of cuts."""

from collections.abc import Iterator, Mapping, Sequence
from heapq import heappop, heappush
from math import prod

Cuts = tuple[int, ...]


def threshold(granularity: float | None) -> float:
    """The probability above which a position is cut."""
    return 0.5 if granularity is None else 1 - granularity


def best_cuts(chances: Mapping[int, float], above: float = 0.5) -> Cuts:
    return tuple(sorted([at for at, chance in chances.items() if chance > above]))


def probability(chances: Mapping[int, float], cuts: Cuts) -> float:
    """Positions are taken to be independent. Sorting keeps the last digit from varying."""
    return prod(sorted([p if at in cuts else 1 - p for at, p in chances.items()]), start=1.0)


def likeliest_cuts(chances: Mapping[int, float]) -> Iterator[Cuts]:
    """Every set of cuts, likeliest first, by flipping the least sure positions of the best."""
    best = best_cuts(chances)
    yield best
    flips = sorted((-min(p, 1 - p) / max(p, 1 - p), at) for at, p in chances.items())
    # Each set of flips is reached once: by adding the next flip, or by moving its last one on.
    waiting: list[tuple[float, Cuts]] = [(flips[0][0], (0,))] if flips else []
    while waiting:
        _, chosen = heappop(waiting)
        yield tuple(sorted({*best} ^ {flips[each][1] for each in chosen}))
        if (following := chosen[-1] + 1) < len(flips):
            for more in ((*chosen, following), (*chosen[:-1], following)):
                heappush(waiting, (-prod(-flips[each][0] for each in more), more))


def morphs_at(word: str, cuts: Sequence[int]) -> tuple[str, ...]:
    return tuple([word[start:end] for start, end in zip((0, *cuts), (*cuts, None), strict=True)])
