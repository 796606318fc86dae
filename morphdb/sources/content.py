"""What every input format gives: running text, rows of documents or a word list."""

from collections.abc import Iterator
from typing import NamedTuple, TypeAlias

Entries: TypeAlias = list[tuple[str, int]]
"""Texts as typed, each with the number of times that its words count."""


class Text(NamedTuple):
    how: str
    """How the file is read, for the summary."""
    chunks: Iterator[bytes]


class Rows(NamedTuple):
    how: str
    texts: Iterator[tuple[int, str]]
    """Each row's number and text."""


class WordList(NamedTuple):
    how: str
    entries: Iterator[Entries]
    counted_with: str | None = None
    """What `morphdb count` noted, if the list is its work."""


Content: TypeAlias = Text | Rows | WordList
