import shlex
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from morphdb.commands import options
from morphdb.commands.progress import stages
from morphdb.commands.terminal import visible
from morphdb.errors import UsageError
from morphdb.sources.notes import counted


class Engine(StrEnum):
    DUCKDB = "duckdb"
    SPARK = "spark"


def command(
    sources: Annotated[
        list[str],
        typer.Argument(
            metavar="SOURCE...",
            help="Whatever build takes; on Spark, also a URL such as hdfs://... or s3a://...",
        ),
    ],
    output: Annotated[
        Path,
        typer.Option("--output", "-o", metavar="PATH", help="A folder, or a file named *.parquet."),
    ],
    engine: Annotated[
        Engine, typer.Option("--engine", help="Where to count. Both give the same counts.")
    ] = Engine.DUCKDB,
    master: Annotated[
        str | None,
        typer.Option("--master", metavar="URL", help="The Spark master. Default: local[*]."),
    ] = None,
    min_frequency: Annotated[
        int,
        typer.Option(
            "--min-frequency", metavar="N", min=1, max=10**15, help="Leave out rarer words."
        ),
    ] = 1,
    lang: options.Lang = None,
    letters: options.Letters = None,
    inner_letters: options.InnerLetters = None,
    encoding: options.Encoding = None,
    input_format: options.InputFormat = None,
    text_column: options.TextColumn = None,
    threads: options.Threads = None,
    memory_limit: options.MemoryLimit = None,
) -> None:
    """Count words only, into Parquet that build takes.

    \b
    Examples:
      morphdb count corpus/ --output counts/
      morphdb count dump/ --engine spark --master spark://HOST:7077 --output counts/
      morphdb build counts/
    """
    from morphdb.counting.counts_output import count_corpus
    from morphdb.sources.opening import ReadOptions

    if master and engine is not Engine.SPARK:
        raise UsageError("--master names a Spark cluster. Add --engine spark, or leave it out.")
    notes: list[str] = []
    with stages() as progress:
        summary = count_corpus(
            sources,
            output,
            lang=lang,
            letters=letters,
            inner_letters=inner_letters,
            options=ReadOptions(encoding, input_format, text_column),
            min_frequency=min_frequency,
            master=(master or f"local[{threads or '*'}]") if engine is Engine.SPARK else None,
            threads=threads,
            memory_limit=memory_limit,
            notify=notes.append,
            progress=progress,
        )
    words = counted(summary.words, "distinct word")
    floor = f" that occur {min_frequency:,} times or more" if min_frequency > 1 else ""
    lines = [
        f"Wrote {output}: {words}{floor}, {summary.tokens:,} in all.",
        *(f"  {line}" for line in (*summary.lines, *notes)),
        "Try next:",
        f"  morphdb build {shlex.quote(str(output))}",
    ]
    print("\n".join(map(visible, lines)))
