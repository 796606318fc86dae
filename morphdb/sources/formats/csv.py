"""A table with a header, in which each row is a document."""

import csv
from collections.abc import Iterator, Sequence
from itertools import islice

from morphdb.errors import InputError
from morphdb.sources import cells, gold, list_layouts
from morphdb.sources.blocks import MAX_ROW_LENGTH, row_too_long
from morphdb.sources.columns import MissingColumnError, find_column
from morphdb.sources.content import Content, Rows
from morphdb.sources.formats import wordlist
from morphdb.sources.opened import Opened

_HEADER_LINES = 6


def read(opened: Opened) -> Content | None:
    """A table of words and counts is a word list."""
    lines, column, is_named = opened.sample, opened.column, opened.hint == "csv"
    header = find_csv_header(lines, column)
    headings = cells.split_cells(lines[header[0]], header[1]) if header else []
    if header and not is_named:
        # Without a telling name, a header is the first line, with short names and nothing else.
        is_plain = column is not None or not any(" " in heading for heading in headings)
        header = header if is_plain and header[0] == 0 and len(headings) > 1 else None
    if not header and not is_named:
        return None
    has_counts = any(cells.heading(heading) in cells.COUNT_HEADINGS for heading in headings)
    table = Rows("CSV", csv_texts(opened.lines(), lines, column, opened.name))
    if header and (column or not has_counts):
        return table
    if is_named and not gold.looks_like_gold(lines) and any(map(list_layouts.is_entry, lines)):
        layout = list_layouts.find_layout(lines, lenient=True)
        if column or not (layout and layout.is_certain):
            if not header:
                raise MissingColumnError(opened.name, column, csv_columns(lines))
            return table
    if not opened.counting:
        return None
    return wordlist.read(opened) or (table if header else None)


def find_csv_header(lines: Sequence[str], column: str | None) -> tuple[int, str] | None:
    """Which line names the text column, perhaps below a title, and with which delimiter."""
    for index, line in enumerate(lines[: 2 * _HEADER_LINES]):
        if len(line) > 10_000:
            break
        headers = [(cells.split_cells(line, delimiter), delimiter) for delimiter in ",\t;|"]
        found = [pair for pair in headers if find_column(pair[0], column) is not None]
        if found:
            return index, max(found, key=lambda pair: line.count(pair[1]))[1]
    return None


def csv_columns(lines: Sequence[str]) -> list[str]:
    """The likely header of a table whose text column was not found."""
    top = [line for line in lines if line.strip() and not cells.is_comment(line)][:_HEADER_LINES]
    rows = [max((cells.split_cells(x, d) for d in ",\t;|"), key=len) for x in top]
    return next((row for row in rows if len(row) > 1), rows[0] if rows else [])


def csv_texts(
    lines: Iterator[str], sample: Sequence[str], column: str | None, name: str
) -> Iterator[tuple[int, str]]:
    """Rows are numbered from the first below the header, empty ones aside."""
    found = find_csv_header(sample, column)
    if not found:
        raise MissingColumnError(name, column, csv_columns(sample))
    skipped, delimiter = found
    header = cells.split_cells(sample[skipped], delimiter)
    index = find_column(header, column) or 0
    csv.field_size_limit(max(csv.field_size_limit(), MAX_ROW_LENGTH))
    # Dumps with tabs seldom quote, and then a quote that opens a sentence is only a quote.
    is_quoted = delimiter != "\t" or _quotes_hold(sample[skipped + 1 :], len(header))
    reader = csv.reader(
        islice(lines, skipped + 1, None),
        delimiter=delimiter,
        quoting=csv.QUOTE_MINIMAL if is_quoted else csv.QUOTE_NONE,
        skipinitialspace=sample[skipped].count(delimiter + " ") > 0,
        strict=True,
    )
    number, line = 0, skipped + 2
    try:
        for row in reader:
            if any(cell.strip() for cell in row):
                number += 1
                if any(cell.strip() for cell in row[len(header) :]):
                    if index < len(header) - 1:
                        raise csv.Error(f"{len(row)} cells under {len(header)} headings")
                    row[index] = delimiter.join(row[index:])
                yield number, row[index] if index < len(row) else ""
            line = skipped + 2 + reader.line_num
    except csv.Error as error:
        if "field limit" in str(error):
            raise row_too_long(name, line) from None
        cause = "a quote is never closed" if "end of data" in str(error) else error
        raise InputError(
            f"{name}, line {line:,}: not valid CSV ({cause}). Put each text in double quotes and "
            "double the quotes inside it, or pass --input-format text."
        ) from None


def _quotes_hold(sample: Sequence[str], width: int) -> bool:
    """Whether the sample has quoted cells, and reads as a table when they are honoured."""
    if not any(line.startswith('"') or '\t"' in line for line in sample):
        return False
    try:
        rows = list(csv.reader((f"{line}\n" for line in sample), delimiter="\t", strict=True))
    except csv.Error as error:
        # The sample may stop inside a cell of several lines, which then lack their tabs.
        return "end of data" in str(error) and any(
            line and line.count("\t") < width - 1 for line in sample
        )
    return not any(any(row[width:]) for row in rows)
