from pathlib import Path
from typing import Annotated

import typer

from morphdb.commands import options
from morphdb.commands.results import check_format
from morphdb.commands.terminal import say
from morphdb.errors import UsageError
from morphdb.export import hunspell, morfessor, parquet, stems
from morphdb.export.selection import Selection
from morphdb.segmenting.engine import Engine

KINDS = ("morfessor", "stems", "hunspell", "parquet")


def command(
    kind: Annotated[
        str, typer.Argument(metavar="KIND", help="morfessor, stems, hunspell or parquet.")
    ],
    output: Annotated[
        Path,
        typer.Option(
            "--output",
            "-o",
            metavar="PATH",
            help="A file; for hunspell, the name before .dic and .aff; for parquet, a folder.",
        ),
    ],
    db: options.Db = options.DEFAULT_DB,
    method: options.Method = None,
    format: Annotated[
        str | None,
        typer.Option(
            "--format", metavar="FORMAT", help="For stems: elasticsearch (default) or solr."
        ),
    ] = None,
    min_frequency: Annotated[
        int | None,
        typer.Option(
            "--min-frequency",
            metavar="N",
            min=1,
            max=10**15,
            help="Leave out rarer words. Default: 2 for hunspell, else 1.",
        ),
    ] = None,
) -> None:
    """Write files for Morfessor, search, Hunspell or data frames.

    \b
    Examples:
      morphdb export morfessor --output segmentations.txt
      morphdb export stems --format solr --output stems.tsv
      morphdb export hunspell --output as_IN
      morphdb export parquet --output tables/
    """
    _check(kind, format, min_frequency)
    with Engine(db) as engine:
        if kind == "parquet":
            say(parquet.write(engine, method and engine.method(method), output))
            return
        floor = min_frequency or (2 if kind == "hunspell" else 1)
        selection = Selection(engine, engine.method(method), floor)
        if kind == "stems":
            say(stems.write(selection, output, format or stems.FORMATS[0]))
        elif kind == "hunspell":
            say(hunspell.write(selection, output))
        else:
            say(morfessor.write(selection, output))


def _check(kind: str, format: str | None, min_frequency: int | None) -> None:
    if kind not in KINDS:
        raise UsageError(f"Unknown kind {kind!r}. Choose from {', '.join(KINDS)}.")
    if format is not None:
        if kind != "stems":
            raise UsageError(f"--format is for stems only; {kind} has one format.")
        check_format(format, stems.FORMATS)
    if kind == "parquet" and min_frequency is not None:
        raise UsageError("--min-frequency is not for parquet, which writes whole tables.")
