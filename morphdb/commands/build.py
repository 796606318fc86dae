import time
from pathlib import Path
from typing import Annotated

import typer

import morphdb
from morphdb.commands import options
from morphdb.commands.progress import stages
from morphdb.commands.terminal import visible
from morphdb.errors import UsageError
from morphdb.shell import command_line
from morphdb.sources.notes import counted


def command(
    sources: Annotated[
        list[str],
        typer.Argument(
            metavar="SOURCE...",
            help="A folder, a file, - for standard input, wordfreq:LANG, or a lexicon to add to.",
        ),
    ],
    db: options.Db = options.DEFAULT_DB,
    method: Annotated[
        list[str] | None,
        typer.Option(
            "--method",
            metavar="METHOD",
            help="Build only primed, chain, dasgupta-ng or sharma. Repeatable.",
        ),
    ] = None,
    lang: options.Lang = None,
    letters: options.Letters = None,
    inner_letters: options.InnerLetters = None,
    encoding: options.Encoding = None,
    input_format: options.InputFormat = None,
    text_column: options.TextColumn = None,
    config: Annotated[
        Path | None, typer.Option("--config", metavar="FILE.toml", help="A file of settings.")
    ] = None,
    assignments: Annotated[
        list[str] | None,
        typer.Option(
            "--set", metavar="NAME=VALUE", help="One setting; see `morphdb settings`. Repeatable."
        ),
    ] = None,
    threads: options.Threads = None,
    memory_limit: options.MemoryLimit = None,
) -> None:
    """Learn a lexicon from text or word lists.

    \b
    Examples:
      morphdb build corpus/ --lang as
      morphdb build wordfreq:bn --method primed --db bengali.duckdb
      morphdb build lexicon.duckdb new-articles/
    """
    started = time.monotonic()
    with stages() as progress:
        summary = morphdb.build(
            sources,
            db,
            lang=lang,
            letters=letters,
            inner_letters=inner_letters,
            methods=method,
            encoding=encoding,
            input_format=input_format,
            text_column=text_column,
            config=config,
            settings=dict(map(_assignment, assignments or [])),
            threads=threads,
            memory_limit=memory_limit,
            progress=progress,
        )
    default = summary.methods[0]
    query = f"from morphemes where method = '{default}' order by words desc limit 20"
    examples = (("sql", query), ("segment", "TEXT-FILE"), ("explain", "WORD"))
    lines = [
        f"Built {db} in {time.monotonic() - started:.1f} s with {', '.join(summary.methods)}: "
        f"{counted(summary.words, 'distinct word')}, {summary.tokens:,} in all, "
        f"from {counted(summary.documents, 'document')}.",
        *(f"  {note}" for note in summary.notes),
        "Try next:",
        *(f"  {command_line(*example, db=db)}" for example in examples),
    ]
    print("\n".join(map(visible, lines)))


def _assignment(text: str) -> tuple[str, str]:
    name, equals, value = text.partition("=")
    if not equals:
        raise UsageError(f"--set takes NAME=VALUE, not {text!r}.")
    return name, value
