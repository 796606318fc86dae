"""Lays a word out for cutting: its smallest pieces, and the syllables that they make."""

from collections.abc import Collection
from itertools import pairwise
from typing import NamedTuple
from unicodedata import bidirectional

import regex

from morphdb.spelling.cuts import can_cut_before, is_virama


class Piece(NamedTuple):
    text: str
    start: int
    continues: bool
    """Whether it is written as one syllable with the piece before, as ে is with হ."""


def pieces(word: str, cuts: Collection[int] = ()) -> list[Piece]:
    """The word, parted wherever a morph may start, and at `cuts` in any case."""
    starts = [
        at for at, letter in enumerate(word) if not at or at in cuts or can_cut_before(letter)
    ]
    clusters = {match.start() for match in regex.finditer(r"\X", word)}
    return [
        Piece(word[start:end], start, start not in clusters or _is_conjunct(word, start))
        for start, end in pairwise([*starts, len(word)])
    ]


def direction(word: str) -> str:
    strong = (kind for kind in map(bidirectional, word) if kind in ("L", "R", "AL"))
    return "ltr" if next(strong, "L") == "L" else "rtl"


def _is_conjunct(word: str, at: int) -> bool:
    return at > 0 and is_virama(word[at - 1])
