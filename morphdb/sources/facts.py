"""What a linguist knows of a language, as lines among a file's corrected words."""

import re
from collections.abc import Sequence
from typing import Literal, NamedTuple, TypeAlias

from morphdb.sources import cells

Kind: TypeAlias = Literal["prefix", "suffix", "root", "not prefix", "not suffix", "whole"]

FORM = (
    "Write a known fact as its kind, a tab and its forms, as in '[suffix]<TAB>s ed'. The kinds are "
    "[prefix], [suffix], [root], [not prefix], [not suffix], [not affix] and [whole]."
)

_LABEL = re.compile(r"\[([a-z _-]+)\]:?", re.IGNORECASE)
_KINDS: dict[str, tuple[Kind, ...]] = {
    "prefix": ("prefix",),
    "suffix": ("suffix",),
    "affix": ("prefix", "suffix"),
    "root": ("root",),
    "not prefix": ("not prefix",),
    "not suffix": ("not suffix",),
    "not affix": ("not prefix", "not suffix"),
    "whole": ("whole",),
}
# Hyphens, the dashes that a word processor makes of them, and the sign of a clitic.
JOINTS = "=\u2010\u2011\u2012\u2013\u2014\u2212-"
# A spreadsheet escapes a leading hyphen with an apostrophe, or takes it for a formula.
_ESCAPE = re.compile(r"^['=](?=-)")
_FORMULA_ERROR = re.compile(r"#NAME\?|#NOM\?|#¿NOMBRE\?|#NOME\?|#NAAM\?|#ИМЯ\?|#VALUE!|#ERROR!")
_ROW_START = re.compile(r'[\s\ufeff,;"]*(?:\d+[\t,;]"?)?')
_BETWEEN_FORMS = re.compile(r'[\s,;"]+')


class Fact(NamedTuple):
    kind: Kind
    form: str
    """As typed, less the hyphen or dotted circle that shows where it attaches."""
    line: int


class FactLine(NamedTuple):
    facts: list[Fact]
    remark: str
    """The later cells, which are not read."""


def parse_facts(line: str, number: int) -> FactLine | None:
    """The facts of `[suffix] s ed`, or of `un- -s -ed`; None for any other line."""
    line = re.sub(r"\s#.*", "", _ROW_START.sub("", line, count=1))
    label = _LABEL.match(line)
    rest = line[label.end() :].removeprefix('"') if label else line
    first, *later = _cells(rest, has_label=bool(label)) or [""]
    forms = _forms(first)
    while later and all(map(_side, _forms(later[0]))):
        forms += _forms(later.pop(0))
    kinds = _KINDS.get(_name(label[1]), ()) if label else _KINDS["affix"]
    facts = []
    for form in forms:
        side = _side(form)
        fitting = [k for k in kinds if not side or k.endswith(side) or k in ("root", "whole")]
        bare = form.strip(JOINTS).replace("\u25cc", "")
        if not fitting or not bare or (fitting == ["prefix", "suffix"]):
            return None
        facts += [Fact(kind, bare, number) for kind in fitting]
    return FactLine(facts, " ".join(later).strip()) if facts else None


def has_label(line: str) -> bool:
    return any(_name(label) in _KINDS for label in _LABEL.findall(line))


def is_attempt(line: str) -> bool:
    """Whether a line that holds no fact was meant to."""
    line = _ROW_START.sub("", line, count=1)
    label = _LABEL.match(line)
    return bool(label and _name(label[1]) in _KINDS and _forms(line[label.end() :]))


def lost_to_formulas(lines: Sequence[str]) -> list[int]:
    """The lines where a spreadsheet has saved an error in place of a cell such as `-s`."""
    return [number for number, line in enumerate(lines, 1) if _FORMULA_ERROR.search(line)]


def _cells(text: str, *, has_label: bool) -> list[str]:
    if "\t" in text:
        delimiter = "\t"
    elif found := (re.match if has_label else re.search)(r"[,;]", text):
        delimiter = found[0]
    else:
        return [text]
    # The opening quote of a row's first cell has gone with the row's start.
    quoted = text if text.count('"') % 2 == 0 else f'"{text}'
    return [cell for cell in cells.split_cells(quoted, delimiter) if cell]


def _name(label: str) -> str:
    words = re.findall("[a-z]+", label.lower())
    return re.sub(
        r"(?<=fix)es$|(?<=root)s$", "", " ".join(w for w in words if w not in ("a", "an"))
    )


def _forms(cell: str) -> list[str]:
    return [_ESCAPE.sub("", form) for form in _BETWEEN_FORMS.split(cell) if form]


def _side(form: str) -> str | None:
    """`prefix` for `un-` and `suffix` for `-s`."""
    bare = form.strip(JOINTS)
    if len(bare) != len(form) - 1 or not bare or cells.is_number(bare):
        return None
    return "suffix" if form[0] in JOINTS else "prefix"
