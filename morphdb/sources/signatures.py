"""Files that are not text, known by their first bytes, and what to do with each kind."""

import re
from pathlib import Path

from morphdb.errors import InputError
from morphdb.sources import other_markup
from morphdb.sources.notes import Notes

_SIGNATURE = re.compile(
    rb"(?P<pdf>%PDF-\d)|(?P<office>\xd0\xcf\x11\xe0|\{\\rtf\d)|(?P<zip>PK(?:\x03\x04|\x05\x06\x00))"
    rb"|(?P<parquet>PAR1[\x00-\x08\x10-\x1f])|(?P<tar>.{257}ustar(?:\x00|  \x00))"
    rb"|(?P<archive>7z\xbc\xaf|Rar!\x1a)|(?P<duckdb>.{8}DUCK.\x00\x00)"
    rb"|(?P<pointer>version https://git-lfs\.)"
    rb"|(?P<binary>\x89PNG|\xff\xd8\xff|GIF8[79]a|\x7fELF|SQLite format 3\x00|ARROW1\x00)",
    re.DOTALL,
)
_KINDS = {
    "pdf": "PDF file",
    "office": "Word file",
    "zip": "zip archive",
    "tar": "tar archive",
    "archive": "archive",
    "parquet": "Parquet file",
    "duckdb": "DuckDB file",
    "pointer": "Git LFS pointer",
    "binary": "binary file",
}
ADVICE = {
    "PDF file": "Extract the text first, with pdftotext for example.",
    "Word file": "Save it as .docx or plain text (UTF-8) first, or convert it with pandoc.",
    "spreadsheet": "Save it as .xlsx or CSV UTF-8, without a password.",
    "archive": "Unpack it, and name the folder.",
    "office file": "Save its text as .docx, .odt or plain text first.",
    "damaged archive": "It may be cut short: fetch it again. If it is a Word file, save it again "
    "or as plain text; if a spreadsheet, again or as CSV.",
    "encrypted archive": "Unpack it with its password, and name the folder.",
    **other_markup.ADVICE,
    "Git LFS pointer": "Fetch the real file with `git lfs pull`.",
    "gold file": "It lists words with their morphs: give it to `morphdb evaluate` or "
    "`morphdb teach`, and build from text or a word list. To read it as text all the same, pass "
    "--input-format text.",
}
_GENERAL_ADVICE = "Give plain text, a word list, JSON Lines, CSV or Parquet."


class NotTextError(InputError):
    """A file with no text to read: an error where it was named, skipped where a folder held it."""

    def __init__(self, kind: str, name: str, otherwise: str = _GENERAL_ADVICE) -> None:
        self.kind = kind
        subject = "Standard input" if name == "-" else name
        article = "an" if kind[0] in "aeiou" else "a"
        advice = ADVICE.get(kind, otherwise)
        super().__init__(f"{subject} is {article} {kind}, not text to read. {advice}")

    def __reduce__(self) -> tuple[type[InputError], tuple[str]]:
        return InputError, (str(self),)


def signature_of(head: bytes, name: str) -> str | None:
    match = _SIGNATURE.match(head)
    if not match:
        return None
    if match.lastgroup == "office" and name.lower().endswith((".xls", ".xlsx")):
        return "spreadsheet"
    return _KINDS[match.lastgroup or "binary"]


def nothing_to_read(sources: list[str], notes: Notes) -> InputError:
    names = ", ".join(sources[:3]) + ", ..." * (len(sources) > 3)
    if not notes.skipped:
        return InputError(f"{names} is empty: it holds no files. {_GENERAL_ADVICE}")
    advice = [f"{kind}s: {ADVICE[kind]}" for kind in sorted(notes.skipped) if kind in ADVICE]
    return InputError(
        f"No text in {names}, only {notes.describe_skipped()}. "
        + " ".join([line[0].upper() + line[1:] for line in advice] or [_GENERAL_ADVICE])
    )


def signature_of_file(source: str | Path) -> str | None:
    """Only of a regular file, since what is read from a pipe is gone."""
    try:
        if source == "-" or not Path(source).is_file():
            return None
        with Path(source).open("rb") as opened:
            return signature_of(opened.read(512), "")
    except (OSError, ValueError):
        return None
