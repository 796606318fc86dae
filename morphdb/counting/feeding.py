"""The sources of a corpus, sorted out and fed to a counter, with an account of each."""

import os
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from morphdb.counting.counter import Counter
from morphdb.counting.inheriting import check_rules, noted_rules
from morphdb.errors import InputError
from morphdb.sources import wordfreq_lists
from morphdb.sources.blocks import to_blocks
from morphdb.sources.content import Content, Rows, Text, WordList
from morphdb.sources.files import InputFile, display_name, files_of, is_wordfreq
from morphdb.sources.notes import Notes, counted
from morphdb.sources.opening import ReadOptions, open_content
from morphdb.sources.signatures import NotTextError, nothing_to_read, signature_of_file
from morphdb.spelling.tally import Tally
from morphdb.spelling.words import MAX_WORD_LENGTH, WordRules


@dataclass
class Sources:
    names: list[str] = field(default_factory=list)
    """Each source as it was named, lexicons aside."""
    files: list[InputFile] = field(default_factory=list)
    """Each file once, in the order of their names. A wordfreq list stands here too."""
    lexicons: list[Path] = field(default_factory=list)


def find_sources(sources: Sequence[str | Path], notes: Notes) -> Sources:
    found = Sources()
    files = []
    for source in sources:
        if is_wordfreq(source):
            files.append(InputFile(str(source), None))
        elif signature_of_file(source) == "DuckDB file":
            found.lexicons.append(Path(source))
            continue
        else:
            files += files_of(source, notes)
        found.names.append(str(source) if is_wordfreq(source) else display_name(source))
    found.names = sorted(set(found.names))
    seen = set()
    folders: dict[str, str] = {}
    for file in sorted(files, key=lambda file: (file.name, file.path or "")):
        if (identity := real_path(file, folders)) in seen:
            notes.skip("repeated file", file.name)
        else:
            seen.add(identity)
            found.files.append(file)
    return found


def real_path(file: InputFile, folders: dict[str, str]) -> str:
    """The same for every name of one file. `folders` saves resolving a folder for each file."""
    if file.path is None:
        return file.name
    if os.path.islink(file.path):  # noqa: PTH114 (pathlib is slow for many files)
        return os.path.realpath(file.path)
    folder, name = os.path.split(file.path)
    if folder not in folders:
        folders[folder] = os.path.realpath(folder).rstrip(os.sep) + os.sep
    return folders[folder] + name


class Reader:
    """Reads files into a counter, and remembers how."""

    def __init__(self, counter: Counter, rules: WordRules, options: ReadOptions, notes: Notes):
        self._counter, self._rules, self._options, self._notes = counter, rules, options, notes
        self.files_by_way: dict[str, list[str]] = {}
        self._rows_by_way: dict[str, int] = {}

    def open(self, file: InputFile) -> Content | None:
        """None for a file of a folder that holds no text."""
        if file.path is None and is_wordfreq(file.name):
            return WordList("a word list", wordfreq_lists.entries(file.name))
        try:
            return open_content(file, self._options, self._notes, counting=True)
        except NotTextError as error:
            if file.relative is None:
                raise
            self._notes.skip(error.kind, file.name)
            return None

    def read(self, files: Iterable[InputFile]) -> None:
        for file in files:
            if content := self.open(file):
                self.add(file, content)

    def add(self, file: InputFile, content: Content) -> None:
        self.files_by_way.setdefault(content.how, []).append(file.name)
        if isinstance(content, Text):
            self._counter.add_text(file.name, None, to_blocks(content.chunks))
        elif isinstance(content, Rows):
            before = self._counter.documents
            for number, text in content.texts:
                if text.strip():
                    blocks = to_blocks([text.encode("utf-8", "replace")])
                    self._counter.add_text(file.name, number, blocks)
                else:
                    self._notes.skip("empty row", f"{file.name}:{number}")
            rows = self._counter.documents - before
            self._rows_by_way[content.how] = self._rows_by_way.get(content.how, 0) + rows
        else:
            if content.counted_with:
                check_rules(file.name, noted_rules(content.counted_with, file.name), self._rules)
            self._counter.add_list(file.name, content.entries)

    def describe(self) -> list[str]:
        lines = []
        for way, files in self.files_by_way.items():
            names = ["standard input" if name == "-" else name for name in files[:2]]
            what = " and ".join(names)
            what = f"{len(files):,} files ({names[0]}, ...)" if len(files) > 2 else what
            rows = self._rows_by_way.get(way)
            documents = "" if rows is None else f": {counted(rows, 'row')}, each a document"
            lines.append(f"Read {what} as {way}{documents}.")
        if self._notes.skipped:
            lines.append(f"Skipped {self._notes.describe_skipped()}.")
        return lines

    def no_words(self, names: list[str], tally: Tally) -> InputError:
        if not self.files_by_way:
            return nothing_to_read(names, self._notes)
        if tally.overlong:
            cause = (
                f"every run of letters is longer than the limit of {MAX_WORD_LENGTH}. "
                "Put spaces between the words first."
            )
        else:
            cause = "a word is a run of letters. Check that this is the text you meant."
        return InputError(f"The corpus has no words: {cause} {' '.join(self.describe())}")


def describe_tally(tally: Tally, tokens: int | None) -> list[str]:
    changes = [
        f"{number:,} {what}" + (f" ({number / tokens:.1%})" if tokens else "")
        for number, what in ((tally.respelled, "respelled"), (tally.lowered, "put in lower case"))
        if number
    ]
    lines = [f"Normalised tokens: {', '.join(changes)}."] if changes else []
    if tally.overlong:
        words = counted(tally.overlong, "word")
        lines.append(f"Left out {words} longer than {MAX_WORD_LENGTH} characters.")
    return lines
