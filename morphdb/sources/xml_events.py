"""XML as a stream of events or of small trees. Nothing is fetched and no entity is expanded."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from html.entities import html5
from typing import NamedTuple, NoReturn
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from morphdb.errors import InputError

MAX_DEPTH = 1_000
MAX_TAG_BYTES = 32_000_000
"""Of one tag or comment, which the parser must hold whole. Text has no limit."""
MAX_ELEMENTS = 1_000_000
"""Of one tree that `elements` gives."""

START, END, TEXT = "start", "end", "text"
_NO_ATTRIBUTES: Mapping[str, str] = {}


class Event(NamedTuple):
    kind: str
    value: str
    """The text, or the element's name without its namespace prefix."""
    attributes: Mapping[str, str] = _NO_ATTRIBUTES
    """By their names as written, such as `xml:lang`."""


def events(chunks: Iterable[bytes], name: str, remedy: str = "Correct it.") -> Iterator[Event]:
    """`chunks` are UTF-8, whatever the document declares. Any fault is an InputError."""
    parser = _Parser(name)
    try:
        for chunk in chunks:
            yield from parser.feed(chunk)
        yield from parser.finish()
    except expat.ExpatError as error:
        cause = expat.ErrorString(error.code)
        cause = "it ends too soon" if "no element found" in cause else cause
        raise InputError(
            f"{name}, line {error.lineno + parser.lines_skipped:,}: not valid XML ({cause}). "
            + remedy
        ) from None


def elements(chunks: Iterable[bytes], name: str, tags: Collection[str]) -> Iterator[Element]:
    """Each outermost element that has one of these names, whole, as soon as it has ended."""
    builder = TreeBuilder()
    depth = size = 0
    for kind, value, attributes in events(chunks, name):
        if kind == START and (depth or value in tags):
            builder.start(value, dict(attributes))
            depth, size = depth + 1, size + 1
            if size > MAX_ELEMENTS:
                raise InputError(
                    f"{name}: one record holds more than the limit of {MAX_ELEMENTS:,} XML "
                    "elements. Split the file."
                )
        elif depth and kind == TEXT:
            builder.data(value)
        elif depth:
            element = builder.end(value)
            if not (depth := depth - 1):
                yield element
                builder, size = TreeBuilder(), 0


def text_in(element: Element | None) -> str:
    """All the text inside an element, trimmed."""
    return "" if element is None else "".join(element.itertext()).strip()


class _Parser:
    def __init__(self, name: str) -> None:
        self._name = name
        self._events: list[Event] = []
        self._depth = self._fed = self.lines_skipped = 0
        self._expat = parser = expat.ParserCreate("utf-8")
        parser.buffer_text = True
        # As if there were a DTD that is not read: then `&eacute;` is reported, and no error.
        parser.UseForeignDTD(True)
        parser.StartElementHandler = self._start
        parser.EndElementHandler = self._end
        parser.CharacterDataHandler = lambda text: self._events.append(Event(TEXT, text))
        parser.EntityDeclHandler = self._declared
        parser.SkippedEntityHandler = self._named_character

    def feed(self, chunk: bytes) -> list[Event]:
        if not self._fed:
            # Nothing may stand before the declaration, but editors leave blank lines there.
            start = chunk.removeprefix(b"\xef\xbb\xbf").lstrip()
            self.lines_skipped += chunk.count(b"\n", 0, len(chunk) - len(start))
            chunk = start
        self._fed += len(chunk)
        self._expat.Parse(chunk, False)
        if self._fed - self._expat.CurrentByteIndex > MAX_TAG_BYTES:
            self._refuse(f"a tag is longer than the limit of {MAX_TAG_BYTES // 10**6} MB. Cut it")
        found, self._events = self._events, []
        return found

    def finish(self) -> list[Event]:
        self._expat.Parse(b"", True)
        return self._events

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        self._depth += 1
        if self._depth > MAX_DEPTH:
            self._refuse(f"the XML is nested deeper than the limit of {MAX_DEPTH:,}. Flatten it")
        self._events.append(Event(START, tag.rpartition(":")[2], attributes))

    def _end(self, tag: str) -> None:
        self._depth -= 1
        self._events.append(Event(END, tag.rpartition(":")[2]))

    def _declared(self, entity: str, is_parameter: bool, *rest: str | None) -> None:
        # One with a notation names a picture, and is never replaced by text.
        if not is_parameter and rest[-1] is None:
            self._refuse_entity(entity)

    def _named_character(self, entity: str, is_parameter: bool) -> None:
        if not is_parameter:
            character = html5.get(f"{entity};") or self._refuse_entity(entity)
            self._events.append(Event(TEXT, character))

    def _refuse_entity(self, entity: str) -> NoReturn:
        self._refuse(
            f"the XML has an entity of its own, &{entity[:40]};, and morphdb expands none. "
            "If you trust the file, expand them first with `xmllint --noent --dropdtd`"
        )

    def _refuse(self, cause: str) -> NoReturn:
        line = self._expat.CurrentLineNumber + self.lines_skipped
        raise InputError(f"{self._name}, line {line:,}: {cause}.")
