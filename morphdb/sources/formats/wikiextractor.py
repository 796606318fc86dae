"""What wikiextractor writes: articles between `<doc>` lines, each a document."""

import re
from collections.abc import Iterable, Iterator

from morphdb.sources.blocks import MAX_ROW_LENGTH, row_too_long
from morphdb.sources.content import Rows
from morphdb.sources.markup import INLINE, unescaped
from morphdb.sources.opened import Opened

_DOC = re.compile(r"(</?doc(?:\s[^\n]{0,2000}?[\"'])?\s*>)")
# It leaves some of a page's tags, escaped or not, and words such as __NOTOC__.
_LEFT_OVER = re.compile(r"</?([A-Za-z]\w*+)(?:\s[^<>]*+|/)?>|__[A-Z]+__")


def read(opened: Opened) -> Rows | None:
    lines = [line for line in opened.sample[:100] if line.strip() and not _DOC.search(line)]
    # Vertical files and other corpora have <doc> too, but hold columns or more markup.
    if opened.hint != "wikiextractor" and 2 * sum("\t" in x or x[0] == "<" for x in lines) > len(
        lines
    ):
        return None
    articles = filter(str.strip, _articles(opened.lines(), opened.name))
    return Rows("wikiextractor's articles", enumerate(map(_plain, articles), 1))


def _articles(lines: Iterable[str], name: str) -> Iterator[str]:
    parts: list[str] = []
    size = 0
    for number, line in enumerate(lines, 1):
        for index, part in enumerate(_DOC.split(line) if "doc" in line else [line]):
            if index % 2:
                yield "".join(parts)
                parts, size = [], 0
            elif (size := size + len(part)) > MAX_ROW_LENGTH:
                raise row_too_long(name, number)
            else:
                parts.append(part)
    yield "".join(parts)


def _plain(article: str) -> str:
    text = unescaped(unescaped(article))
    return _LEFT_OVER.sub(lambda tag: "" if tag[1] in INLINE else " ", text).strip()
