"""An analyzer as Lucene's stock filters, whichever search engine is to run them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import TypeAlias
from unicodedata import category

NAME = "morphdb"


@dataclass(frozen=True)
class Rules:
    """Gives a listed word its term. A word that an earlier one has found is passed over."""


@dataclass(frozen=True)
class Replace:
    """Leaves of a token what the pattern's one group matches."""

    name: str
    pattern: str


Filter: TypeAlias = Rules | Replace


@dataclass(frozen=True)
class Chain:
    """Characters are mapped, then tokens are found, lowered and filtered."""

    mapping: Mapping[str, str]
    token_pattern: str
    filters: Sequence[Filter]
    rules: Mapping[str, str]


def escaped(text: str) -> str:
    """For a mapping in either engine: all but letters are written as Java's UTF-16 escapes."""
    return "".join(c if category(c)[0] == "L" else _units(c) for c in text)


def _units(character: str) -> str:
    return "".join(f"\\u{unit}" for unit in character.encode("utf-16-be").hex(" ", 2).split())
