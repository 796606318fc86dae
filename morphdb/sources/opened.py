"""What every input format is given: a file whose start may be looked at, and the user's wishes."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import IO, TYPE_CHECKING

from morphdb.errors import InputError
from morphdb.sources import decoding
from morphdb.sources.blocks import split_lines, to_lines
from morphdb.sources.files import InputFile
from morphdb.sources.notes import Notes
from morphdb.sources.signatures import NotTextError
from morphdb.sources.streams import UTF8, Stream

if TYPE_CHECKING:
    from zipfile import ZipFile

_START_BYTES = 4096
_IS_ENCRYPTED = 0x1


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
    forced: str | None = None
    """The format that --input-format says."""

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

    @cached_property
    def zip(self) -> "ZipFile":
        """The file as a zip archive, whose stated sizes are within the limit."""
        import struct
        import zipfile

        try:
            archive = zipfile.ZipFile(self._seekable())
        except (zipfile.BadZipFile, ValueError, OSError, NotImplementedError, struct.error):
            raise NotTextError("damaged archive", self.name) from None
        if any(entry.flag_bits & _IS_ENCRYPTED for entry in archive.infolist()):
            raise NotTextError("encrypted archive", self.name)
        self.stream.allowance.expect(sum(entry.file_size for entry in archive.infolist()))
        return archive

    def _seekable(self) -> Path | IO[bytes]:
        """A zip file is read from its end, so a pipe or a part of another file is copied first."""
        import tempfile
        import weakref

        path = Path(self.file.path or "")
        if path.is_file() and not self.stream.compressed and not self.file.inside:
            return path
        try:
            copy = tempfile.TemporaryFile()  # noqa: SIM115 (it is needed as long as this object)
            weakref.finalize(self, copy.close)
            copy.writelines(self.stream.chunks)
            copy.flush()
        except OSError as error:
            raise InputError(
                f"Cannot copy {self.name} to the temporary folder: {error.strerror}. "
                "Unpack it yourself, or set TMPDIR to a folder with room."
            ) from None
        return copy
