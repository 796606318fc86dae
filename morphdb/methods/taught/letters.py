"""Sorts letters into two kinds that tend to alternate: in most scripts, vowels and consonants."""

from collections import Counter
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

_MOST_LETTERS = 150
# Keeps a pair of rare letters from deciding the split.
_SMOOTHING = 5


def letter_kinds(words: Sequence[str]) -> dict[str, str]:
    """A for the kind of the commonest letter, and B for the other. Rare letters have none."""
    letters = [letter for letter, _ in Counter("".join(words)).most_common(_MOST_LETTERS)]
    if not letters:
        return {}
    pairs = Counter(pair for word in words for pair in pairwise(word))
    meetings = np.array(
        [[(pairs[a, b] + pairs[b, a]) * (a != b) for b in letters] for a in letters]
    )
    scale = np.sqrt(meetings.sum(axis=1) + _SMOOTHING)
    # The vector of the least eigenvalue changes sign across as many pairs as it can.
    sides = np.linalg.eigh(meetings / scale / scale[:, None])[1][:, 0].round(9)
    return {
        letter: "A" if side * sides[0] >= 0 else "B"
        for letter, side in zip(letters, sides, strict=True)
    }
