import sys
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Annotated

import typer

from morphdb.commands import options
from morphdb.commands.results import check_format, print_rows
from morphdb.commands.terminal import say, warn
from morphdb.errors import QueryError, UsageError
from morphdb.sources.small_files import read_text
from morphdb.store.querying import Sandbox
from morphdb.store.reading import open_lexicon


def command(
    query: Annotated[
        str | None,
        typer.Argument(metavar="[QUERY]", help="Default: standard input, or a prompt."),
    ] = None,
    db: options.Db = options.DEFAULT_DB,
    format: Annotated[
        str, typer.Option("--format", metavar="FORMAT", help="table, csv, tsv or json.")
    ] = "table",
    file: Annotated[
        Path | None, typer.Option("--file", metavar="FILE", help="Read the query from a file.")
    ] = None,
    allow_files: Annotated[
        bool, typer.Option("--allow-files", help="Let the query read other files.")
    ] = False,
    encoding: options.Encoding = None,
) -> None:
    """Ask the lexicon a question in SQL, read-only.

    \b
    Examples:
      morphdb sql "from morphemes where role = 'suffix' order by words desc limit 20"
      morphdb sql --file question.sql --format csv > answer.csv
    """
    check_format(format)
    if file is not None and query is not None:
        raise UsageError("Give a query or --file, not both.")
    with open_lexicon(db) as lexicon:
        sandbox = Sandbox(lexicon, allow_files)
        if query is None and file is None and sys.stdin.isatty():
            _prompt(sandbox, format)
            return
        if query is None or query == "-":
            query = read_text(file or "-", encoding, warn)
        print_rows(*sandbox.rows(query), format)


def _prompt(sandbox: Sandbox, format: str) -> None:
    with suppress(ImportError):
        import readline  # noqa: F401  (importing it gives `input` editing and history)
    say("End each query with a semicolon. Ctrl-D or `exit` leaves.")
    for query in _typed_queries():
        try:
            print_rows(*sandbox.rows(query), format)
        except QueryError as error:
            say(f"error: {error}")
        except (KeyboardInterrupt, RuntimeError):
            say("Interrupted.")


def _typed_queries() -> Iterator[str]:
    lines: list[str] = []
    while True:
        try:
            line = input("     ... " if lines else "morphdb> ")
        except KeyboardInterrupt:
            line, lines = "", []
            print()
        except EOFError:
            print()
            return
        if not lines and line.strip(" ;.\\").lower() in ("exit", "quit", "q"):
            return
        if line.strip():
            lines.append(line)
        if line.rstrip().endswith(";"):
            yield "\n".join(lines)
            lines = []
