"""Prints rows as an aligned table, CSV, TSV or JSON."""

import json
import math
import re
import textwrap
from collections.abc import Iterable, Sequence
from decimal import Decimal
from itertools import chain, islice
from typing import Any

from morphdb.commands.terminal import line_width, visible
from morphdb.errors import UsageError

FORMATS = ("table", "csv", "tsv", "json")

# Column widths are taken from this many rows, so that a long result streams.
_MEASURED_ROWS = 1_000
_NARROWEST_PROSE = 30
_FORMULA = r"[\s\x00]*[-=+@]"
_STARTS_FORMULA = re.compile(rf"[\t\r]|{_FORMULA}")
# A spreadsheet may be set to split at any of these.
_HIDES_FORMULA = re.compile(rf"[,;\t]{_FORMULA}")
# A quotation mark, or whatever some reader ends a row at.
_BREAKS_CELL = re.compile(r'["\n\r\v\f\x1c-\x1e\x85\u2028\u2029]')

Rows = Iterable[Sequence[Any]]


def check_format(format: str, choices: Sequence[str] = FORMATS) -> None:
    if format not in choices:
        raise UsageError(f"Unknown format {format!r}. Choose from {', '.join(choices)}.")


def print_rows(columns: Sequence[str], rows: Rows, format: str = "table") -> None:
    if format == "table":
        _print_table(columns, rows)
    elif format == "json":
        _print_json(columns, rows)
    else:
        delimiter = "," if format == "csv" else "\t"
        for row in chain([columns], rows):
            # An empty line would be no row at all.
            print(delimiter.join(_spreadsheet_cell(cell, delimiter) for cell in row) or '""')


def print_meanings(columns: Sequence[str], rows: Sequence[Sequence[Any]]) -> None:
    """A table whose last column is prose, wrapped to the terminal's width."""
    leading = zip(*(row[:-1] for row in [columns, *rows]), strict=True)
    used = sum(max(len(_table_cell(cell)) for cell in column) + 2 for column in leading)
    room = max(_NARROWEST_PROSE, line_width() - used)
    lines: list[Sequence[Any]] = []
    for *cells, prose in rows:
        first, *rest = textwrap.wrap(prose, room, break_on_hyphens=False) or [""]
        lines += [[*cells, first], *([*[None] * len(cells), line] for line in rest)]
    _print_table(columns, lines)


def as_json(value: object, indent: int | None = None) -> str:
    return json.dumps(_plain(value), ensure_ascii=False, indent=indent)


def _print_table(columns: Sequence[str], rows: Rows) -> None:
    from rich.cells import cell_len

    rows = iter(rows)
    head = list(islice(rows, _MEASURED_ROWS))
    cells = [list(map(_table_cell, row)) for row in [columns, *head]]
    widths = [max(map(cell_len, column)) for column in zip(*cells, strict=True)]
    numeric = [any(_is_number(row[at]) for row in head) for at in range(len(columns))]
    cells.insert(1, ["─" * width for width in widths])
    for row in chain(cells, (map(_table_cell, row) for row in rows)):
        padded = []
        for text, width, right in zip(row, widths, numeric, strict=True):
            gap = " " * (width - cell_len(text))
            padded.append(gap + text if right else text + gap)
        print("  ".join(padded).rstrip(" "))


def _print_json(columns: Sequence[str], rows: Rows) -> None:
    # An object cannot hold a name twice, as `select a.word, b.word` would have it.
    names: list[str] = []
    for column in columns:
        options = chain([column], (f"{column}_{n}" for n in range(1, len(columns) + 1)))
        names.append(next(name for name in options if name not in names))
    opening = "["
    for row in rows:
        print(opening, as_json(dict(zip(names, row, strict=True))), sep="\n", end="")
        opening = ","
    print("[]" if opening == "[" else "\n]")


def _is_number(value: object) -> bool:
    return isinstance(value, int | float | Decimal) and not isinstance(value, bool)


def _table_cell(value: object) -> str:
    if isinstance(value, float):
        return f"{value:.0f}" if 1e6 <= abs(value) < 1e16 else f"{value:.6g}"
    if isinstance(value, list):
        return f"[{', '.join(map(_table_cell, value))}]"
    return visible(_text(value))


def _spreadsheet_cell(value: object, delimiter: str) -> str:
    """Not left to the module `csv`, which in some versions leaves a carriage return unquoted."""
    text = _text(value)
    # A leading apostrophe makes a spreadsheet show the cell instead of computing it.
    if _STARTS_FORMULA.match(text) and not _is_number(value):
        text = f"'{text}"
    hides_formula = isinstance(value, str) and _HIDES_FORMULA.search(text)
    if delimiter in text or hides_formula or _BREAKS_CELL.search(text):
        return '"' + text.replace('"', '""') + '"'
    return text


def _text(value: object) -> str:
    if value is None:
        return ""
    return as_json(value) if isinstance(value, bool | list | tuple | dict) else str(value)


def _plain(value: object) -> object:
    """The value in JSON's types. JSON has no infinity, which becomes null."""
    if isinstance(value, dict):
        return {str(key): _plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return list(map(_plain, value))
    if isinstance(value, float | Decimal):
        return float(value) if math.isfinite(value) else None
    return value if value is None or isinstance(value, int | str) else str(value)
