"""A Hunspell dictionary that also accepts the unseen forms which a base's seen ones predict."""

from collections.abc import Iterator
from pathlib import Path

from morphdb.database import Row
from morphdb.errors import UsageError
from morphdb.export.files import write_lines
from morphdb.export.selection import Selection
from morphdb.export.typings import alphabet_of, other_typings

# A class predicts an affix that this many of its bases take, and this share of them.
MIN_BASES = 3
MIN_SHARE = 0.01
# Hunspell's flags end at 65,000. The classes take those below this one.
_NEEDS_AFFIX = 65_000
# Hunspell's lists of characters hold none beyond the Basic Multilingual Plane.
_PLANE_END = 0x10000


def write(selection: Selection, output: Path) -> str:
    dic, aff = _paths(output)
    selection.rows("hunspell_forms")
    selection.rows(
        "hunspell_classes", min_bases=MIN_BASES, min_share=MIN_SHARE, last_flag=_NEEDS_AFFIX - 1
    )
    entries = selection.rows("hunspell_entries")
    used = {flag for _, _, flags in entries for flag in flags}
    classes = selection.engine.tables.query(
        "select flag, side, edge, affix, rules from hunspell_classes order by flag"
    )
    classes = [row for row in classes if row[0] in used]
    write_lines(
        selection.engine,
        {
            dic: [str(len(entries)), *(_entry(*row) for row in entries)],
            aff: [*header(selection), *(line for row in classes for line in _class(row))],
        },
    )
    return f"Wrote {dic} and {aff}: {len(entries):,} entries, {len(classes):,} affix classes."


def header(selection: Selection) -> Iterator[str]:
    """The affix file's settings, with which Hunspell finds and spells words as morphdb does."""
    rules = selection.engine.rules
    alphabet = alphabet_of(selection.engine)
    typings = other_typings(rules, alphabet)
    ignored = "".join(typed for typed, stored in typings.items() if not stored)
    # Hunspell sees to case itself.
    conversions = {t: stored for t, stored in typings.items() if stored and t == t.lower()}
    in_words = {*alphabet, *ignored, *"".join(conversions)}
    yield "SET UTF-8"
    if rules.lang:
        yield f"LANG {rules.lang}"
    yield "FLAG num"
    yield f"NEEDAFFIX {_NEEDS_AFFIX}"
    if letters := "".join(c for c in alphabet if ord(c) < _PLANE_END):
        yield f"TRY {letters}"
    yield f"WORDCHARS {''.join(sorted(c for c in in_words if ord(c) < _PLANE_END))}"
    yield f"IGNORE {ignored}"
    if conversions:
        yield f"ICONV {len(conversions)}"
        yield from (f"ICONV {typed} {stored}" for typed, stored in sorted(conversions.items()))


def _paths(output: Path) -> tuple[Path, Path]:
    if output.is_dir():
        raise UsageError(
            f"{output} is a folder. Give --output a name within it, such as {output / 'words'}."
        )
    name = output.stem if output.suffix in (".dic", ".aff") else output.name
    return output.with_name(f"{name}.dic"), output.with_name(f"{name}.aff")


def _entry(entry: str, needs_affix: bool, flags: list[int]) -> str:
    flags = [*flags, _NEEDS_AFFIX] if needs_affix else flags
    return f"{entry}/{','.join(map(str, flags))}" if flags else entry


def _class(row: Row) -> Iterator[str]:
    flag, side, edge, cue, rules = row
    kind, place = ("SFX", "end") if side == "suffix" else ("PFX", "start")
    yield ""
    yield f"# Bases that {place} with {edge}, seen " + (f"with the {side} {cue}" if cue else "bare")
    yield f"{kind} {flag} Y {len(rules)}"
    yield from (f"{kind} {flag} {strip or 0} {affix} {strip or '.'}" for strip, affix in rules)
