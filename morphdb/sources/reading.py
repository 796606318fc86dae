"""A user's files as text to segment, exactly as typed."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from morphdb.sources.blocks import to_blocks
from morphdb.sources.content import Rows, Text
from morphdb.sources.files import display_name, files_of, input_files
from morphdb.sources.notes import Notes, Notify
from morphdb.sources.opening import ReadOptions, contents
from morphdb.sources.signatures import nothing_to_read

__all__ = ["Document", "ReadOptions", "input_files", "read_documents", "text_name"]


@dataclass(frozen=True)
class Document:
    source: str
    path: Path | None
    """The file, or None for standard input."""
    relative: Path | None
    """Its path below the folder that was named; None if it was named itself."""
    is_row: bool
    blocks: Iterator[bytes]
    """Valid UTF-8, about 1 MB at most, ending at a line end or else between words."""


def read_documents(
    sources: Sequence[str | Path], options: ReadOptions, notify: Notify
) -> Iterator[Document]:
    """The documents of each source in turn. A missing source is found before any is read."""
    notes = Notes(notify)
    files = [file for source in sources for file in files_of(source, notes)]
    has_read = False
    opened = (each for file in files for each in contents(file, options, notes, counting=False))
    for file, content in opened:
        has_read = True
        path = None if file.path is None else Path(file.path)
        relative = None if file.relative is None else Path(file.relative)
        if isinstance(content, Text):
            yield Document(file.name, path, relative, False, to_blocks(content.chunks))
        elif isinstance(content, Rows):
            for number, text in content.texts:
                blocks = to_blocks([text.encode("utf-8", "replace")])
                yield Document(f"{file.name}:{number}", path, relative, True, blocks)
    if sources and not has_read:
        raise nothing_to_read([display_name(source) for source in sources], notes)
    if notes.skipped:
        notify(f"Skipped {notes.describe_skipped()}.")


def text_name(path: Path) -> Path:
    """A name for the text of a file, which is neither packed nor an office file."""
    if path.suffix.lower() in (".gz", ".bz2", ".xz", ".zst", ".parquet"):
        return path.with_suffix("")
    is_office = path.suffix.lower() in (".docx", ".odt", ".xlsx", ".ods")
    return path.with_name(f"{path.name}.txt") if is_office else path
