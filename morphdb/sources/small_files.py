"""Files that are read whole: queries, settings and gold words."""

from collections.abc import Iterable
from pathlib import Path

from morphdb.errors import InputError
from morphdb.sources import decoding
from morphdb.sources.files import STDIN, InputFile, display_name
from morphdb.sources.notes import Notes, Notify
from morphdb.sources.signatures import NotTextError, signature_of
from morphdb.sources.streams import open_stream

MAX_SMALL_FILE_BYTES = 100_000_000


def read_text(path: str | Path, encoding: str | None, notify: Notify) -> str:
    """A small file, such as SQL or TOML, whole: without a mark, and with LF as line end."""
    file = InputFile(display_name(path), None if path == STDIN else str(path))
    stream = open_stream(file)
    signature = signature_of(stream.head, file.name)
    chosen = (
        None if signature else decoding.choose_encoding(stream, encoding, file.name, Notes(notify))
    )
    if chosen is None:
        raise NotTextError(signature or "binary file", file.name, "Give a plain text file.")
    return joined(decoding.to_utf8(stream.chunks, chosen, file), file.name)


def joined(chunks: Iterable[bytes], name: str) -> str:
    whole = bytearray()
    for chunk in chunks:
        whole += chunk
        if len(whole) > MAX_SMALL_FILE_BYTES:
            raise InputError(
                f"{name} is larger than the limit of {MAX_SMALL_FILE_BYTES // 10**6} MB for "
                "this kind of file. Check that it is the one you meant."
            )
    return whole.decode().lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n")
