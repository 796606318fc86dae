"""Documents that are the rows of JSON Lines, JSON or CSV, and lists kept as JSON."""

import csv
import json
import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice
from typing import Any

from morphdb.errors import InputError
from morphdb.sources import cells
from morphdb.sources.blocks import MAX_ROW_LENGTH, row_too_long
from morphdb.sources.notes import excerpt
from morphdb.sources.wordlists import Entries, checked_count

DEFAULT_COLUMN = "text"
_HEADER_LINES = 6
_ABSENT = object()
_VISIBLE = re.compile(r"\S")
_DECODER = json.JSONDecoder(strict=False)


class MissingColumnError(InputError):
    def __init__(self, name: str, wanted: str | None, columns: Sequence[str]) -> None:
        shown = ", ".join(excerpt(column, 30) for column in columns[:20])
        super().__init__(
            f"{name} has no column {wanted or DEFAULT_COLUMN!r}. "
            + (f"Its columns are {shown}{', ...' * (len(columns) > 20)}. " if columns else "")
            + "Name the one with the text with --text-column."
        )


def find_column(columns: Sequence[str], wanted: str | None) -> int | None:
    """The column of that very name, or else one that differs only in case or padding."""
    wanted = wanted or DEFAULT_COLUMN
    if wanted in columns:
        return columns.index(wanted)
    names = [cells.heading(column) for column in columns]
    return names.index(cells.heading(wanted)) if cells.heading(wanted) in names else None


def find_list_columns(columns: Sequence[str]) -> tuple[int, int | None] | None:
    """The word and count columns of a table of words, as opposed to one of documents."""
    names = [cells.heading(column) for column in columns]
    words = [i for i, name in enumerate(names) if name in cells.WORD_HEADINGS - {"text", "type"}]
    counts = [i for i, name in enumerate(names) if name in cells.COUNT_HEADINGS]
    if words and (counts or len(names) == 1):
        return words[0], max(counts, key=lambda column: len(names[column]), default=None)
    return None


def text_of(value: object, where: str) -> str:
    """The text in a field: a string, a list of sentences or paragraphs, or nothing."""
    if isinstance(value, str):
        return value
    if isinstance(value, list) and all(part is None or isinstance(part, str) for part in value):
        return "\n".join(filter(None, value))
    # Exports write a text that is only digits as a number, and a missing one as NaN.
    if value is None or (isinstance(value, int | float) and not isinstance(value, bool)):
        return "" if value is None or value != value else str(value)
    example = f" such as NAME.{next(iter(value))}" if isinstance(value, dict) and value else ""
    raise InputError(
        f"{where}: the field holds no text. Pass --text-column a field{example} that does."
    )


def json_records(lines: Iterator[str], name: str) -> Iterator[tuple[int, Any]]:
    """Each value of JSON Lines with its line, or each item of one JSON array with its place."""
    is_first = True
    for number, line in enumerate(lines, 1):
        text = line.strip(" \t\r\n\x1a\x1e")
        if not text or text.startswith(("#", "//")):
            continue
        if is_first and (text[0] == "[" or not text.endswith(("}", '"'))):
            yield from enumerate(_whole_json(chain([line], lines), name, number), 1)
            return
        is_first = False
        try:
            yield number, _DECODER.decode(text)
        except (ValueError, RecursionError) as error:
            raise _not_json(name, number, error) from None


def _whole_json(lines: Iterable[str], name: str, first: int) -> Iterator[Any]:
    """One array, or objects that each spread over several lines."""
    parts, size = [], 0
    for line in lines:
        parts.append(line)
        if (size := size + len(line)) > MAX_ROW_LENGTH:
            raise row_too_long(name, first)
    text = "".join(parts)
    del parts
    end = 0
    while start := _VISIBLE.search(text, end):
        try:
            value, end = _DECODER.raw_decode(text, start.start())
        except (ValueError, RecursionError) as error:
            raise _not_json(name, first + getattr(error, "lineno", 1) - 1, error) from None
        yield from value if isinstance(value, list) else [value]


def _not_json(name: str, line: int, error: Exception) -> InputError:
    if isinstance(error, RecursionError):
        return InputError(f"{name}, line {line:,}: the JSON is nested too deeply. Flatten it.")
    cause = (
        f"{error.msg}, column {error.colno}" if isinstance(error, json.JSONDecodeError) else error
    )
    return InputError(
        f"{name}, line {line:,}: not valid JSON ({cause}). "
        "Correct the line, or pass --input-format text."
    )


def json_texts(
    records: Iterable[tuple[int, Any]], column: str | None, name: str
) -> Iterator[tuple[int, str]]:
    """A record may lack the field, as long as one of the first thousand has it."""
    waiting: list[int] | None = []
    keys: dict[str, None] = {}
    for number, record in records:
        if not isinstance(record, dict | str):
            raise _not_an_object(name, number)
        value = record if isinstance(record, str) else _field(record, column or DEFAULT_COLUMN)
        if waiting is not None:
            if value is _ABSENT:
                waiting.append(number)
                keys.update(dict.fromkeys(record))
                if len(waiting) == 1000:
                    break
                continue
            yield from ((earlier, "") for earlier in waiting)
            waiting = None
        yield number, "" if value is _ABSENT else text_of(value, f"{name}, row {number}")
    if waiting:
        raise MissingColumnError(name, column, list(keys))


def json_entries(
    first: dict[str, Any], records: Iterator[tuple[int, Any]], name: str
) -> Iterator[Entries] | None:
    """The entries of records like `{"word": "walk", "count": 3}` or `{"walk": 3}`, else None."""
    keys = list(first)
    found = find_list_columns(keys)
    if not found and (len(keys) < 10 or any(type(value) is not int for value in first.values())):
        return None

    def entries_of(number: int, record: Any) -> Entries:
        if not isinstance(record, dict):
            raise _not_an_object(name, number)
        if not found:
            return [(word, checked_count(count, name, word)) for word, count in record.items()]
        where = f"{name}, row {number}"
        word = text_of(record.get(keys[found[0]]), where)
        count = 1 if found[1] is None else record.get(keys[found[1]])
        return [(word, checked_count(count, where, word))]

    return (entries_of(number, record) for number, record in records)


def _not_an_object(name: str, number: int) -> InputError:
    return InputError(f"{name}, row {number:,} is not a JSON object. Correct or remove it.")


def has_field(record: dict[str, Any], column: str | None) -> bool:
    return _field(record, column or DEFAULT_COLUMN) is not _ABSENT


def _field(record: dict[str, Any], column: str) -> Any:
    if column in record:
        return record[column]
    keys = list(record)
    if (index := find_column(keys, column)) is not None:
        return record[keys[index]]
    outer, _, inner = column.partition(".")
    if inner and isinstance(record.get(outer), dict):
        return _field(record[outer], inner)
    return _ABSENT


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
