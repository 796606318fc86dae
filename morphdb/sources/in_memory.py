"""Texts and counts that a program hands over: lists, generators, or columns of a data frame."""

from collections.abc import Iterable, Iterator, Mapping
from itertools import islice
from numbers import Number
from typing import Any

from morphdb.errors import InputError, UsageError
from morphdb.sources.columns import checked_count
from morphdb.sources.content import Entries, Rows, WordList
from morphdb.sources.notes import Notes

_BATCH = 10_000


def rows_of(texts: Iterable[object]) -> Rows:
    """A string alone is one text. A missing value is an empty row."""
    texts = [texts] if isinstance(texts, str | bytes) else texts
    if isinstance(texts, Mapping) or not _is_column(texts):
        raise UsageError(
            f"texts takes strings, not a {type(texts).__name__}. Pass a list, a generator or one "
            'column, as in texts=frame["text"].'
        )
    rows = ((row, _text(value, f"texts, item {row}")) for row, value in enumerate(texts, 1))
    return Rows("strings", rows)


def list_of(counts: Any, notes: Notes) -> WordList:
    """Anything with `items`, as a dict or a pandas Series has, or pairs of word and count."""
    if isinstance(counts, str | bytes) or not _is_column(counts):
        raise UsageError(
            f"counts takes a dict or pairs of word and count, not a {type(counts).__name__}. "
            'For a table, pass counts=zip(frame["word"], frame["count"]).'
        )
    entries = _entries(counts.items() if hasattr(counts, "items") else counts, notes)

    def batch() -> Entries:
        return list(islice(entries, _BATCH))

    return WordList("a word list", iter(batch, []))


def _is_column(values: object) -> bool:
    """A whole table is iterable too, but gives its headings or its columns."""
    is_table = hasattr(type(values), "columns") or hasattr(type(values), "column_names")
    return not is_table and (isinstance(values, Iterable) or hasattr(values, "__getitem__"))


def _entries(pairs: Iterable[Any], notes: Notes) -> Iterator[tuple[str, int]]:
    for number, pair in enumerate(pairs, 1):
        where = f"counts, item {number}"
        try:
            word, count = map(_plain, [] if isinstance(pair, str) else pair)
        except (TypeError, ValueError):
            raise InputError(
                f"{where} is not a word and its count. Pass a dict, or pairs."
            ) from None
        if isinstance(word, Number) and isinstance(count, str):
            raise InputError(f"{where} has a number for its word. Give the word first.")
        if not (text := _text(word, where)):
            notes.skip("empty row", f"counts:{number}")
        elif count is None:
            notes.warn("no count", f"{where} has no count. Such words count once.")
            yield text, 1
        else:
            yield text, checked_count(count, "counts", text)


def _plain(value: Any) -> Any:
    """Python's own value for Arrow's or NumPy's, and None for any library's missing one."""
    if type(value) in (str, int):
        return value
    if hasattr(value, "as_py"):
        value = value.as_py()
    elif hasattr(value, "tolist"):
        value = value.tolist()
    elif hasattr(value, "to_list"):
        value = value.to_list()
    is_missing = type(value).__name__ in ("NAType", "NaTType")
    return None if is_missing or (isinstance(value, Number) and value != value) else value


def _text(value: object, where: str) -> str:
    value = _plain(value)
    if value is None or isinstance(value, str):
        return value or ""
    if isinstance(value, bytes):
        try:
            return value.decode()
        except UnicodeDecodeError:
            raise InputError(f"{where} is bytes that are not UTF-8. Decode them first.") from None
    if isinstance(value, list | tuple):
        parts = list(map(_plain, value))
        if all(part is None or isinstance(part, str) for part in parts):
            return "\n".join(filter(None, parts))
    # A data frame reads a cell that is only digits as a number.
    if isinstance(value, Number):
        return ""
    raise InputError(
        f"{where} is a {type(value).__name__}, not a string. Pass the texts themselves, "
        "or files as the first argument."
    )
