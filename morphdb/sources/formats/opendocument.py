"""LibreOffice's texts (.odt), a paragraph to a line, and its spreadsheets (.ods)."""

from collections.abc import Iterable, Iterator
from itertools import groupby
from operator import itemgetter

from morphdb.sources import members
from morphdb.sources.content import Folder, encoded
from morphdb.sources.formats import sheets
from morphdb.sources.opened import Opened
from morphdb.sources.xml_events import END, START, TEXT, Event, events

_CHARACTERS = {"s": " ", "tab": "\t", "line-break": "\n", "text-box": "\n"}
_SKIPPED = {"note", "annotation", "tracked-changes", "ruby-text", "title", "desc", "binary-data"}
_SKIPPED |= {"automatic-styles", "scripts"}
_CELLS = ("table-cell", "covered-table-cell")


def read(opened: Opened) -> Folder | None:
    if not {"mimetype", "content.xml"} <= opened.zip.NameToInfo.keys():
        return None
    kind = next(members.zipped(opened, "mimetype"), b"")
    stream = _shown(events(members.zipped(opened, "content.xml"), opened.name, "Save it again."))
    if b"opendocument.text" in kind:
        text = members.whole(opened, encoded(map(_text, stream)), "an OpenDocument text")
        return Folder("an OpenDocument text", iter([text]))
    if b"opendocument.spreadsheet" in kind:
        tables = groupby(_rows(stream, opened), itemgetter(0))
        return sheets.folder(opened, ((name, map(itemgetter(1), rows)) for name, rows in tables))
    return None


def _shown(stream: Iterable[Event]) -> Iterator[Event]:
    skipping = paragraphs = 0
    for event in stream:
        kind, value, _ = event
        if kind == START and (skipping or value in _SKIPPED):
            skipping += 1
        elif skipping:
            skipping -= kind == END
        elif kind != TEXT or paragraphs:
            if kind != TEXT and value in ("p", "h"):
                paragraphs += 1 if kind == START else -1
            yield event


def _text(event: Event) -> str:
    if event.kind == START:
        return _CHARACTERS.get(event.value, "")
    return event.value if event.kind == TEXT else "\n" * (event.value in ("p", "h"))


def _rows(stream: Iterable[Event], opened: Opened) -> Iterator[tuple[str, list[str]]]:
    """Each row with its sheet's name. Equal neighbours are stored once, with their number."""
    sheet, number, rows, columns = "", None, 1, 1
    row: list[str] = []
    cell: list[str] = []
    for event in stream:
        kind, name, attributes = event
        if kind == START and name == "table":
            sheet = attributes.get("table:name", "")
        elif kind == START and name == "table-row":
            row, rows = [], _times(attributes.get("table:number-rows-repeated"))
        elif kind == START and name in _CELLS:
            cell, columns = [], _times(attributes.get("table:number-columns-repeated"))
            number = attributes.get("office:value")
        elif kind == END and name in _CELLS:
            row += [number or "".join(cell).strip()] * min(columns, sheets.MAX_COLUMNS - len(row))
        elif kind == END and name == "table-row" and any(row):
            opened.stream.allowance.spend(rows * (len(row) + sum(map(len, row))))
            yield from ((sheet, row) for _ in range(rows))
        else:
            cell.append(_text(event))


def _times(repeated: str | None) -> int:
    return min(int(repeated[:9]), sheets.MAX_ROWS) if repeated and repeated.isdecimal() else 1
