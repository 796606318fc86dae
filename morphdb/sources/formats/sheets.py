"""What the formats of spreadsheets share: each sheet is read as if it were saved with tabs."""

import csv
import io
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import TypeAlias

from morphdb.sources import members
from morphdb.sources.columns import MissingColumnError
from morphdb.sources.content import Content, Folder, encoded
from morphdb.sources.files import InputFile
from morphdb.sources.formats import csv as table
from morphdb.sources.formats import text, wordlist
from morphdb.sources.opened import Opened
from morphdb.sources.signatures import NotTextError
from morphdb.sources.streams import UTF8, open_stream

# Excel's own limits.
MAX_ROWS = 1 << 20
MAX_COLUMNS = 1 << 14

Sheet: TypeAlias = tuple[str, Iterator[list[str]]]


def folder(opened: Opened, sheets: Iterable[Sheet]) -> Folder:
    return Folder("a spreadsheet", _contents(opened, sheets))


def _contents(opened: Opened, sheets: Iterable[Sheet]) -> Iterator[tuple[InputFile, Content]]:
    """A sheet with neither a text column nor a word list is an error only if all are so."""
    unfit: list[tuple[str, Exception]] = []
    has_read = False
    for name, rows in sheets:
        lines = _lines(rows)
        if (first := next(lines, None)) is None:
            continue
        chunks = opened.stream.allowance.spending(encoded(chain([first], lines)))
        via = f"the sheet {name}"
        # The first sheet that is read has the file's own name.
        file = members.whole(opened, chunks, via)
        file = file._replace(name=f"{file.name}/{name}") if has_read else file
        try:
            content = _content(opened, file)
        except (MissingColumnError, NotTextError) as error:
            unfit.append((name, error))
            continue
        has_read = True
        yield file, content._replace(how=f"{content.how}, from {via}")
    if unfit and not has_read and opened.file.relative is None:
        raise unfit[0][1]
    for name, _ in unfit:
        opened.notes.skip("textless sheet", f"{opened.name}/{name}")


def _content(opened: Opened, file: InputFile) -> Content:
    hint = opened.forced if opened.forced in ("text", "wordlist") else "csv"
    sheet = Opened(
        file, open_stream(file), UTF8, hint, opened.column, opened.counting, opened.notes
    )
    if hint == "text":
        return text.read(sheet)
    try:
        return (wordlist.read if hint == "wordlist" else table.read)(sheet) or text.read(sheet)
    except MissingColumnError:
        # One column needs no heading.
        if opened.column or any("\t" in line for line in sheet.sample):
            raise
        return text.read(sheet)


def _lines(rows: Iterable[list[str]]) -> Iterator[str]:
    buffer = io.StringIO()
    writer = csv.writer(buffer, delimiter="\t", lineterminator="\n")
    for row in rows:
        width = next((end for end in range(len(row), 0, -1) if row[end - 1]), 0)
        if width:
            writer.writerow([" ".join(cell.split()) for cell in row[:width]])
            yield buffer.getvalue()
            buffer.seek(0)
            buffer.truncate()
