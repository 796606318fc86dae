"""Opening a file as what it is, by the table of formats."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from morphdb.errors import UsageError
from morphdb.sources import decoding
from morphdb.sources.content import Content
from morphdb.sources.files import InputFile
from morphdb.sources.formats import BY_NAME, BY_SIGNATURE, FORMATS, Format, format_by_name, text
from morphdb.sources.notes import Notes
from morphdb.sources.opened import Opened
from morphdb.sources.signatures import NotTextError, signature_of
from morphdb.sources.streams import UTF8, open_stream

_MARKUP = re.compile(rb"(?i)(?:\xef\xbb\xbf)?\s*<(?:!doctype|html|\?xml|doc )")
_COLOUR_CODE = re.compile(rb"\x1b\[[0-9;]*m")
# UTF-8 that was once read as cp1252: Indic letters, curly quotes, accents, Cyrillic.
_MOJIBAKE = re.compile("à(?:¤|¥|¦|§)..?à|â€(?:™|œ)|Ã(?:©|¤|¶|¼|³|§)|Ð...?Ð...?Ð".encode())


@dataclass(frozen=True)
class ReadOptions:
    encoding: str | None = None
    input_format: str | None = None
    text_column: str | None = None

    def __post_init__(self) -> None:
        if self.encoding is not None:
            decoding.check_encoding(self.encoding)
        if self.input_format and self.input_format.lower() not in ("auto", *BY_NAME):
            names = ", ".join(sorted(each.name for each in FORMATS))
            raise UsageError(f"{self.input_format!r} is not an input format. Choose from {names}.")

    @property
    def format(self) -> str | None:
        chosen = BY_NAME.get((self.input_format or "").lower())
        return chosen.name if chosen else None


def open_content(file: InputFile, options: ReadOptions, notes: Notes, *, counting: bool) -> Content:
    """Raises NotTextError for a file that holds no text to read.

    Unless `counting`, a list is just text, only a name or an option makes a file rows, and a
    pipe is never waited on for more than a line.
    """
    stream = open_stream(file, eager=not counting and file.relative is None)
    hint = options.format or format_by_name(file.name)
    signature = signature_of(stream.head, file.name)
    binary = BY_SIGNATURE.get(signature or "") or (
        BY_NAME[hint] if hint and not signature else None
    )
    if binary and binary.signature:
        opened = Opened(file, stream, UTF8, hint, options.text_column, counting, notes)
        if content := binary.read(opened):
            return content
    encoding = (
        None if signature else decoding.choose_encoding(stream, options.encoding, file.name, notes)
    )
    if encoding is None:
        # Control characters are text like any other, when the user points at them.
        if signature or file.relative or not decoding.is_utf8(stream):
            raise NotTextError(signature or "binary file", file.name)
        encoding = UTF8
    opened = Opened(file, stream, encoding, hint, options.text_column, counting, notes)
    contents = (each.read(opened) for each in _likely_formats(opened))
    content = next(filter(None, contents), None) or text.read(opened)
    if counting and hint != "text" and not content.how.endswith(("JSON", "(JSON)")):
        _warn_of_litter(opened.start, file.name, notes)
    return content if encoding == UTF8 else content._replace(how=f"{content.how} in {encoding}")


def _likely_formats(opened: Opened) -> Iterator[Format]:
    if not opened.stream.head:
        return
    if opened.hint:
        yield BY_NAME[opened.hint]
    elif opened.counting or opened.column:
        for each in FORMATS:
            if each.looks(opened.start) or (opened.column and each.name == "csv"):
                yield each


def _warn_of_litter(start: bytes, name: str, notes: Notes) -> None:
    if _MARKUP.match(start):
        notes.warn("markup", f"{name} is HTML or XML: its tags count as words. Strip them first.")
    if _COLOUR_CODE.search(start):
        notes.warn(
            "colours",
            f"{name} holds a terminal's colour codes, whose last letter sticks to the next word. "
            "Strip them first.",
        )
    if b"\xc3" in start and len(_MOJIBAKE.findall(start)) > 1:
        notes.warn(
            "mojibake",
            f"{name} seems to have been garbled before it was saved (UTF-8 taken for cp1252). "
            "Fetch it again, or repair it with a tool such as ftfy.",
        )
