"""Feeds documents to a formatter, in batches of the size that suits the method."""

from collections.abc import Iterable, Iterator
from itertools import islice

from morphdb.segmenting.batches import BATCH_BYTES, batches
from morphdb.segmenting.formatter import Formatter, Part
from morphdb.sources.blocks import to_blocks
from morphdb.sources.reading import Document
from morphdb.sources.streams import CHUNK_BYTES

# A method that reads context sees about this much of a document at a time: some 15,000 words.
CONTEXT_BYTES = 250_000
# What a part costs to hold beside its text, so that a batch of empty rows is bounded too.
_PART_BYTES = 500

Batch = Iterable[tuple[Document, bytes]]


def stream(documents: Iterable[Document], formatter: Formatter, name: bool) -> Iterator[Batch]:
    """Every document's output, in batches after each of which the sender may be waiting.

    With `name`, a format that can gives the documents' sources.
    """
    parts = (
        (document, part)
        for document in documents
        for part in _parts(
            _blocks(document), document.source if name or document.is_row else None, formatter
        )
    )
    if formatter.analyser.reads_context:
        groups: Iterable[list[tuple[Document, Part]]] = ([each] for each in parts)
    else:
        groups = batches(
            parts, lambda each: len(each[1].block) + _PART_BYTES, formatter.expect_much
        )
    for group in groups:
        outputs = formatter.format([part for _, part in group])
        yield zip((document for document, _ in group), outputs, strict=True)


def format_document(texts: Iterable[bytes], formatter: Formatter) -> Iterator[bytes]:
    """The output for one document that is all at hand."""
    blocks = (
        block
        for text in texts
        for block in (to_blocks([text]) if len(text) > CHUNK_BYTES else [text])
    )
    parts = _parts(blocks, None, formatter)
    step = 1 if formatter.analyser.reads_context else BATCH_BYTES // CHUNK_BYTES
    while group := list(islice(parts, step)):
        yield from formatter.format(group)


def _parts(blocks: Iterable[bytes], source: str | None, formatter: Formatter) -> Iterator[Part]:
    """At least one, so that an empty document has an output too."""
    is_first = True
    for block in _windows(blocks) if formatter.analyser.reads_context else blocks:
        yield Part(block, is_first, source)
        is_first = False
    if is_first:
        yield Part(b"", True, source)


def _blocks(document: Document) -> Iterator[bytes]:
    block = b""
    for block in document.blocks:
        yield block
    if document.is_row and not block.endswith(b"\n"):
        yield b"\n"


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
