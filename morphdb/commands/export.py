from pathlib import Path
from typing import Annotated

import typer

from morphdb.commands import options
from morphdb.commands.terminal import say
from morphdb.export.kinds import export
from morphdb.segmenting.engine import Engine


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
    with Engine(db) as engine:
        say(export(engine, kind, output, method=method, format=format, min_frequency=min_frequency))
