"""The files that an archive or an office file holds. Their names are never used as paths."""

import re
from collections.abc import Iterator
from typing import TYPE_CHECKING

from morphdb.errors import InputError
from morphdb.sources.expansion import MAX_NESTING
from morphdb.sources.files import InputFile, Inside, is_hidden, printable
from morphdb.sources.opened import Opened
from morphdb.sources.streams import CHUNK_BYTES

if TYPE_CHECKING:
    from zipfile import ZipInfo

_ARCHIVE_ENDING = re.compile(r"(?i)(?<=[^/])\.(?:tar(?:\.\w+)?|zip|tgz|tbz2?|txz|tzst|epub)$")


def member(opened: Opened, name: str, chunks: Iterator[bytes], via: str = "") -> InputFile | None:
    """A file as if in a folder of the archive's name; None, and counted, if it is hidden."""
    # `segment --output FOLDER/` writes below this name, so it can lead nowhere else.
    parts = [part for part in re.split(r"[/\\]", name) if part.strip(". ")]
    below = printable("/".join(parts).replace(":", "_").replace("\0", "_")) or "_"
    if any(map(is_hidden, parts)):
        opened.notes.skip("hidden file", f"{opened.name}/{below}")
        return None
    folder = _ARCHIVE_ENDING.sub("", opened.file.relative or "")
    relative = f"{folder}/{below}" if folder else below
    return InputFile(
        f"{opened.name}/{below}", opened.file.path, relative, _inside(opened, chunks, via)
    )


def whole(opened: Opened, chunks: Iterator[bytes], via: str) -> InputFile:
    """The one text or table of an office file, under that file's own name."""
    return opened.file._replace(inside=_inside(opened, chunks, via))


def _inside(opened: Opened, chunks: Iterator[bytes], via: str) -> Inside:
    depth = opened.file.inside.depth + 1 if opened.file.inside else 1
    if depth > MAX_NESTING:
        raise InputError(
            f"{opened.name}: archives are nested deeper than the limit of {MAX_NESTING}. "
            "Unpack the outer ones first."
        )
    return Inside(chunks, opened.stream.allowance, depth, via)


def zipped(opened: Opened, entry: "str | ZipInfo") -> Iterator[bytes]:
    """The bytes of one entry of a zip file."""
    try:
        with opened.zip.open(entry) as unpacked:
            yield from opened.stream.allowance.spending(
                iter(lambda: unpacked.read(CHUNK_BYTES), b"")
            )
    except InputError:
        raise
    except Exception as error:
        # Each compression method has errors of its own.
        raise damaged(opened, error) from None


def damaged(opened: Opened, error: object) -> InputError:
    cause = str(error).partition("\n")[0][:200] or "it ends too soon"
    return InputError(
        f"Cannot unpack {opened.name} ({cause}). Fetch or save it again, or unpack it yourself."
    )
