"""Where a word may be cut and how long it is, in any script. `sql/macros` holds the SQL twins."""

from functools import cache
from unicodedata import combining

# Unicode's canonical combining classes.
_NUKTA = 7
_VIRAMA = 9
_FIRST_ACCENT = 200


def is_virama(character: str) -> bool:
    return combining(character) == _VIRAMA


def can_cut_before(character: str) -> bool:
    """Vowel signs may start a morph; a nukta, virama or accent belongs to the letter before."""
    kind = combining(character)
    return kind < _FIRST_ACCENT and kind not in (_NUKTA, _VIRAMA)


def letters(text: str) -> int:
    """Length in code points, viramas aside."""
    if text.isascii():
        return len(text)
    return len(text) - list(map(combining, text)).count(_VIRAMA)


@cache
def combining_marks() -> str:
    return "".join(filter(combining, map(chr, range(0x300, 0x1F000))))
