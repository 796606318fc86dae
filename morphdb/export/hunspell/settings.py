"""The affix file's settings, with which Hunspell finds and spells words as morphdb does."""

from collections.abc import Iterator
from itertools import product
from unicodedata import category, ucd_3_2_0

from morphdb.export.hunspell.bisection import laid_out
from morphdb.export.typings import Typings

# Hunspell's lists of characters hold none beyond the Basic Multilingual Plane.
_PLANE_END = "\U00010000"
# In a conversion, this stands for a word's start or end.
_EDGE = "_"
_TURKIC_CASE = {"I": "ı", "İ": "i"}
_TURKIC = ("az", "crh", "tr")


def header(typings: Typings) -> Iterator[str]:
    ignored = [typed for typed, stored in typings.table.items() if not stored and len(typed) == 1]
    yield "SET UTF-8"
    if typings.rules.lang:
        yield f"LANG {typings.rules.lang}"
    if letters := "".join(c for c in typings.alphabet if c < _PLANE_END):
        yield f"TRY {letters}"
    yield f"WORDCHARS {_word_characters(typings)}"
    yield f"IGNORE {''.join(c for c in ignored if c < _PLANE_END)}"
    yield from _counted("BREAK", _breaks(signs(typings)))
    yield from _counted("ICONV", list(_conversions(typings)))


def signs(typings: Typings) -> list[str]:
    """What Hunspell must take for a letter, though it may be a quotation mark or a dash."""
    marks = (c for c in _word_characters(typings) if category(c)[0] in "PS")
    return sorted({typings.convert(c) for c in marks} - {""})


def _word_characters(typings: Typings) -> str:
    return "".join(
        sorted(c for c in {*typings.alphabet, *"".join(typings.table)} if c < _PLANE_END)
    )


def _breaks(signs: list[str]) -> list[str]:
    """A sign at a word's edge, or two in a row, may be punctuation. Hyphens are by default."""
    if not signs:
        return []
    edges = [
        pattern for sign in dict.fromkeys(["-", *signs]) for pattern in (f"^{sign}", f"{sign}$")
    ]
    return ["-", *edges, *map("".join, product(signs, repeat=2))]


def _conversions(typings: Typings) -> Iterator[str]:
    table = {t: s for t, s in typings.table.items() if s and _EDGE not in t + s}
    # A capital sigma is lowered to the final one at a word's end, where a quote may follow.
    quotes = [t for t in _word_characters(typings) if typings.convert(t) == "'"]
    endings = {"Σ" + quote: "ς" + typings.convert(quote) for quote in ("", *quotes) if "Σ" in table}
    table |= {typed: typings.convert(typed) for typed in endings}
    for typed in laid_out(table):
        stored = table.get(typed, typed)
        yield f"{typed} {stored}"
        # Capitals within a word are lowered. A first one stays, so that suggestions keep it.
        if _lowers(typings, typed) == stored:
            yield f"{_EDGE}{typed} {typed}"
        if typed in endings:
            yield f"{typed}{_EDGE} {endings[typed]}"


def _lowers(typings: Typings, typed: str) -> str | None:
    """What Hunspell itself makes of a first capital. Its tables are of an old Unicode."""
    if typings.rules.lang in _TURKIC and typed in _TURKIC_CASE:
        return _TURKIC_CASE[typed]
    kinds = [ucd_3_2_0.category(c) for c in typed + typed.lower()]
    return typed.lower() if kinds == ["Lu", "Ll"] and typed < _PLANE_END else None


def _counted(name: str, entries: list[str]) -> Iterator[str]:
    if entries:
        yield f"{name} {len(entries)}"
        yield from (f"{name} {entry}" for entry in entries)
