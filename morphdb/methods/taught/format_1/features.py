"""Describes each place where a word may be cut, and each morph that could result."""

from collections.abc import Mapping
from math import log, log1p
from typing import NamedTuple

from morphdb.methods.taught.format_1.strings import (
    ENDS,
    FREQUENCY,
    HEADS,
    PREFIXES,
    STARTS,
    TAILS,
    UNKNOWN,
    Strings,
)
from morphdb.spelling.cuts import can_cut_before

_FAR = 6
_SURE = 0.01
# Morphs of this length or more share their weights: for corpus counts, and for shape.
_LONG_FOR_COUNTS = 4
LONG = 8
# A taught morph's own weight is held back less than the others.
MORPH_SCALE = 1.7

MEASURES = (
    "bias",
    "chain's probability",
    "chain's odds",
    "chain's probability one place earlier",
    "chain's probability one place later",
    "the left part is a word",
    "the left part's frequency",
    "the right part is a word",
    "the right part's frequency",
    "words that share the left part",
    "words that share the right part",
    "drop in shared starts here",
    "drop in shared starts one place earlier",
    "drop in shared ends here",
    "drop in shared ends one place later",
    "chain's cuts after the left part",
    "chain's cuts before the right part",
)


_COUNTS = ("frequency", "starts", "ends", "heads", "tails", "prefixes", "roots", "suffixes")
_COUNT_NAMES = [
    [f"length {size}:{name}" for name in (*_COUNTS, "is a word", "is chain's", "share of heads")]
    for size in range(_LONG_FOR_COUNTS + 1)
]
_POSITIONS = (("inner", "last"), ("first", "whole"))


class Place(NamedTuple):
    offset: int
    # One for each of `MEASURES`, scaled to lie near 0 to 1.
    measures: tuple[float, ...]
    # Names of what is true here, such as `+ing$`: the text around the cut, which is the plus.
    traits: tuple[str, ...]


def places(word: str, chain: Mapping[int, float], strings: Strings) -> list[Place]:
    size = len(word)
    lefts = [strings.get(word[:at], UNKNOWN) for at in range(size + 1)]
    rights = [strings.get(word[at:], UNKNOWN) for at in range(size + 1)]
    # An unseen word counts itself, as a seen one does.
    unseen = not rights[0][FREQUENCY]
    starts = [log(row[STARTS] + unseen or 1) for row in lefts]
    ends = [log(row[ENDS] + unseen or 1) for row in rights]
    starts[0], ends[size] = starts[1], ends[size - 1]
    text = f"^^^^{word}$$$$"
    found = []
    for at in range(1, size):
        if not can_cut_before(word[at]):
            continue
        left, right = lefts[at], rights[at]
        chance = chain.get(at, 0.0)
        measures = (
            1.0,
            chance,
            log((chance + _SURE) / (1 - chance + _SURE)) / 4,
            chain.get(at - 1, 0.0),
            chain.get(at + 1, 0.0),
            left[FREQUENCY] > 0,
            log1p(left[FREQUENCY]) / 5,
            right[FREQUENCY] > 0,
            log1p(right[FREQUENCY]) / 5,
            starts[at] / 5,
            ends[at] / 5,
            (starts[at] - starts[at + 1]) / 2,
            (starts[at - 1] - starts[at]) / 2,
            (ends[at] - ends[at - 1]) / 2,
            (ends[at + 1] - ends[at]) / 2,
            left[HEADS] / (left[STARTS] + 1),
            right[TAILS] / (right[ENDS] + 1),
        )
        before, after = text[at : at + 4] + "+", "+" + text[at + 4 : at + 8]
        traits = (
            *(before, before[1:], before[2:], before[3:]),
            *(after, after[:4], after[:3], after[:2]),
            *(before[3] + after[:2], before[2:4] + after[:2], before[3] + after[:3]),
            f"from start:{min(at, _FAR)}",
            f"from end:{min(size - at, _FAR)}",
        )
        found.append(Place(at, measures, traits))
    return found


def morph_counts(length: int, row: tuple[int, ...]) -> tuple[list[str], list[float]]:
    """The names and values of what the corpus says about a morph; all are 0 for an unknown one."""
    values = [log1p(count) / 5 for count in row]
    values += (row[FREQUENCY] > 0, any(row[PREFIXES:]), row[HEADS] / (row[STARTS] + 1))
    return _COUNT_NAMES[min(length, _LONG_FOR_COUNTS)], values


def morph_shape(length: int, is_first: bool, is_last: bool) -> str:
    return f"{_POSITIONS[is_first][is_last]} morph of length:{min(length, LONG)}"


def morph_name(morph: str) -> str:
    return f"morph:{morph}"
