"""Telling a word list from prose, and finding which of its columns are the word and the count."""

import re
from collections import Counter
from dataclasses import dataclass, replace
from itertools import pairwise

from morphdb.sources import cells
from morphdb.sources.notes import excerpt
from morphdb.spelling.boundaries import first_word_pattern

_WORD = first_word_pattern()
_SAMPLE_LINES = 120
_MAX_TITLE_LINES = 5
_MAX_TITLE_WORDS = 20
# Real lists have entries such as "New York": not every line looks like the rest.
_LIST_SHARE = 0.7
_BARE_SHARE = 0.9
_FAILED_NUMBER = re.compile(r"(?i)\d|^(?:nan|n/?a|-?inf|null|none|#[A-Z].*|[-?]+)$")
_SENTENCE = re.compile(r"[!?।॥。，、！？]|.{41}")


@dataclass(frozen=True)
class Layout:
    delimiter: str
    word: int
    count: int | None
    """None for bare words, and for words that are only numbered."""
    width: int
    titles: int
    """Lines with a word in them that come before the first entry: a title, a header."""
    regrouped: bool = False
    """Whether the delimiter also separates the thousands of a count."""
    share: float = 1.0
    """How many of the lines sampled have this layout."""
    headings: tuple[str, ...] = ()
    """The lines that `titles` counts, shown so that no entry is dropped in silence."""

    def cells(self, line: str) -> list[str]:
        row = cells.split_cells(line, self.delimiter)
        is_cut = self.regrouped and len(row) > self.width
        return cells.regroup(row, self.delimiter) if is_cut else row

    def describe(self) -> str:
        if self.width == 1:
            text = "a word per line"
        else:
            names = {self.word: "word", self.count: "count"}
            columns = " ".join(names.get(column, "-") for column in range(min(self.width, 8)))
            text = f"`{columns}` with {cells.DELIMITER_NAMES.get(self.delimiter, self.delimiter)}"
            text += ", numbered but without counts" if self.count is None else ""
        headings = " and ".join(excerpt(heading, 30) for heading in self.headings)
        return f"{text}, below {headings}" if headings else text

    @property
    def is_certain(self) -> bool:
        return self.share >= _LIST_SHARE


def is_entry(line: str) -> bool:
    """False for blank lines, comments, and entries without a letter, which hold no word."""
    return _WORD.search(line) is not None and not cells.is_comment(line)


def find_layout(lines: list[str], *, lenient: bool = False) -> Layout | None:
    """The layout of most of the lines, if any. With `lenient`, a single line can be a list."""
    sample: list[str] = []
    for line in lines:
        if len(line) < 2000 and not is_entry(line):
            continue
        sample.append(line[:2000])
        if len(sample) == _SAMPLE_LINES:
            break
    if not sample:
        return None
    names = [cells.heading(cell) for cell in cells.split_cells(sample[0], "\t")]
    titles = int(len(names) > 1 and names[1] in cells.COUNT_HEADINGS)
    if _is_keymans(sample[titles:]):
        return Layout("\t", 0, 1, 2, titles, headings=tuple(sample[:titles]))
    layouts = [
        layout
        for delimiter in cells.DELIMITERS
        if delimiter == cells.WHITESPACE or 2 * sum(delimiter in x for x in sample) >= len(sample)
        for regrouped in ((True, False) if delimiter in ", " else (False,))
        if (layout := _table_layout(sample, delimiter, regrouped, lenient))
    ]
    # Of layouts that fit as many lines, the first has the likelier delimiter.
    best = max(layouts, key=lambda x: x.share * (len(sample) - x.titles), default=None)
    best = best if best and best.is_certain else _bare_layout(sample, lenient) or best
    return best and replace(best, headings=tuple(sample[: best.titles]))


