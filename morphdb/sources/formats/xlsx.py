"""An Excel workbook: each visible sheet as a table, with the values that its formulas last had."""

import warnings
from collections.abc import Iterator
from contextlib import closing, contextmanager
from itertools import islice
from typing import Any

from morphdb.errors import InputError
from morphdb.sources import members
from morphdb.sources.content import Folder
from morphdb.sources.formats import sheets
from morphdb.sources.opened import Opened


def read(opened: Opened) -> Folder | None:
    if "xl/workbook.xml" not in opened.zip.NameToInfo:
        return None
    for entry in opened.zip.infolist():
        if not entry.filename.endswith(".svg") and _declares_entities(
            members.zipped(opened, entry)
        ):
            raise InputError(
                f"{opened.name} declares XML entities, as no spreadsheet program does, and "
                "morphdb expands none. Save it again, or as CSV."
            )
    return sheets.folder(opened, _sheets(opened))


def _declares_entities(chunks: Iterator[bytes]) -> bool:
    """openpyxl would expand them. Without its NULs, UTF-16 reads like ASCII."""
    seen = b""
    return any(b"<!ENTITY" in (seen := seen[-8:] + chunk.replace(b"\0", b"")) for chunk in chunks)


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
