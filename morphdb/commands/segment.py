import os
import sys
from collections.abc import Iterable
from itertools import chain, groupby
from pathlib import Path
from typing import Annotated

import typer

from morphdb.commands import options
from morphdb.commands.terminal import warn
from morphdb.errors import UsageError
from morphdb.segmenting.engine import Engine
from morphdb.segmenting.formats import make_formatter
from morphdb.segmenting.streaming import Batch, stream
from morphdb.shell import end_of_input
from morphdb.sources.reading import ReadOptions, input_files, read_documents, text_name
from morphdb.store.output import Protected, writing

_STANDARD_INPUT = 0


def command(
    sources: Annotated[
        list[str] | None,
        typer.Argument(metavar="[FILE or FOLDER]...", help="Default: standard input."),
    ] = None,
    db: options.Db = options.DEFAULT_DB,
    method: options.Method = None,
    format: Annotated[
        str,
        typer.Option(
            "--format", metavar="FORMAT", help="text, stems, lexemes, keys, tsv or jsonl."
        ),
    ] = "text",
    separator: Annotated[
        str, typer.Option("--separator", metavar="TEXT", help="What marks a cut in text.")
    ] = "+",
    output: Annotated[
        str | None,
        typer.Option(
            "--output",
            metavar="PATH",
            help="A file, or a folder (end it with /) for one file per input.",
        ),
    ] = None,
    nbest: Annotated[
        int, typer.Option("--nbest", metavar="N", help="Up to N analyses, in tsv or jsonl.")
    ] = 1,
    granularity: options.Granularity = None,
    encoding: options.Encoding = None,
    input_format: options.InputFormat = None,
    text_column: options.TextColumn = None,
) -> None:
    """Cut the words of a text into morphs.

    \b
    Examples:
      echo "Walkers sang." | morphdb segment
      morphdb segment articles/ --format stems --output stemmed/
      morphdb segment words.txt --format jsonl --nbest 3
    """
    sources = sources or ["-"]
    with Engine(db) as engine:
        analyser = engine.analyser(method, nbest, granularity)
        formatter = make_formatter(format, analyser, separator, warn)
        documents = read_documents(sources, ReadOptions(encoding, input_format, text_column), warn)
        named = len(sources) > 1 or Path(sources[0]).is_dir()
        if output in (None, "-"):
            if sources == ["-"] and os.isatty(_STANDARD_INPUT):
                warn(f"Reading text from the keyboard; {end_of_input()} ends it.")
            for batch in stream(documents, formatter, named):
                sys.stdout.buffer.writelines(block for _, block in batch)
                sys.stdout.buffer.flush()
            return
        assert output is not None
        protected = Protected([_STANDARD_INPUT, *input_files(sources)])
        if output.endswith(("/", os.sep)) or Path(output).is_dir():
            _mirror(stream(documents, formatter, False), Path(output), protected)
        else:
            with writing(Path(output), protected) as file:
                for batch in stream(documents, formatter, named):
                    file.writelines(block for _, block in batch)


def _mirror(batches: Iterable[Batch], folder: Path, protected: Protected) -> None:
    """Write one file for each input file, under the same relative name."""
    written: dict[Path, Path] = {}
    outputs = chain.from_iterable(batches)
    for (path, relative), group in groupby(outputs, lambda each: (each[0].path, each[0].relative)):
        if path is None:
            raise UsageError("Standard input has no name. Give --output a file, not a folder.")
        target = text_name(folder / (relative or path.name))
        if written.setdefault(target, path) != path:
            raise UsageError(f"{written[target]} and {path} would both be written to {target}.")
        with writing(target, protected) as file:
            file.writelines(block for _, block in group)
