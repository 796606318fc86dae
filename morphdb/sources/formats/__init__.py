"""The table of input formats. Each has a module of its name here, imported only when needed,
with a function `read(opened: Opened) -> Content | None`; None passes the file on."""

import re
from collections.abc import Callable
from importlib import import_module
from typing import NamedTuple

from morphdb.sources import first_looks
from morphdb.sources.content import Content
from morphdb.sources.opened import Opened


class Format(NamedTuple):
    name: str
    """For --input-format."""
    extensions: str = ""
    """What a file's name may end in, to say that it has this format."""
    aliases: str = ""
    looks: Callable[[bytes], object] = lambda _: False
    """Whether a text file that starts so may have it. Every file of a corpus pays for this."""
    signature: str | None = None
    """For a binary format, what `signature_of` calls it."""

    def read(self, opened: Opened) -> Content | None:
        content: Content | None = import_module(f"{__name__}.{self.name}").read(opened)
        return content


# In the order in which they are tried.
FORMATS = (
    Format("parquet", "parquet", signature="Parquet file"),
    Format("jsonl", "jsonl ndjson json", "json ndjson", first_looks.like_json),
    Format("csv", "csv tsv", "tsv", first_looks.unlike_prose),
    Format("wordlist", "", "list", first_looks.unlike_prose),
    Format("text", "", "txt"),
)
BY_NAME = {name: each for each in FORMATS for name in (each.name, *each.aliases.split())}
BY_SIGNATURE = {each.signature: each for each in FORMATS if each.signature}

_BY_EXTENSION = {ending: each.name for each in FORMATS for ending in each.extensions.split()}
_EXTENSION = re.compile(r"\.(\w+?)(?:\.(?:gz|bz2|xz|zst))?$", re.I)


def format_by_name(name: str) -> str | None:
    match = _EXTENSION.search(name, max(0, len(name) - 16))
    return match and _BY_EXTENSION.get(match[1].lower())
