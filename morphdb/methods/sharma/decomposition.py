"""A word's partition points, and which step of section 7 found them."""

from collections.abc import Iterable
from enum import Enum
from itertools import accumulate, pairwise
from typing import NamedTuple, TypeAlias

from morphdb.methods.analysis import ROOT, SUFFIX, Analysis

# Ascending offsets in code points.
Points: TypeAlias = tuple[int, ...]


class Source(Enum):
    """What a decomposition rests on. The method has no probabilities, so this gives its score."""

    LEXICON = 1.0
    TEXT = 0.8
    SIBLING = 0.7
    COMPOUND = 0.6
    ENDING = 0.5
    NOTHING = 0.4


class Decomposition(NamedTuple):
    points: Points
    source: Source
    # In a compound, the point where the second root starts.
    joint: int = 0

    def analysis(self, word: str, score: float | None = None) -> Analysis:
        starts = (0, *self.points)
        morphs = parts(word, starts)
        roles = tuple(ROOT if start in (0, self.joint) else SUFFIX for start in starts)
        return Analysis(morphs, roles, morphs, self.source.value if score is None else score)


def parts(word: str, points: Points) -> tuple[str, ...]:
    """The pieces of a word from its first point on."""
    return tuple(word[start:end] for start, end in pairwise((*points, len(word))))


def points_of(suffixes: Iterable[str], start: int) -> Points:
    """Where each suffix begins, if the first begins at `start`."""
    return tuple(accumulate(map(len, suffixes), initial=start))[:-1]


def base_of(word: str, points: Points) -> str:
    return word[: points[0]] if points else word


def unify(*decompositions: Points) -> Points:
    return tuple(sorted({point for points in decompositions for point in points}))
