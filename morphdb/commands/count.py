from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from morphdb.commands import options
from morphdb.commands.progress import stages
from morphdb.commands.terminal import visible
from morphdb.shell import command_line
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
    from morphdb.library.counting import count

    with stages() as progress:
        summary = count(
            sources,
            output,
            lang=lang,
            letters=letters,
            inner_letters=inner_letters,
            min_frequency=min_frequency,
            engine=engine.value,
            master=master,
            encoding=encoding,
            input_format=input_format,
            text_column=text_column,
            threads=threads,
            memory_limit=memory_limit,
            progress=progress,
        )
    words = counted(summary.words, "distinct word")
    floor = f" that occur {min_frequency:,} times or more" if min_frequency > 1 else ""
    lines = [
        f"Wrote {output}: {words}{floor}, {summary.tokens:,} in all.",
        *(f"  {line}" for line in summary.notes),
        "Try next:",
        f"  {command_line('build', output)}",
    ]
    print("\n".join(map(visible, lines)))
