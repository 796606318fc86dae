"""The table of input formats. Each has a module of its name here, imported only when needed,
with a function `read(opened: Opened) -> Content | None`; None passes the file on."""

import re
from collections.abc import Callable
from importlib import import_module
from typing import NamedTuple

from morphdb.sources.content import Content, Folder
from morphdb.sources.first_looks import (
    holding,
    like_html,
    like_json,
    like_subtitles,
    like_table,
    like_tagged,
    like_treebank,
    like_xml,
    unlike_prose,
    with_element,
)
from morphdb.sources.opened import Opened


class Format(NamedTuple):
    name: str
    """For --input-format."""
    extensions: str = ""
    """What a file's name may end in, to say that it has this format."""
    aliases: str = ""
    looks: Callable[[bytes], object] = lambda _: False
    """Whether a text file that starts so may have it. Every file of a corpus pays for this."""
    markup: str | None = None
    """For text with markup in it, how messages call the format."""
    signature: str | None = None
    """For a binary format, what `signature_of` calls it."""

    def read(self, opened: Opened) -> Content | Folder | None:
        content: Content | Folder | None = import_module(f"{__name__}.{self.name}").read(opened)
        return content


_ZIP = "zip archive"
_FIELD = rb"^[ \t]*\\[A-Za-z_][\w-]*+[ \t]"

# In the order in which they are tried: the surer a look, the earlier.
FORMATS = (
    Format("parquet", "parquet", signature="Parquet file"),
    Format("docx", signature=_ZIP),
    Format("opendocument", aliases="odt ods", signature=_ZIP),
    Format("xlsx", signature=_ZIP),
    Format("zip", aliases="epub", signature=_ZIP),
    Format("tar", "tar", signature="tar archive"),
    Format("jsonl", "jsonl ndjson json", "json ndjson", like_json),
    Format("elan", "eaf", "eaf", with_element(b"ANNOTATION_DOCUMENT"), "ELAN"),
    Format("flextext", "flextext", "flex", with_element(b"interlinear-text"), "FLEx text"),
    Format("lift", "lift", "", with_element(b"lift"), "LIFT"),
    Format(
        "textgrid",
        "textgrid",
        "praat",
        holding(b"Grid", rb'^(?:Object class = )?"TextGrid"'),
        "a TextGrid",
    ),
    Format("conllu", "conllu conllup", "conll conll-u", like_treebank, "CoNLL-U"),
    Format("usfm", "usfm", "", holding(b"\\", rb"\\v \d|^\\id [A-Z0-9]{3}\b(?![._])"), "USFM"),
    Format("toolbox", "", "shoebox", holding(b"\\", _FIELD), "Toolbox"),
    Format("subtitles", "srt vtt sbv", "srt vtt webvtt", like_subtitles, "subtitles"),
    Format("csv", "csv tsv", "tsv", like_table),
    Format("wikiextractor", "", "", holding(b"<", rb"\A\s*<doc[ >]"), "wikiextractor's output"),
    Format("tagged", "vrt vert", "", like_tagged, "tagged text"),
    Format("xml", "xml tei usx osis tmx", "tei usx osis", like_xml, "XML"),
    Format("html", "html htm xhtml", "htm xhtml", like_html, "HTML"),
    Format("wordlist", "", "list", unlike_prose),
    Format("text", "", "txt"),
)
BY_NAME = {name: each for each in FORMATS for name in (each.name, *each.aliases.split())}

_BY_EXTENSION = {ending: each.name for each in FORMATS for ending in each.extensions.split()}
_EXTENSION = re.compile(r"\.(\w+?)(?:\.(?:gz|bz2|xz|zst))?$", re.I)


def format_by_name(name: str) -> str | None:
    match = _EXTENSION.search(name, max(0, len(name) - 16))
    return match and _BY_EXTENSION.get(match[1].lower())
