"""Options that several commands share."""

from pathlib import Path
from typing import Annotated

import typer

DEFAULT_DB = Path("lexicon.duckdb")

Db = Annotated[
    Path, typer.Option("--db", envvar="MORPHDB_DB", metavar="FILE", help="The lexicon file.")
]
Method = Annotated[
    str | None,
    typer.Option(
        "--method",
        metavar="METHOD",
        help="taught, primed, chain, dasgupta-ng or sharma. Default: the first in the lexicon.",
    ),
]
Lang = Annotated[
    str | None,
    typer.Option(
        "--lang",
        metavar="CODE",
        help="A code such as bn or tr, for spelling and case only.",
    ),
]
Letters = Annotated[
    str | None,
    typer.Option(
        "--letters",
        metavar="CHARS",
        help="Also letters, anywhere in a word: an apostrophe, say, or tone digits.",
    ),
]
InnerLetters = Annotated[
    str | None,
    typer.Option(
        "--inner-letters",
        metavar="CHARS",
        help="Also letters, but only between others: --inner-letters=- keeps hyphens.",
    ),
]
Encoding = Annotated[
    str | None,
    typer.Option(
        "--encoding", metavar="NAME", help="Encoding of files that are not Unicode, such as cp1254."
    ),
]
InputFormat = Annotated[
    str | None,
    typer.Option(
        "--input-format",
        metavar="FORMAT",
        help="text, wordlist, jsonl, csv, conllu, usfm, toolbox, elan, html, xml and more. "
        "Default: told from each file.",
    ),
]
TextColumn = Annotated[
    str | None,
    typer.Option(
        "--text-column",
        metavar="NAME",
        help="The column, tier or marker that holds the text. Default in a table: text.",
    ),
]
Threads = Annotated[
    int | None, typer.Option("--threads", metavar="N", help="Threads to use. Default: all cores.")
]
MemoryLimit = Annotated[
    str | None,
    typer.Option(
        "--memory-limit", metavar="SIZE", help="DuckDB spills to disk beyond this. Default: 5GB."
    ),
]
Granularity = Annotated[
    float | None,
    typer.Option(
        "--granularity", metavar="X", help="From 0 (few, sure cuts) to 1 (many). Default: 0.5."
    ),
]
