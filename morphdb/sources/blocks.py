"""Cutting a stream of UTF-8 into bounded blocks, or into lines, without cutting a word."""

import codecs
import io
from collections.abc import Iterable, Iterator

from morphdb.errors import InputError
from morphdb.sources.streams import CHUNK_BYTES, as_file
from morphdb.spelling.boundaries import first_word_pattern
from morphdb.spelling.words import MAX_TYPED_LENGTH

MAX_ROW_LENGTH = 100_000_000
"""Code points in the longest row of JSON Lines or CSV."""

# Code points at the end of a block in which to look for a cut: room for several overlong words.
_WINDOW = 16 * MAX_TYPED_LENGTH


def to_blocks(chunks: Iterable[bytes], size: int = CHUNK_BYTES) -> Iterator[bytes]:
    """Yield all complete lines as soon as they have arrived, and a giant line in parts."""
    pending = bytearray()
    for whole in chunks:
        for start in range(0, len(whole), size):
            chunk = whole[start : start + size]
            # A CR at the very end may be half of a CRLF.
            end = chunk.rfind(b"\n") + 1 or chunk.rfind(b"\r", 0, -1) + 1
            if end:
                yield bytes(pending) + chunk[:end]
                pending = bytearray(chunk[end:])
                continue
            pending += chunk
            if len(pending) >= size:
                end = _between_words(pending)
                yield bytes(pending[:end])
                del pending[:end]
    if pending:
        yield bytes(pending)


def _between_words(line: bytearray) -> int:
    half = len(line) // 2
    if end := line.rfind(b" ", half) + 1 or line.rfind(b"\t", half) + 1:
        return end
    text, size = codecs.utf_8_decode(line, "strict", False)
    tail = text[-_WINDOW:]
    return size - len(tail[_cut_in(tail) :].encode())


def _cut_in(tail: str) -> int:
    """Where to cut text that has no spaces: before its last word, or else deep inside one."""
    pattern = first_word_pattern()
    words = list(pattern.finditer(tail))
    if not words:
        return len(tail) - 1
    start, end = words[-1].span()
    # The window may open inside a word, so only a word after another surely starts where it seems.
    if len(words) > 1 or not pattern.fullmatch("a" + tail[:end]):
        return start
    if end < len(tail) // 2:
        return len(tail) - MAX_TYPED_LENGTH
    # Both sides of this cut stay too long to pass for words of their own. Only a run of
    # thousands of marks offers no letter to cut at, and then the letters after it start a word.
    middle = end // 2
    letter = pattern.search(tail, middle, end - MAX_TYPED_LENGTH)
    return letter.start() if letter else middle


def to_lines(chunks: Iterable[bytes], name: str) -> Iterator[str]:
    """Yield lines with their ends, which are LF, CRLF or CR and nothing else, less any mark."""
    text = io.TextIOWrapper(as_file(chunks), encoding="utf-8", newline="")
    for number, line in enumerate(iter(lambda: text.readline(MAX_ROW_LENGTH + 1), ""), 1):
        if len(line) > MAX_ROW_LENGTH:
            raise row_too_long(name, number)
        # Files joined with cat have a mark at the start of each part.
        yield line.lstrip("\ufeff")


def split_lines(text: str) -> list[str]:
    return text.replace("\r\n", "\n").replace("\r", "\n").split("\n")


def row_too_long(name: str, line: int) -> InputError:
    return InputError(
        f"{name}, line {line:,}: the row is longer than the limit of {MAX_ROW_LENGTH:,} "
        "characters. Write a document per line, or save the text as a plain file."
    )
