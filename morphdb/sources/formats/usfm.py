"""USFM, the markup of Bible translations: verses and headings, a verse or paragraph to a line."""

import re
from collections.abc import Iterable, Iterator

from morphdb.sources import scripture
from morphdb.sources.content import Text, text_from
from morphdb.sources.opened import Opened

# The space after an opening marker is part of it. A milestone is closed by a bare `\*`.
_MARKER = re.compile(r"\\(?:\+?([A-Za-z][A-Za-z0-9_]*+(?:-[se])?)(\*|[ \t\u00a0]?)|\*)")
_NAMED_ATTRIBUTES = re.compile(r'\|\s*[\w-]+\s*=\s*["“].*', re.DOTALL)
_NUMBER = re.compile(r"^\s*\d[\d\u200f,\u2013-]*(?:[a-z](?![^\s,-]))?(?:-\d+[a-z]?)?\s?")
# These have a default attribute, which needs no name. Elsewhere a bar may be a typed danda.
_WITH_ATTRIBUTE = {"w", "rb", "wg", "wh", "wa", "jmp", "ref", "k", "tl", "wl"}


def read(opened: Opened) -> Text | None:
    markers = {match[1] for line in opened.sample if (match := _MARKER.match(line))}
    # Toolbox has \id too, and \v for a dictionary's variants.
    if opened.hint != "usfm" and markers & {"tx", "t", "lx", "mb", "ge"}:
        return None
    return text_from("USFM (verses and headings)", _texts(opened.lines()))


def _texts(lines: Iterable[str]) -> Iterator[str]:
    reader = _Reader()
    for line in lines:
        if text := reader.read(line).strip():
            yield text.replace("~", "\u00a0") + "\n"


class _Reader:
    def __init__(self) -> None:
        self._in_paragraph_of_text = True
        self._aside: str | None = None
        """The marker of the note, figure or milestone that is being passed over."""

    def read(self, line: str) -> str:
        texts = []
        start, opening = 0, ""
        for match in (*_MARKER.finditer(line), None):
            text = line[start : match.start() if match else None]
            if self._in_paragraph_of_text and self._aside is None:
                texts.append(_without_attributes(text, opening, match))
            if match:
                start, opening = match.end(), ""
                marker = scripture.plain_marker(match[1] or "")
                if match[0].endswith("*"):
                    self._aside = None if self._aside == marker else self._aside
                else:
                    texts.append(self._open(marker))
                    opening = marker
        return "".join(texts)

    def _open(self, marker: str) -> str:
        """Gives a space if the marker parts words."""
        if marker in scripture.ASIDES:
            self._aside = marker if self._aside is None else self._aside
        elif marker.endswith(("-s", "-e")) or marker == "ts":
            self._aside = self._aside or ""
        elif marker not in scripture.CHARACTER_STYLES and not marker.startswith("z"):
            # A note that was never closed ends with its paragraph or verse.
            self._aside = None
            self._in_paragraph_of_text = marker not in scripture.PARAGRAPHS_OF_NO_TEXT
            return " "
        return ""


def _without_attributes(text: str, opening: str, following: re.Match[str] | None) -> str:
    if opening in ("v", "c"):
        return _NUMBER.sub("", text)
    if "|" in text and following and following[0].endswith("*"):
        if following[1] in _WITH_ATTRIBUTE or (following[1] or "z").startswith("z"):
            return text.partition("|")[0]
        return _NAMED_ATTRIBUTES.sub("", text)
    return text
