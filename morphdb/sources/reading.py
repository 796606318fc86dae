"""A user's files as text to segment, exactly as typed."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from morphdb.sources.blocks import to_blocks
from morphdb.sources.content import Rows, Text
from morphdb.sources.files import display_name, files_of, input_files
from morphdb.sources.notes import Notes, Notify
from morphdb.sources.opening import ReadOptions, open_content
from morphdb.sources.signatures import NotTextError, nothing_to_read

__all__ = ["Document", "ReadOptions", "input_files", "read_documents"]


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
    for file in files:
        try:
            content = open_content(file, options, notes, counting=False)
        except NotTextError as error:
            if file.relative is None:
                raise
            notes.skip(error.kind, file.name)
            continue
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
