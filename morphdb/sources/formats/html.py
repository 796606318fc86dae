"""HTML, and any markup too loose for XML: the text that a browser shows."""

from collections.abc import Iterable, Iterator
from html.parser import HTMLParser

from morphdb.errors import InputError
from morphdb.sources.content import Text, text_from
from morphdb.sources.markup import INLINE, tidy, without_endless_numbers
from morphdb.sources.opened import Opened
from morphdb.sources.xml_events import MAX_TAG_BYTES

_UNSHOWN = {"title", "script", "style", "template", "noscript", "svg", "math", "xml", "teiheader"}
# Glosses above East Asian text. Their end tags may be left out.
_RUBY = {"rt", "rp"}


def read(opened: Opened) -> Text:
    return text_from("HTML (the body's text)", tidy(_texts(opened.chunks(), opened.name)))


def _texts(chunks: Iterable[bytes], name: str) -> Iterator[str]:
    parser = _Parser()
    for chunk in chunks:
        yield from parser.texts_of(chunk.decode())
        if len(parser.rawdata) > MAX_TAG_BYTES:
            raise InputError(
                f"{name}, line {parser.getpos()[0]:,}: a tag, comment or script is longer than "
                f"the limit of {MAX_TAG_BYTES // 10**6} MB. Close or remove it."
            )
    # As in a browser, a tag that the file ends in is dropped; `close` would make text of it.
    if not parser.rawdata.startswith("<"):
        yield from parser.texts_of("<br>")


class _Parser(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self._texts: list[str] = []
        self._unshown: list[str] = []
        self._in_ruby = False

    def texts_of(self, markup: str) -> list[str]:
        self.rawdata, markup = "", without_endless_numbers(self.rawdata + markup)
        self.feed(markup)
        texts, self._texts = self._texts, []
        return texts

    def handle_starttag(self, tag: str, attrs: object) -> None:
        if tag == "body":
            self._unshown.clear()
        elif tag in _UNSHOWN and (not self._unshown or tag == self._unshown[0]):
            self._unshown.append(tag)
        self._in_ruby = self._in_ruby or tag in _RUBY
        self._part_at(tag)

    def handle_endtag(self, tag: str) -> None:
        if self._unshown and tag == self._unshown[0]:
            self._unshown.pop()
        self._in_ruby = self._in_ruby and tag not in ("ruby", *_RUBY)
        self._part_at(tag)

    def _part_at(self, tag: str) -> None:
        if tag not in INLINE and tag not in ("del", "o:p", *_RUBY):
            self._texts.append("\n")
            self._in_ruby = False

    def handle_data(self, data: str) -> None:
        if not (self._unshown or self._in_ruby):
            self._texts.append(data)

    def parse_marked_section(self, i: int, report: bool = True) -> int:
        """Some versions of Python fail on `<![` before an unknown word; a browser skips it."""
        if self.rawdata.startswith("<![CDATA[", i) and (end := self.rawdata.find("]]>", i)) > 0:
            self.handle_data(self.rawdata[i + len("<![CDATA[") : end])
            return end + len("]]>")
        return self.rawdata.find(">", i) + 1 or -1
