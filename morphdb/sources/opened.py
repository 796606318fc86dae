"""What every input format is given: a file whose start may be looked at, and the user's wishes."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from morphdb.sources import decoding
from morphdb.sources.blocks import split_lines, to_lines
from morphdb.sources.files import InputFile
from morphdb.sources.notes import Notes
from morphdb.sources.streams import UTF8, Stream

_START_BYTES = 4096


@dataclass
class Opened:
    file: InputFile
    stream: Stream
    encoding: str
    hint: str | None
    """The format that --input-format or the file's name says."""
    column: str | None
    """--text-column."""
    counting: bool
    """False for `segment`, to which a word list is text."""
    notes: Notes

    def __post_init__(self) -> None:
        self.name = self.file.name
        start = self.stream.head[:_START_BYTES]
        if self.encoding != UTF8:
            start = start.decode(self.encoding, "replace").encode("utf-8", "replace")
        self.start = start.removeprefix(b"\xef\xbb\xbf")
        """The first few lines in UTF-8, for the quickest look."""

    @cached_property
    def sample(self) -> list[str]:
        """The first lines, whole and without their ends, for a closer look."""
        lines = split_lines(decoding.sample_text(self.stream, self.encoding))
        return lines if self.stream.complete or len(lines) == 1 else lines[:-1]

    def chunks(self) -> Iterator[bytes]:
        """The whole file as valid UTF-8. It can be read only once, this way or as `lines`."""
        return decoding.to_utf8(self.stream.chunks, self.encoding, self.file)

    def lines(self) -> Iterator[str]:
        return to_lines(self.chunks(), self.name)
