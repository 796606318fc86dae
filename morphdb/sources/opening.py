"""Opening a file as what it is, by the table of formats."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from morphdb.errors import InputError, UsageError
from morphdb.sources import decoding, other_markup
from morphdb.sources.content import Content, Folder
from morphdb.sources.files import InputFile
from morphdb.sources.formats import BY_NAME, FORMATS, Format, format_by_name, text
from morphdb.sources.notes import Notes
from morphdb.sources.opened import Opened
from morphdb.sources.signatures import NotTextError, signature_of
from morphdb.sources.streams import UTF8, open_stream

_LEIPZIG_INDEX = re.compile(r"_\d+[KM]-(?:sources|meta|inv_w|inv_so|co_s|co_n)\.txt$")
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
        # What only packs other files is told by its content, and says nothing of theirs.
        is_packing = chosen and chosen.signature and chosen.name != "parquet"
        return chosen.name if chosen and not is_packing else None


def contents(
    file: InputFile, options: ReadOptions, notes: Notes, *, counting: bool
) -> Iterator[tuple[InputFile, Content]]:
    """The file itself, or each that it holds. Of a folder's, those without text are skipped."""
    try:
        content = open_content(file, options, notes, counting=counting)
    except NotTextError as error:
        if file.relative is None:
            raise
        notes.skip(error.kind, file.name)
        return
    if not isinstance(content, Folder):
        via = file.inside and file.inside.via
        yield file, content._replace(how=f"{content.how}, from {via}") if via else content
        return
    for part in content.files:
        if isinstance(part, InputFile):
            yield from contents(part, options, notes, counting=counting)
        else:
            yield part


def open_content(
    file: InputFile, options: ReadOptions, notes: Notes, *, counting: bool
) -> Content | Folder:
    """Raises NotTextError for a file that holds no text to read.

    Unless `counting`, a list is just text and so is markup, only a name or an option makes a
    file rows, and a pipe is never waited on for more than a line.
    """
    stream = open_stream(file, eager=not counting and file.relative is None)
    forced = options.format
    hint = forced or format_by_name(file.name)
    signature = signature_of(stream.head, file.name)
    if kind := signature or (hint and BY_NAME[hint].signature):
        opened = Opened(file, stream, UTF8, hint, options.text_column, counting, notes, forced)
        for each in FORMATS:
            if each.signature == kind and (content := each.read(opened)):
                return content
        raise NotTextError(kind, file.name)
    # The text of an office file has been decoded already.
    is_decoded = file.inside is not None and file.inside.via
    encoding = (
        UTF8 if is_decoded else decoding.choose_encoding(stream, options.encoding, file.name, notes)
    )
    if encoding is None:
        # Control characters are text like any other, when the user points at them.
        if file.relative or not decoding.is_utf8(stream):
            raise NotTextError("binary file", file.name)
        encoding = UTF8
    opened = Opened(file, stream, encoding, hint, options.text_column, counting, notes, forced)
    content = _read(opened) or text.read(opened)
    if counting and hint != "text":
        _warn_of_litter(opened.start, file.name, notes)
    return content if encoding == UTF8 else content._replace(how=f"{content.how} in {encoding}")


def _read(opened: Opened) -> Content | Folder | None:
    """None for running text."""
    if not opened.stream.head:
        return None
    named = BY_NAME.get(opened.hint or "")
    if named and (opened.forced or named.name == "jsonl"):
        content = named.read(opened)
        if not content and named.markup:
            raise InputError(f"{opened.name} is not {named.markup}. Leave out --input-format.")
        return content
    if not (opened.counting or opened.column):
        if named and not named.markup:
            return named.read(opened)
        _warn_of_markup(opened, named)
        return None
    if opened.file.relative and _LEIPZIG_INDEX.search(opened.name[-24:]):
        raise NotTextError("Leipzig index or source list", opened.name)
    if kind := other_markup.kind_of(opened.start):
        raise NotTextError(kind, opened.name)
    for each in _likely_formats(opened, named):
        if content := each.read(opened):
            return content
    return None


def _likely_formats(opened: Opened, named: Format | None) -> Iterator[Format]:
    for each in FORMATS:
        if named and named.name == "csv" and each.name not in ("conllu", "csv"):
            continue
        # Some pages are named .xml, and some XML .html.
        if each is named and each.name == "xml" and BY_NAME["html"].looks(opened.start):
            if each.looks(opened.start):
                yield each
        elif each is named or each.looks(opened.start) or (opened.column and each.name == "csv"):
            yield each


def _warn_of_markup(opened: Opened, named: Format | None) -> None:
    """`segment` gives a file back as it came, unless it is asked for the text alone."""
    # These looks are too quick to go by without reading the file.
    sure = (each for each in FORMATS if each.markup and each.name not in ("tagged", "toolbox"))
    found = next((each for each in sure if each.looks(opened.start)), named)
    found = BY_NAME["toolbox"] if opened.start.startswith(b"\\_sh ") else found
    if found:
        opened.notes.warn(
            "markup",
            f"{opened.name} looks like {found.markup}, and is segmented as it stands, markup and "
            f"all. For its text alone, pass --input-format {found.name}.",
        )


def _warn_of_litter(start: bytes, name: str, notes: Notes) -> None:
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
