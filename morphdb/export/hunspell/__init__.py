"""A Hunspell dictionary that also accepts the unseen forms which a base's seen ones predict."""

from itertools import chain
from pathlib import Path

from morphdb.errors import UsageError
from morphdb.export.files import write_lines
from morphdb.export.hunspell.flags import Flags
from morphdb.export.hunspell.settings import header, signs
from morphdb.export.selection import Selection
from morphdb.export.typings import Typings

# A class predicts an affix that this many of its bases take, and this share of them.
MIN_BASES = 3
MIN_SHARE = 0.005


def write(selection: Selection, output: Path) -> str:
    dic, aff = _paths(output)
    with selection.working("hunspell_forms", "hunspell_classes"):
        selection.rows("hunspell_forms")
        selection.rows("hunspell_classes", min_bases=MIN_BASES, min_share=MIN_SHARE)
        entries = selection.rows("hunspell_entries")
        classes = selection.engine.tables.query("select class, side, rules from hunspell_classes")
    flags = Flags(classes)
    typings = Typings(selection.engine)
    lines = [_escaped(word) + flags.after(of, needs_affix) for word, needs_affix, of in entries]
    # What the conversions make of a word, and a quotation mark on its own, pass too.
    respelt = typings.respelt(word for word, needs_affix, _ in entries if not needs_affix)
    lines += [_escaped(text) + flags.unsuggested() for text in (*respelt.values(), *signs(typings))]
    write_lines(
        selection.engine,
        {dic: [str(len(lines)), *lines], aff: chain(header(typings), flags.definitions())},
    )
    return f"Wrote {dic} and {aff}: {len(lines):,} entries, {len(flags.rules):,} affix rules."


def _escaped(word: str) -> str:
    return word.replace("/", "\\/")


def _paths(output: Path) -> tuple[Path, Path]:
    if output.is_dir():
        raise UsageError(
            f"{output} is a folder. Give --output a name within it, such as {output / 'words'}."
        )
    name = output.stem if output.suffix in (".dic", ".aff") else output.name
    return output.with_name(f"{name}.dic"), output.with_name(f"{name}.aff")
