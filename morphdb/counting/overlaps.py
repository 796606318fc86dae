"""Notes on files that hold the same corpus again, or that only describe it."""

import re
from collections.abc import Iterable, Iterator
from pathlib import PurePosixPath

from morphdb.counting.counter import Counter, statements
from morphdb.sources.notes import counted
from morphdb.store.database import load_rows

_LEIPZIG = re.compile(r"(.*?)[-_]?(sentences|words|sources|inv_w|inv_so|co_s|co_n|meta)\.txt")
_PAPERWORK = re.compile(
    r"(?i)(?:^|/)(?:(?:readme|licen[cs]e|copying|contributing|changelog|citation|sources?|urls"
    r"|metadata|stats)(?:\.(?:md|txt|rst|cff|xml|html?|[ct]sv))?|eval\.log)$"
)
_REMEDY = "Name only the files to learn from."
_COLUMNS = {"first_id": "integer", "last_id": "integer", "way": "integer"}


class Overlaps:
    def __init__(self) -> None:
        self._ways: dict[str, str] = {}
        """The first file that was read in each."""
        self._runs: list[list[int]] = []
        self._files: list[tuple[str, str]] = []
        self._first_with: dict[int, str] = {}
        self._copies: list[tuple[str, str]] = []

    def way_number(self, name: str, way: str) -> int:
        self._ways.setdefault(way, name)
        self._files.append((name, way))
        return list(self._ways).index(way)

    def note_documents(self, first_id: int, last_id: int, way: int) -> None:
        if self._runs and self._runs[-1][2] == way:
            self._runs[-1][1] = last_id
        else:
            self._runs.append([first_id, last_id, way])

    def watching(self, name: str, blocks: Iterable[bytes]) -> Iterator[bytes]:
        """Pass a file's text on. Files of one size that start and end alike pass for copies."""
        size, start, block = 0, b"", b""
        for block in blocks:
            size, start = size + len(block), start or block[:200]
            yield block
        if size > 20:
            first = self._first_with.setdefault(hash((size, start, block[-200:])), name)
            self._copies += [(first, name)] * (first != name)

    def notes(self, counter: Counter) -> Iterator[str]:
        """Once the counter has finished."""
        names = [name for name, _ in self._files]
        if len(names) < 2:
            return
        if leipzig := _leipzig(names):
            yield leipzig
        elif 10 * len(self._copies) >= len(names):
            first, copy = self._copies[0]
            yield (
                f"The same text counts twice: {counted(len(self._copies), 'file')} "
                f"repeat{'s' * (len(self._copies) == 1)} another, as {copy} does {first}. {_REMEDY}"
            )
        elif len(self._ways) > 1 and (pair := self._namesakes() or self._alike(counter)):
            yield (
                f"{pair[0]} and {pair[1]} seem to hold the same corpus in two ways, so its words "
                f"count twice. {_REMEDY}"
            )
        if paperwork := [name for name in names if _PAPERWORK.search(name, max(0, len(name) - 20))]:
            others = f" and {len(paperwork) - 1} more" * (len(paperwork) > 1)
            yield (
                f"Counted too: {paperwork[0]}{others}, which may only describe the corpus or list "
                f"its sources. {_REMEDY}"
            )

    def _namesakes(self) -> tuple[str, str] | None:
        first_by_stem: dict[str, tuple[str, str]] = {}
        for name, way in self._files:
            stem = re.sub(r"\.[A-Za-z]\w*?(?:\.(?:gz|bz2|xz|zst))?$", "", name)
            first, its_way = first_by_stem.setdefault(stem, (name, way))
            # A dictionary is often named like the texts of its language.
            if its_way != way and "headwords" not in its_way + way:
                return first, name
        return None

    def _alike(self, counter: Counter) -> tuple[str, str] | None:
        if len(self._ways) > 20:
            return None
        connection = counter.connection
        connection.execute(
            "create temp table ways (first_id integer, last_id integer, way integer)"
        )
        load_rows(connection, "ways", _COLUMNS, self._runs)
        pair = connection.execute(statements("find_alike")).fetchone()
        names = list(self._ways.values())
        return pair and (names[pair[0]], names[pair[1]])


def _leipzig(names: list[str]) -> str | None:
    parts = [m for name in names if name.endswith(".txt") and (m := _LEIPZIG.fullmatch(name))]
    for sentences in (part for part in parts if part[2] == "sentences"):
        others = [p[0] for p in parts if p[1] == sentences[1] and p is not sentences]
        if others:
            return (
                "This looks like a download of the Leipzig corpora, which holds the same corpus "
                "several ways and lists of its sources. These were counted too: "
                f"{', '.join(PurePosixPath(name).name for name in others)}. Name only "
                f"{sentences[0]}, after unpacking it if need be."
            )
    return None
