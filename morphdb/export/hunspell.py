"""A Hunspell dictionary that also accepts the unseen forms which a base's seen ones predict."""

from collections.abc import Iterator
from itertools import chain
from pathlib import Path

from morphdb.errors import UsageError
from morphdb.export.files import write_lines
from morphdb.export.hunspell_flags import Flags
from morphdb.export.selection import Selection
from morphdb.export.typings import alphabet_of

# A class predicts an affix that this many of its bases take, and this share of them.
MIN_BASES = 3
MIN_SHARE = 0.01
# Hunspell's lists of characters hold none beyond the Basic Multilingual Plane.
_PLANE_END = 0x10000


def write(selection: Selection, output: Path) -> str:
    dic, aff = _paths(output)
    selection.rows("hunspell_forms")
    selection.rows("hunspell_classes", min_bases=MIN_BASES, min_share=MIN_SHARE)
    entries = selection.rows("hunspell_entries")
    flags = Flags(selection.engine.tables.query("select class, side, rules from hunspell_classes"))
    lines = [word + flags.after(classes, needs_affix) for word, needs_affix, classes in entries]
    write_lines(
        selection.engine,
        {dic: [str(len(lines)), *lines], aff: chain(header(selection), flags.definitions())},
    )
    return f"Wrote {dic} and {aff}: {len(lines):,} entries, {len(flags.rules):,} affix rules."


def header(selection: Selection) -> Iterator[str]:
    """The affix file's settings, with which Hunspell finds and spells words as morphdb does."""
    rules = selection.engine.rules
    alphabet = alphabet_of(selection.engine)
    typings = rules.typings(alphabet)
    ignored = "".join(typed for typed, stored in typings.items() if not stored)
    # Hunspell sees to case itself.
    conversions = {t: stored for t, stored in typings.items() if stored and t == t.lower()}
    in_words = {*alphabet, *ignored, *"".join(conversions)}
    yield "SET UTF-8"
    if rules.lang:
        yield f"LANG {rules.lang}"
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
