"""Words, with or without counts, in any of the layouts that `list_layouts` can tell."""

from morphdb.errors import InputError
from morphdb.sources import gold, list_layouts
from morphdb.sources.content import Content, WordList
from morphdb.sources.list_entries import read_entries
from morphdb.sources.notes import excerpt
from morphdb.sources.opened import Opened
from morphdb.sources.signatures import NotTextError


def read(opened: Opened) -> Content | None:
    if not opened.counting:
        return None
    lines, name, is_forced = opened.sample, opened.name, opened.hint == "wordlist"
    if not is_forced and gold.looks_like_gold(lines):
        raise NotTextError("gold file", name)
    is_named = opened.file.relative is None or opened.hint is not None
    layout = list_layouts.find_layout(lines, lenient=is_named)
    if layout and (layout.is_certain or is_forced):
        entries = read_entries(opened.chunks(), layout, name, opened.notes)
        return WordList(f"a word list ({layout.describe()})", entries)
    if is_forced and (first := next(filter(list_layouts.is_entry, lines), None)):
        raise InputError(
            f"{name} is not laid out as a word list: it starts {excerpt(first)}. Give a word, or "
            "a word and its count, on each line; or leave out --input-format wordlist."
        )
    if layout and layout.share >= 0.4 and len(lines) >= 10:
        opened.notes.warn(
            "list-like",
            f"Reading {name} as running text, though many lines look like a word list "
            f"({layout.describe()}). If it is one, pass --input-format wordlist.",
        )
    return None
