"""Opening a file as what it is: running text, rows of documents or a word list."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain
from typing import TYPE_CHECKING, Any, NamedTuple, TypeAlias

from morphdb.errors import InputError, UsageError
from morphdb.sources import decoding
from morphdb.sources.blocks import split_lines, to_lines
from morphdb.sources.files import InputFile
from morphdb.sources.notes import Notes, excerpt
from morphdb.sources.signatures import NotTextError, signature_of
from morphdb.sources.streams import UTF8, Stream, open_stream

if TYPE_CHECKING:
    from morphdb.sources.wordlists import Entries

FORMATS = ("text", "wordlist", "jsonl", "csv", "parquet")
_ALIASES = {
    "txt": "text",
    "list": "wordlist",
    "json": "jsonl",
    "ndjson": "jsonl",
    "tsv": "csv",
    "auto": None,
}
_EXTENSION = re.compile(r"\.(jsonl|ndjson|json|csv|tsv|parquet)(?:\.(?:gz|bz2|xz|zst))?$", re.I)
_JSON_START = re.compile(rb'(?:\xef\xbb\xbf)?\s*(?:\[\s*)?\{\s*"[^"\n]*"\s*:')
# What Hugging Face and others put beside the data.
_METADATA = re.compile(r"(?i)(?:infos?|state|config|meta|metadata|manifest|_dict|schema)\.json$")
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
        if self.format not in (None, *FORMATS):
            raise UsageError(
                f"{self.input_format!r} is not an input format. Choose from {', '.join(FORMATS)}."
            )

    @property
    def format(self) -> str | None:
        name = self.input_format and self.input_format.lower()
        return _ALIASES.get(name, name) if name else None


class Text(NamedTuple):
    how: str
    """How the file is read, for the summary."""
    chunks: Iterator[bytes]


class Rows(NamedTuple):
    how: str
    texts: Iterator[tuple[int, str]]
    """Each row's number and text."""


class WordList(NamedTuple):
    how: str
    entries: "Iterator[Entries]"
    counted_with: str | None = None
    """What `morphdb count` noted, if the list is its work."""


Content: TypeAlias = Text | Rows | WordList


def open_content(file: InputFile, options: ReadOptions, notes: Notes, *, counting: bool) -> Content:
    """Raises NotTextError for a file that holds no text to read.

    Unless `counting`, a list is just text, only a name or an option makes a file rows, and a
    pipe is never waited on for more than a line.
    """
    stream = open_stream(file, eager=not counting and file.relative is None)
    hint = options.format or format_by_name(file.name)
    signature = signature_of(stream.head, file.name)
    if signature == "Parquet file" or (hint == "parquet" and not signature):
        return _open_parquet(file, stream, options, counting)
    encoding = (
        None if signature else decoding.choose_encoding(stream, options.encoding, file.name, notes)
    )
    if encoding is None:
        # Control characters are text like any other, when the user points at them.
        if signature or file.relative or not decoding.is_utf8(stream):
            raise NotTextError(signature or "binary file", file.name)
        encoding = UTF8
    chunks = decoding.to_utf8(stream.chunks, encoding, file)
    coded = "" if encoding == UTF8 else f" in {encoding}"
    text = Text(f"running text{coded}", chunks)
    if hint == "text" or not stream.head or not (hint or counting or options.text_column):
        return text
    start = stream.head[:4096]
    if encoding != UTF8:
        start = start.decode(encoding, "replace").encode("utf-8", "replace")
    if hint == "jsonl" or (not hint and _JSON_START.match(start)):
        return _open_json(file, chunks, options, coded, counting)
    if counting:
        _warn_of_litter(start, file.name, notes)
    if not hint and not options.text_column and _is_prose(start):
        return text
    sample = decoding.sample_text(stream, encoding)
    lines = split_lines(sample)
    lines = lines if stream.complete or len(lines) == 1 else lines[:-1]
    content = _open_lines(file, chunks, lines, hint, options, notes, counting)
    return text if content is None else content._replace(how=content.how + coded)


def format_by_name(name: str) -> str | None:
    match = _EXTENSION.search(name)
    return match and _ALIASES.get(match[1].lower(), match[1].lower())


