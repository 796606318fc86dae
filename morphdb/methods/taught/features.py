"""Describes each place where a word may be cut."""

from collections.abc import Mapping
from math import log, log1p
from typing import NamedTuple

from morphdb.methods.taught.strings import ENDS, FREQUENCY, STARTS, UNKNOWN, Strings
from morphdb.script import can_cut_before

_CONTEXT = 5
_FAR = 6
_SURE = 0.01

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


class Place(NamedTuple):
    offset: int
    # One for each of `MEASURES`, scaled to lie near 0 to 1.
    measures: tuple[float, ...]
    # Names of what is true here, such as `right:ing$`.
    traits: list[str]


def places(word: str, chain: Mapping[int, float], strings: Strings) -> list[Place]:
    size = len(word)
    lefts = [strings.get(word[:at], UNKNOWN) for at in range(size + 1)]
    rights = [strings.get(word[at:], UNKNOWN) for at in range(size + 1)]
    # An unseen word counts itself, as a seen one does.
    unseen = not rights[0][FREQUENCY]
    starts = [log(row[STARTS] + unseen or 1) for row in lefts]
    ends = [log(row[ENDS] + unseen or 1) for row in rights]
    starts[0], ends[size] = starts[1], ends[size - 1]
    padded = f"^{word}$"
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
            left[0] > 0,
            log1p(left[0]) / 5,
            right[0] > 0,
            log1p(right[0]) / 5,
            starts[at] / 5,
            ends[at] / 5,
            (starts[at] - starts[at + 1]) / 2,
            (starts[at - 1] - starts[at]) / 2,
            (ends[at] - ends[at - 1]) / 2,
            (ends[at + 1] - ends[at]) / 2,
            left[3] / (left[1] + 1),
            right[4] / (right[2] + 1),
        )
        traits = [f"from start:{min(at, _FAR)}", f"from end:{min(size - at, _FAR)}"]
        traits += ["left:" + padded[i : at + 1] for i in range(max(0, at + 1 - _CONTEXT), at + 1)]
        traits += [
            "right:" + padded[at + 1 : i] for i in range(at + 2, min(size + 3, at + 2 + _CONTEXT))
        ]
        found.append(Place(at, measures, traits))
    return found
