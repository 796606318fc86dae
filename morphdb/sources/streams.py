"""A file or standard input as chunks of bytes, decompressed, with its start open to inspection."""

import io
import re
import sys
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import Any, NamedTuple

from morphdb.errors import InputError
from morphdb.sources.expansion import Allowance
from morphdb.sources.files import InputFile, unreadable

UTF8 = "utf-8"
CHUNK_BYTES = 1 << 19
HEAD_BYTES = 1 << 16

_COMPRESSED = re.compile(
    rb"(?P<gzip>\x1f\x8b\x08)|(?P<bz2>BZh[1-9](?:1AY&SY|\x17rE8P))|(?P<lzma>\xfd7zXZ\x00)"
    # A Zstandard file may start with a frame that is there to be skipped.
    rb"|(?P<zstd>\x28\xb5\x2f\xfd|[\x50-\x5f]\x2a\x4d\x18)"
)
_MAX_LAYERS = 3


class Stream(NamedTuple):
    head: bytes
    """The first bytes, which `chunks` also yields."""
    chunks: Iterator[bytes]
    complete: bool
    """Whether the head is all there is."""
    allowance: Allowance
    compressed: bool = False


def open_stream(file: InputFile, *, eager: bool = False) -> Stream:
    """With `eager`, a pipe is waited on for its first line only, and never for more."""
    if file.inside:
        chunks, allowance = file.inside.chunks, file.inside.allowance
    else:
        allowance = Allowance(file.name, file.path)
        chunks = allowance.earning(_read_stdin() if file.path is None else _read_file(file.path))
    stream = _peek(chunks, allowance, eager)
    for _ in range(_MAX_LAYERS):
        # By content, not by name: browsers unpack a download and leave it called .gz.
        match = _COMPRESSED.match(stream.head)
        if not match:
            break
        chunks = allowance.spending(_decompress(stream.chunks, match.lastgroup or "", file.name))
        stream = _peek(chunks, allowance, eager)._replace(compressed=True)
    return stream


def _peek(chunks: Iterator[bytes], allowance: Allowance, eager: bool) -> Stream:
    seen: list[bytes] = []
    size = 0
    for chunk in chunks:
        seen.append(chunk)
        size += len(chunk)
        if size >= HEAD_BYTES or (eager and b"\n" in chunk):
            start = b"".join(seen)
            return Stream(start[:HEAD_BYTES], chain([start], chunks), False, allowance)
    whole = b"".join(seen)
    return Stream(whole, iter([whole] if whole else []), True, allowance)


def _read_file(path: str) -> Iterator[bytes]:
    try:
        with io.FileIO(path) as raw:
            # A small first read keeps small files cheap.
            size = HEAD_BYTES
            while chunk := raw.read(size):
                yield chunk
                size = CHUNK_BYTES if len(chunk) == size else size
    except (OSError, ValueError) as error:
        raise unreadable(path, error) from None


def _read_stdin() -> Iterator[bytes]:
    if sys.stdin is None:
        raise InputError("Standard input is closed. Pipe text in, or name a file.")
    binary: Any = getattr(sys.stdin, "buffer", None)
    try:
        if binary is None:
            yield from (line.encode("utf-8", "surrogateescape") for line in sys.stdin)
        else:
            yield from iter(lambda: binary.read1(CHUNK_BYTES), b"")
    except OSError as error:
        raise unreadable("standard input", error) from None


def _decompress(chunks: Iterator[bytes], module: str, name: str) -> Iterator[bytes]:
    import importlib
    import lzma
    import zlib

    faults: tuple[type[Exception], ...] = (EOFError, OSError, lzma.LZMAError, zlib.error)
    options = {}
    if module == "zstd":
        package = "compression" if sys.version_info >= (3, 14) else "backports"
        codec = importlib.import_module(f"{package}.zstd")
        faults += (codec.ZstdError,)
        # Large dumps are packed with `zstd --long=31`.
        options = {"options": {codec.DecompressionParameter.window_log_max: 31}}
    else:
        codec = importlib.import_module(module)
    try:
        with codec.open(as_file(chunks), **options) as unpacked:
            yield from iter(lambda: unpacked.read(CHUNK_BYTES), b"")
    except faults as error:
        fault = "is cut short" if isinstance(error, EOFError) else f"is damaged ({error})"
        raise InputError(
            f"{name}: the compressed data {fault}. Download or compress the file again."
        ) from None


def as_file(chunks: Iterable[bytes]) -> io.BufferedReader:
    return io.BufferedReader(_ChunkReader(iter(chunks)), HEAD_BYTES)


class _ChunkReader(io.RawIOBase):
    def __init__(self, chunks: Iterator[bytes]) -> None:
        self._chunks = filter(None, chunks)
        self._unread = memoryview(b"")

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        if not self._unread:
            self._unread = memoryview(next(self._chunks, b""))
        size = min(len(buffer), len(self._unread))
        buffer[:size] = self._unread[:size]
        self._unread = self._unread[size:]
        return size


def count_lines(data: bytes) -> int:
    return data.count(b"\n") or data.count(b"\r")
