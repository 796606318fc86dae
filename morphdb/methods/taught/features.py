"""Names what is true of each place where a word may be cut, and of each morph that could result.

A feature's spread is how far its weight is expected to move: the deviation of a Gaussian prior.
The spreads are the same for every language.
"""

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from morphdb.methods.taught.columns import Column

BIAS = "bias"
ODDS = "untaught odds"
PLACE_SPREADS = {
    BIAS: 0.7,
    ODDS: 0.2,
    "untaught probability one place earlier": 0.5,
    "untaught probability one place later": 0.5,
    "drop in shared starts here": 2.0,
    "drop in shared starts one place earlier": 2.0,
    "drop in shared ends here": 2.0,
    "drop in shared ends one place later": 2.0,
}

# The columns of `sql/taught/measures.sql`, and those that describe each side of a cut.
MEASURES = (
    *("is_word", "frequency", "starts", "ends", "heads", "tails", "head_share", "tail_share"),
    *("is_morph", "prefixes", "roots", "suffixes"),
)
LEFT_PART = {
    "is_word": "the left part is a word",
    "frequency": "the left part's frequency",
    "starts": "words that share the left part",
    "head_share": "chain's cuts after the left part",
}
RIGHT_PART = {
    "is_word": "the right part is a word",
    "frequency": "the right part's frequency",
    "ends": "words that share the right part",
    "tail_share": "chain's cuts before the right part",
}
# Morphs of the last length or more share the weights of their measures.
MORPH_MEASURES = {
    length: {name: f"length {length}:{name}" for name in MEASURES} for length in (1, 2, 3, 4)
}
MEASURE_SPREAD = 0.8
DISTANCE_SPREAD = 1.0
SHAPE_SPREAD = 0.7
MORPH_SPREADS = (1.6, 1.3)

_SURE = 0.005
_FAR = 6
_LONG = 8
_REACH = 4
_POSITIONS = (("inner", "last"), ("first", "whole"))


def place_values(
    at: int,
    untaught: Sequence[Column],
    starts: Sequence[Column],
    ends: Sequence[Column],
    log: Callable[[Column], Column],
) -> tuple[Column, ...]:
    """One for each of `PLACE_SPREADS`. The sequences go by offset, both edges included."""
    return (
        1.0,
        log((untaught[at] + _SURE) / (1 - untaught[at] + _SURE)),
        untaught[at - 1],
        untaught[at + 1],
        starts[at] - starts[at + 1],
        starts[max(at - 1, 1)] - starts[at],
        ends[at] - ends[at - 1],
        ends[min(at + 1, len(ends) - 2)] - ends[at],
    )


class Context(NamedTuple):
    """So many characters on each side of a cut. In a name such as `+ing$`, the plus is the cut."""

    before: int
    after: int
    spread: float
    mark: str = ""

    def span(self, at: int) -> tuple[int, int]:
        """Where it lies in the padded word."""
        return _REACH + at - self.before, _REACH + at + self.after

    def name(self, text: str) -> str:
        return f"{self.mark}{text[: self.before]}+{text[self.before :]}"

    def text(self, name: str) -> str | None:
        """What a feature's name holds, if the feature is of this context."""
        text = name[len(self.mark) :]
        text = text[: self.before] + text[self.before + 1 :]
        return text if len(text) == self.before + self.after and self.name(text) == name else None


_KINDS = "kinds of letter:"
CONTEXTS = (
    *(Context(*sides, 1.1) for sides in ((1, 0), (2, 0), (0, 1), (0, 2), (1, 1))),
    *(Context(*sides, 0.8) for sides in ((3, 0), (4, 0), (0, 3), (0, 4), (2, 1), (1, 2))),
    *(Context(a, b, 0.5, _KINDS) for a, b in ((1, 0), (0, 1), (1, 1), (2, 1), (1, 2), (2, 2))),
)


def padded(words: Sequence[str], kinds: Mapping[str, str]) -> dict[str, list[str]]:
    """The words with signs for their edges, as the contexts of each mark read them."""
    texts = [f"{'^' * _REACH}{word}{'$' * _REACH}" for word in words]
    to_kinds = str.maketrans(dict(kinds))
    return {"": texts, _KINDS: [text.translate(to_kinds) for text in texts]}


def distances(at: int, size: int) -> tuple[str, str]:
    return f"from start:{min(at, _FAR)}", f"from end:{min(size - at, _FAR)}"


def position_of(start: int, end: int, size: int) -> str:
    return _POSITIONS[start == 0][end == size]


def morph_shape(length: int, position: str) -> str:
    return f"{position} morph of length:{min(length, _LONG)}"


def morph_traits(morph: str, position: str) -> tuple[str, str]:
    """One for each of `MORPH_SPREADS`."""
    return f"morph:{morph}", f"{position} morph:{morph}"