def _is_prose(start: bytes) -> bool:
    """A quick look that settles most articles, before any slower one."""
    lines = [line for line in start.splitlines()[:16] if line and not line.startswith(b"#")]
    wordy = [line for line in lines if line.count(b" ") > 8 and b"\t" not in line]
    if 2 * len(wordy) <= len(lines) - (len(wordy) > 2) or b"text" in lines[0][:300].lower():
        return False
    # In a gold file, the second word of a line is the start of the first.
    first, _, rest = wordy[-1].partition(b" ")
    return not first.startswith(rest.partition(b" ")[0])


def _open_lines(
    file: InputFile,
    chunks: Iterator[bytes],
    lines: list[str],
    hint: str | None,
    options: ReadOptions,
    notes: Notes,
    counting: bool,
) -> Content | None:
    """A table, a list or a gold file; None for text."""
    from morphdb.sources import cells, gold, layouts, rows, wordlists

    column, name = options.text_column, file.name
    header = None if hint == "wordlist" else rows.find_csv_header(lines, column)
    headings = cells.split_cells(lines[header[0]], header[1]) if header else []
    if header and not hint:
        # Without a telling name, a header is the first line, with short names and nothing else.
        is_plain = column is not None or not any(" " in heading for heading in headings)
        header = header if is_plain and header[0] == 0 and len(headings) > 1 else None
    has_counts = any(cells.heading(heading) in cells.COUNT_HEADINGS for heading in headings)
    table = Rows("CSV", rows.csv_texts(to_lines(chunks, name), lines, column, name))
    if header and (column or not has_counts):
        return table
    is_gold = hint != "wordlist" and gold.looks_like_gold(lines)
    if is_gold and counting:
        raise NotTextError("gold file", name)
    is_named = file.relative is None or hint is not None
    layout = None if is_gold else layouts.find_layout(lines, lenient=is_named)
    is_list = layout is not None and (layout.is_certain or hint == "wordlist")
    is_table = hint == "csv" and not is_gold and any(map(layouts.is_entry, lines))
    if is_table and (column or not is_list):
        return table
    if not counting:
        return None
    if layout and is_list:
        entries = wordlists.read_entries(chunks, layout, name, notes)
        return WordList(f"a word list ({layout.describe()})", entries)
    if hint == "wordlist" and (first := next(filter(layouts.is_entry, lines), None)):
        raise InputError(
            f"{name} is not laid out as a word list: it starts {excerpt(first)}. Give a word, or "
            "a word and its count, on each line; or leave out --input-format wordlist."
        )
    if layout and layout.share >= 0.4 and len(lines) >= 10:
        notes.warn(
            "list-like",
            f"Reading {name} as running text, though many lines look like a word list "
            f"({layout.describe()}). If it is one, pass --input-format wordlist.",
        )
    return table if header else None


def _open_json(
    file: InputFile, chunks: Iterator[bytes], options: ReadOptions, coded: str, counting: bool
) -> Content:
    from morphdb.sources import rows

    name, column = file.name, options.text_column
    records = rows.json_records(to_lines(chunks, name), name)
    first = next(records, None)
    records = chain([first] if first else [], records)
    record: Any = first[1] if first else None
    if isinstance(record, dict) and not rows.has_field(record, column):
        if counting and not column and (entries := rows.json_entries(record, records, name)):
            return WordList(f"a word list (JSON){coded}", entries)
        if file.relative and _METADATA.search(name):
            raise NotTextError("metadata file", name)
    return Rows(f"JSON{coded}", rows.json_texts(records, column, name))


def _open_parquet(file: InputFile, stream: Stream, options: ReadOptions, counting: bool) -> Content:
    from morphdb.sources import rows
    from morphdb.sources.parquet import ParquetFile

    parquet = ParquetFile(file, stream)
    found = rows.find_list_columns(parquet.columns)
    if counting and found and rows.find_column(parquet.columns, options.text_column) is None:
        return WordList("a word list (Parquet)", parquet.entries(*found), parquet.counts_metadata())
    return Rows("Parquet", parquet.texts(options.text_column))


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
