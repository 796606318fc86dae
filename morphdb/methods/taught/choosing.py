"""Chooses the words whose correction should teach most."""

from collections import Counter
from collections.abc import Mapping, Sequence
from heapq import heapify, heappop, heappush
from typing import NamedTuple

_CONTEXT = 2
# Even a place that the model is sure of may be wrong.
_LEAST_DOUBT = 0.05


class Candidate(NamedTuple):
    word: str
    chances: Mapping[int, float]


def choose(candidates: Sequence[Candidate], count: int, taught: Sequence[str] = ()) -> list[str]:
    """Greedily, the words with most doubt in common contexts that no earlier word has shown.

    Of equals, the earlier candidate wins.
    """
    doubt: dict[str, float] = {}
    for word, chances in candidates:
        for at in range(1, len(word)):
            chance = chances.get(at, 0.0)
            for context in _contexts_at(word, at):
                doubt[context] = doubt.get(context, 0) + _LEAST_DOUBT + chance * (1 - chance)
    shown = Counter(context for word in taught for context in _contexts(word))

    def worth(word: str) -> float:
        gains = (doubt[each] ** 0.5 / 2 ** min(shown[each], 50) for each in _contexts(word))
        return float(sum(gains) / len(word) ** 0.5)

    # A word's worth only falls, so one that still leads when it is brought up to date is the best.
    heap = [(-worth(word), rank, word) for rank, (word, _) in enumerate(candidates)]
    heapify(heap)
    chosen: list[str] = []
    while heap and len(chosen) < count:
        _, rank, word = heappop(heap)
        entry = (-worth(word), rank, word)
        if heap and heap[0] < entry:
            heappush(heap, entry)
        else:
            chosen.append(word)
            shown.update(_contexts(word))
    return chosen


def _contexts(word: str) -> list[str]:
    return list(dict.fromkeys(c for at in range(1, len(word)) for c in _contexts_at(word, at)))


def _contexts_at(word: str, at: int) -> tuple[str, str]:
    return f"^{word[:at]}"[-_CONTEXT - 1 :] + "+", "+" + f"{word[at:]}$"[: _CONTEXT + 1]
