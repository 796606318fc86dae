"""From the probabilities of a word's positions to its likeliest sets of cuts."""

from collections.abc import Iterator, Mapping, Sequence
from heapq import heappop, heappush
from itertools import islice, pairwise
from math import prod

Cuts = tuple[int, ...]
# A word's morphs, and their probability.
Reading = tuple[tuple[str, ...], float]


def threshold(granularity: float | None) -> float:
    """The probability above which a position is cut."""
    return 0.5 if granularity is None else 1 - granularity


def chosen(word: str, chances: Mapping[int, float], above: float) -> Reading:
    """Cut wherever the probability is `above` a threshold. Positions count as independent."""
    morphs, start, score = [], 0, 1.0
    for at in sorted(chances):
        if (chance := chances[at]) > above:
            morphs.append(word[start:at])
            start = at
            score *= chance
        else:
            score *= 1 - chance
    return (*morphs, word[start:]), round(score, 4)


def readings(word: str, chances: Mapping[int, float], above: float, count: int) -> list[Reading]:
    """The chosen reading, then the likeliest others."""
    best = chosen(word, chances, above)
    others = (_reading(word, chances, cuts) for cuts in likeliest_cuts(chances))
    rivals = islice((each for each in others if each[0] != best[0]), count - 1)
    # At another granularity than the default, a runner-up can be the likelier.
    return [best, *((morphs, min(score, best[1])) for morphs, score in rivals)]


def likeliest_cuts(chances: Mapping[int, float]) -> Iterator[Cuts]:
    """Every set of cuts, likeliest first, by flipping the least sure positions of the best."""
    best = {at for at, chance in chances.items() if chance > threshold(None)}
    yield tuple(sorted(best))
    flips = sorted((-min(p, 1 - p) / max(p, 1 - p), at) for at, p in chances.items())
    # Each set of flips is reached once: by adding the next flip, or by moving its last one on.
    waiting: list[tuple[float, Cuts]] = [(flips[0][0], (0,))] if flips else []
    while waiting:
        _, flipped = heappop(waiting)
        yield tuple(sorted(best ^ {flips[each][1] for each in flipped}))
        if (following := flipped[-1] + 1) < len(flips):
            for more in ((*flipped, following), (*flipped[:-1], following)):
                heappush(waiting, (-prod(-flips[each][0] for each in more), more))


def morphs_at(word: str, cuts: Sequence[int]) -> tuple[str, ...]:
    return tuple(word[start:end] for start, end in pairwise((0, *cuts, len(word))))


def _reading(word: str, chances: Mapping[int, float], cuts: Cuts) -> Reading:
    score = prod(chances[at] if at in cuts else 1 - chances[at] for at in sorted(chances))
    return morphs_at(word, cuts), round(score, 4)
