"""What every input format gives: running text, rows of documents, a word list or more files."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple, TypeAlias

from morphdb.sources.files import InputFile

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


class Folder(NamedTuple):
    how: str
    files: Iterator[InputFile | tuple[InputFile, Content]]
    """Each is opened in turn, unless it comes with its content, and read before the next."""


def text_from(how: str, texts: Iterable[str]) -> Text:
    return Text(how, encoded(texts))


def encoded(texts: Iterable[str]) -> Iterator[bytes]:
    """Many small texts as a few chunks of UTF-8."""
    batch: list[str] = []
    size = 0
    for text in texts:
        batch.append(text)
        if (size := size + len(text) + 1) > 1 << 16:
            yield "".join(batch).encode("utf-8", "replace")
            batch, size = [], 0
    if rest := "".join(batch):
        yield rest.encode("utf-8", "replace")
