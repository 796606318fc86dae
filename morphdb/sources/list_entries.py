"""The entries of a word list whose layout is known. A line that does not fit it is an error."""

import re
from collections.abc import Iterable, Iterator
from itertools import takewhile

from morphdb.errors import InputError
from morphdb.sources import cells
from morphdb.sources.blocks import split_lines, to_blocks
from morphdb.sources.columns import MAX_COUNT, not_a_count
from morphdb.sources.content import Entries
from morphdb.sources.list_layouts import Layout, is_entry
from morphdb.sources.notes import Notes, excerpt
from morphdb.spelling.boundaries import first_word_pattern


def read_entries(
    chunks: Iterable[bytes], layout: Layout, name: str, notes: Notes
) -> Iterator[Entries]:
    reader = _ListReader(layout, name, notes)
    carried = ""
    for block in to_blocks(chunks):
        text = carried + block.decode()
        if plain := reader.read_plain(text):
            carried = ""
            yield plain
            continue
        *lines, carried = split_lines(text)
        if len(carried) > 100_000:
            if layout.width > 1:
                raise reader.fault(reader.line + len(lines) + 1, carried, "is far too long")
            lines.append(carried)
            carried = ""
        yield reader.read(lines)
    yield reader.read([carried])
    reader.finish()


class _ListReader:
    def __init__(self, layout: Layout, name: str, notes: Notes) -> None:
        self.layout, self.name, self.notes = layout, name, notes
        self.line = 0
        self.titles = layout.titles
        self.header: str | None = None
        self.total = 0
        self.first_dotted: tuple[int, str] | None = None
        self.has_plain_count = False

    def read_plain(self, text: str) -> Entries | None:
        """A whole block at once, if every line is just a word and a plain count."""
        delimiter, count = self.layout.delimiter, self.layout.count
        if self.titles or self.layout.width != 2 or count is None:
            return None
        columns = [f'[^{delimiter}\\r\\n#"]++'] * 2
        columns[count] = "[0-9]{1,15}+"
        if not re.fullmatch(f"(?:{re.escape(delimiter).join(columns)}\\r?\\n)++", text):
            return None
        fields = text.replace("\r", "").replace("\n", delimiter).split(delimiter)[:-1]
        counts = list(map(int, fields[count::2]))
        total = self.total + sum(counts)
        # The last line may be a total.
        if 2 * counts[-1] == total:
            return None
        self.total, self.line, self.has_plain_count = total, self.line + len(counts), True
        return list(zip(fields[1 - count :: 2], counts, strict=True))

    def read(self, lines: list[str]) -> Entries:
        entries: Entries = []
        layout = self.layout
        delimiter, word, count, width = layout.delimiter, layout.word, layout.count, layout.width
        for number, line in enumerate(lines, self.line + 1):
            # Nearly every line of a long list takes one of the first two ways.
            if self.titles or "#" in line or '"' in line:
                pass
            elif width == 1 and "\t" not in line:
                entries.append((line, 1))
                continue
            elif count is not None and len(row := line.split(delimiter)) == width:
                digits = row[count]
                if digits.isdecimal() and len(digits) < 16 and (value := int(digits)) != self.total:
                    entries.append((row[word], value))
                    self.total += value
                    self.has_plain_count = True
                    continue
            if entry := self._read_line(number, line):
                entries.append(entry)
                self.total += entry[1]
        self.line += len(lines)
        return entries

    def _read_line(self, number: int, line: str) -> tuple[str, int] | None:
        layout = self.layout
        if not is_entry(line):
            return None
        if self.titles:
            self.titles -= 1
            self.header = line.lstrip("\ufeff")
            return None
        if layout.width == 1:
            return _entry_among_bare_words(line)
        # Lists joined end to end repeat their header.
        if line.lstrip("\ufeff") == self.header:
            return None
        row = layout.cells(line)
        # Keyman's lists may have a comment after a word, and need not give it a count.
        if layout.delimiter == "\t" and (layout.word, layout.count) == (0, 1):
            if len(row) == 1 or not row[1] or _COMMENT.match(row[1]):
                self._check_is_bare(number, line, row[0])
                self.total -= 1  # A spreadsheet's sum lacks it.
                return row[0], 1
            row = list(takewhile(lambda cell: not _COMMENT.match(cell), row)) or row
        row = self._fit(row, number, line)
        if layout.count is None:
            return (row[layout.word] if len(row) > layout.word else line), 1
        if len(row) <= max(layout.word, layout.count) or not cells.is_number(row[layout.count]):
            if line.lstrip().startswith("#"):
                return None
            raise self.fault(number, line, "has no count where the others have one")
        text, digits = row[layout.word], row[layout.count]
        count = cells.whole_number(digits)
        if count is None or count > MAX_COUNT:
            raise InputError(f"{self.name}, line {number:,}: {not_a_count(digits)}")
        if re.fullmatch(r"\d{1,3}\.\d{3}", digits):
            self.first_dotted = self.first_dotted or (number, digits)
        else:
            self.has_plain_count = True
        if count == self.total and number > 3 and re.fullmatch(_TOTAL, cells.heading(text)):
            self.notes.skip("total row", f"{self.name}:{number}")
            return None
        if not first_word_pattern().search(text):
            if len(row) != layout.width:
                raise self.fault(number, line, "has no word where the others have one")
            return None
        return text, count

    def _check_is_bare(self, number: int, line: str, text: str) -> None:
        if re.search(r"[ ,;]\d+$", text):
            raise self.fault(number, line, "has no count after a tab, as the others have")
        self.notes.warn(
            "no count", f"{self.name}, line {number:,}, has no count. Such words count once."
        )

    def _fit(self, row: list[str], number: int, line: str) -> list[str]:
        """Give the cells that a row has too many to the word, as in `New York 12`."""
        word, count = self.layout.word, self.layout.count
        end = word + 1 + len(row) - self.layout.width
        if end <= word + 1:
            return row
        if self.layout.delimiter != cells.WHITESPACE and count is not None:
            if sum(map(cells.is_number, row[word:])) > self.layout.width - word - 1:
                raise self.fault(number, line, "has more numbers than the others")
            # A remark after the last column is no part of the word.
            if cells.is_number(row[count]) and not cells.is_number(row[-1]):
                return row
        return [*row[:word], " ".join(row[word:end]), *row[end:]]

    def finish(self) -> None:
        if not self.first_dotted:
            return
        number, digits = self.first_dotted
        if not self.has_plain_count:
            raise InputError(
                f"{self.name}, line {number:,}: the count {digits} may be a fraction or "
                f"{digits.replace('.', '')}, and no other count tells which. "
                "Save the counts as whole numbers without separators."
            )
        self.notes.warn("dots", f"{self.name}: reading {digits} as {digits.replace('.', '')}.")

    def fault(self, number: int, line: str, cause: str) -> InputError:
        return InputError(
            f"{self.name}, line {number:,}: {excerpt(line)} {cause}, in what looks like a word "
            f"list ({self.layout.describe()}). Correct the line, or pass --input-format text."
        )


def _entry_among_bare_words(line: str) -> tuple[str, int]:
    word, *others = cells.split_cells(line, "\t") or [""]
    count = cells.whole_number(others[0]) if others else None
    if count is not None and count <= MAX_COUNT:
        return word, count
    return "\t".join([word, *takewhile(lambda cell: not _COMMENT.match(cell), others)]), 1


# Not a spreadsheet's error, such as #N/A or #DIV/0!
_COMMENT = re.compile(r"#(?![A-Z/0]+[!?]$|N/A$)")
_TOTAL = r"(?:grand )?totals?|sum|summe|gesamt"
