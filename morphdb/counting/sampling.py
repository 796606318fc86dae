"""A sample of the corpus, taken as it passes, by which to advise on spelling."""

from collections.abc import Iterator

from morphdb.sources.content import Content, Entries, Rows, Text
from morphdb.sources.first_looks import full_of_tags
from morphdb.spelling.advice import advice
from morphdb.spelling.words import WordRules

_BYTES = 48_000
_PARTS = 24


class Sampler:
    """Keeps the starts of some files, spread evenly over all however many come."""

    def __init__(self) -> None:
        self._parts: list[tuple[bool, bytearray]] = []
        self._seen = 0
        self._stride = 1
        self._rows_with_tags: str | None = None

    def watching(self, name: str, content: Content) -> Content:
        """The same content, from which the sample is taken as it is read."""
        self._seen += 1
        if (self._seen - 1) % self._stride:
            return content
        if len(self._parts) == 2 * _PARTS:
            self._parts, self._stride = self._parts[::2], 2 * self._stride
        part = bytearray()
        self._parts.append((not isinstance(content, Text | Rows), part))
        if isinstance(content, Text):
            return content._replace(chunks=_of_chunks(content.chunks, part))
        if isinstance(content, Rows):
            return content._replace(texts=self._of_rows(content.texts, part, name))
        return content._replace(entries=_of_entries(content.entries, part))

    def _of_rows(
        self, rows: Iterator[tuple[int, str]], part: bytearray, name: str
    ) -> Iterator[tuple[int, str]]:
        for row in rows:
            start = row[1][: _BYTES // _PARTS].encode("utf-8", "replace")
            part += start + b"\n"
            if row[0] < 10 and full_of_tags(start):
                self._rows_with_tags = name
            yield row
            if len(part) > _BYTES:
                break
        yield from rows

    def advice(self, rules: WordRules) -> list[str]:
        found = []
        if self._rows_with_tags:
            found.append(
                f"The rows of {self._rows_with_tags} hold HTML or XML, whose tags count as words. "
                "Strip them first."
            )
        for is_list in (False, True):
            parts = [part for kind, part in self._parts if kind == is_list and part]
            starts = (_whole_words(part, _BYTES // len(parts)) for part in parts)
            if text := b"\n".join(starts).decode(errors="ignore"):
                found += advice(text, rules, is_list=is_list)
            if found:
                break
        return found


def _whole_words(part: bytearray, size: int) -> bytearray:
    return part if len(part) <= size else part[: part.rfind(b" ", 0, size) + 1 or size]


def _of_chunks(chunks: Iterator[bytes], part: bytearray) -> Iterator[bytes]:
    for chunk in chunks:
        part += chunk[: max(0, _BYTES + 1 - len(part))]
        yield chunk


def _of_entries(batches: Iterator[Entries], part: bytearray) -> Iterator[Entries]:
    for entries in batches:
        if len(part) < _BYTES:
            # A list is often in the order of the alphabet, so its start is no sample of it.
            spread = entries[:: len(entries) // 3000 + 1]
            part += "".join(f"{text[:200]}\n" for text, _ in spread).encode("utf-8", "replace")
        yield entries
