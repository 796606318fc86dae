"""Text with a tag on each word, as `word/TAG` or `word_TAG`, or in a column beside it."""

import re
from collections.abc import Iterable, Iterator

from morphdb.sources.content import Text, text_from
from morphdb.sources.opened import Opened

_SIGNS = "/_\\|"
_TAG = r"[A-Z][A-Z0-9_$+.:=*-]{0,30}+"
# The sentence and document marks of NLTK's Indian corpora and of vertical files.
_STRUCTURE = re.compile(r"</?[A-Za-z][^<>]*+>|^-DOCSTART-.*|^# .*")
_IN_COLUMNS = re.compile(rf"(\S++)[ \t]++(?:\S++[ \t]++)?({_TAG}|[BI]-\w++)(?:\s.*)?")
_SENTENCE_MARK = re.compile(r"<(?:s|p|doc|text|sentence)(?:\s[^<>]*+)?>\s*$")
_UNIMORPH = re.compile(r"[^\t]++\t[^\t]++\t[A-Z][A-Z.]*+;\S++(?:\t.*)?")
_LINES = 200


def read(opened: Opened) -> Text | None:
    lines = [text for line in opened.sample[:_LINES] if (text := _STRUCTURE.sub("", line).strip())]
    is_named = opened.hint == "tagged"
    tokens = " ".join(lines).split()[:2000]
    for sign in _SIGNS:
        if sign.encode() in opened.start and _are_tagged(tokens, sign, is_named):
            return text_from(f"tagged text (word{sign}TAG)", _inline(opened.lines(), sign))
    if 2 * sum(map(bool, map(_UNIMORPH.fullmatch, lines))) > len(lines):
        forms = (line.split("\t")[1] + "\n" for line in opened.lines() if "\t" in line)
        return text_from("UniMorph's table (the inflected forms)", forms)
    # Between the sentence marks of a vertical file, the other columns may hold anything.
    is_vertical = is_named or any(map(_SENTENCE_MARK.match, opened.sample[:_LINES]))
    in_columns = sum(bool(re.match(r"\S+\t", line)) for line in lines)
    if (is_vertical and in_columns > 0.9 * len(lines)) or _are_columns(lines, is_named):
        return text_from("tagged text (the first column)", _first_column(opened.lines()))
    return None


def _are_tagged(tokens: list[str], sign: str, is_named: bool) -> bool:
    """Tags in lower case, as the Brown corpus has them, must show themselves by recurring."""
    parts = [token.rpartition(sign) for token in tokens if "://" not in token]
    tags = [tag for word, _, tag in parts if word and tag.isascii()]
    if len(tags) < max(1 if is_named else 3, 0.7 * len(tokens)):
        return False
    capitals = sum(bool(re.search(f"{re.escape(sign)}[A-Z]", token)) for token in tokens)
    return is_named or 2 * capitals > len(tags) or (sign == "/" and 2 * len({*tags}) < len(tags))


def _inline(lines: Iterable[str], sign: str) -> Iterator[str]:
    s = re.escape(sign)
    # A tag may hold the sign itself, as N_NN does, or have a lemma after it.
    tag = re.compile(rf"(?<=\S){s}(?:{_TAG}(?:{s}\S*+)?|(?:(?!{s})[!-~]){{1,40}}+)(?!\S)")
    for line in lines:
        if text := tag.sub("", _STRUCTURE.sub(" ", line)).strip():
            yield text + "\n"


def _are_columns(lines: list[str], is_named: bool) -> bool:
    """A list of words with tags and counts is a word list, and capitals alone may be a heading."""
    rows = [match for match in map(_IN_COLUMNS.fullmatch, lines) if match]
    if is_named:
        return 2 * len(rows) > len(lines)
    counted = sum(bool(re.search(r"(?<!\S)\d[\d.,]*(?!\S)", row[0])) for row in rows)
    widths = {len(row[0].split()) for row in rows}
    in_lower_case = sum(not row[1].isupper() for row in rows)
    return (
        len(rows) >= max(4, 0.7 * len(lines))
        and 2 * counted < len(rows) < 2 * in_lower_case
        and (len(widths) == 1 or all("\t" in row[0] for row in rows))
        and len({row[2] for row in rows}) < len(rows)
        and len({row[1] for row in rows}) > len(rows) // 10 + 1
    )


def _first_column(lines: Iterable[str]) -> Iterator[str]:
    for line in lines:
        text = _STRUCTURE.sub("", line).strip()
        word = text.partition("\t" if "\t" in text else " ")[0]
        yield f"{word} " if word else "\n"
