"""Running text: whatever no other format takes."""

from morphdb.sources.content import Text
from morphdb.sources.opened import Opened


def read(opened: Opened) -> Text:
    return Text("running text", opened.chunks())
