"""What the readers of HTML and XML share."""

import html
import re
from collections.abc import Iterable, Iterator

_HTML = """a abbr acronym b bdi bdo big cite code data dfn em font i ins kbd mark nobr q rb ruby s
    samp small span strike strong sub sup time tt u var wbr"""
_TEI = """add am anchor c choice corr damage emph ex expan g hi lem app m milestone orig reg
    restore sic subst supplied surplus unclear"""
INLINE = frozenset(f"{_HTML} {_TEI}".split())
"""Elements that may stand inside a word, and so part none."""

_LINE_BREAK = re.compile(r" ?\n[ \n]*")
_BLANKS = re.compile(r"[ \t\r\f]+")
_ENDLESS_NUMBER = re.compile(r"&#\d{20,}")


def without_endless_numbers(markup: str) -> str:
    """Python refuses to convert one of thousands of digits, and none names a character."""
    return _ENDLESS_NUMBER.sub(" ", markup)


def unescaped(text: str) -> str:
    return html.unescape(without_endless_numbers(text))


def tidy(texts: Iterable[str]) -> Iterator[str]:
    """Text without the markup's indentation and empty lines."""
    gap, is_first = "", True
    for text in texts:
        text = _BLANKS.sub(" ", gap + text.replace("\ufeff", ""))
        body = text.rstrip(" \n")
        gap = "\n" if "\n" in text[len(body) :] else text[len(body) :]
        if body:
            body = _LINE_BREAK.sub("\n", body)
            yield body.lstrip() if is_first else body
            is_first = False
    yield "" if is_first else "\n"
