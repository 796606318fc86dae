"""The sources of a corpus, sorted out and fed to a counter, with an account of each."""

import os
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path

from morphdb.counting.counter import Counter
from morphdb.counting.inheriting import check_rules, noted_rules
from morphdb.counting.overlaps import Overlaps
from morphdb.counting.sampling import Sampler
from morphdb.errors import InputError
from morphdb.sources import wordfreq_lists
from morphdb.sources.blocks import to_blocks
from morphdb.sources.content import Content, Rows, Text, WordList
from morphdb.sources.files import InputFile, display_name, files_of, is_wordfreq
from morphdb.sources.notes import Notes, counted
from morphdb.sources.opening import ReadOptions, contents
from morphdb.sources.signatures import nothing_to_read, signature_of_file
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
        self.members: list[InputFile] = []
        """The files of archives, as if each archive were a folder."""
        self._rows_by_way: dict[str, int] = {}
        self._sampler = Sampler()
        self._overlaps = Overlaps()

    def open(self, file: InputFile) -> Iterator[tuple[InputFile, Content]]:
        """The file, or each that it holds; nothing for a file of a folder that has no text."""
        if file.path is None and is_wordfreq(file.name):
            return iter([(file, WordList("a word list", wordfreq_lists.entries(file.name)))])
        return contents(file, self._options, self._notes, counting=True)

    def read(self, files: Iterable[InputFile]) -> None:
        for file in files:
            for part, content in self.open(file):
                self.add(part, content)

    def add(self, file: InputFile, content: Content) -> None:
        counter = self._counter
        self.files_by_way.setdefault(content.how, []).append(file.name)
        if file.inside and file.path:
            self.members.append(InputFile(file.name, file.name, file.relative))
        counter.group = way = self._overlaps.way_number(file.name, content.how)
        before = counter.documents
        content = self._sampler.watching(file.name, content)
        if isinstance(content, Text):
            blocks = self._overlaps.watching(file.name, to_blocks(content.chunks))
            counter.add_text(file.name, None, blocks)
        elif isinstance(content, Rows):
            self._add_rows(file.name, content)
        else:
            if content.counted_with:
                check_rules(file.name, noted_rules(content.counted_with, file.name), self._rules)
            counter.add_list(file.name, content.entries)
        ids = (before + 1, counter.documents) if counter.by_document else (way, way)
        self._overlaps.note_documents(*ids, way)

    def _add_rows(self, name: str, content: Rows) -> None:
        rows = self._rows_by_way.get(content.how, 0)
        for number, text in content.texts:
            if text.strip():
                self._counter.add_text(name, number, to_blocks([text.encode("utf-8", "replace")]))
                rows += 1
            else:
                self._notes.skip("empty row", f"{name}:{number}")
        self._rows_by_way[content.how] = rows

    def note_elsewhere(self, file: InputFile, content: Content, way: str) -> None:
        """For a file that another engine counts: only its start is read, to advise by."""
        self.files_by_way.setdefault(way, []).append(file.name)
        self._overlaps.way_number(file.name, content.how)
        watched = self._sampler.watching(file.name, content)
        if watched is not content:
            list(islice(watched[1], 1 if isinstance(content, Text) else 50))

    def advice(self) -> list[str]:
        """What the user may want to change, once the counter has finished."""
        return [*self._overlaps.notes(self._counter), *self._sampler.advice(self._rules)]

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
