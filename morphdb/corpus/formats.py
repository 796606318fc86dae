"""Opening a file as what it is: running text, rows of documents or a word list."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain
from typing import TYPE_CHECKING, Any, NamedTuple, TypeAlias

from morphdb.corpus import decoding
from morphdb.corpus.blocks import split_lines, to_lines
from morphdb.corpus.files import InputFile
from morphdb.corpus.notes import Notes, excerpt
from morphdb.corpus.signatures import NotTextError, signature_of
from morphdb.corpus.streams import Stream, open_stream
from morphdb.errors import InputError, UsageError

if TYPE_CHECKING:
    from morphdb.corpus.wordlists import Entries

FORMATS = ("text", "list", "jsonl", "csv", "parquet")
_ALIASES = {"txt": "text", "json": "jsonl", "ndjson": "jsonl", "tsv": "csv", "auto": None}
_EXTENSION = re.compile(r"\.(jsonl|ndjson|json|csv|tsv|parquet)(?:\.(?:gz|bz2|xz))?$", re.I)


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
    named = _EXTENSION.search(file.name)
    hint = options.format or (named and _ALIASES.get(named[1].lower(), named[1].lower()))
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
        encoding = decoding.UTF8
    chunks = decoding.to_utf8(stream.chunks, encoding, file)
    coded = "" if encoding == decoding.UTF8 else f" in {encoding}"
    text = Text(f"running text{coded}", chunks)
    if hint == "text" or not stream.head or not (hint or counting or options.text_column):
        return text
    sample = decoding.sample_text(stream, encoding)
    if hint == "jsonl" or (not hint and _JSON_START.match(sample)):
        return _open_json(file, chunks, options, coded, counting)
    if not hint and not options.text_column and _is_prose(sample):
        _warn_of_litter(sample, file.name, notes)
        return text
    lines = split_lines(sample)
    lines = lines if stream.complete or len(lines) == 1 else lines[:-1]
    content = _open_lines(file, chunks, lines, hint, options, notes, counting)
    if content is None:
        _warn_of_litter(sample, file.name, notes)
        return text
    return content._replace(how=content.how + coded)


_JSON_START = re.compile(r'\s*(?:\[\s*)?\{\s*"[^"\n]*"\s*:')


def _is_prose(sample: str) -> bool:
    """A quick look that settles most articles, before any slower one."""
    lines = [line for line in split_lines(sample[:4000])[:24] if line.strip()][:12]
    if not lines or re.search(r"(?i)(?<![^\t,;\"])text(?![^\t,;\"])", lines[0][:500]):
        return not lines and not sample.strip()
    body = [line for line in lines if line[0] != "#"]
    wordy = sum(len(line.split(None, 12)) > 12 and "\t" not in line for line in body)
    return 2 * wordy >= len(body) > 0 and not re.search(r"(?m)^(\S)\S* \1\S* .*, \1", body[0])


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
    from morphdb.corpus import cells, gold, layouts, rows, wordlists

    column, name = options.text_column, file.name
    header = None if hint == "list" else rows.find_csv_header(lines, column)
    headings = cells.split_cells(lines[header[0]], header[1]) if header else []
    if header and not hint:
        # Without a telling name, a header is the first line, with short names and nothing else.
        is_plain = len(headings) > 1 and not any(" " in heading for heading in headings)
        header = header if column or (is_plain and header[0] == 0) else None
    has_counts = any(cells.heading(heading) in cells.COUNT_HEADINGS for heading in headings)
    table = Rows("CSV", rows.csv_texts(to_lines(chunks, name), lines, column, name))
    if header and (column or not has_counts):
        return table
    is_gold = hint != "list" and gold.looks_like_gold(lines)
    if is_gold and counting:
        raise NotTextError("gold file", name)
    is_named = file.relative is None or hint is not None
    layout = None if is_gold else layouts.find_layout(lines, lenient=is_named)
    is_list = layout is not None and (layout.is_certain or hint == "list")
    is_table = hint == "csv" and not is_gold and any(map(layouts.is_entry, lines))
    if is_table and (column or not is_list):
        return table
    if not counting:
        return None
    if layout and is_list:
        entries = wordlists.read_entries(chunks, layout, name, notes)
        return WordList(f"a word list ({layout.describe()})", entries)
    if hint == "list" and (first := next(filter(layouts.is_entry, lines), None)):
        raise InputError(
            f"{name} is not laid out as a word list: it starts {excerpt(first)}. Give a word, or "
            "a word and its count, on each line; or leave out --input-format list."
        )
    if layout and layout.share >= 0.4 and len(lines) >= 10:
        notes.warn(
            "list-like",
            f"Reading {name} as running text, though many lines look like a word list "
            f"({layout.describe()}). If it is one, pass --input-format list.",
        )
    return table if header else None


def _open_json(
    file: InputFile, chunks: Iterator[bytes], options: ReadOptions, coded: str, counting: bool
) -> Content:
    from morphdb.corpus import rows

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


# What Hugging Face and others put beside the data.
_METADATA = re.compile(r"(?i)(?:infos?|state|config|meta|metadata|manifest|_dict|schema)\.json$")


def _open_parquet(file: InputFile, stream: Stream, options: ReadOptions, counting: bool) -> Content:
    from morphdb.corpus import rows
    from morphdb.corpus.parquet import ParquetFile

    parquet = ParquetFile(file, stream)
    found = rows.find_list_columns(parquet.columns)
    if counting and found and rows.find_column(parquet.columns, options.text_column) is None:
        return WordList("a word list (Parquet)", parquet.entries(*found), parquet.counts_metadata())
    return Rows("Parquet", parquet.texts(options.text_column))


def _warn_of_litter(sample: str, name: str, notes: Notes) -> None:
    if sample[:100].lstrip()[:14].lower().startswith(("<!doctype", "<html", "<?xml", "<doc ")):
        notes.warn("markup", f"{name} is HTML or XML: its tags count as words. Strip them first.")
    if re.search("à[¤¥¦§].à[¤¥¦§]|â€[™œ]|[a-z]Ã[©¤¶¼³§]|Ð.Ð.Ð", sample[:2000]):
        notes.warn(
            "mojibake",
            f"{name} seems to have been garbled before it was saved (UTF-8 taken for cp1252). "
            "Fetch it again, or repair it with a tool such as ftfy.",
        )
