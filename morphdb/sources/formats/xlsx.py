"""An Excel workbook: each visible sheet as a table, with the values that its formulas last had."""

import warnings
from collections.abc import Iterator
from contextlib import closing, contextmanager
from itertools import islice
from typing import Any

from morphdb.sources import members
from morphdb.sources.content import Folder
from morphdb.sources.formats import sheets
from morphdb.sources.opened import Opened
from morphdb.sources.xml_events import events


def read(opened: Opened) -> Folder | None:
    if "xl/workbook.xml" not in opened.zip.NameToInfo:
        return None
    # openpyxl would expand entities, which are declared before a part's first element.
    for entry in opened.zip.infolist():
        if (
            next(members.zipped(opened, entry), b"").lstrip(b"\xef\xbb\xbf\xff\xfe\0 \t\r\n")[:1]
            == b"<"
        ):
            next(events(members.zipped(opened, entry), opened.name, "Save it again."))
    return sheets.folder(opened, _sheets(opened))


def _sheets(opened: Opened) -> Iterator[sheets.Sheet]:
    from openpyxl import load_workbook

    with _reporting(opened):
        file: Any = opened.zip.fp
        workbook = load_workbook(file, read_only=True, data_only=True, keep_links=False)
    with closing(workbook):
        for sheet in workbook.worksheets:
            if sheet.sheet_state == "visible":
                yield sheet.title, _rows(opened, sheet)


def _rows(opened: Opened, sheet: Any) -> Iterator[list[str]]:
    # Some programs state a size that is too small.
    sheet.reset_dimensions()
    rows = islice(sheet.iter_rows(values_only=True), sheets.MAX_ROWS)
    while True:
        with _reporting(opened):
            batch = list(islice(rows, 500))
        if not batch:
            return
        yield from (["" if value is None else str(value) for value in row] for row in batch)


@contextmanager
def _reporting(opened: Opened) -> Iterator[None]:
    """openpyxl warns of every feature that it lacks, and has no error class of its own."""
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    except Exception as error:
        raise members.damaged(opened, error) from None
