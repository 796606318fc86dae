"""Lines of small tables as people and spreadsheets save them: cells, numbers and headings."""

import csv
import re

WHITESPACE = " "
DELIMITERS = ("\t", ";", ",", WHITESPACE, "|", ":")
DELIMITER_NAMES = {"\t": "tabs", ";": "semicolons", ",": "commas", WHITESPACE: "spaces"}

WORD_HEADINGS = {
    *("word", "words", "token", "tokens", "type", "types", "term", "terms", "form", "forms"),
    *("wordform", "word form", "word_form", "surface", "item", "ngram", "text", "vocabulary"),
}
COUNT_HEADINGS = {
    *("count", "counts", "frequency", "frequencies", "freq", "n", "f", "cnt", "occurrences"),
    *("freqcount", "word count", "word_count", "wordcount", "raw frequency", "tf", "total"),
}
ID_HEADINGS = {"id", "rank", "index", "no", "no.", "nr", "row", "line"}

_NUMBER = re.compile(r"[-+\u2212]?[.,]?\d[\d.,'\u2019_ \u00a0\u2009\u202f]*(?:[eE][-+]?\d+)?%?")
# Groups of three, or of two and then three as in India.
_GROUPED = re.compile(
    r"(?!0)\d{1,3}([.,'\u2019_ \u00a0\u2009\u202f])(?:(?:\d{3}\1)*|(?:\d\d\1)*)\d{3}"
)
_DECIMAL = re.compile(r"(\d+)(?:[.,](\d*))?(?:[eE]\+?(\d{1,2}))?")
_GROUPED_WITH_ZEROS = re.compile(r"(.+)[.,]0{1,2}")
_BLANKS = " \t\u00a0\u3000\ufeff\u200b"
_NOT_BLANK = re.compile(r"[^ \t]+")


def split_cells(line: str, delimiter: str) -> list[str]:
    """Trimmed and unquoted cells, less the empty ones that a spreadsheet pads a row with."""
    if delimiter == WHITESPACE:
        # A no-break space separates too, except inside a number.
        line = re.sub(r"(?<!\d)\u00a0|\u00a0(?!\d)|\u3000", " ", line)
        return [cell.strip('"\ufeff') or cell for cell in _NOT_BLANK.findall(line)]
    cells = line.split(delimiter)
    if '"' in line:
        try:
            cells = next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))
            # A lone quote is a character of the list, and would swallow the cells after it.
            cells = line.split(delimiter) if line.count('"') % 2 else cells
        except csv.Error:
            pass
    cells = [cell.strip(_BLANKS) for cell in cells]
    while cells and not cells[-1]:
        cells.pop()
    return cells


def regroup(cells: list[str], delimiter: str) -> list[str]:
    """Join again the groups of a number such as `1,234` or `1 234` that the delimiter cut."""
    joined: list[str] = []
    start = 0
    while start < len(cells):
        end = start
        while end < len(cells) and cells[end].isdecimal():
            end += 1
        number = delimiter.join(cells[start:end])
        if end > start and _GROUPED.fullmatch(number):
            joined.append(number)
        else:
            end = max(end, start + 1)
            joined += cells[start:end]
        start = end
    return joined


def is_number(cell: str) -> bool:
    return _NUMBER.fullmatch(cell) is not None


def whole_number(cell: str) -> int | None:
    """The value of `1234`, `1,234`, `1.234`, `1 234`, `1234.0` or `1.2E+3`; else None."""
    cell = cell.removeprefix("+")
    if len(cell) > 40:
        return None
    if (match := _GROUPED_WITH_ZEROS.fullmatch(cell)) and _GROUPED.fullmatch(match[1]):
        cell = match[1]
    if match := _GROUPED.fullmatch(cell):
        return int(cell.replace(match[1], ""))
    if match := _DECIMAL.fullmatch(cell):
        digits, fraction, exponent = match.groups("")
        value, rest = divmod(int(digits + fraction) * 10 ** int(exponent or 0), 10 ** len(fraction))
        return None if rest else int(value)
    return None


def heading(cell: str) -> str:
    return cell.strip(_BLANKS + "#\"'*:").lower()


def is_comment(line: str) -> bool:
    """`# note`, but not the entry `#hashtag 12`; also Excel's `sep=;`."""
    return re.match(r'[\s\ufeff]*"?(?:#(?!\w)|sep=.?"?\s*$)', line) is not None
