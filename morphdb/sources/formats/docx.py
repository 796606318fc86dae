"""A Word document: the body, a paragraph to a line, as it reads with all changes accepted."""

from collections.abc import Iterable, Iterator

from morphdb.sources import members
from morphdb.sources.content import Folder, encoded
from morphdb.sources.opened import Opened
from morphdb.sources.xml_events import END, START, Event, events

_BODIES = ("word/document.xml", "word/document2.xml")
_CHARACTERS = {
    **dict.fromkeys(("br", "cr", "txbxContent"), "\n"),
    **dict.fromkeys(("tab", "ptab"), "\t"),
    "noBreakHyphen": "\u2011",
    "softHyphen": "\u00ad",
}
# A text box is stored twice, the second time as a fallback. `tabs` are a paragraph's tab stops.
_SKIPPED = {"del", "moveFrom", "Fallback", "rt", "tabs", "oMath"}


def read(opened: Opened) -> Folder | None:
    body = next((name for name in _BODIES if name in opened.zip.NameToInfo), None)
    if not body:
        return None
    chunks = encoded(_texts(events(members.zipped(opened, body), opened.name, "Save it again.")))
    return Folder("a Word document", iter([members.whole(opened, chunks, "a Word document")]))


def _texts(stream: Iterable[Event]) -> Iterator[str]:
    skipping, in_text = 0, False
    for kind, value, _ in stream:
        if kind == START:
            skipping += bool(skipping or value in _SKIPPED)
            in_text = value == "t"
            yield "" if skipping else _CHARACTERS.get(value, "")
        elif kind == END:
            yield "\n" if value == "p" and not skipping else ""
            skipping, in_text = max(0, skipping - 1), False
        elif in_text and not skipping:
            yield value
