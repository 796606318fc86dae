"""A word with its right morphs, from any kind of gold file."""

from dataclasses import dataclass


@dataclass(frozen=True)
class GoldWord:
    word: str
    options: tuple[tuple[str, ...], ...]
    """The right analyses. The morphs of each join to exactly `word`."""
    line: int
    roles: tuple[str, ...] | None = None
    """`prefix`, `root` or `suffix` for each morph of the first option, if the file tells."""
    underlying: tuple[str, ...] | None = None
    """Each morph of the first option before any spelling change, if the file tells."""
