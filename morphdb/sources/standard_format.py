"""The fields and records of SIL's standard format, which Toolbox and Shoebox write."""

import re
from collections.abc import Collection, Iterable, Iterator
from typing import NamedTuple

_FIELD = re.compile(r"[ \t]*\\([^\s\\]+)[ \t\u00a0]?(.*)", re.DOTALL)


class Field(NamedTuple):
    marker: str
    """Without its backslash."""
    value: str
    """All after the marker and one space, so that columns still align. Wrapped lines keep a LF."""
    line: int


def fields(lines: Iterable[str]) -> Iterator[Field]:
    """A line without a marker continues the field above. Lines may have their ends or not."""
    marker, start = "", 0
    parts: list[str] = []
    for number, line in enumerate(lines, 1):
        if match := _FIELD.match(line):
            if marker:
                yield Field(marker, "\n".join(parts).rstrip(), start)
            marker, start, parts = match[1], number, [match[2].rstrip()]
        elif marker and line.strip():
            parts.append(line.rstrip())
    if marker:
        yield Field(marker, "\n".join(parts).rstrip(), start)


def records(lines: Iterable[str], starts: Collection[str]) -> Iterator[list[Field]]:
    """The fields from each marker in `starts` to the next; those before the first are left out.

    With the text line's marker as the start, each record is one bundle of aligned lines.
    """
    record: list[Field] = []
    for field in fields(lines):
        if field.marker in starts and record:
            yield record
            record = []
        if record or field.marker in starts:
            record.append(field)
    if record:
        yield record
