"""A segmentation file, which Morfessor loads as a model."""

from pathlib import Path

from morphdb.export.files import write_lines
from morphdb.export.selection import Selection


def write(selection: Selection, output: Path) -> str:
    rows = selection.rows("segmentations")
    write_lines(selection.engine, {output: (f"{count} {morphs}" for count, morphs in rows)})
    return f"Wrote {output}: {len(rows):,} words."
