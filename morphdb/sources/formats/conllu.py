"""CoNLL-U and its forerunners: the forms as written, a sentence to a line."""

import re
from collections.abc import Iterable, Iterator

from morphdb.errors import InputError
from morphdb.sources import tiers
from morphdb.sources.content import Text, text_from
from morphdb.sources.notes import excerpt
from morphdb.sources.opened import Opened

_COLUMNS = ["ID", "FORM", "LEMMA", "UPOS", "XPOS", "FEATS", "HEAD", "DEPREL", "DEPS", "MISC"]
_ID = re.compile(r"([0-9]{1,9})(?:([-.])([0-9]{1,9}))?")
_PLUS = re.compile(r"#\s*global\.columns\s*=(.*)")


def read(opened: Opened) -> Text | None:
    if opened.hint != "conllu" and not _is_treebank(opened.sample):
        return None
    plus = next(filter(None, map(_PLUS.match, opened.sample[:5])), None)
    columns = plus[1].split() if plus else _COLUMNS
    column = tiers.named(opened.column or "FORM", columns, opened.name, "column")[0]
    sentences = _sentences(opened.lines(), columns, column, opened.name)
    return text_from(f"CoNLL-U (the column {column})", sentences)


def _is_treebank(lines: list[str]) -> bool:
    """A word list may have a rank and ten columns too, but it has no empty or dependent ones."""
    if any(re.match(r"#\s*(?:sent_id|global\.columns)\s*=", line) for line in lines[:50]):
        return True
    rows = [_cells(line) for line in lines[:200] if line.strip() and not line.startswith("#")]
    tokens = [row for row in rows if len(row) >= 8 and _ID.fullmatch(row[0])]
    has_tree = any("_" in row or row[6] == "0" for row in tokens)
    has_counts = all(row[2].isdecimal() for row in tokens)
    return 2 * len(tokens) > len(rows) and has_tree and not has_counts


def _cells(line: str) -> list[str]:
    return [cell.strip() for cell in line.split("\t")] if "\t" in line else line.split()


def _sentences(lines: Iterable[str], columns: list[str], column: str, name: str) -> Iterator[str]:
    at, id_at = columns.index(column), columns.index("ID") if "ID" in columns else None
    gap = ""
    previous = covered = 0
    for number, line in enumerate(lines, 1):
        if not line.strip(" \t\r\n\x1a") or line.lstrip().startswith("#"):
            continue
        row = _cells(line)
        token = _ID.fullmatch(
            "0" if id_at is None else row[min(id_at, len(row) - 1)] if row else ""
        )
        if not token or len(row) <= max(at, min(2, len(columns) - 1)):
            raise InputError(
                f"{name}, line {number:,}: {excerpt(line)} is not a line of CoNLL-U, with a number "
                "and the other columns between tabs. Correct it, or pass --input-format text."
            )
        first, sign = int(token[1]), token[2]
        # An empty node stands for a word that nobody wrote.
        if sign == ".":
            continue
        if first <= previous:
            gap, covered = "\n" * bool(gap), 0
        previous = first - (sign == "-")
        # A multiword token has a form, and only its parts have anything else.
        if sign == "-" and column == "FORM":
            covered = int(token[3])
        elif sign == "-" or 0 < first <= covered:
            continue
        if row[at] != "_":
            yield gap + row[at]
            gap = " "
    yield "\n"
