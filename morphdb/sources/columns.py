"""The columns of a table of any format: which holds the text, and which words and counts."""

from collections.abc import Sequence
from decimal import Decimal
from typing import Any

from morphdb.errors import InputError
from morphdb.sources import cells
from morphdb.sources.notes import excerpt

DEFAULT_COLUMN = "text"
MAX_COUNT = 10**15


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


def checked_count(value: Any, name: str, word: str) -> int:
    """A count from JSON or Parquet, where it has a type of its own."""
    count = cells.whole_number(value) if isinstance(value, str) else value
    if isinstance(count, int | float | Decimal) and 0 <= count <= MAX_COUNT and count % 1 == 0:
        return int(count)
    raise InputError(f"{name}, entry {excerpt(word)}: {not_a_count(str(value))}")


def not_a_count(text: str) -> str:
    return (
        f"the count {excerpt(text)} is not a whole number from 0 to {MAX_COUNT:,}. "
        "Give raw counts, or multiply relative frequencies up and round them."
    )
