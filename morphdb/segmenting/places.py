"""What both ways to write `jsonl` share: a record's parts, around the numbers of its place."""

from typing import NamedTuple, TypeAlias

# A word's record before its line number, and after its end.
Wording: TypeAlias = tuple[bytes, bytes]
BETWEEN = (b', "start": ', b', "end": ')


class Passage(NamedTuple):
    """Text whose lines end in a line feed, the place where it starts, and how its records end."""

    text: bytes
    line: int
    column: int
    closing: bytes
