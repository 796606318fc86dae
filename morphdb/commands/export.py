from pathlib import Path
from typing import Annotated

import typer

from morphdb.commands import options
from morphdb.commands.terminal import say
from morphdb.export.kinds import KINDS
from morphdb.library.lexicon import load


def command(
    kind: Annotated[str, typer.Argument(metavar="KIND", help=f"One of {', '.join(KINDS)}.")],
    output: Annotated[
        Path,
        typer.Option(
            "--output",
            "-o",
            metavar="PATH",
            help="A file; for hunspell, the name before .dic and .aff; "
            "for analyzer and parquet, a folder.",
        ),
    ],
    db: options.Db = options.DEFAULT_DB,
    method: options.Method = None,
    format: Annotated[
        str | None,
        typer.Option(
            "--format",
            metavar="FORMAT",
            help="For analyzer and stems: elasticsearch (default) or solr.",
        ),
    ] = None,
    terms: Annotated[
        str | None,
        typer.Option(
            "--terms",
            metavar="TERMS",
            help="What stems and analyzer map a word to: stems, lexemes or keys. "
            "Keys search best. Default: stems; for analyzer, keys.",
        ),
    ] = None,
    vocab_size: Annotated[
        int | None,
        typer.Option("--vocab-size", metavar="N", help="Pieces of a tokenizer. Default: 16000."),
    ] = None,
    min_frequency: Annotated[
        int | None,
        typer.Option(
            "--min-frequency",
            metavar="N",
            help="Leave out rarer words. Default: 2 for hunspell, else 1.",
        ),
    ] = None,
) -> None:
    """Write files for search, language models, FLEx, Hunspell, Morfessor or data frames.

    \b
    Examples:
      morphdb export analyzer --output analysis/
      morphdb export stems --terms keys --format solr --output keys.tsv
      morphdb export tokenizer --vocab-size 16000 --output tokenizer.json
      morphdb export lift --output morphemes.lift
      morphdb export hunspell --output as_IN
      morphdb export morfessor --output segmentations.txt
      morphdb export parquet --output tables/
    """
    with load(db) as lexicon:
        say(
            lexicon.export(
                kind,
                output,
                method,
                format=format,
                min_frequency=min_frequency,
                terms=terms,
                vocab_size=vocab_size,
            )
        )
