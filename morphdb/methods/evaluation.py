"""Scores segmentations against gold ones. Nothing here is seen by a method."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from itertools import accumulate

Morphs = Sequence[str]


@dataclass(frozen=True)
class Judged:
    """A predicted segmentation and the gold alternatives for the same word."""

    predicted: Morphs
    options: Sequence[Morphs]

    @property
    def cuts(self) -> frozenset[int]:
        return boundaries(self.predicted)

    @property
    def nearest(self) -> frozenset[int]:
        """The alternative that is fewest boundary edits away; of those, the one sharing most."""
        cuts = self.cuts
        return min(map(boundaries, self.options), key=lambda b: (len(b ^ cuts), -len(b & cuts)))

    @property
    def is_exact(self) -> bool:
        return self.cuts == self.nearest


@dataclass(frozen=True)
class Rates:
    """Percentages."""

    precision: float
    recall: float

    @property
    def f(self) -> float:
        total = self.precision + self.recall
        return 2 * self.precision * self.recall / total if total else 0.0


@dataclass(frozen=True)
class PartitionRates:
    """Sharma, Kalita and Das's equations 1 to 3, in which an uncut word's end is a point too."""

    recall: float
    precision: float
    strict_precision: float


def boundaries(morphs: Morphs) -> frozenset[int]:
    return frozenset(accumulate(len(morph) for morph in morphs[:-1]))


def exact_accuracy(words: Collection[Judged]) -> float:
    return _percent(sum(word.is_exact for word in words), len(words))


def pooled(words: Iterable[Judged]) -> Rates:
    """Boundaries counted over all words together. A word rightly left whole earns nothing."""
    pairs = [(word.cuts, word.nearest) for word in words]
    hits = sum(len(cuts & truth) for cuts, truth in pairs)
    return Rates(
        _percent(hits, sum(len(cuts) for cuts, _ in pairs)),
        _percent(hits, sum(len(truth) for _, truth in pairs)),
    )


def per_word(words: Iterable[Judged]) -> Rates:
    """BPR: the mean of each word's own precision and recall, at its most favourable alternative."""
    precisions, recalls = [], []
    for word in words:
        if sum(map(len, word.predicted)) > 1:
            truths = list(map(boundaries, word.options))
            precisions.append(max(_share_found(word.cuts, truth) for truth in truths))
            recalls.append(max(_share_found(truth, word.cuts) for truth in truths))
    return Rates(_percent(sum(precisions), len(precisions)), _percent(sum(recalls), len(recalls)))


def partition_points(words: Iterable[Judged]) -> PartitionRates:
    pairs = [(word.cuts, word.nearest) for word in words]
    valid = sum(len(cuts & truth) for cuts, truth in pairs)
    uncut = sum(not cuts for cuts, _ in pairs)
    rightly_uncut = sum(not cuts and not truth for cuts, truth in pairs)
    found = sum(len(cuts) or 1 for cuts, _ in pairs)
    ideal = sum(len(truth) or 1 for _, truth in pairs)
    return PartitionRates(
        recall=_percent(valid + rightly_uncut, ideal),
        precision=_percent(valid + uncut, found),
        strict_precision=_percent(valid + rightly_uncut, found),
    )


def inventory(found: Collection[str], reference: Collection[str]) -> Rates:
    shared = len(set(found) & set(reference))
    return Rates(_percent(shared, len(found)), _percent(shared, len(reference)))


def _share_found(wanted: frozenset[int], offered: frozenset[int]) -> float:
    return len(wanted & offered) / len(wanted) if wanted else 1.0


def _percent(part: float, whole: float) -> float:
    return 100 * part / whole if whole else 0.0
