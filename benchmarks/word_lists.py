"""Word lists of `count word` lines, and the smaller ones that less text would have given."""

import gzip
from pathlib import Path

import numpy as np


def read_counts(word_list: Path) -> dict[str, int]:
    with gzip.open(word_list, "rt", encoding="utf-8") as lines:
        return {word: int(count) for count, word in map(str.split, lines)}


def sampled(counts: dict[str, int], size: int) -> dict[str, int]:
    """The counts after drawing running words at random until `size` distinct ones are seen."""
    # The legacy generator's stream is frozen, so that a sample is the same in any NumPy.
    random = np.random.RandomState(1)
    rates = np.array(list(counts.values()), float)
    first_seen = random.exponential(1 / rates)
    end = np.sort(first_seen)[size - 1]
    seen = np.flatnonzero(first_seen <= end)
    repeats = random.poisson(rates[seen] * (end - first_seen[seen]))
    words = list(counts)
    return {words[at]: int(min(rates[at], 1 + n)) for at, n in zip(seen, repeats, strict=True)}


def write_counts(counts: dict[str, int], target: Path) -> Path:
    target.write_text("".join(f"{n} {word}\n" for word, n in counts.items()), encoding="utf-8")
    return target
