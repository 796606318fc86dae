"""Markup that morphdb does not read, and would otherwise learn from as if it were words."""

import re

from morphdb.sources.first_looks import holding, with_element

_AS_TEXT = "To read it as it is, pass --input-format text."
# What the file is, how its start shows that, and the remedy.
_KINDS = (
    (
        "LaTeX file",
        holding(b"\\", rb"^\\(?:documentclass|usepackage|begin|(?:sub)*section\*?|chapter)[\[{]"),
        "Convert it with `pandoc -t plain`.",
    ),
    (
        "MediaWiki dump",
        with_element(b"mediawiki"),
        "Its pages are wiki markup: run wikiextractor on it, and name the folder that it writes.",
    ),
    (
        "wiki page",
        holding(b"{", rb"\{\{[^{}|]++\|(?=[^{}]*=)(?:[^\[]*+\[\[[^\[\]]++\]\]){3}"),
        "Convert it with `pandoc -f mediawiki -t plain`.",
    ),
    (
        "CHAT transcript",
        holding(b"@", rb"^@(?:Begin\s*$|Participants:\t)"),
        "Import it into ELAN and give the .eaf file, or write its words out with CLAN's flo.",
    ),
    (
        "EXMARaLDA transcript",
        with_element(b"(?:basic|segmented)-transcription"),
        "Export it for ELAN, and give the .eaf file.",
    ),
    (
        "SubStation subtitle file",
        holding(b"[Script", rb"^\[Script Info\]"),
        "Convert it with `ffmpeg -i FILE.ass FILE.srt`.",
    ),
    (
        "gettext catalogue",
        holding(b"msgstr", rb'^msgid ".*"\n+(?:".*"\n+)*+msgstr "'),
        "Write out its translations with `msgexec -i FILE.po 0`, and turn the NULs into lines.",
    ),
    (
        "bracketed treebank",
        re.compile(rb"\s*+\(\s*+(?:\([A-Z][^\s()]*+\s*+|[A-Z]++\s*+){2,}+[^()]++\)[\s)]*+\(").match,
        "Give its sentences as plain text, or as CoNLL-U.",
    ),
    (
        "web archive",
        holding(b"WARC/", rb"\AWARC/\d"),
        "Extract the pages' text first, with warcio or trafilatura for example.",
    ),
    (
        "database script",
        holding(b"`", rb"^(?:CREATE TABLE|INSERT INTO|LOAD DATA)\b"),
        "Export the column with the text as CSV.",
    ),
    (
        "style sheet",
        holding(b"\\", rb"^\\(?:\+(?:DatabaseType|LanguageEncoding|ShProjectSettings)|Marker) "),
        "It holds the settings of Toolbox or Paratext: give the texts beside it.",
    ),
    (
        "settings file",
        with_element(b"preferences|lift-ranges|ldml|ScriptureText|BookNames|xsl:stylesheet"),
        "It holds a program's settings: give the texts beside it.",
    ),
)
ADVICE = {kind: f"{remedy} {_AS_TEXT}" for kind, _, remedy in _KINDS}


def kind_of(start: bytes) -> str | None:
    for kind, looks, _ in _KINDS:
        if looks(start):
            return kind
    return None
