"""A tar archive, read as the folder that it holds, in one pass and in its own order."""

import tarfile
from collections.abc import Iterator
from contextlib import contextmanager

from morphdb.sources import members
from morphdb.sources.content import Folder
from morphdb.sources.files import InputFile, printable
from morphdb.sources.opened import Opened
from morphdb.sources.streams import CHUNK_BYTES, as_file


def read(opened: Opened) -> Folder:
    return Folder("a tar archive", _files(opened))


def _files(opened: Opened) -> Iterator[InputFile]:
    source = as_file(opened.stream.chunks)
    with (
        _reporting(opened),
        tarfile.open(fileobj=source, mode="r|", encoding="utf-8", tarinfo=_Header) as archive,
    ):
        while entry := archive.next():
            # The module would otherwise keep every header.
            archive.members.clear()  # type: ignore[attr-defined]
            if entry.size < 0:
                raise tarfile.ReadError("a size is negative")
            if entry.isfile():
                allowance = opened.stream.allowance
                (allowance.spend if entry.issparse() else allowance.expect)(entry.size)
                if file := members.member(opened, entry.name, _chunks(opened, archive, entry)):
                    yield file
            elif not entry.isdir():
                opened.notes.skip("special file", f"{opened.name}/{printable(entry.name)}")
        # Only at its end does compressed data show whether it was whole.
        while rest := source.read(CHUNK_BYTES):
            if rest.strip(b"\0"):
                raise tarfile.ReadError("more data follows its end")


class _Header(tarfile.TarInfo):
    @classmethod
    def fromtarfile(cls, archive: tarfile.TarFile) -> "_Header":
        """The module takes a damaged or missing header for the archive's end."""
        try:
            return super().fromtarfile(archive)
        except tarfile.HeaderError as error:
            if "end of file" in str(error):
                raise
            raise tarfile.ReadError(f"it is cut short or damaged: {error}") from None


def _chunks(opened: Opened, archive: tarfile.TarFile, entry: tarfile.TarInfo) -> Iterator[bytes]:
    with _reporting(opened):
        if file := archive.extractfile(entry):
            yield from iter(lambda: file.read(CHUNK_BYTES), b"")


@contextmanager
def _reporting(opened: Opened) -> Iterator[None]:
    try:
        yield
    except (tarfile.TarError, ValueError, IndexError, OverflowError, RecursionError) as error:
        raise members.damaged(opened, error) from None