def _is_keymans(lines: list[str]) -> bool:
    """Whether each line is a word, and some have a count or a comment after a tab and some not."""
    rows = [cells.split_cells(line, "\t") for line in lines]
    if not all(rows) or not any(row[1:] for row in rows):
        return False
    seconds = [_kind(row[1]) if row[1:] and row[1][:1] != "#" else "-" for row in rows]
    is_commented = any(cell[:1] == "#" for row in rows for cell in row[1:])
    # A title has no count either, but it is not one word in lower case.
    first = rows[0][0]
    is_word = _WORD.fullmatch(first) and cells.heading(first) not in cells.WORD_HEADINGS
    has_gaps = "-" in seconds[0 if first.islower() else 1 :] and bool(seconds[0] == "n" or is_word)
    return (
        {*seconds} <= {"n", "-"}
        and (is_commented or (has_gaps and "n" in seconds))
        and sum(_kind(row[0]) == "w" for row in rows) >= _LIST_SHARE * len(rows)
        and not any(_kind(cell) == "n" for row in rows for cell in row[2:])
    )


def _table_layout(
    lines: list[str], delimiter: str, regrouped: bool, lenient: bool
) -> Layout | None:
    rows = [cells.split_cells(line, delimiter) for line in lines]
    if named := _named_layout(rows, delimiter):
        return named
    widths = list(map(len, rows))
    rows = [cells.regroup(row, delimiter) for row in rows] if regrouped else rows
    shapes = ["".join(map(_kind, row)) for row in rows]
    allowed = _SHAPES.get(delimiter, _ANY_SHAPE)
    possible = Counter(shape for shape in reversed(shapes) if re.fullmatch(allowed, shape))
    if not possible:
        return None
    shape = possible.most_common(1)[0][0]
    word = shape.index("w")
    # An entry of several words may come first: only what lacks the numbers is a title.
    loose = shape.replace("w", "[wp]") if delimiter != cells.WHITESPACE else shape
    titles = next(index for index, other in enumerate(shapes) if re.fullmatch(loose, other))
    entries = [row for row, other in zip(rows, shapes, strict=True) if other == shape]
    above = rows[titles - 1] if titles else []
    # Under three headings, `walk,120,345` is two numbers.
    if delimiter == "," and len(above) > len(shape) and {*widths[titles:]} == {len(above)}:
        return None
    has_header = any(cells.heading(cell) in cells.WORD_HEADINGS for cell in above)
    enough = 1 if lenient or delimiter == "\t" else 2
    if not has_header and len(entries) < max(enough, titles + 1):
        return None
    # "Chapter 1", "Chapter 2" and so on is no list of words.
    if len(entries) > 1 and len({row[word] for row in entries}) <= max(1, len(entries) // 10):
        return None
    count = _count_column(entries, shape, above if len(above) == len(shape) else [])
    share = len(entries) / (len(rows) - titles)
    # Below a paragraph, the table is part of an article.
    prose = sum(widths[:titles]) if delimiter == cells.WHITESPACE else 0
    if prose > max(_MAX_TITLE_WORDS, len(entries)) and len(lines) < _SAMPLE_LINES:
        return None
    # A table that outweighs the paragraph may be a list with a preface, so the user is told.
    if titles > _MAX_TITLE_LINES or prose > _MAX_TITLE_WORDS:
        share = min(share, 0.5)
    if titles and count is not None and _is_broken_entry(above, len(shape), word):
        titles -= 1
    return Layout(delimiter, word, count, len(shape), titles, regrouped, share)


def _count_column(entries: list[list[str]], shape: str, header: list[str]) -> int | None:
    """Of the numbers that are not ranks or ids, the first after the word, else the last before."""
    columns = {
        column: [cells.whole_number(row[column]) for row in entries]
        for column, kind in enumerate(shape)
        if kind == "n" and not (header and cells.heading(header[column]) in cells.ID_HEADINGS)
    }
    is_alone = len(columns) == 1
    counts = [column for column, values in columns.items() if not _is_numbering(values, is_alone)]
    counts = [column for column in counts if None not in columns[column]] or counts
    if not counts:
        return None if is_alone else max(columns, default=None)
    return next((column for column in counts if column > shape.index("w")), counts[-1])


# A shape has a letter per cell: word, phrase, number or empty. Between spaces, colons and bars,
# which prose is full of, a list has one word a line; other tables may have tags and lemmas too.
_ANY_SHAPE = r"(?=.*n)[-n]*w[-nw]*"
_SHAPES = {cells.WHITESPACE: r"n{1,3}wn{0,4}|wn{1,4}", ":": "wn", "|": r"(?=.*n)[-n]*w[-n]*"}


def _kind(cell: str) -> str:
    if not cell:
        return "-"
    if cells.is_number(cell):
        return "n"
    return "p" if " " in cell or "\t" in cell or len(cell) > 100 else "w"


def _is_broken_entry(row: list[str], width: int, word: int) -> bool:
    """Whether the line above the first entry is no header, but one whose count is wrong."""
    if not word < len(row) <= width or _kind(row[word]) != "w":
        return False
    if cells.heading(row[word]) in cells.WORD_HEADINGS:
        return False
    others = row[:word] + row[word + 1 :]
    if not any(others):
        return row[word].islower() and row[word].isalpha()
    return not row[word].istitle() and any(map(_FAILED_NUMBER.search, others))


def _named_layout(rows: list[list[str]], delimiter: str) -> Layout | None:
    """The layout that a header spells out, whatever other columns it has."""
    for index, row in enumerate(rows[: _MAX_TITLE_LINES + 1]):
        names = [cells.heading(cell) for cell in row]
        word = next((i for i, name in enumerate(names) if name in cells.WORD_HEADINGS), None)
        counts = [i for i, name in enumerate(names) if name in cells.COUNT_HEADINGS]
        if word is None or not counts or (delimiter == cells.WHITESPACE and len(row) > 5):
            continue
        # Of "f" for feminine and "frequency", the longer name is the surer.
        count = max(counts, key=lambda column: len(names[column]))
        regrouped = delimiter in ", "
        body = [
            cells.regroup(other, delimiter) if regrouped and len(other) > len(row) else other
            for other in rows[index + 1 :]
        ]
        fits = sum(
            max(word, count) < len(other) <= len(row)
            and _kind(other[count]) == "n"
            and _kind(other[word]) == "w"
            for other in body
        )
        share = fits / len(body) if body else 1.0
        if share >= 0.5:
            return Layout(
                delimiter, word, count, len(row), index + 1, regrouped, max(share, _LIST_SHARE)
            )
    return None


def _is_numbering(values: list[int | None], is_alone: bool) -> bool:
    """Ranks and ids climb by one. The entries that were left out of the sample leave gaps."""
    numbers = [value or 0 for value in values]
    # A list's only number is its count, unless that is past belief.
    if len(numbers) < (10 if is_alone else 3) or (is_alone and numbers[0] > 1):
        return False
    steps = [after - before for before, after in pairwise(numbers)]
    return min(steps) > 0 and 3 * steps.count(1) >= 2 * len(steps)


def _bare_layout(lines: list[str], lenient: bool) -> Layout | None:
    entries = [line.strip(' \t\u00a0\ufeff,;"') for line in lines]
    fits = [len(entry.split()) == 1 and not _SENTENCE.search(entry) for entry in entries]
    if True not in fits[: _MAX_TITLE_LINES + 1]:
        return None
    titles = fits.index(True)
    # In a short file, what comes before a few single words is more likely text than a title.
    if sum(fits) < max(1 if lenient else 3, 4 * titles):
        return None
    if sum(fits) < _BARE_SHARE * (len(fits) - titles):
        return None
    if any(len(_WORD.findall(entry)) > 12 for entry in entries[:titles]):
        return None
    # Where "word" is one of the words, "words" is seldom far.
    names = [cells.heading(entry) for entry in entries[titles:]]
    if names[0] in ("word", "words") and not any(x.startswith("word") for x in names[1:]):
        titles += len(names) > 1
    return Layout(cells.WHITESPACE, 0, None, 1, titles)
