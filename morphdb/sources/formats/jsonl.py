"""JSON Lines or one JSON array, in which each object is a document or an entry of a list."""

import json
import re
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import Any

from morphdb.errors import InputError
from morphdb.sources.blocks import MAX_ROW_LENGTH, row_too_long
from morphdb.sources.columns import (
    DEFAULT_COLUMN,
    MissingColumnError,
    checked_count,
    find_column,
    find_list_columns,
    text_of,
)
from morphdb.sources.content import Content, Entries, Rows, WordList
from morphdb.sources.opened import Opened
from morphdb.sources.signatures import NotTextError

_ABSENT = object()
_VISIBLE = re.compile(r"\S")
_DECODER = json.JSONDecoder(strict=False)
# What Hugging Face and others put beside the data.
_METADATA = re.compile(r"(?i)(?:infos?|state|config|meta|metadata|manifest|_dict|schema)\.json$")


def read(opened: Opened) -> Content:
    name, column = opened.name, opened.column
    records = json_records(opened.lines(), name)
    first = next(records, None)
    records = chain([first] if first else [], records)
    record: Any = first[1] if first else None
    if isinstance(record, dict) and not has_field(record, column):
        if opened.counting and not column and (entries := json_entries(record, records, name)):
            return WordList("a word list (JSON)", entries)
        if opened.file.relative and _METADATA.search(name):
            raise NotTextError("metadata file", name)
    return Rows("JSON", json_texts(records, column, name))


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
