"""A zip archive, read as the folder that it holds."""

import stat
from collections.abc import Iterator
from contextlib import suppress
from zipfile import ZipInfo

from morphdb.sources import members
from morphdb.sources.content import Folder
from morphdb.sources.files import InputFile
from morphdb.sources.opened import Opened
from morphdb.sources.signatures import NotTextError

_IS_UTF8 = 0x800


def read(opened: Opened) -> Folder:
    names = opened.zip.NameToInfo
    if "[Content_Types].xml" in names or "META-INF/manifest.xml" in names:
        raise NotTextError("office file", opened.name)
    return Folder("a zip archive", _files(opened, is_book="META-INF/container.xml" in names))


def _files(opened: Opened, is_book: bool) -> Iterator[InputFile]:
    for entry in sorted(opened.zip.infolist(), key=_name):
        name = _name(entry)
        # An EPUB is its pages; the rest is styles and tables of contents.
        if name.endswith("/") or (is_book and not name.lower().endswith(("html", ".htm"))):
            continue
        if stat.S_ISLNK(entry.external_attr >> 16):
            opened.notes.skip("special file", f"{opened.name}/{name}")
        elif file := members.member(opened, name, members.zipped(opened, entry)):
            yield file


def _name(entry: ZipInfo) -> str:
    """Many programs write names in UTF-8 without saying so."""
    if not entry.flag_bits & _IS_UTF8:
        with suppress(UnicodeError):
            return entry.filename.encode("cp437").decode()
    return entry.filename
