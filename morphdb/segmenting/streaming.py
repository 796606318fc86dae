"""Feeds documents to a formatter, in blocks of the size that suits the method."""

import os
import stat
from collections.abc import Iterable, Iterator
from itertools import groupby

from morphdb.segmenting.formats import Formatter
from morphdb.segmenting.sharing import Delegate
from morphdb.sources.reading import Document

# A method that reads context sees about this much of a document at a time: some 15,000 words.
CONTEXT_BYTES = 250_000
# Small files are handled together up to this size, as a batch of look-ups is cheaper than many.
_BATCH_BYTES = 2_000_000
# Keeps a file's last word from running into the next file's first. UTF-8 never holds this byte.
_JOINT = b"\xfe"
_STANDARD_INPUT = 0


def stream(
    documents: Iterable[Document],
    formatter: Formatter,
    name: bool,
    delegate: Delegate = lambda _: None,
) -> Iterator[bytes]:
    """The output for the documents in turn. With `name`, a format that can gives their sources."""
    apart = formatter.tells_documents_apart or formatter.analyser.reads_context
    for together, group in groupby(documents, lambda each: not (apart or _is_live(each))):
        if together:
            blocks = (block for document in group for block in _blocks(document))
            for output in formatter.format_all(_batched(blocks), delegate):
                yield output.replace(_JOINT, b"")
            continue
        for document in group:
            formatter.start_document(document.source if name or document.is_row else None)
            yield from format_document(_blocks(document), formatter)


def format_document(blocks: Iterable[bytes], formatter: Formatter) -> Iterator[bytes]:
    return map(formatter.format, _windows(blocks) if formatter.analyser.reads_context else blocks)


def _is_live(document: Document) -> bool:
    """Whether someone may be waiting for an answer before they send more."""
    if document.path is None:
        return not stat.S_ISREG(os.fstat(_STANDARD_INPUT).st_mode)
    return document.relative is None and not document.path.is_file()


def _blocks(document: Document) -> Iterator[bytes]:
    block = b""
    for block in document.blocks:
        yield block
    if document.is_row and not block.endswith(b"\n"):
        yield b"\n"


def _batched(blocks: Iterable[bytes]) -> Iterator[bytes]:
    batch: list[bytes] = []
    size = 0
    for block in blocks:
        batch.append(block if block[-1:].isspace() else block + _JOINT)
        size += len(block)
        if size >= _BATCH_BYTES:
            yield b"".join(batch)
            batch, size = [], 0
    if batch:
        yield b"".join(batch)


def _windows(blocks: Iterable[bytes]) -> Iterator[bytes]:
    """Cut at the same places however the text arrived, so a pipe and a file give one result."""
    held = bytearray()
    for block in blocks:
        held += block
        while len(held) >= 2 * CONTEXT_BYTES:
            ends = (held.find(gap, CONTEXT_BYTES, 2 * CONTEXT_BYTES) + 1 for gap in (b"\n", b" "))
            end = next(filter(None, ends), len(held))
            yield bytes(held[:end])
            del held[:end]
    if held:
        yield bytes(held)
