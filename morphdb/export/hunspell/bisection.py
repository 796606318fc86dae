"""Lays out a table of conversions so that Hunspell 1.7 always finds the longest match.

It bisects the sorted patterns and takes the last match that it meets, so it can miss `ab` in `abz`
when it first meets `abc`. A pattern is met before its extensions if the table has 2**n - 1 entries
and the pattern's place is a multiple of a power of two that spans them. Fillers see to both.
"""

from collections.abc import Iterable

# No text holds this noncharacter, which sorts last.
_NEVER = "\U0010ffff"


def laid_out(patterns: Iterable[str]) -> list[str]:
    """The patterns in order, among fillers that match no word."""
    ordered = sorted(patterns)
    overlap = any(map(str.startswith, ordered[1:], ordered))
    return _block("", ordered)[1:] if overlap else ordered


def _block(first: str, extensions: list[str]) -> list[str]:
    """A pattern and those that start with it, filled up to a power of two."""
    places = [first]
    # The first fillers sort before any extension, and later ones just after the last.
    filler = first + "!"

    def fill_to_multiple_of(size: int) -> None:
        while len(places) % size:
            places.append(f"{filler}{_NEVER}{len(places):06}")

    start = 0
    while start < len(extensions):
        pattern, end = extensions[start], start + 1
        while end < len(extensions) and extensions[end].startswith(pattern):
            end += 1
        inner = _block(pattern, extensions[start + 1 : end])
        fill_to_multiple_of(len(inner))
        places += inner
        filler, start = pattern, end
    fill_to_multiple_of(1 << (len(places) - 1).bit_length())
    return places
